package com.google.gson.kotlin.internal;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.google.gson.Gson;
import com.google.gson.JsonIOException;
import com.google.gson.JsonSyntaxException;
import com.google.gson.internal.extend.convert.ValueReader;
import com.google.gson.internal.extend.error.Errors;
import com.google.gson.internal.extend.error.Fault;
import com.google.gson.internal.extend.error.Problem;
import com.google.gson.internal.extend.object.ClassShape;
import com.google.gson.internal.extend.object.Construction;
import com.google.gson.internal.extend.object.FieldAccess;
import com.google.gson.internal.extend.object.FieldModel;
import com.google.gson.internal.extend.object.Filling;
import java.io.IOException;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import kotlin.metadata.Attributes;
import org.jspecify.annotations.Nullable;

/**
 * Collects the values of all members, checks them against their Kotlin types, makes the instance,
 * and then sets what is no argument. A target has a slot for each value, and a last one for the
 * instance that is being updated.
 */
final class Assembly<T> extends Construction<T> {
  /** The value of a member that is no argument, whose conversion waits for the instance. */
  private static final class Later {
    final Object pending;

    Later(Object pending) {
      this.pending = pending;
    }
  }

  private final Gson gson;
  private final Creation<T> creation;
  private final Map<Field, Components> components;

  // By the field's place among those that are read.
  private final KotlinField[] fields;
  private final int[] slotOf;

  /** By slot: the place of its field, or -1 if none is read. */
  private final int[] fieldOf;

  /** The places of the fields that are no arguments. Those with setters come last, as in Java. */
  private final int[] others;

  private final IdentityHashMap<FieldModel, Integer> places = new IdentityHashMap<>();

  Assembly(
      ClassShape<T> shape,
      Creation<T> creation,
      List<@Nullable Field> slots,
      Map<Field, Components> components) {
    this.gson = shape.gson;
    this.creation = creation;
    this.components = components;
    fields = shape.read.keySet().toArray(new KotlinField[0]);
    slotOf = new int[fields.length];
    int size = slots.size();
    List<Integer> plain = new ArrayList<>();
    List<Integer> setters = new ArrayList<>();
    for (int i = 0; i < fields.length; i++) {
      int slot = slots.indexOf(fields[i].source);
      slotOf[i] = slot >= 0 ? slot : size++;
      places.put(fields[i], i);
      if (slotOf[i] >= creation.count) {
        (fields[i].source instanceof Field ? plain : setters).add(i);
      }
    }
    fieldOf = new int[size];
    Arrays.fill(fieldOf, -1);
    for (int i = 0; i < fields.length; i++) {
      fieldOf[slotOf[i]] = i;
    }
    plain.addAll(setters);
    others = new int[plain.size()];
    for (int i = 0; i < others.length; i++) {
      others[i] = plain.get(i);
    }
  }

  @Override
  public Object begin() {
    return new Object[fieldOf.length + 1];
  }

  @Override
  public int argumentOf(FieldModel field) {
    Integer place = places.get(field);
    return place == null ? -1 : slotOf[place];
  }

  @Override
  public boolean takesArguments() {
    return creation.isRecord;
  }

  @Override
  public boolean needsFilling() {
    return true;
  }

  @Override
  public Object reopen(Object instance) {
    @Nullable Object[] values = new Object[fieldOf.length + 1];
    for (int i = 0; i < fields.length; i++) {
      values[slotOf[i]] = current(i, instance);
    }
    values[fieldOf.length] = instance;
    return values;
  }

  private @Nullable Object current(int field, Object instance) {
    try {
      FieldAccess access = fields[field].access;
      return creation.isRecord ? access.get(instance) : access.current(instance);
    } catch (IllegalAccessException e) {
      throw new JsonIOException(e);
    }
  }

  @Override
  public boolean allowsNull(FieldModel field) {
    KotlinField own = (KotlinField) field;
    return own.typed && own.nulls.allowed;
  }

  @Override
  public boolean allowsAbsence(FieldModel field) {
    KotlinField own = (KotlinField) field;
    int slot = argumentOf(field);
    // Whether an initializer gives the others a value shows only in the instance.
    return creation.singleton != null
        || (own.typed
            && !Objects.requireNonNull(own.binding).isRequired()
            && (slot >= creation.count
                || creation.hasDefault(slot)
                || own.nulls.allowed
                || (own.boxing != null && Attributes.isNullable(own.boxing.content()))));
  }

  @Override
  public boolean demands(FieldModel field) {
    int slot = field.flattened == null ? -1 : argumentOf(field);
    return slot >= 0
        && slot < creation.count
        && !creation.hasDefault(slot)
        && !creation.isNullable(slot)
        && !((KotlinField) field).hasFallback;
  }

  /** Whether the field has got a value or a null, from the document or from an annotation. */
  private boolean isGiven(int field, @Nullable Object[] values, Filling filling) {
    if (filling.gotNull(field)) {
      // A flattened bean with no members is absent, unless null will do for it.
      return fields[field].prefix == null || fields[field].nulls.allowed;
    }
    return values[slotOf[field]] != null && filling.sawField(field);
  }

  @Override
  public @Nullable Object resolve(FieldModel field, Object pending, Object target, Filling filling)
      throws IOException {
    Components used = components.get(field.source);
    if (used == null) {
      return new Later(pending);
    }
    @Nullable Object[] values = (Object[]) target;
    @Nullable Object[] bare = values.clone();
    for (int slot = used.used.nextSetBit(0); slot >= 0; slot = used.used.nextSetBit(slot + 1)) {
      int other = fieldOf[slot];
      boolean isNull =
          slot < creation.count && creation.isNullable(slot) && !creation.hasDefault(slot);
      if (other >= 0
          && values[slot] == null
          && filling.gotNull(other)
          && !fields[other].nulls.allowed) {
        filling.fail(Errors.of(fields[other].source), Nulls.fault(), filling.pathOf(other));
        return ValueReader.FAILED;
      } else if (values[slot] == null && !isNull && (other < 0 || !filling.gotNull(other))) {
        Fault fault =
            new Fault(
                Problem.MISSING,
                "it needs object."
                    + used.get(slot)
                    + ", which is missing. A default of Kotlin's is not known before the constructor"
                    + " runs, but a @Default is");
        filling.fail(Errors.of(field.source), fault, other < 0 ? "" : filling.pathOf(other));
        return ValueReader.FAILED;
      }
      // An expression sees the JVM's field, as it does on writing.
      Boxing boxing = other < 0 ? null : fields[other].boxing;
      bare[slot] = boxing == null ? values[slot] : boxing.unbox(values[slot]);
    }
    return ((KotlinField) field).resolve(pending, bare);
  }

  @Override
  public T finish(Object target) {
    throw new UnsupportedOperationException("It needs a filling");
  }

  @Override
  @SuppressWarnings("unchecked") // The last slot holds the instance that was reopened.
  public @Nullable T finish(Object target, Filling filling) {
    @Nullable Object[] values = (Object[]) target;
    T existing = (T) values[fieldOf.length];
    try {
      if (creation.singleton != null) {
        return creation.make(values, null);
      }
      boolean constructs = existing == null || creation.isRecord;
      int[] absent = checkArguments(values, existing != null, filling);
      if (filling.hasFailed()) {
        return null;
      }
      T instance = constructs ? creation.make(values, absent) : Objects.requireNonNull(existing);
      for (int slot = 0; !constructs && slot < creation.count; slot++) {
        if (fieldOf[slot] >= 0 && isGiven(fieldOf[slot], values, filling)) {
          filling.set(fieldOf[slot], instance, values[slot]);
        }
      }
      if (others.length > 0) {
        setOthers(values, instance, existing != null, filling);
      }
      return instance;
    } catch (Fault fault) {
      filling.fail(creation.errors, fault, "");
      return null;
    }
  }

  /** Returns a bit for each argument that gets its default, or null if none does. */
  private int @Nullable [] checkArguments(
      @Nullable Object[] values, boolean updates, Filling filling) throws Fault {
    int[] absent = null;
    for (int slot = 0; slot < creation.count; slot++) {
      int field = fieldOf[slot];
      if (field >= 0 && isGiven(field, values, filling)) {
        check(field, values[slot], filling);
      } else if (!updates && creation.hasDefault(slot)) {
        absent =
            absent != null ? absent : new int[(creation.count + Integer.SIZE - 1) / Integer.SIZE];
        absent[slot / Integer.SIZE] |= 1 << (slot % Integer.SIZE);
      } else if (!updates && values[slot] == null && !creation.isNullable(slot)) {
        if (field < 0) {
          throw new Fault(
              Problem.KOTLIN_PARAMETER,
              "no member is read for its parameter "
                  + creation.nameOf(slot)
                  + ", which has no default");
        }
        values[slot] = creation.emptyBox(slot);
        if (values[slot] == null) {
          missing(field, filling);
        }
      }
    }
    return absent;
  }

  private void setOthers(
      @Nullable Object[] values, Object instance, boolean updates, Filling filling) {
    for (int field : others) {
      Object value = values[slotOf[field]];
      if (value instanceof Later) {
        continue;
      }
      if (isGiven(field, values, filling)) {
        set(field, value, instance, filling);
      } else if (!updates && value != null && current(field, instance) == null) {
        // An empty Optional, which yields to an initializer.
        filling.set(field, instance, value);
      }
    }
    for (int field : others) {
      Object value = values[slotOf[field]];
      KotlinField model = fields[field];
      if (value instanceof Later) {
        if (!filling.hasFailed()) {
          set(field, resolve(model, (Later) value, instance), instance, filling);
        }
      } else if (!updates
          && !model.nulls.allowed
          && !model.hasFallback
          && model.field != null
          && !isGiven(field, values, filling)
          && (current(field, instance) == null
              || (creation.isBlank && model.field.getType().isPrimitive()))) {
        missing(field, filling);
      }
    }
  }

  private static @Nullable Object resolve(KotlinField field, Later value, Object instance) {
    try {
      return field.resolve(value.pending, instance);
    } catch (IllegalStateException | IOException e) {
      // Only what is in memory is read by now.
      throw new JsonSyntaxException(e);
    }
  }

  private void set(int field, @Nullable Object value, Object instance, Filling filling) {
    if (value != ValueReader.FAILED
        && check(field, value, filling)
        && (value != null || !fields[field].rawType.isPrimitive())) {
      filling.set(field, instance, value);
    }
  }

  /** Reports a null that the field's type forbids. Returns whether there is none. */
  @CanIgnoreReturnValue
  private boolean check(int field, @Nullable Object value, Filling filling) {
    KotlinField model = fields[field];
    if (value != null && !model.nulls.looksInside && !filling.gotNull(field)) {
      return true;
    }
    // A null leaves a primitive's slot as an earlier member of that name has left it.
    boolean isNull = model.rawType.isPrimitive() && filling.gotNull(field);
    String place = model.nulls.find(isNull ? null : value, gson);
    if (place != null) {
      String path = filling.pathOf(field) + place;
      if (model.prefix != null && place.startsWith(".")) {
        // The members of a flattened value stand in its owner's object.
        StringBuilder around = new StringBuilder(".");
        for (String name : model.within) {
          around.append(name).append('.');
        }
        path = around + model.prefix + place.substring(1);
      }
      filling.fail(Errors.of(model.source), Nulls.fault(), path);
    }
    return place == null;
  }

  private void missing(int field, Filling filling) {
    Fault fault =
        new Fault(
            Problem.MISSING,
            "the member is missing, and its Kotlin type has no default and no null");
    filling.fail(Errors.of(fields[field].source), fault, filling.pathOf(field));
  }
}
