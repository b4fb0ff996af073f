package com.google.gson.extras.internal.label;

import com.google.gson.internal.extend.object.ObjectModel;
import com.google.gson.internal.extend.object.Slot;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The member names that the objects of one subtype may have. */
final class KnownNames {
  final Class<?> type;
  private final Set<String> exact = new HashSet<>();
  private final List<ObjectModel<?>> models = new ArrayList<>();

  KnownNames(Class<?> type) {
    this.type = type;
  }

  void add(String name) {
    exact.add(name);
  }

  void add(ObjectModel<?> model) {
    models.add(model);
    for (Slot member : model.layout.written) {
      if (member.field().prefix == null) {
        exact.add(member.name);
      }
    }
  }

  boolean isEmpty() {
    for (ObjectModel<?> model : models) {
      if (!model.layout.names.isEmpty() || !model.layout.written.isEmpty()) {
        return false;
      }
    }
    return exact.isEmpty();
  }

  /** Returns null if it knows them all. A flattened map knows names only if {@code byMaps}. */
  @Nullable String firstUnknown(List<String> names, boolean byMaps) {
    for (String name : names) {
      if (!knows(name, byMaps)) {
        return name;
      }
    }
    return null;
  }

  private boolean knows(String name, boolean byMaps) {
    if (exact.contains(name)) {
      return true;
    }
    for (ObjectModel<?> model : models) {
      if (byMaps ? model.layout.find(name) != null : model.reads(name)) {
        return true;
      }
    }
    return false;
  }
}
