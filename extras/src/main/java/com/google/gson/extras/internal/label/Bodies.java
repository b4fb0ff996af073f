package com.google.gson.extras.internal.label;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.google.gson.Gson;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.internal.extend.object.ObjectModel;
import com.google.gson.internal.extend.reflect.Subtyping;
import com.google.gson.internal.extend.setup.Adapters;
import com.google.gson.internal.extend.setup.ReadPolicies;
import com.google.gson.internal.extend.setup.Setup;
import com.google.gson.internal.extend.setup.Trail;
import com.google.gson.reflect.TypeToken;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import org.jspecify.annotations.Nullable;

/** Finds the adapters that read and write the subtypes of one declared type, without a label. */
final class Bodies {
  /** One subtype. */
  static final class Body {
    final Class<?> type;
    final @Nullable String label;
    final TypeAdapter<Object> adapter;

    /** A model that is known to write no member of the label's name. Racy, but it is immutable. */
    @Nullable ObjectModel<?> clashFree;

    private Body(Class<?> type, @Nullable String label, TypeAdapter<Object> adapter) {
      this.type = type;
      this.label = label;
      this.adapter = adapter;
    }
  }

  private static final class Sample {
    /** The parent of the adapters of classes and of records, whose package is not exported. */
    static final Class<?> REFLECTIVE =
        Objects.requireNonNull(new Gson().getAdapter(Sample.class).getClass().getSuperclass());
  }

  final Gson gson;
  final TypeAdapterFactory factory;
  final TypeToken<?> declared;
  final Subtypes subtypes;

  /** Whether a {@link Handover} is used. A label among the members is noted on the stream. */
  final boolean mayReenter;

  private final ConcurrentMap<Class<?>, Body> found = new ConcurrentHashMap<>();
  private final ConcurrentMap<Class<?>, Body> written = new ConcurrentHashMap<>();
  private final ConcurrentMap<Class<?>, Boolean> memberless = new ConcurrentHashMap<>();

  Bodies(Gson gson, TypeAdapterFactory factory, TypeToken<?> declared, Subtypes subtypes) {
    this.gson = gson;
    this.factory = factory;
    this.declared = declared;
    this.subtypes = subtypes;
    this.mayReenter = subtypes.recognized && subtypes.form != Subtypes.Form.MEMBER;
  }

  /** The classes that a value of the declared type can be read as. */
  List<Class<?>> types() {
    List<Class<?>> types = new ArrayList<>();
    for (Class<?> type : subtypes.all()) {
      if (declared.getRawType().isAssignableFrom(type)) {
        types.add(type);
      }
    }
    return types;
  }

  /** A generic subtype can lead to ever longer types, so it waits for a value. */
  static boolean waits(Class<?> type) {
    return type.getTypeParameters().length > 0;
  }

  /** Makes the adapters once, so that a mistake in a subtype fails before any data. */
  void check() {
    for (Class<?> type : types()) {
      if (waits(type)) {
        continue;
      }
      if (type == declared.getRawType()) {
        get(type);
      } else {
        TypeAdapter<?> unused = gson.getAdapter(type);
      }
    }
  }

  @CanIgnoreReturnValue
  Body get(Class<?> type) {
    Body body = found.get(type);
    if (body == null) {
      body = new Body(type, subtypes.labels.get(type), lookUp(tokenOf(type)));
      found.put(type, body);
    }
    return body;
  }

  /** The subtype that a value of this class is written as, or null if there is none. */
  @Nullable Body toWrite(Class<?> valueClass) {
    Body body = written.get(valueClass);
    if (body == null) {
      // An enum constant with a body has a class of its own.
      Class<?> parent = valueClass.getSuperclass();
      Class<?> type = parent != null && parent.isEnum() ? parent : valueClass;
      boolean registered = subtypes.labels.containsKey(type) || type == subtypes.fallback;
      body = registered ? get(type) : nestedHierarchyOf(type);
      if (body != null) {
        written.put(valueClass, body);
      }
    }
    return body;
  }

  /** A registered supertype whose own factory tells its subtypes apart. */
  private @Nullable Body nestedHierarchyOf(Class<?> valueClass) {
    for (Class<?> type : types()) {
      if (type.isAssignableFrom(valueClass) && subtypes.labels.containsKey(type)) {
        SubtypeAdapter<?> inner = probe(tokenOf(type)).find(SubtypeAdapter.class);
        if (inner != null && !isOurs(inner) && !inner.subtypes.sharesLabelWith(subtypes)) {
          return get(type);
        }
      }
    }
    return null;
  }

  /** Adds the names that the subtype's objects may have. Returns false if they are not known. */
  boolean addNames(Class<?> type, KnownNames names) {
    Trail trail = probe(tokenOf(type));
    SubtypeAdapter<?> inner = trail.find(SubtypeAdapter.class);
    if (inner != null) {
      return isOurs(inner) ? inner.bodies.addNames(type, names) : inner.addNames(names);
    }
    ObjectModel<?> model = ObjectModel.of((TypeAdapter<?>) trail.find(Sample.REFLECTIVE));
    if (model != null) {
      names.add(model);
    }
    return model != null;
  }

  /** The same for every subtype. */
  boolean addAllNames(KnownNames names) {
    boolean known = true;
    for (Class<?> type : types()) {
      known &= addNames(type, names);
    }
    return known;
  }

  boolean hasNoMembers(Class<?> type) {
    Boolean none = memberless.get(type);
    if (none == null) {
      KnownNames names = new KnownNames(type);
      none = addNames(type, names) && names.isEmpty();
      memberless.put(type, none);
    }
    return none;
  }

  @SuppressWarnings("ReferenceEquality") // Factories have no other equality.
  private boolean isOurs(TypeAdapter<?> adapter) {
    return adapter instanceof SubtypeAdapter
        && ((SubtypeAdapter<?>) adapter).bodies.factory == factory;
  }

  private TypeToken<?> tokenOf(Class<?> type) {
    TypeToken<?> token = Subtyping.of(declared, type);
    TypeToken<?> raw = TypeToken.get(type);
    // A TypeAdapter that is registered for a generic class matches the raw type alone.
    return token.equals(raw) || !isReflective(token) || isReflective(raw) ? token : raw;
  }

  private boolean isReflective(TypeToken<?> type) {
    Trail trail = probe(type);
    SubtypeAdapter<?> inner = trail.find(SubtypeAdapter.class);
    return (inner != null && isOurs(inner))
        ? inner.bodies.isReflective(type)
        : trail.find(Sample.REFLECTIVE) != null;
  }

  /** Makes the type's adapters anew, to see what stands behind those that only forward. */
  private Trail probe(TypeToken<?> type) {
    // The first factory is that of JsonElement. Unlike getAdapter, this takes nothing from a cache.
    TypeAdapterFactory first = Setup.of(gson).factories().get(0);
    Trail trail = Trail.begin(gson, type);
    try {
      TypeAdapter<?> unused =
          gson.getDelegateAdapter(
              type.getRawType() == declared.getRawType() ? factory : first, type);
      return trail;
    } finally {
      trail.end();
    }
  }

  /** An adapter for one subtype counts even if it was registered after the factory. */
  @SuppressWarnings("unchecked") // It is only given values of its type.
  private TypeAdapter<Object> lookUp(TypeToken<?> type) {
    Class<?> raw = type.getRawType();
    TypeAdapter<?> later = null;
    if (raw != declared.getRawType()) {
      boolean wrapped =
          !(Adapters.unwrap(gson.getAdapter(declared), raw) instanceof SubtypeAdapter);
      later = wrapped ? forSubtypeAlone(type) : gson.getAdapter(type);
    }
    if (later == null || isOurs(later)) {
      return (TypeAdapter<Object>) gson.getDelegateAdapter(factory, type);
    }
    TypeAdapter<Object> adapter = (TypeAdapter<Object>) later;
    return mayReenter ? new Handover(factory, raw, adapter) : adapter;
  }

  /** Leaves out the factories that have wrapped the declared type, and so have seen the value. */
  private @Nullable TypeAdapter<?> forSubtypeAlone(TypeToken<?> type) {
    List<TypeAdapterFactory> all = Setup.of(gson).factories();
    for (TypeAdapterFactory later : all.subList(0, Math.max(0, all.indexOf(factory)))) {
      TypeAdapter<?> adapter = ReadPolicies.create(later, gson, type);
      if (adapter != null && later.create(gson, declared) == null) {
        return adapter;
      }
    }
    return null;
  }
}
