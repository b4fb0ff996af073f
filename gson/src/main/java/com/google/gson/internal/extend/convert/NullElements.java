package com.google.gson.internal.extend.convert;

import com.google.gson.JsonParseException;
import com.google.gson.extend.GsonExtensionException;
import com.google.gson.internal.extend.error.ErrorSink;
import com.google.gson.internal.extend.error.Errors;
import com.google.gson.internal.extend.fit.Fitting;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/** Reads an element, and tells the handler of a null that no conversion made a value of. */
final class NullElements extends ValueReader {
  private final ValueReader elements;
  private final Type type;

  NullElements(ValueReader elements, Type type) {
    this.elements = elements;
    this.type = type;
  }

  @Override
  public @Nullable Object read(JsonReader in, ErrorSink handler) throws IOException {
    boolean wasNull = handler != Errors.THROW && in.peek() == JsonToken.NULL;
    Object value;
    try {
      value = elements.read(in, handler);
    } catch (JsonParseException e) {
      if (handler == Errors.THROW || !Fitting.isRefusal(e)) {
        throw e;
      }
      // A strict adapter has consumed the element, so the others can be checked too.
      return fail(
          handler,
          new GsonExtensionException(String.valueOf(e.getMessage()), e, in.getPreviousPath()));
    }
    return wasNull && value == null && !handler.acceptNullElement(type, in) ? FAILED : value;
  }
}
