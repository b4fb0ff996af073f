package com.google.gson.internal.extend.convert;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.google.gson.TypeAdapter;
import com.google.gson.annotations.JsonAdapter;
import com.google.gson.internal.extend.error.ErrorSink;
import com.google.gson.internal.extend.setup.Setup;
import com.google.gson.internal.extend.stream.PartReader;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/** Writes and reads with the adapter that plain Gson would use. */
public final class PlainValue extends ValueReader implements ValueWriter {
  private final Setup setup;
  private final Type type;
  private final @Nullable JsonAdapter annotation;
  private volatile @Nullable TypeAdapter<@Nullable Object> adapter;

  /** The adapter is not looked up yet: the type may have none, and the field never need one. */
  public PlainValue(Setup setup, Type type, @Nullable JsonAdapter annotation) {
    this.setup = setup;
    this.type = type;
    this.annotation = annotation;
  }

  @CanIgnoreReturnValue
  public TypeAdapter<@Nullable Object> adapter() {
    TypeAdapter<@Nullable Object> known = adapter;
    if (known == null) {
      adapter = known = setup.adapter(type, annotation);
    }
    return known;
  }

  @Override
  public void write(JsonWriter out, @Nullable Object value, @Nullable Object owner)
      throws IOException {
    adapter().write(out, value);
  }

  @Override
  public @Nullable Object read(JsonReader in, ErrorSink handler) throws IOException {
    return annotation == null && in instanceof PartReader
        ? ((PartReader) in).readPart(type, adapter())
        : adapter().read(in);
  }
}
