package com.google.gson.internal.extend.stream;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import org.jspecify.annotations.Nullable;

/** A writer that passes everything on to another, and lets a subclass step in before a value. */
public abstract class ForwardingWriter extends JsonWriter {
  private static final Writer NO_TEXT = new StringWriter(0);

  private final JsonWriter out;

  protected ForwardingWriter(JsonWriter out) {
    super(NO_TEXT);
    this.out = out;
    setStrictness(out.getStrictness());
    setHtmlSafe(out.isHtmlSafe());
    setSerializeNulls(out.getSerializeNulls());
    setFormattingStyle(out.getFormattingStyle());
  }

  /** The other writer, with the settings that an adapter has made through the final setters. */
  @CanIgnoreReturnValue
  public final JsonWriter target() {
    out.setStrictness(getStrictness());
    out.setHtmlSafe(isHtmlSafe());
    out.setSerializeNulls(getSerializeNulls());
    if (out.getFormattingStyle() != getFormattingStyle()) {
      out.setFormattingStyle(getFormattingStyle());
    }
    return out;
  }

  /** Returns the writer for the value, or the start of one, that comes now. */
  protected abstract JsonWriter forValue() throws IOException;

  @Override
  public JsonWriter beginObject() throws IOException {
    forValue().beginObject();
    return this;
  }

  @Override
  public JsonWriter endObject() throws IOException {
    target().endObject();
    return this;
  }

  @Override
  public JsonWriter beginArray() throws IOException {
    forValue().beginArray();
    return this;
  }

  @Override
  public JsonWriter endArray() throws IOException {
    target().endArray();
    return this;
  }

  @Override
  public JsonWriter name(String name) throws IOException {
    target().name(name);
    return this;
  }

  @Override
  public JsonWriter nullValue() throws IOException {
    forValue().nullValue();
    return this;
  }

  @Override
  public JsonWriter value(boolean value) throws IOException {
    forValue().value(value);
    return this;
  }

  @Override
  public JsonWriter value(long value) throws IOException {
    forValue().value(value);
    return this;
  }

  @Override
  public JsonWriter value(double value) throws IOException {
    forValue().value(value);
    return this;
  }

  @Override
  public JsonWriter value(float value) throws IOException {
    forValue().value(value);
    return this;
  }

  @Override
  public JsonWriter value(@Nullable String value) throws IOException {
    if (value == null) {
      return nullValue();
    }
    forValue().value(value);
    return this;
  }

  @Override
  public JsonWriter value(@Nullable Number value) throws IOException {
    if (value == null) {
      return nullValue();
    }
    forValue().value(value);
    return this;
  }

  @Override
  public JsonWriter value(@Nullable Boolean value) throws IOException {
    if (value == null) {
      return nullValue();
    }
    forValue().value(value);
    return this;
  }

  @Override
  public JsonWriter jsonValue(@Nullable String value) throws IOException {
    if (value == null) {
      return nullValue();
    }
    forValue().jsonValue(value);
    return this;
  }

  @Override
  public boolean hasPendingName() {
    return out.hasPendingName();
  }

  @Override
  public String describePath() {
    return out.describePath();
  }

  @Override
  public void flush() throws IOException {
    out.flush();
  }

  @Override
  public void close() throws IOException {
    out.close();
  }
}
