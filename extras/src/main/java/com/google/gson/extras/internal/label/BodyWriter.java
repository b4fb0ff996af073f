package com.google.gson.extras.internal.label;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.google.gson.JsonParser;
import com.google.gson.TypeAdapter;
import com.google.gson.extras.internal.lookahead.Trees;
import com.google.gson.internal.extend.stream.ForwardingWriter;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Passes one value on, tells when it turns out not to be null, and can note the names of its
 * members. A nested one writes past those around it, so a token's cost does not grow with depth.
 */
abstract class BodyWriter extends ForwardingWriter {
  /** The writer that this one writes past. */
  private final @Nullable BodyWriter around;

  private final @Nullable List<String> names;
  private @Nullable String pending;
  private int depth;
  private boolean begun;

  BodyWriter(JsonWriter out, @Nullable List<String> names) {
    super(isInside(out) ? ((BodyWriter) out).target() : out);
    this.around = isInside(out) ? (BodyWriter) out : null;
    this.names = names;
  }

  private static boolean isInside(JsonWriter out) {
    return out instanceof BodyWriter && ((BodyWriter) out).depth > 0;
  }

  /** Runs before the first token of a value that is not null. */
  abstract void begin(JsonWriter target, boolean isObject) throws IOException;

  /** Runs before the last token of the value, if that is an object. */
  void end(JsonWriter target) throws IOException {}

  /** Returns false if the adapter wrote null. */
  @CanIgnoreReturnValue
  final boolean write(TypeAdapter<Object> adapter, Object value) throws IOException {
    try {
      adapter.write(this, value);
      return begun;
    } finally {
      target();
    }
  }

  /** Notes that the member which was named last does not vanish. */
  private void keepMember() {
    if (depth == 0 && around != null) {
      around.keepMember();
    } else if (pending != null && names != null) {
      names.add(pending);
    }
    pending = null;
  }

  private JsonWriter forValue(boolean isObject) throws IOException {
    keepMember();
    if (!begun) {
      begun = true;
      begin(target(), isObject);
    }
    return target();
  }

  @Override
  protected final JsonWriter forValue() throws IOException {
    return forValue(false);
  }

  @Override
  public final JsonWriter beginObject() throws IOException {
    forValue(true).beginObject();
    depth++;
    return this;
  }

  @Override
  public final JsonWriter endObject() throws IOException {
    if (--depth == 0) {
      end(target());
    }
    return super.endObject();
  }

  @Override
  public final JsonWriter beginArray() throws IOException {
    super.beginArray();
    depth++;
    return this;
  }

  @Override
  public final JsonWriter endArray() throws IOException {
    depth--;
    return super.endArray();
  }

  @Override
  public final JsonWriter name(String name) throws IOException {
    pending = depth == 1 ? name : null;
    return super.name(name);
  }

  @Override
  public final JsonWriter nullValue() throws IOException {
    if (getSerializeNulls()) {
      keepMember();
    }
    pending = null;
    target().nullValue();
    return this;
  }

  @Override
  public final JsonWriter jsonValue(@Nullable String value) throws IOException {
    if (value == null || depth > 0 || names == null) {
      return super.jsonValue(value);
    }
    // The names have to be taken from this text.
    Trees.writeAsIs(this, JsonParser.parseString(value));
    return this;
  }
}
