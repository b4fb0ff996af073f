package com.google.gson.extras.internal.label;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.google.gson.Gson;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.internal.extend.reflect.Subtyping;
import com.google.gson.internal.extend.setup.Adapters;
import com.google.gson.internal.extend.setup.Bean;
import com.google.gson.reflect.TypeToken;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;

/** Finds the adapters that read and write the members of the subtypes of one declared type. */
final class Bodies {
  /** The adapter of one subtype. */
  static final class Body {
    final TypeAdapter<Object> adapter;

    /** Whether it is known to have a field under the label's name. */
    final boolean hasLabelMember;

    private Body(TypeAdapter<Object> adapter, boolean hasLabelMember) {
      this.adapter = adapter;
      this.hasLabelMember = hasLabelMember;
    }
  }

  private final Gson gson;
  private final TypeAdapterFactory factory;
  private final TypeToken<?> declared;
  private final Subtypes subtypes;
  private final ConcurrentMap<Class<?>, Body> found = new ConcurrentHashMap<>();

  Bodies(Gson gson, TypeAdapterFactory factory, TypeToken<?> declared, Subtypes subtypes) {
    this.gson = gson;
    this.factory = factory;
    this.declared = declared;
    this.subtypes = subtypes;
  }

  /** Makes the adapters once, so that a mistake in a subtype fails before any data. */
  void check() {
    for (Class<?> type : subtypes.all()) {
      // A generic subtype can lead to ever longer types, so it waits for a value.
      if (declared.getRawType().isAssignableFrom(type) && type.getTypeParameters().length == 0) {
        if (type == declared.getRawType()) {
          get(type);
        } else {
          TypeAdapter<?> unused = gson.getAdapter(type);
        }
      }
    }
  }

  @CanIgnoreReturnValue
  Body get(Class<?> type) {
    Body body = found.get(type);
    if (body == null) {
      TypeAdapter<Object> adapter = find(type);
      Bean bean = Adapters.bean(adapter, type);
      body = new Body(adapter, bean != null && bean.reads(subtypes.field));
      found.put(type, body);
    }
    return body;
  }

  private TypeAdapter<Object> find(Class<?> type) {
    TypeToken<?> token = Subtyping.of(declared, type);
    TypeAdapter<Object> adapter = lookUp(token);
    if (token.getType() == type || Adapters.bean(adapter, type) == null) {
      return adapter;
    }
    // A TypeAdapter that is registered for a generic class matches the raw type alone.
    TypeAdapter<Object> raw = lookUp(TypeToken.get(type));
    return Adapters.bean(raw, type) == null ? raw : adapter;
  }

  /**
   * Starts from the first factory, so that an adapter for one subtype counts even if it was
   * registered later. The exception is a later factory that has wrapped the base type's adapter: it
   * has seen the value already, and must not see it twice.
   */
  @SuppressWarnings("unchecked") // It is only given values of its type.
  private TypeAdapter<Object> lookUp(TypeToken<?> type) {
    boolean seen = type.getRawType() == declared.getRawType() || isWrappedByAnother(type);
    return (TypeAdapter<Object>)
        (seen ? gson.getDelegateAdapter(factory, type) : gson.getAdapter(type));
  }

  private boolean isWrappedByAnother(TypeToken<?> type) {
    TypeAdapter<?> outermost = gson.getAdapter(declared);
    return !(Adapters.unwrap(outermost, type.getRawType()) instanceof LabelledAdapter);
  }
}
