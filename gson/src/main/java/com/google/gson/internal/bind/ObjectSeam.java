package com.google.gson.internal.bind;

import com.google.gson.TypeAdapter;
import com.google.gson.internal.bind.ReflectiveTypeAdapterFactory.Adapter;
import com.google.gson.internal.bind.ReflectiveTypeAdapterFactory.BoundField;
import com.google.gson.internal.extend.object.ObjectLoops;
import com.google.gson.internal.extend.object.ObjectModel;
import com.google.gson.internal.extend.stream.PartReader;
import com.google.gson.stream.JsonReader;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/**
 * The superclass of Gson's reflective adapters, which hands their work to an {@link ObjectModel}.
 * Gson's own loop takes the first object of a class that it can serve, so that a Gson that is used
 * once does not pay for a model.
 */
@NullMarked
abstract class ObjectSeam<T, A> extends TypeAdapter<T> {
  @SuppressWarnings("NullAway.Init") // Set by with().
  FieldSeam seam;

  /** Racy, but all of it is reached through final fields. */
  private Features.@Nullable OfAdapter<T> known;

  // Whether the model's loops get their shortcuts. The speed patches set these.
  boolean scansMembers;
  boolean printsMembers;

  /**
   * For each subclass that was met, its model for writing, or the class itself if it needs none.
   */
  private volatile @Nullable Map<Class<?>, Object> subclasses;

  // Racy, which costs at most one more turn of Gson's loop.
  private boolean hasRead;
  private boolean hasWritten;

  /** Completes the adapter, before it is shared. Returns it, or what takes its place. */
  final TypeAdapter<T> with(FieldSeam fields) {
    seam = fields;
    if (fields.finish()) {
      TypeAdapter<T> substitute = Objects.requireNonNull(Features.find()).substitute(fields);
      if (substitute != null) {
        return substitute;
      }
      ObjectLoops<T> unused = loops();
    }
    return this;
  }

  /** Returns null if Gson's loop is to read this object. */
  final @Nullable ObjectLoops<T> modelToRead(JsonReader in) {
    Features.OfAdapter<T> current = known;
    if (current != null && current.describesReading()) {
      return current.loops();
    }
    boolean waits = !hasRead && mayWaitForModel();
    hasRead = true;
    return waits && (in.getClass() == JsonReader.class || !(in instanceof PartReader))
        ? null
        : loops();
  }

  /** Returns null if Gson's loop is to write this object. */
  final @Nullable ObjectLoops<T> modelToWrite(Object value) {
    if (value.getClass() != seam.raw) {
      ObjectLoops<T> own = modelOfSubclass(value.getClass());
      if (own != null) {
        return own;
      }
    }
    Features.OfAdapter<T> current = known;
    if (current != null && current.describesWriting()) {
      return current.loops();
    }
    boolean waits = !hasWritten && mayWaitForModel();
    hasWritten = true;
    return waits ? null : loops();
  }

  /** Gson may write a subclass with its parent's adapter; its getters and hooks must hold then. */
  private @Nullable ObjectLoops<T> modelOfSubclass(Class<?> type) {
    Map<Class<?>, Object> views = subclasses;
    Object view = views == null ? null : views.get(type);
    if (view == null) {
      Features features =
          seam.raw.isAssignableFrom(type) && FieldSeam.isAnnotated(type)
              ? Features.forClass(type)
              : null;
      view = features == null ? null : features.viewOf(type, this);
      // A copy, so that no lock is needed. A lost entry is made again.
      Map<Class<?>, Object> longer = views == null ? new HashMap<>() : new HashMap<>(views);
      longer.put(type, view == null ? type : view);
      subclasses = longer;
    }
    @SuppressWarnings("unchecked") // It only writes.
    ObjectLoops<T> model = view == type ? null : (ObjectLoops<T>) view;
    return model;
  }

  final boolean hasView(Class<?> subclass) {
    return modelOfSubclass(subclass) != null;
  }

  private boolean mayWaitForModel() {
    return known == null && !seam.needsModel;
  }

  final ObjectModel<T> model() {
    Features.keep();
    return (ObjectModel<T>) Objects.requireNonNull(loops());
  }

  /** Returns null if a shrinker has removed the models, which leaves all to Gson's loop. */
  private @Nullable ObjectLoops<T> loops() {
    Features.OfAdapter<T> current = known;
    if (current == null || !current.describesReading() || !current.describesWriting()) {
      Features features = Features.find();
      if (features == null) {
        return null;
      }
      known = current = features.modelOf(adapter());
    }
    return current.loops();
  }

  /** Whether the model has been made, and has a shortcut for writing. */
  final boolean hasPrinter() {
    Features.OfAdapter<T> current = known;
    return current != null && current.hasPrinter();
  }

  @SuppressWarnings("unchecked") // The model's target is the adapter's accumulator.
  final void readInto(Object target, JsonReader in, BoundField field)
      throws IOException, IllegalAccessException {
    adapter().readField((A) target, in, field);
  }

  private Adapter<T, A> adapter() {
    return (Adapter<T, A>) this;
  }
}
