package com.google.gson.internal.extend.convert;

import com.google.gson.internal.extend.error.Fault;
import com.google.gson.internal.extend.fit.Containers;
import com.google.gson.internal.extend.reflect.Optionals;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Replaces values inside arrays, collections, map values and optionals. */
final class Leaves {
  /** Returns what stands for a value that is no container, or the value itself. */
  interface Replacement {
    Object of(Object leaf) throws Fault;

    /** Whether to look into a container, whose copy is of another class. */
    boolean enters(Object container);
  }

  private Leaves() {}

  /** Returns a copy with the replacements, or the value itself if nothing in it is replaced. */
  static Object replace(Object value, Replacement replacement) throws Fault {
    if (Optionals.isOptional(value.getClass())) {
      Object content = Optionals.content(value);
      return content == null ? value : Optionals.of(replace(content, replacement));
    }
    boolean isMap = value instanceof Map;
    Collection<?> parts = isMap ? ((Map<?, ?>) value).values() : Containers.elementsOf(value);
    if (parts == null) {
      return replacement.of(value);
    } else if (!replacement.enters(value)) {
      return value;
    }
    List<@Nullable Object> replaced = new ArrayList<>(parts.size());
    boolean changed = false;
    for (Object part : parts) {
      Object now = part == null ? null : replace(part, replacement);
      changed |= now != part;
      replaced.add(now);
    }
    if (!changed || !isMap) {
      return changed ? replaced : value;
    }
    Map<@Nullable Object, @Nullable Object> map = new LinkedHashMap<>();
    for (Object key : ((Map<?, ?>) value).keySet()) {
      map.put(key, replaced.get(map.size()));
    }
    return map;
  }
}
