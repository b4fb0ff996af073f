package com.google.gson.internal.extend.convert;

import com.google.gson.JsonNull;
import com.google.gson.internal.extend.reflect.Optionals;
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
    boolean isNull = value == null || value instanceof JsonNull || Optionals.isEmpty(value);
    if (!isNull || out.getSerializeNulls()) {
      writer.write(out, value, owner);
      return;
    }
    out.setSerializeNulls(true);
    try {
      writer.write(out, value, owner);
    } finally {
      out.setSerializeNulls(false);
    }
  }
}
