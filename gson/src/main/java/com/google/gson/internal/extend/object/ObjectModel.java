package com.google.gson.internal.extend.object;

import com.google.gson.Gson;
import com.google.gson.JsonSyntaxException;
import com.google.gson.TypeAdapter;
import com.google.gson.internal.extend.convert.CustomAdapters;
import com.google.gson.internal.extend.error.ErrorSink;
import com.google.gson.internal.extend.error.Errors;
import com.google.gson.internal.extend.error.Fault;
import com.google.gson.internal.extend.field.FieldBinding;
import com.google.gson.internal.extend.setup.Bean;
import com.google.gson.internal.extend.setup.Setup;
import com.google.gson.internal.reflect.ReflectionHelper;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The immutable description of a class or record: its members, how to get and set them, and how to
 * construct it. Every way of reading or writing such an object goes through its {@link Layout}.
 */
public final class ObjectModel<T> implements Bean, ObjectLoops<T> {
  public final ClassShape<T> shape;
  public final Layout layout;

  /** The fields that are read, in Gson's order. */
  final ValueMember[] values;

  final ValueMember[] noticedIfAbsent;
  final ValueMember[] optionals;

  /** How many members have a state in a {@link Filling}. */
  final int size;

  final Construction<T> construction;

  private final Method[] beforeWrite;
  private final Method[] afterRead;

  /** Whether reading must see the end of the object. */
  private final boolean needsFilling;

  // Set in a model that updates one object.
  private final @Nullable Object existing;
  private final @Nullable Undo undo;

  ObjectModel(
      ClassShape<T> shape,
      Layout layout,
      List<ValueMember> values,
      int size,
      @Nullable Object existing,
      @Nullable Undo undo) {
    this.shape = shape;
    this.construction = shape.construction;
    this.layout = layout;
    this.values = values.toArray(new ValueMember[0]);
    this.size = size;
    this.beforeWrite = shape.beforeWrite.toArray(new Method[0]);
    this.afterRead = shape.afterRead.toArray(new Method[0]);
    this.existing = existing;
    this.undo = undo;
    List<ValueMember> noticed = new ArrayList<>();
    List<ValueMember> empties = new ArrayList<>();
    boolean plain = size == values.size() && afterRead.length == 0 && layout.others.areSkipped();
    plain &= !construction.needsFilling();
    for (ValueMember member : values) {
      FieldBinding binding = member.field().binding;
      if (binding != null && (binding.needsWholeObject() || member.field().prefix != null)) {
        noticed.add(member);
      }
      if (member.empty != null) {
        empties.add(member);
      }
      plain &= !member.late;
    }
    this.noticedIfAbsent = noticed.toArray(new ValueMember[0]);
    this.optionals = empties.toArray(new ValueMember[0]);
    this.needsFilling = !plain || !noticed.isEmpty() || !empties.isEmpty() || existing != null;
  }

  /** Returns the model of one of Gson's reflective adapters, or null for any other adapter. */
  @SuppressWarnings("unchecked") // The adapter made it for its own type.
  public static <T> @Nullable ObjectModel<T> of(@Nullable TypeAdapter<T> adapter) {
    return adapter == null ? null : (ObjectModel<T>) Setup.beanOf(adapter);
  }

  /** A model that reads the members which are present into this object, and notes what it was. */
  public ObjectModel<T> updating(T object, Undo changes) {
    return new ObjectModel<>(shape, layout, Arrays.asList(values), size, object, changes);
  }

  @Override
  public T read(JsonReader in) throws IOException {
    return readRest(in, null, null);
  }

  /**
   * The same, but with a name, which no member may have, the object has begun and its label has
   * been consumed. Then {@code repeats} takes the value of each further member of that name.
   */
  public T readRest(JsonReader in, @Nullable String label, @Nullable TypeAdapter<?> repeats)
      throws IOException {
    Filling filling = needsFilling ? begin(Errors.THROW) : null;
    Object target = filling == null ? construction.begin() : filling.target;
    try {
      if (label == null) {
        in.beginObject();
      }
      layout.read(in, target, filling, label, repeats);
    } catch (IllegalStateException e) {
      throw new JsonSyntaxException(e);
    } catch (IllegalAccessException e) {
      throw ReflectionHelper.createExceptionForUnexpectedIllegalAccess(e);
    }
    in.endObject();
    if (filling == null) {
      return construction.finish(target);
    }
    filling.complete(in);
    return finish(filling);
  }

  /** Starts an object that the caller reads step by step. The handler may be an inspector. */
  public Filling begin(ErrorSink handler) {
    return begin(handler, existing, undo);
  }

  /** Starts a new object, or else the update of one that exists. */
  Filling begin(ErrorSink handler, @Nullable Object object, @Nullable Undo changes) {
    if (object == null || changes == null) {
      return new Filling(this, construction.begin(), handler, null);
    }
    changes.save(object);
    return new Filling(this, construction.reopen(object), handler, changes);
  }

  /** Returns the object of a completed filling, whose handler takes what its methods throw. */
  @SuppressWarnings("NullAway") // The object is null only if the filling has failed.
  public T finish(Filling filling) {
    T object = construction.finish(filling.target, filling);
    filling.setLate(object);
    for (int i = 0; i < afterRead.length && !filling.hasFailed(); i++) {
      try {
        Object unused = MethodAccess.call(afterRead[i], object, true);
      } catch (Fault fault) {
        filling.fail(Errors.of(afterRead[i]), fault, "");
      } catch (IllegalAccessException e) {
        throw ReflectionHelper.createExceptionForUnexpectedIllegalAccess(e);
      }
    }
    return object;
  }

  @Override
  public void write(JsonWriter out, Object value, @Nullable String name, @Nullable String label)
      throws IOException {
    try {
      if (beforeWrite.length > 0) {
        beforeWrite(out, value, false);
      }
      out.beginObject();
      if (name != null && label != null) {
        layout.writeLabel(out, name, label);
      }
      layout.write(out, value);
    } catch (IllegalAccessException e) {
      throw ReflectionHelper.createExceptionForUnexpectedIllegalAccess(e);
    }
    out.endObject();
  }

  /** Runs the hooks. A flattened value stands inside an object that has begun. */
  void beforeWrite(JsonWriter out, Object value, boolean flattened) throws IllegalAccessException {
    for (Method hook : beforeWrite) {
      try {
        Object unused = MethodAccess.call(hook, value, false);
      } catch (Fault fault) {
        String path = out.describePath();
        throw Errors.of(hook)
            .writing(
                fault, flattened ? path.substring(0, Math.max(1, path.lastIndexOf('.'))) : path);
      }
    }
  }

  @Override
  public boolean reads(String name) {
    Slot member = layout.find(name);
    return member != null && (member.leaf() instanceof Group || member.field().prefix == null);
  }

  @Override
  public @Nullable String whyMasked(Gson gson, Class<?> type) {
    for (FieldModel field : shape.written) {
      if (field.hasOwnAdapter() || (field.binding != null && field.binding.mayMask())) {
        return "its field " + field.javaName + " is written by a conversion or an adapter";
      }
      String inner =
          field.flattened == null
              ? null
              : ModelBuilder.build(field.flattened).whyMasked(gson, field.rawType);
      if (inner != null) {
        return inner;
      }
    }
    return new CustomAdapters(gson).hasAbove(type) ? "it has a serializer or an adapter" : null;
  }

  @Override
  public Map<String, @Nullable Object> valuesOf(Object instance) {
    Map<String, @Nullable Object> found = new LinkedHashMap<>();
    try {
      for (Slot member : layout.written) {
        member.collect(instance, found);
      }
    } catch (IllegalAccessException e) {
      throw ReflectionHelper.createExceptionForUnexpectedIllegalAccess(e);
    }
    return found;
  }
}
