package com.google.gson.extras.internal.label;

import com.google.gson.JsonElement;
import com.google.gson.TypeAdapter;
import com.google.gson.extras.internal.lookahead.LookaheadReader;
import com.google.gson.extras.internal.lookahead.Trees;
import com.google.gson.internal.extend.object.ObjectModel;
import com.google.gson.internal.extend.setup.AdapterChoice;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Has the label among the members of the subtype's own object. */
final class LabelledAdapter<T> extends SubtypeAdapter<T> {
  private static final Pattern NUMBER_OR_BOOLEAN = Pattern.compile("-?[0-9]+|true|false");

  /** The subtypes whose own member decides how the label is written. */
  private final Set<Class<?>> selfLabelled = new HashSet<>();

  /** Racy, but it is immutable: a lost entry is made again. */
  private LeadingLabels leading = LeadingLabels.NONE;

  LabelledAdapter(Bodies bodies) {
    super(bodies);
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
  @Nullable Object readObject(JsonReader in) throws IOException {
    LeadingLabels.Leading first = leading.enter(in);
    if (first != null) {
      return first.readRest(in);
    }
    LookaheadReader reader = LookaheadReader.of(in);
    try {
      // With recognizeSubtypes, the base type's adapter has found the label and now calls this one.
      if (reader.isLabelled(subtypes)) {
        return readBody(reader, bodies.get(declared));
      }
      String label = findLabel(reader);
      Bodies.Body body = bodyFor(label, reader);
      if (label != null && in.getClass() == JsonReader.class) {
        learn(label, body);
      }
      return readBody(reader, body);
    } finally {
      reader.release(in);
    }
  }

  private void learn(String label, Bodies.Body body) {
    LeadingLabels known = leading;
    LeadingLabels more = known.with(subtypes, label, body.adapter);
    if (more != null) {
      leading = more;
    }
  }

  @Override
  void writeAs(JsonWriter out, Object value, Bodies.Body body, TypeAdapter<Object> adapter)
      throws IOException {
    if (LabelWriter.isAnnounced(out, subtypes.field)) {
      adapter.write(out, value);
      return;
    } else if (subtypes.maintainType && selfLabelled.contains(body.type)) {
      writeSelfLabelled(out, value, body.type, adapter);
      return;
    }
    ObjectModel<?> model = body.label == null ? null : clashFreeModel(body, adapter);
    if (model != null) {
      model.write(out, value, subtypes.field, body.label);
    } else {
      LabelWriter.Entry entry = new LabelWriter.Entry(subtypes, body.type, body.label);
      LabelWriter.write(out, entry, adapter, value);
      checkMember(entry, out);
    }
  }

  /** The adapter's model, if it has one and that writes no member of the label's name. */
  @SuppressWarnings("ReferenceEquality") // Models have no other equality.
  private @Nullable ObjectModel<?> clashFreeModel(Bodies.Body body, TypeAdapter<Object> adapter) {
    ObjectModel<?> model = ObjectModel.of(adapter);
    model = model != null ? model : ObjectModel.of(AdapterChoice.writer(adapter, body.type));
    if (model != null && model != body.clashFree) {
      if (model.layout.mayWrite(subtypes.field)) {
        return null;
      }
      body.clashFree = model;
    }
    return model;
  }

  @Override
  boolean addNames(KnownNames names) {
    names.add(subtypes.field);
    return bodies.addAllNames(names);
  }

  /**
   * The default subtype keeps the unknown label that it was read with, and a numeric member stays a
   * number. The member may come last, so these values go through a tree.
   */
  private void writeSelfLabelled(
      JsonWriter out, Object value, Class<?> type, TypeAdapter<Object> body) throws IOException {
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
