package com.google.gson.internal.extend.object;

import com.google.gson.internal.extend.error.Errors;
import com.google.gson.internal.extend.field.FieldBinding;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A member that is the value of one field. */
public final class ValueMember extends Slot {
  private final FieldModel field;

  /** See {@link Construction#argumentOf}. */
  public final int argument;

  /** What the field gets in place of null; null unless it is an optional. */
  final @Nullable Object empty;

  ValueMember(FieldModel field, int index, int argument, @Nullable Object empty) {
    super(field.name, index);
    this.field = field;
    this.argument = argument;
    this.empty = empty;
  }

  @Override
  public FieldModel field() {
    return field;
  }

  /** Whether its type or an annotation says what its absence means. */
  public boolean mayBeMissing() {
    FieldBinding binding = field.binding;
    return binding == null
        ? empty != null
        : binding.explainsAbsence() || (empty != null && !binding.isRequired());
  }

  @Override
  public void write(JsonWriter out, Object owner) throws IOException, IllegalAccessException {
    field.write(out, name, owner);
  }

  /** Reads in an object that needs no {@link Filling}. */
  void read(JsonReader in, Object target) throws IOException, IllegalAccessException {
    if (!field.readAsGson(in, target)) {
      store(target, field.read(in, Errors.THROW));
    }
  }

  @Override
  void fill(JsonReader in, Filling filling) throws IOException, IllegalAccessException {
    if (!field.readAsGson(in, filling.target)) {
      filling.accept(this, field.read(in, filling.handler));
    }
  }

  @Override
  void collect(Object owner, Map<String, @Nullable Object> values) throws IllegalAccessException {
    values.put(name, field.access.get(owner));
  }

  @Nullable Object load(Object target) throws IllegalAccessException {
    return argument >= 0 ? ((Object[]) target)[argument] : field.access.current(target);
  }

  /** As in Gson, a null leaves a primitive as it is. */
  void store(Object target, @Nullable Object value) throws IllegalAccessException {
    if (value == null && field.rawType.isPrimitive()) {
      return;
    } else if (argument >= 0) {
      ((Object[]) target)[argument] = value;
    } else {
      field.access.set(target, value);
    }
  }
}
