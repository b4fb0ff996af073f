package com.google.gson.internal.extend.convert;

import com.google.gson.extend.ObjectBinding.ErrorHandler;
import com.google.gson.internal.JsonReaderInternalAccess;
import com.google.gson.internal.extend.error.Errors;
import com.google.gson.internal.extend.error.Fault;
import com.google.gson.internal.extend.error.Messages;
import com.google.gson.internal.extend.error.Problem;
import com.google.gson.internal.extend.fit.Fit;
import com.google.gson.internal.extend.fit.Place;
import com.google.gson.stream.JsonReader;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Reads a map's key, from a member's name or from the first value of a pair. */
final class KeyReader {
  /** Each value that waits for its owner copies its path, so a whole key could cost its square. */
  private static final int MAX_KEY_IN_PATH = 256;

  private final Fit name;
  private final ValueReader value;
  private final @Nullable ConvertingReader conversion;
  private final Errors errors;

  /**
   * Creates a reader.
   *
   * @param name gives a name the key's type, or the type that the conversion takes
   * @param value reads the key of a pair, conversion included
   */
  KeyReader(Fit name, ValueReader value, @Nullable ConvertingReader conversion, Errors errors) {
    this.name = name;
    this.value = value;
    this.conversion = conversion;
    this.errors = errors;
  }

  @Nullable Object fromName(JsonReader in, ErrorHandler handler) throws IOException {
    String text = in.nextName();
    if (text.length() > MAX_KEY_IN_PATH) {
      JsonReaderInternalAccess.INSTANCE.renameInPath(in, Messages.shorten(text, MAX_KEY_IN_PATH));
    }
    Object key;
    try {
      key = name.applyToKey(text, Place.behind(in));
    } catch (Fault fault) {
      handler.handle(errors.reading(fault.as(Problem.WRONG_INPUT), null, in.getPreviousPath()));
      return ValueReader.FAILED;
    }
    return conversion == null ? key : conversion.convert(key, in, handler);
  }

  @Nullable Object fromPair(JsonReader in, ErrorHandler handler) throws IOException {
    return value.read(in, handler);
  }

  /** Whether a null key is the work of the conversion, and so a lost entry. */
  boolean converts() {
    return conversion != null;
  }
}
