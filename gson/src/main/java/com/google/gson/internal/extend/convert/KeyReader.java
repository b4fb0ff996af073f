package com.google.gson.internal.extend.convert;

import com.google.gson.TypeAdapter;
import com.google.gson.internal.JsonReaderInternalAccess;
import com.google.gson.internal.Primitives;
import com.google.gson.internal.extend.error.ErrorSink;
import com.google.gson.internal.extend.error.Errors;
import com.google.gson.internal.extend.error.Fault;
import com.google.gson.internal.extend.error.Messages;
import com.google.gson.internal.extend.error.Problem;
import com.google.gson.internal.extend.fit.Fit;
import com.google.gson.internal.extend.fit.Fits;
import com.google.gson.internal.extend.fit.Fitting;
import com.google.gson.internal.extend.reflect.Types;
import com.google.gson.internal.extend.tape.Place;
import com.google.gson.internal.extend.tape.ReplayReader;
import com.google.gson.internal.extend.tape.TapeToken;
import com.google.gson.stream.JsonReader;
import java.io.IOException;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads a map's key, from a member's name or from the first value of a pair. */
final class KeyReader {
  /** Each value that waits for its owner copies its path, so a whole key could cost its square. */
  private static final int MAX_KEY_IN_PATH = 256;

  private final Fits fits;
  private final Type type;
  private final Fit name;
  private final boolean complexKeys;
  private final ValueReader value;
  private final @Nullable ConvertingReader conversion;
  private final Errors errors;

  /**
   * Creates a reader.
   *
   * @param type the key's type, or the type that the conversion takes
   * @param value reads the key of a pair, conversion included
   */
  KeyReader(
      FieldSite site,
      Fits fits,
      Type type,
      ValueReader value,
      @Nullable ConvertingReader conversion,
      Errors errors) {
    this.fits = fits;
    this.type = type;
    this.name = fits.to(type);
    this.complexKeys = site.setup.complexMapKeys();
    this.value = value;
    this.conversion = conversion;
    this.errors = errors;
  }

  @Nullable Object fromName(JsonReader in, ErrorSink handler) throws IOException {
    String text = in.nextName();
    if (text.length() > MAX_KEY_IN_PATH) {
      JsonReaderInternalAccess.INSTANCE.renameInPath(in, Messages.shorten(text, MAX_KEY_IN_PATH));
    }
    Object key;
    try {
      key = name.holds(text) && conversion != null ? text : read(text, in);
    } catch (Fault fault) {
      handler.handle(errors.reading(fault.as(Problem.WRONG_INPUT), null, in.getPreviousPath()));
      return ValueReader.FAILED;
    }
    if (conversion == null) {
      return key;
    }
    InputReader.Input input = new InputReader.Input(key);
    input.recorded = text;
    input.asItStands = key instanceof String && isDocument(in);
    input.isKey = true;
    return conversion.convert(input, in, handler);
  }

  private @Nullable Object read(String text, JsonReader in) throws Fault, IOException {
    Place place = Place.behind(in);
    if (!fits.isStrict() || !isDocument(in) || fits.hasOwnForm(type) || name.adapter() == null) {
      return name.applyToKey(text, place, new Fitting(fits, in, null).ofInput());
    }
    return strictly(text, type, Objects.requireNonNull(name.adapter()), place, in);
  }

  /** Reads a name as the strict adapter of a map would. */
  static @Nullable Object strictly(
      String name, Type type, TypeAdapter<?> adapter, Place place, JsonReader in)
      throws Fault, IOException {
    if (Types.boxed(type) != Boolean.class) {
      return adapter.read(new ReplayReader(TapeToken.key(name), place, in));
    } else if (name.equals("true") || name.equals("false")) {
      return Boolean.valueOf(name);
    }
    throw new Fault(Problem.WRONG_INPUT, "expected true or false as the key");
  }

  private static boolean isDocument(JsonReader in) {
    return !(in instanceof ReplayReader) || ((ReplayReader) in).inDocument();
  }

  /** Whether the map may be an array of pairs. Strict reading takes only what may be written. */
  boolean takesPairs(JsonReader in) {
    Class<?> raw = Types.boxed(type);
    boolean isName =
        conversion == null
            && (raw == String.class
                || raw.isEnum()
                || Primitives.isWrapperType(raw)
                || raw == BigInteger.class
                || raw == BigDecimal.class);
    return (complexKeys && !isName) || !fits.isStrict() || ReplayReader.made(in) != null;
  }

  @Nullable Object fromPair(JsonReader in, ErrorSink handler) throws IOException {
    return value.read(in, handler);
  }

  /** Whether a null key is the work of the conversion, and so a lost entry. */
  boolean converts() {
    return conversion != null;
  }
}
