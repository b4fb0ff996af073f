package com.google.gson.internal.extend.object;

import com.google.gson.internal.extend.convert.DefaultValue;
import com.google.gson.internal.extend.error.Errors;
import com.google.gson.internal.extend.field.FieldBinding;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A member that is the value of one field. */
public class ValueMember extends Slot {
  /** See {@link Construction#argumentOf}. */
  public final int argument;

  /** The path from the object in the document, which may be that of a class that flattens this. */
  final String path;

  /** What the field gets in place of null; null unless it is an optional. */
  final @Nullable Object empty;

  /**
   * Whether it is set only when all members have been read, so that their order does not matter.
   */
  final boolean late;

  /** Whether its class also writes it, so that a document from that class has it. */
  boolean isWritten = true;

  ValueMember(FieldModel field, String name, String path, int index, ClassShape<?> shape) {
    super(name, index, field);
    this.path = path;
    this.argument = shape.construction.argumentOf(field);
    boolean bySetter = field.access instanceof MethodAccess;
    this.late = argument < 0 && (bySetter || shape.construction.takesArguments());
    boolean visible = !bySetter || ((MethodAccess) field.access).hasBacking();
    this.empty = visible ? ClassShape.emptyOf(shape.gson, field.rawType) : null;
  }

  /** Whether its type or an annotation says what its absence means. */
  boolean mayBeMissing() {
    FieldBinding binding = field().binding;
    return binding == null
        ? empty != null
        : binding.explainsAbsence()
            || (!binding.isRequired() && (empty != null || !isWritten || field().prefix != null));
  }

  @Override
  public void write(JsonWriter out, Object owner) throws IOException, IllegalAccessException {
    field().write(out, name, owner);
  }

  /** Reads in an object that needs no {@link Filling}. */
  final void read(JsonReader in, Object target) throws IOException, IllegalAccessException {
    if (!field().readAsGson(in, target)) {
      store(target, field().read(in, Errors.THROW));
    }
  }

  @Override
  void fill(JsonReader in, Filling filling) throws IOException, IllegalAccessException {
    if (filling.updates() || !field().readAsGson(in, filling.target)) {
      filling.accept(this, field().read(in, filling.handler));
    }
  }

  /**
   * Returns what {@link FieldBinding#missing} does, once the object has ended.
   *
   * @param part what was read for a flattened field, or null if nothing was
   */
  @Nullable Object absent(@Nullable Object part, JsonReader in, Filling filling) {
    FieldBinding binding = field().binding;
    return binding == null || filling.updates()
        ? DefaultValue.UNTOUCHED
        : binding.missing(path, in, filling.handler);
  }

  /** For a flattened field: makes what its members are read into. */
  Object startPart(Filling filling) {
    throw new UnsupportedOperationException();
  }

  @Override
  void collect(Object owner, Map<String, @Nullable Object> values) throws IllegalAccessException {
    values.put(name, field().access.get(owner));
  }

  final @Nullable Object load(Object target) throws IllegalAccessException {
    return argument >= 0 ? ((Object[]) target)[argument] : field().access.current(target);
  }

  /** As in Gson, a null leaves a primitive as it is. */
  final void store(Object target, @Nullable Object value) throws IllegalAccessException {
    if (value == null && field().rawType.isPrimitive()) {
      return;
    } else if (argument >= 0) {
      ((Object[]) target)[argument] = value;
    } else {
      field().access.set(target, value);
    }
  }
}
