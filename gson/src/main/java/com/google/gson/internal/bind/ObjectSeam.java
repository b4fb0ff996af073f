package com.google.gson.internal.bind;

import com.google.gson.TypeAdapter;
import com.google.gson.internal.bind.ReflectiveTypeAdapterFactory.Adapter;
import com.google.gson.internal.bind.ReflectiveTypeAdapterFactory.BoundField;
import com.google.gson.internal.extend.object.ObjectModel;
import com.google.gson.internal.extend.stream.PartReader;
import com.google.gson.stream.JsonReader;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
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
  private @Nullable AdapterModel<T> known;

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

  /** Completes the adapter, before it is shared. */
  final TypeAdapter<T> with(FieldSeam fields) {
    seam = fields;
    if (fields.finish()) {
      ObjectModel<T> unused = model();
    }
    return this;
  }

  /** Returns null if Gson's loop is to read this object. */
  final @Nullable ObjectModel<T> modelToRead(JsonReader in) {
    AdapterModel<T> current = known;
    if (current != null && current.describesReading()) {
      return current.model;
    }
    boolean waits = !hasRead && mayWaitForModel();
    hasRead = true;
    return waits && (in.getClass() == JsonReader.class || !(in instanceof PartReader))
        ? null
        : model();
  }

  /** Returns null if Gson's loop is to write this object. */
  final @Nullable ObjectModel<T> modelToWrite(Object value) {
    if (value.getClass() != seam.raw) {
      ObjectModel<T> own = modelOfSubclass(value.getClass());
      if (own != null) {
        return own;
      }
    }
    AdapterModel<T> current = known;
    if (current != null && current.describesWriting()) {
      return current.model;
    }
    boolean waits = !hasWritten && mayWaitForModel();
    hasWritten = true;
    return waits ? null : model();
  }

  /** Gson may write a subclass with its parent's adapter; its getters and hooks must hold then. */
  private @Nullable ObjectModel<T> modelOfSubclass(Class<?> type) {
    Map<Class<?>, Object> views = subclasses;
    Object view = views == null ? null : views.get(type);
    if (view == null) {
      view =
          seam.raw.isAssignableFrom(type) && FieldSeam.isAnnotated(type)
              ? Reflected.viewOf(type, this)
              : null;
      // A copy, so that no lock is needed. A lost entry is made again.
      Map<Class<?>, Object> longer = views == null ? new HashMap<>() : new HashMap<>(views);
      longer.put(type, view == null ? type : view);
      subclasses = longer;
    }
    @SuppressWarnings("unchecked") // It only writes.
    ObjectModel<T> model = view == type ? null : (ObjectModel<T>) view;
    return model;
  }

  final boolean hasView(Class<?> subclass) {
    return modelOfSubclass(subclass) != null;
  }

  private boolean mayWaitForModel() {
    return known == null && !seam.needsModel;
  }

  final ObjectModel<T> model() {
    AdapterModel<T> current = known;
    if (current == null || !current.describesReading() || !current.describesWriting()) {
      known = current = new AdapterModel<>(adapter());
    }
    return current.model;
  }

  /** Whether the model has been made, and has a shortcut for writing. */
  final boolean hasPrinter() {
    AdapterModel<T> current = known;
    return current != null && current.model.layout.hasPrinter();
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
