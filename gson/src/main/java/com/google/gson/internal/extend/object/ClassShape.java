package com.google.gson.internal.extend.object;

import com.google.gson.Gson;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.internal.extend.setup.Setup;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** All that is known of a class before its members are arranged. Filled once, then only read. */
public final class ClassShape<T> {
  public final Gson gson;
  public final Class<?> type;
  public Construction<T> construction;

  /** The fields that are read, in order, each with all its names. */
  public final Map<FieldModel, List<String>> read = new LinkedHashMap<>();

  public final List<FieldModel> written = new ArrayList<>();

  /** The paths of excluded fields, which a flattened map must not let through. */
  public final Set<List<String>> hidden = new HashSet<>();

  public final List<Method> beforeWrite = new ArrayList<>();
  public final List<Method> afterRead = new ArrayList<>();

  /** What to ask for the field of a name, if someone has replaced Gson's map. */
  public Layout.@Nullable Lookup lookup;

  public ClassShape(Gson gson, Class<?> type, Construction<T> construction) {
    this.gson = gson;
    this.type = type;
    this.construction = construction;
  }

  /** What a field of this type gets in place of null on this Gson; null if it stays null. */
  public static @Nullable Object emptyOf(Gson gson, Class<?> type) {
    for (TypeAdapterFactory factory : Setup.of(gson).registered()) {
      Object empty = factory instanceof EmptyValues ? ((EmptyValues) factory).emptyOf(type) : null;
      if (empty != null) {
        return empty;
      }
    }
    return null;
  }
}
