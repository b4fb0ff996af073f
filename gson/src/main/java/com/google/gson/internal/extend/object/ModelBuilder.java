package com.google.gson.internal.extend.object;

import com.google.gson.Gson;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.internal.extend.setup.Setup;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Arranges the fields of a class as the members of its model. */
public final class ModelBuilder<T> {
  private final Gson gson;
  private final Construction<T> construction;
  private final Map<FieldModel, ValueMember> members = new LinkedHashMap<>();

  public ModelBuilder(Gson gson, Construction<T> construction) {
    this.gson = gson;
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

  /**
   * Returns the model.
   *
   * @param byName the fields that are read, in order, under each of their names
   * @param lookup what to ask in place of that map, if anything
   */
  public ObjectModel<T> build(
      Map<String, FieldModel> byName,
      List<FieldModel> writtenFields,
      Layout.@Nullable Lookup lookup) {
    Map<String, Slot> read = new LinkedHashMap<>();
    for (Map.Entry<String, FieldModel> entry : byName.entrySet()) {
      read.put(entry.getKey(), member(entry.getValue()));
    }
    List<Slot> written = new ArrayList<>();
    for (FieldModel field : writtenFields) {
      written.add(new ValueMember(field, -1, -1, null));
    }
    return new ObjectModel<>(
        construction, new Layout(read, written, lookup), new ArrayList<>(members.values()));
  }

  private ValueMember member(FieldModel field) {
    ValueMember member = members.get(field);
    if (member == null) {
      member =
          new ValueMember(
              field, members.size(), construction.argumentOf(field), emptyOf(gson, field.rawType));
      members.put(field, member);
    }
    return member;
  }
}
