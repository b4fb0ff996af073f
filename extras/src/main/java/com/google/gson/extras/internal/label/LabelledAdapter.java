package com.google.gson.extras.internal.label;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.extend.DelegatingAdapter;
import com.google.gson.extras.internal.lookahead.LookaheadReader;
import com.google.gson.extras.internal.lookahead.Trees;
import com.google.gson.internal.extend.error.Messages;
import com.google.gson.internal.extend.object.ObjectModel;
import com.google.gson.internal.extend.setup.AdapterChoice;
import com.google.gson.internal.extend.tape.TapeToken;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads and writes the values of one declared type with the label of their subtype. */
public final class LabelledAdapter<T> extends DelegatingAdapter<T> {
  private static final Pattern NUMBER_OR_BOOLEAN = Pattern.compile("-?[0-9]+|true|false");

  private final Class<?> declared;
  private final Subtypes subtypes;
  private final Bodies bodies;

  /** The subtypes whose own member decides how the label is written. */
  private final Set<Class<?>> selfLabelled = new HashSet<>();

  public LabelledAdapter(
      Gson gson, TypeAdapterFactory factory, TypeToken<T> declared, Subtypes subtypes) {
    this.declared = declared.getRawType();
    this.subtypes = subtypes;
    this.bodies = new Bodies(gson, factory, declared, subtypes);
    bodies.check();
    if (subtypes.maintainType) {
      for (Class<?> type : subtypes.all()) {
        String label = subtypes.labels.get(type);
        if (type == subtypes.fallback
            || (label != null && NUMBER_OR_BOOLEAN.matcher(label).matches())) {
          selfLabelled.add(type);
        }
      }
    }
  }

  @Override
  public @Nullable TypeAdapter<T> delegateFor(Class<?> valueClass) {
    return null;
  }

  @Override
  @SuppressWarnings("unchecked") // The subtype was checked against the declared type.
  public @Nullable T read(JsonReader in) throws IOException {
    JsonToken token = in.peek();
    if (token == JsonToken.NULL) {
      in.nextNull();
      return null;
    }
    if (token != JsonToken.BEGIN_OBJECT) {
      throw subtypes.unreadable(
          "expected an object but was " + Messages.describe(token), in.getPath(), "bad-label");
    }
    LookaheadReader reader = LookaheadReader.of(in);
    try {
      // With recognizeSubtypes, the base type's adapter has found the label and now calls this one.
      Class<?> type = reader.isLabelled(subtypes) ? declared : readSubtype(reader);
      Bodies.Body body = bodies.get(type);
      if (body.hasLabelMember && !subtypes.maintainType) {
        throw subtypes.unreadable(subtypes.clash(type), labelPath(reader), "bad-subtype");
      }
      return (T) body.adapter.read(reader);
    } finally {
      reader.release(in);
    }
  }

  private Class<?> readSubtype(LookaheadReader reader) throws IOException {
    TapeToken token = reader.findLabel(subtypes);
    String label = null;
    if (token != null && token.kind() != JsonToken.NULL) {
      boolean coerced = token.kind() != JsonToken.STRING && !subtypes.maintainType;
      if (token.begins() || (coerced && reader.isStrict())) {
        throw badLabel("the label is " + Messages.describe(token.kind()), reader);
      }
      label = token.text();
    }
    Class<?> type = subtypes.forLabel(label);
    if (type == null || !declared.isAssignableFrom(type)) {
      throw badLabel(
          label == null ? "the label is missing" : "the label is " + Messages.quote(label), reader);
    }
    return type;
  }

  private JsonParseException badLabel(String problem, LookaheadReader reader) {
    return subtypes.unreadable(
        problem + "; expected " + subtypes.expected(declared), labelPath(reader), "bad-label");
  }

  private String labelPath(LookaheadReader reader) {
    return reader.getPath() + "." + subtypes.field;
  }

  @Override
  public void write(JsonWriter out, @Nullable T value) throws IOException {
    if (value == null) {
      out.nullValue();
    } else {
      write(out, value, null);
    }
  }

  /** Writes the label, and the members by {@code members} or else by the subtype's adapter. */
  public void write(JsonWriter out, Object value, @Nullable TypeAdapter<Object> members)
      throws IOException {
    Class<?> type = value.getClass();
    String label = subtypes.labels.get(type);
    if (label == null && type != subtypes.fallback) {
      throw subtypes.unwritable(type.getName() + " is not registered. Call registerSubtype", out);
    }
    TypeAdapter<Object> body = members != null ? members : bodies.get(type).adapter;
    ObjectModel<?> model = ObjectModel.of(AdapterChoice.writer(body, type));
    if (LabelWriter.isAnnounced(out, subtypes.field)) {
      body.write(out, value);
    } else if (selfLabelled.contains(type)) {
      writeSelfLabelled(out, value, body);
    } else if (label != null && model != null && !model.layout.mayWrite(subtypes.field)) {
      model.write(out, value, subtypes.field, label);
    } else {
      LabelWriter.Entry entry = new LabelWriter.Entry(subtypes, type, label);
      LabelWriter.write(out, entry, body, value);
      checkMember(entry, out);
    }
  }

  /**
   * The default subtype keeps the unknown label that it was read with, and a numeric member stays a
   * number. The member may come last, so these values go through a tree.
   */
  private void writeSelfLabelled(JsonWriter out, Object value, TypeAdapter<Object> body)
      throws IOException {
    Class<?> type = value.getClass();
    LabelWriter.Entry entry = new LabelWriter.Entry(subtypes, type, "");
    JsonElement tree = LabelWriter.toTree(out, entry, body, value);
    if (tree.isJsonObject()) {
      String label = subtypes.labels.get(type);
      if (entry.member != null) {
        tree.getAsJsonObject().add(subtypes.field, entry.member);
      } else if (label != null) {
        tree.getAsJsonObject().addProperty(subtypes.field, label);
      } else {
        tree.getAsJsonObject().remove(subtypes.field);
      }
    }
    checkMember(entry, out);
    Trees.writeAsIs(out, tree);
  }

  /** A member that names another subtype would not be read back as this value. */
  private void checkMember(LabelWriter.Entry entry, JsonWriter out) {
    if (entry.member != null && subtypes.forLabel(entry.member.getAsString()) != entry.type) {
      throw subtypes.unwritable(
          String.format(
              "the member \"%s\" of %s is not a label of that class. Correct it, or leave it null",
              subtypes.field, entry.type.getName()),
          out);
    }
  }
}
