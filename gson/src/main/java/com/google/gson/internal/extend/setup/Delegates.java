package com.google.gson.internal.extend.setup;

import com.google.gson.Gson;
import com.google.gson.TypeAdapter;
import com.google.gson.extend.DelegatingAdapter;

/** Finds the adapter that does the work behind any {@link DelegatingAdapter}s. */
public final class Delegates {
  private Delegates() {}

  /** The adapter that writes the values of this class. */
  public static TypeAdapter<?> writer(Gson gson, Class<?> type) {
    TypeAdapter<?> adapter = gson.getAdapter(type);
    TypeAdapter<?> writer = AdapterChoice.writer(adapter, type);
    return writer == null ? adapter : writer;
  }

  /** The adapter that reads a value of the document. */
  public static <T> TypeAdapter<T> reader(TypeAdapter<T> adapter) {
    TypeAdapter<T> next =
        adapter instanceof DelegatingAdapter
            ? ((DelegatingAdapter<T>) adapter).readDelegate()
            : null;
    return next == null ? adapter : reader(next);
  }

  /** The adapter that reads the result of a conversion. */
  public static <T> TypeAdapter<T> unchecked(TypeAdapter<T> adapter) {
    TypeAdapter<T> next =
        adapter instanceof DelegatingAdapter
            ? ((DelegatingAdapter<T>) adapter).uncheckedDelegate()
            : null;
    return next == null ? adapter : unchecked(next);
  }

  /** Whether the adapter adds rules for documents to the one behind it. */
  @SuppressWarnings("ReferenceEquality") // Adapters have no other equality.
  public static boolean checks(TypeAdapter<?> adapter) {
    return reader(adapter) != unchecked(adapter);
  }
}
