package com.google.gson.kotlin.internal;

import com.google.gson.JsonIOException;
import com.google.gson.TypeAdapter;
import com.google.gson.internal.extend.error.Errors;
import com.google.gson.internal.extend.error.Fault;
import com.google.gson.internal.extend.error.Problem;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import kotlin.time.Duration;
import org.jspecify.annotations.Nullable;

/** Writes and reads Kotlin's duration in ISO-8601. Its content is no number that has a meaning. */
final class DurationAdapter extends TypeAdapter<@Nullable Object> {
  private final Boxing boxing;
  private final Method print = find(Duration.class, "toIsoString-");
  private final Method parse = find(Duration.Companion.getClass(), "parseIsoString-");

  DurationAdapter(Boxing boxing) {
    this.boxing = boxing;
  }

  /** Java cannot spell the names of these methods. */
  private static Method find(Class<?> type, String prefix) {
    for (Method method : type.getMethods()) {
      if (method.getName().startsWith(prefix)) {
        return method;
      }
    }
    throw Declared.mismatch(Duration.class, "ISO-8601 form");
  }

  @Override
  public void write(JsonWriter out, @Nullable Object value) throws IOException {
    try {
      out.value(value == null ? null : (String) print.invoke(null, boxing.unbox(value)));
    } catch (ReflectiveOperationException e) {
      throw new JsonIOException("Cannot call " + print, e);
    }
  }

  @Override
  public @Nullable Object read(JsonReader in) throws IOException {
    if (in.peek() == JsonToken.NULL) {
      in.nextNull();
      return null;
    }
    String text = in.nextString();
    try {
      return boxing.box(parse.invoke(Duration.Companion, text), false);
    } catch (InvocationTargetException e) {
      throw new Errors("class " + Duration.class.getName())
          .reading(
              new Fault(Problem.DOES_NOT_FIT, "it is no duration in ISO-8601, such as PT5S"),
              text,
              in.getPreviousPath());
    } catch (IllegalAccessException e) {
      throw new JsonIOException("Cannot call " + parse, e);
    }
  }
}
