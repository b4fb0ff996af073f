package com.google.gson.internal.extend.object;

import com.google.gson.ReflectionAccessFilter;
import com.google.gson.internal.ReflectionAccessFilterHelper;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The fields of some objects as they were, so that a failed update can be taken back. */
public final class Undo {
  private final List<ReflectionAccessFilter> filters;
  private final List<Object> owners = new ArrayList<>();
  private final List<Field> fields = new ArrayList<>();
  private final List<@Nullable Object> values = new ArrayList<>();

  public Undo(List<ReflectionAccessFilter> filters) {
    this.filters = filters;
  }

  /** Saves every field, since a setter or a hook may change any. */
  void save(Object owner) {
    for (Class<?> type = owner.getClass(); type != null; type = type.getSuperclass()) {
      boolean mayOpen =
          ReflectionAccessFilterHelper.getFilterResult(filters, type)
              == ReflectionAccessFilter.FilterResult.ALLOW;
      for (Field field : type.getDeclaredFields()) {
        try {
          if (!Modifier.isStatic(field.getModifiers())) {
            field.setAccessible(mayOpen);
            values.add(field.get(owner));
            fields.add(field);
            owners.add(owner);
          }
        } catch (IllegalAccessException | RuntimeException closed) {
          // Then reading cannot set it either.
        }
      }
    }
  }

  public void restore() {
    for (int i = fields.size() - 1; i >= 0; i--) {
      try {
        fields.get(i).set(owners.get(i), values.get(i));
      } catch (IllegalAccessException unchangeable) {
        // Then it has not changed.
      }
    }
  }
}
