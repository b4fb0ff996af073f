package com.google.gson.internal.bind;

import com.google.gson.FieldAttributes;
import com.google.gson.JsonIOException;
import com.google.gson.JsonSyntaxException;
import com.google.gson.TypeAdapter;
import com.google.gson.annotations.JsonAdapter;
import com.google.gson.extend.ObjectBinding;
import com.google.gson.extend.ObjectBinding.Draft;
import com.google.gson.extend.ObjectBinding.ErrorHandler;
import com.google.gson.extend.ObjectBinding.Member;
import com.google.gson.internal.bind.ReflectiveTypeAdapterFactory.Adapter;
import com.google.gson.internal.bind.ReflectiveTypeAdapterFactory.BoundField;
import com.google.gson.internal.extend.convert.Pending;
import com.google.gson.internal.extend.convert.ValueReader;
import com.google.gson.internal.extend.error.Errors;
import com.google.gson.internal.extend.field.FieldBinding;
import com.google.gson.internal.extend.fit.DirectDraft;
import com.google.gson.internal.extend.host.HostAnnotations;
import com.google.gson.internal.extend.setup.Bean;
import com.google.gson.internal.reflect.ReflectionHelper;
import com.google.gson.stream.JsonReader;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/** Reads the objects of a reflective adapter through a {@link Draft}, which sees their end. */
@NullMarked
public final class ReflectiveBinding<T, A> extends ObjectBinding<T> implements Bean {
  private static final Object UNSEEN = new Object();
  private static final Object GOT_NULL = new Object();

  private final Adapter<T, A> adapter;
  private final List<Slot> slots = new ArrayList<>();
  private final Map<String, Slot> byName = new HashMap<>();

  ReflectiveBinding(Adapter<T, A> adapter, Map<String, BoundField> fields) {
    this.adapter = adapter;
    Slot slot = null;
    // The names of one field follow each other.
    for (Map.Entry<String, BoundField> entry : fields.entrySet()) {
      if (slot == null || slot.field != entry.getValue()) {
        slot = new Slot(entry.getValue(), slots.size());
        slots.add(slot);
      }
      byName.put(entry.getKey(), slot);
    }
  }

  /** See {@link ObjectBinding#of}. */
  public static <T> @Nullable ObjectBinding<T> find(TypeAdapter<T> adapter) {
    return adapter instanceof Adapter ? ((Adapter<T, ?>) adapter).newBinding() : null;
  }

  /** Reads an object as Gson's own loop does, and then completes it. */
  T read(JsonReader in) throws IOException {
    Filling draft = new Filling(Errors.THROW);
    try {
      in.beginObject();
      while (in.hasNext()) {
        Slot slot = byName.get(in.nextName());
        if (slot != null) {
          draft.read(slot, in);
        } else {
          in.skipValue();
        }
      }
    } catch (IllegalStateException e) {
      throw new JsonSyntaxException(e);
    }
    in.endObject();
    draft.complete(in);
    return draft.build();
  }

  @Override
  public boolean reads(String name) {
    return byName.containsKey(name);
  }

  @Override
  public Map<String, @Nullable Object> valuesOf(Object instance) {
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    try {
      for (Slot slot : slots) {
        Method accessor = slot.field.recordAccessor;
        values.put(
            slot.name(),
            accessor != null ? accessor.invoke(instance) : slot.field.field.get(instance));
      }
    } catch (ReflectiveOperationException e) {
      throw new JsonIOException(e);
    }
    return values;
  }

  @Override
  public List<Member> members() {
    return Collections.unmodifiableList(slots);
  }

  @Override
  public @Nullable Member member(String name) {
    return byName.get(name);
  }

  @Override
  public Draft<T> newDraft(ErrorHandler errors) {
    return new Filling(Objects.requireNonNull(errors));
  }

  private static final class Slot implements Member {
    final BoundField field;
    final int index;

    Slot(BoundField field, int index) {
      this.field = field;
      this.index = index;
    }

    @Override
    public String name() {
      return field.serializedName;
    }

    @Override
    public FieldAttributes attributes() {
      return new FieldAttributes(field.field);
    }

    @Override
    public Type type() {
      return field.type;
    }
  }

  private final class Filling implements DirectDraft<T> {
    private final ErrorHandler handler;
    private final A object = adapter.createAccumulator();
    // For each field with features: UNSEEN, a Pending, GOT_NULL, or null once it has a value.
    private final @Nullable Object[] states = new Object[slots.size()];

    Filling(ErrorHandler handler) {
      this.handler = handler;
      Arrays.fill(states, UNSEEN);
    }

    @Override
    public void read(Member member, JsonReader in) throws IOException {
      Slot slot = (Slot) member;
      FieldBinding binding = slot.field.binding;
      try {
        if (binding == null) {
          adapter.readField(object, in, slot.field);
          return;
        }
        Object value = binding.read(in, handler);
        states[slot.index] = value instanceof Pending ? value : null;
        if (!(value instanceof Pending)) {
          store(slot, value);
        }
      } catch (IllegalAccessException e) {
        throw ReflectionHelper.createExceptionForUnexpectedIllegalAccess(e);
      }
    }

    @Override
    public void setIfNull(Member member, Object value) {
      Slot slot = (Slot) member;
      try {
        if (adapter.load(object, slot.field) == null) {
          store(slot, value);
        }
      } catch (IllegalAccessException e) {
        throw ReflectionHelper.createExceptionForUnexpectedIllegalAccess(e);
      }
    }

    @Override
    public void complete(JsonReader in) {
      for (Slot slot : slots) {
        FieldBinding binding = slot.field.binding;
        if (binding != null && states[slot.index] == UNSEEN) {
          Object value = binding.missing(slot.name(), in, handler);
          if (value != null) {
            store(slot, value);
          }
        }
      }
      try {
        for (Slot slot : slots) {
          if (states[slot.index] instanceof Pending) {
            store(slot, Pending.resolve(states[slot.index], object));
          }
        }
      } catch (IllegalStateException | IOException e) {
        // Only text in memory is read by now.
        throw new JsonSyntaxException(e);
      }
    }

    @Override
    public boolean stayedNull(Member member) {
      Slot slot = (Slot) member;
      try {
        return slot.field.binding != null
            ? states[slot.index] == GOT_NULL
            : slot.field.field.getType().isPrimitive() || adapter.load(object, slot.field) == null;
      } catch (IllegalAccessException e) {
        throw ReflectionHelper.createExceptionForUnexpectedIllegalAccess(e);
      }
    }

    @Override
    public T build() {
      return adapter.finalize(object);
    }

    @Override
    public boolean isPlain(Member member) {
      BoundField bound = ((Slot) member).field;
      return bound.binding == null && HostAnnotations.find(bound.field, JsonAdapter.class) == null;
    }

    @Override
    public void set(Member member, Object value) {
      store((Slot) member, value);
    }

    private void store(Slot slot, @Nullable Object value) {
      if (value == null) {
        states[slot.index] = GOT_NULL;
      }
      try {
        if (value != ValueReader.FAILED) {
          adapter.store(object, slot.field, value);
        }
      } catch (IllegalAccessException e) {
        throw ReflectionHelper.createExceptionForUnexpectedIllegalAccess(e);
      }
    }
  }
}
