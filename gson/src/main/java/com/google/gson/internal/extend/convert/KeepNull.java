package com.google.gson.internal.extend.convert;

import com.google.gson.JsonNull;
import com.google.gson.internal.extend.reflect.Optionals;
import com.google.gson.internal.extend.stream.KeptNulls;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Writes a null even where {@code serializeNulls} is off. Nulls further in are not affected. */
public final class KeepNull implements ValueWriter {
  private final ValueWriter writer;

  private KeepNull(ValueWriter writer) {
    this.writer = writer;
  }

  public static ValueWriter when(boolean keep, ValueWriter writer) {
    return keep ? new KeepNull(writer) : writer;
  }

  @Override
  public void write(JsonWriter out, @Nullable Object value, @Nullable Object owner)
      throws IOException {
    if (isNull(value)) {
      KeptNulls.write(out, same -> writer.write(same, value, owner));
    } else {
      writer.write(out, value, owner);
    }
  }

  /** Whether the value is one of Java's ways to say null. */
  static boolean isNull(@Nullable Object value) {
    return value == null || value instanceof JsonNull || Optionals.isEmpty(value);
  }
}
