package com.google.gson.extras.internal.label;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.TypeAdapter;
import com.google.gson.extras.internal.lookahead.Trees;
import com.google.gson.internal.extend.stream.ForwardingWriter;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Passes everything on, and puts a label at the start of each object that was announced. Nested
 * values share one, so the cost of a token does not grow with its depth.
 */
final class LabelWriter extends ForwardingWriter {
  /** A value that is being written with a label. */
  static final class Entry {
    final Subtypes subtypes;
    final Class<?> type;
    final @Nullable String label;

    /** With {@code maintainType}, the value of the subtype's own member, unless that is null. */
    @Nullable JsonPrimitive member;

    private @Nullable Entry outer;

    /** The depth of the object's members, or 0 until it begins. */
    private int depth;

    Entry(Subtypes subtypes, Class<?> type, @Nullable String label) {
      this.subtypes = subtypes;
      this.type = type;
      this.label = label;
    }
  }

  /** If the target builds a tree, the writer that the tree will be copied to. */
  private @Nullable JsonWriter destination;

  private int depth;
  private @Nullable Entry innermost;

  /** The entry whose own member for the label has been named. Its value is not passed on. */
  private @Nullable Entry withheld;

  private LabelWriter(JsonWriter out) {
    super(out);
  }

  /** Whether the next value on this writer already gets a label under this name. */
  static boolean isAnnounced(JsonWriter out, String field) {
    Entry entry = out instanceof LabelWriter ? ((LabelWriter) out).innermost : null;
    for (; entry != null && entry.depth == 0; entry = entry.outer) {
      if (entry.subtypes.field.equals(field)) {
        return true;
      }
    }
    return false;
  }

  static <T> void write(JsonWriter out, Entry entry, TypeAdapter<T> body, T value)
      throws IOException {
    LabelWriter writer = out instanceof LabelWriter ? (LabelWriter) out : new LabelWriter(out);
    entry.outer = writer.innermost;
    writer.innermost = entry;
    try {
      body.write(writer, value);
    } finally {
      writer.innermost = entry.outer;
      writer.target();
    }
  }

  /** Returns as a tree what {@link #write} would write. */
  static <T> JsonElement toTree(JsonWriter out, Entry entry, TypeAdapter<T> body, T value) {
    return new TypeAdapter<T>() {
      @Override
      public void write(JsonWriter tree, T same) throws IOException {
        LabelWriter writer = new LabelWriter(tree);
        writer.setSerializeNulls(out.getSerializeNulls());
        writer.setStrictness(out.getStrictness());
        writer.destination = out;
        LabelWriter.write(writer, entry, body, same);
      }

      @Override
      public T read(JsonReader in) {
        throw new UnsupportedOperationException();
      }
    }.toJsonTree(value);
  }

  @Override
  public JsonWriter beginObject() throws IOException {
    refuseAsLabel();
    target().beginObject();
    depth++;
    writeLabels(innermost);
    return this;
  }

  private void writeLabels(@Nullable Entry entry) throws IOException {
    if (entry != null && entry.depth == 0) {
      writeLabels(entry.outer);
      entry.depth = depth;
      if (entry.label != null) {
        target().name(entry.subtypes.field).value(entry.label);
      }
    }
  }

  @Override
  public JsonWriter endObject() throws IOException {
    target().endObject();
    depth--;
    return this;
  }

  @Override
  public JsonWriter beginArray() throws IOException {
    refuseAsLabel();
    refuseAsBody();
    target().beginArray();
    depth++;
    return this;
  }

  @Override
  public JsonWriter endArray() throws IOException {
    target().endArray();
    depth--;
    return this;
  }

  @Override
  public JsonWriter name(String name) throws IOException {
    for (Entry entry = innermost; entry != null && entry.depth == depth; entry = entry.outer) {
      if (entry.subtypes.field.equals(name)) {
        if (!entry.subtypes.maintainType) {
          target().name(name);
          throw entry.subtypes.unwritable(entry.subtypes.clash(entry.type), this);
        }
        withheld = entry;
        return this;
      }
    }
    target().name(name);
    return this;
  }

  @Override
  public boolean hasPendingName() {
    return withheld != null || super.hasPendingName();
  }

  @Override
  public String describePath() {
    String path = super.describePath();
    return destination == null ? path : destination.describePath() + path.substring(1);
  }

  @Override
  public JsonWriter nullValue() throws IOException {
    if (withheld == null) {
      target().nullValue();
    }
    withheld = null;
    return this;
  }

  @Override
  public JsonWriter value(@Nullable String value) throws IOException {
    if (value == null) {
      return nullValue();
    }
    return withheld != null ? withhold(withheld, new JsonPrimitive(value)) : super.value(value);
  }

  @Override
  public JsonWriter value(@Nullable Number value) throws IOException {
    if (value == null) {
      return nullValue();
    }
    return withheld != null ? withhold(withheld, new JsonPrimitive(value)) : super.value(value);
  }

  @Override
  public JsonWriter value(@Nullable Boolean value) throws IOException {
    return value == null ? nullValue() : value(value.booleanValue());
  }

  @Override
  public JsonWriter value(boolean value) throws IOException {
    return withheld != null ? withhold(withheld, new JsonPrimitive(value)) : super.value(value);
  }

  @Override
  public JsonWriter value(long value) throws IOException {
    return withheld != null ? value(Long.valueOf(value)) : super.value(value);
  }

  @Override
  public JsonWriter value(double value) throws IOException {
    return withheld != null ? value(Double.valueOf(value)) : super.value(value);
  }

  @Override
  public JsonWriter value(float value) throws IOException {
    return withheld != null ? value(Float.valueOf(value)) : super.value(value);
  }

  @Override
  public JsonWriter jsonValue(@Nullable String value) throws IOException {
    if (value == null) {
      return nullValue();
    }
    if (withheld == null && (innermost == null || innermost.depth > 0)) {
      return super.jsonValue(value);
    }
    // The label has to go into this text, or be taken from it.
    Trees.writeAsIs(this, JsonParser.parseString(value));
    return this;
  }

  @Override
  protected JsonWriter forValue() {
    refuseAsBody();
    return target();
  }

  private JsonWriter withhold(Entry entry, JsonPrimitive value) {
    entry.member = value;
    withheld = null;
    return this;
  }

  private void refuseAsBody() {
    if (innermost != null && innermost.depth == 0) {
      throw innermost.subtypes.unwritable(
          innermost.type.getName() + " is not written as an object, so it cannot hold a label",
          this);
    }
  }

  private void refuseAsLabel() {
    if (withheld != null) {
      Subtypes subtypes = withheld.subtypes;
      throw subtypes.unwritable(
          "the member \"" + subtypes.field + "\" of " + withheld.type.getName() + " is not a label",
          this);
    }
  }
}
