package com.google.gson.extras.internal.label;

import com.google.gson.JsonParseException;
import com.google.gson.extend.GsonExtensionException;
import com.google.gson.extras.internal.lookahead.Hierarchy;
import com.google.gson.internal.extend.error.Messages;
import com.google.gson.stream.JsonWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The registrations of one hierarchy at one moment. Immutable, so adapters can share it. */
public final class Subtypes extends Hierarchy {
  public final Class<?> base;

  /** The subtype for each label and alias. */
  final Map<String, Class<?>> byLabel;

  /** The label that each subtype is written with. */
  final Map<Class<?>, String> labels;

  final @Nullable Class<?> fallback;

  public Subtypes(
      Class<?> base,
      String field,
      boolean maintainType,
      Map<String, Class<?>> byLabel,
      Map<Class<?>, String> labels,
      @Nullable Class<?> fallback) {
    super(field, maintainType);
    this.base = base;
    this.byLabel = new LinkedHashMap<>(byLabel);
    this.labels = new HashMap<>(labels);
    this.fallback = fallback;
  }

  /** Every class that can be created. */
  List<Class<?>> all() {
    List<Class<?>> all = new ArrayList<>(byLabel.values());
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

  /** What is wrong with a subtype that would read or write the label's member itself. */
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
    String start = "Cannot write " + base.getName() + " at path " + out.describePath();
    return new JsonParseException(start + ": " + problem + "." + Messages.see("bad-subtype"));
  }
}
