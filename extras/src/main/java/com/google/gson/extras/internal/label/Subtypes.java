package com.google.gson.extras.internal.label;

import com.google.gson.JsonParseException;
import com.google.gson.extend.GsonExtensionException;
import com.google.gson.extras.internal.lookahead.Hierarchy;
import com.google.gson.internal.extend.error.Messages;
import com.google.gson.stream.JsonWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The registrations of one hierarchy at one moment. Immutable, so adapters can share it. */
public final class Subtypes extends Hierarchy {
  /** How the JSON tells the subtype. */
  public enum Form {
    MEMBER,
    WRAPPED,
    BESIDE_CONTENT,
    DEDUCED
  }

  public final Class<?> base;
  final Form form;

  /** The name of the content's member; null unless the form is {@link Form#BESIDE_CONTENT}. */
  final @Nullable String content;

  /** Whether the factory adapts the subtypes too. */
  final boolean recognized;

  /** The subtype for each label and alias. */
  final Map<String, Class<?>> byLabel;

  /** The label that each subtype is written with. */
  final Map<Class<?>, String> labels;

  final @Nullable Class<?> fallback;

  public Subtypes(
      Class<?> base,
      String field,
      boolean maintainType,
      Form form,
      @Nullable String content,
      boolean recognized,
      Map<String, Class<?>> byLabel,
      Map<Class<?>, String> labels,
      @Nullable Class<?> fallback) {
    super(field, maintainType);
    this.base = base;
    this.form = form;
    this.content = content;
    this.recognized = recognized;
    this.byLabel = new LinkedHashMap<>(byLabel);
    this.labels = new HashMap<>(labels);
    this.fallback = fallback;
  }

  /** Every class that can be created. */
  Set<Class<?>> all() {
    Set<Class<?>> all = new LinkedHashSet<>(byLabel.values());
    if (fallback != null) {
      all.add(fallback);
    }
    return all;
  }

  /** The class that an object with this label, or with none, is read as. */
  @Nullable Class<?> forLabel(@Nullable String label) {
    Class<?> type = label == null ? null : byLabel.get(label);
    return type != null ? type : fallback;
  }

  /** Whether both would put their label in the same member of one object. */
  boolean sharesLabelWith(Subtypes other) {
    return form == Form.MEMBER && other.form == Form.MEMBER && field.equals(other.field);
  }

  /** The labels that a value of this type may have, for a message. */
  String expected(Class<?> declared) {
    List<String> known = new ArrayList<>();
    for (Map.Entry<String, Class<?>> entry : byLabel.entrySet()) {
      if (declared.isAssignableFrom(entry.getValue())) {
        known.add(entry.getKey());
      }
    }
    return Messages.oneOf(known);
  }

  /** What is wrong with a subtype that would write the label's member itself. */
  String clash(Class<?> type) {
    return type.getName()
        + " has its own member \""
        + field
        + "\". Choose another name for the label, or pass maintainType = true";
  }

  @Override
  public GsonExtensionException unreadable(String problem, String path, String anchor) {
    String start = "Cannot read " + base.getName() + " at path " + path;
    return new GsonExtensionException(
        start + ": " + problem + "." + Messages.see(anchor), null, path);
  }

  JsonParseException unwritable(String problem, JsonWriter out) {
    return unwritable(problem, out.describePath(), "bad-subtype");
  }

  JsonParseException unwritable(String problem, String path, String anchor) {
    String start = "Cannot write " + base.getName() + " at path " + path;
    return new JsonParseException(start + ": " + problem + "." + Messages.see(anchor));
  }
}
