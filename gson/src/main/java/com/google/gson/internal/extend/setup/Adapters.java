package com.google.gson.internal.extend.setup;

import com.google.gson.Gson;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.extend.DelegatingAdapter;
import com.google.gson.reflect.TypeToken;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds adapters, and looks through those that only wrap another. */
public final class Adapters {
  /** The look-ups that this thread has begun in {@link #after}. */
  private static final ThreadLocal<List<Object>> UNDER_WAY = new ThreadLocal<>();

  private Adapters() {}

  /**
   * Like {@code Gson.getDelegateAdapter}, which never ends for a factory that was registered twice.
   * Then this returns null, and the factory must decline.
   */
  public static <T> @Nullable TypeAdapter<T> after(
      TypeAdapterFactory factory, Gson gson, TypeToken<T> type) {
    List<Object> outer = UNDER_WAY.get();
    List<Object> underWay = outer != null ? outer : new ArrayList<>();
    Object lookUp = Arrays.asList(factory, gson, type);
    // A recursive type comes here a second time, but then Gson has a placeholder for it.
    if (Collections.frequency(underWay, lookUp) >= 2) {
      return null;
    }
    underWay.add(lookUp);
    UNDER_WAY.set(underWay);
    try {
      return gson.getDelegateAdapter(factory, type);
    } finally {
      underWay.remove(underWay.size() - 1);
      if (outer == null) {
        UNDER_WAY.remove();
      }
    }
  }

  /** The adapter that knows the form of this class's values, behind those that add to it. */
  public static <T> TypeAdapter<T> unwrap(TypeAdapter<T> adapter, Class<?> valueClass) {
    if (!(adapter instanceof DelegatingAdapter)) {
      return adapter;
    }
    DelegatingAdapter<T> wrapper = (DelegatingAdapter<T>) adapter;
    TypeAdapter<T> next = wrapper.uncheckedDelegate();
    next = next != null ? next : wrapper.delegateFor(valueClass);
    return next == null ? adapter : unwrap(next, valueClass);
  }

  /** The class behind the adapter, if Gson adapts it member by member. */
  public static @Nullable Bean bean(TypeAdapter<?> adapter, Class<?> valueClass) {
    return Setup.beanOf(unwrap(adapter, valueClass));
  }
}
