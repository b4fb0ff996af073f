package com.google.gson.extras.internal.strict;

import com.google.gson.TypeAdapter;
import com.google.gson.extras.internal.lookahead.LookaheadReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A value whose adapter decides what fits. It allows null if the adapter makes a value of it. */
final class StrictOther<T> extends StrictAdapter<T> {
  static final String NULL = "null is not allowed here";

  /** Whether the type is {@code Object}, which takes any JSON. */
  private final boolean untyped;

  StrictOther(TypeAdapter<T> delegate, boolean untyped) {
    super(delegate);
    this.untyped = untyped;
  }

  @Override
  @Nullable T read(LookaheadReader in, Mark start, Findings findings) throws IOException {
    boolean wasNull = in.peek() == JsonToken.NULL;
    T value = delegate.read(in);
    if (wasNull && value == null && !untyped) {
      findings.add(start.skipRest(), NULL, null);
    }
    return value;
  }

  @Override
  public void write(JsonWriter out, T value) throws IOException {
    if (untyped && value != null && value.getClass() == Object.class) {
      // Gson's adapter would look itself up, find this one, and call it without end.
      out.beginObject().endObject();
    } else {
      delegate.write(out, value);
    }
  }
}
