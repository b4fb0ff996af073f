package com.google.gson.internal.extend.convert;

import com.google.gson.Gson;
import com.google.gson.internal.JsonReaderInternalAccess;
import com.google.gson.internal.extend.error.ErrorSink;
import com.google.gson.internal.extend.error.Fault;
import com.google.gson.internal.extend.fit.Fits;
import com.google.gson.internal.extend.reflect.Types;
import com.google.gson.internal.extend.tape.Place;
import com.google.gson.internal.extend.tape.TapeReader;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/**
 * The reader of the commonest conversion, which takes the whole JSON as it stands and makes a new
 * value. Nothing is left to check once that is compiled, so other classes load only as needed.
 */
final class LateReader extends ValueReader {
  private final Gson gson;
  private final Conversion conversion;
  private final Type type;

  /** The class of the results that need no fitting; null if a word cannot be converted at once. */
  private final @Nullable Class<?> exactResult;

  // Racy, but the fields of a reader are final.
  private @Nullable ConvertingReader reader;

  LateReader(Gson gson, Conversion conversion, Type type) {
    this.gson = gson;
    this.conversion = conversion;
    this.type = type;
    this.exactResult = type instanceof Class && !conversion.usesOwner ? Types.boxed(type) : null;
  }

  @Override
  public @Nullable Object read(JsonReader in, ErrorSink handler) throws IOException {
    if (exactResult == null
        || in.getClass() != JsonReader.class
        || in.peek() != JsonToken.STRING
        || JsonReaderInternalAccess.INSTANCE.isUnquoted(in)) {
      return reader().read(in, handler);
    }
    // A word that turns into a value of the field's class needs no buffering and no fitting.
    String word = in.nextString();
    try {
      Object result = conversion.apply(word, null);
      return exactResult.isInstance(result)
          ? result
          : reader().fitResult(word, result, in, handler);
    } catch (Fault fault) {
      return fail(handler, conversion.errors.reading(fault, word, Place.behind(in).path()));
    } catch (StackOverflowError e) {
      throw TapeReader.outOfStack(in, e);
    }
  }

  private ConvertingReader reader() {
    ConvertingReader known = reader;
    if (known == null) {
      Fits fits = new Fits(gson, null);
      InputReader input = new InputReader(conversion.errors, Object.class, null, true, fits, false);
      reader = known = new ConvertingReader(conversion, input, fits, type, false, null);
    }
    return known;
  }
}
