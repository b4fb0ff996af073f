package com.google.gson.internal.bind;

import com.google.gson.extend.annotations.Fallback;
import com.google.gson.internal.extend.error.Errors;
import com.google.gson.internal.extend.error.Problem;
import com.google.gson.internal.extend.field.FieldAnnotations;
import com.google.gson.internal.extend.reflect.Names;
import java.lang.reflect.Field;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What an enum makes of a name that Gson does not know: a match in another case, or a fallback. */
final class InexactNames<T> {
  /** The value is null where two constants have the folded name. Empty if case matters. */
  private final Map<String, @Nullable T> folded = new HashMap<>();

  private final @Nullable T fallback;

  /** Takes the constants by their JSON names, and by their {@code toString()}. */
  InexactNames(Class<T> type, boolean ignoreCase, Map<String, T> names, Map<String, T> strings)
      throws IllegalAccessException {
    this.fallback = fallbackOf(type);
    if (ignoreCase) {
      folded.putAll(fold(strings));
      folded.putAll(fold(names));
    }
  }

  private static <T> @Nullable T fallbackOf(Class<T> type) throws IllegalAccessException {
    Field marked = null;
    for (Field field : type.getDeclaredFields()) {
      if (!FieldAnnotations.of(field).has(Fallback.class)) {
        continue;
      } else if (!field.isEnumConstant()) {
        throw Errors.of(field).model(Problem.MISPLACED, "@Fallback is for a constant of an enum");
      } else if (marked != null) {
        throw Errors.of(field).model(Problem.CONFLICT, marked.getName() + " is a @Fallback too");
      }
      marked = field;
    }
    if (marked == null) {
      return null;
    }
    marked.setAccessible(true);
    return type.cast(marked.get(null));
  }

  private static <T> Map<String, @Nullable T> fold(Map<String, T> exact) {
    Map<String, @Nullable T> byFolded = new HashMap<>();
    for (Map.Entry<String, T> entry : exact.entrySet()) {
      // A toString() may give null.
      if (entry.getKey() != null) {
        String name = Names.fold(entry.getKey());
        boolean shared = byFolded.containsKey(name) && !entry.getValue().equals(byFolded.get(name));
        byFolded.put(name, shared ? null : entry.getValue());
      }
    }
    return byFolded;
  }

  @Nullable T find(String name) {
    T constant = folded.isEmpty() ? null : folded.get(Names.fold(name));
    return constant != null ? constant : fallback;
  }
}
