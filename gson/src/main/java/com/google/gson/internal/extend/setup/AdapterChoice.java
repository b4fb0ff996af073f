package com.google.gson.internal.extend.setup;

import com.google.gson.TypeAdapter;
import com.google.gson.extend.DelegatingAdapter;
import com.google.gson.internal.bind.ReflectiveTypeAdapterFactory;
import com.google.gson.internal.bind.SerializationDelegatingTypeAdapter;
import com.google.gson.internal.bind.TreeTypeAdapter;
import org.jspecify.annotations.Nullable;

/**
 * Gson's choice between the adapters of a value's declared type and of its class, where one is a
 * {@link DelegatingAdapter}. The choice depends on the two adapters and the class alone.
 */
public final class AdapterChoice {
  private AdapterChoice() {}

  /** Whether the choice is this class's to make. */
  public static boolean applies(TypeAdapter<?> declared, TypeAdapter<?> runtime) {
    return runtime instanceof DelegatingAdapter || resolved(declared) instanceof DelegatingAdapter;
  }

  /** Returns one of the two adapters. */
  public static <T> TypeAdapter<T> choose(
      TypeAdapter<T> declared, TypeAdapter<T> runtime, Class<?> valueClass) {
    TypeAdapter<?> declaredWriter = writer(declared, valueClass);
    if (declaredWriter == null) {
      return declared;
    }
    if (!(writer(runtime, valueClass) instanceof ReflectiveTypeAdapterFactory.Adapter)) {
      return runtime;
    }
    // A JsonDeserializer alone leaves writing to the next adapter.
    while (declaredWriter instanceof TreeTypeAdapter) {
      TypeAdapter<?> next = ((TreeTypeAdapter<?>) declaredWriter).getSerializationDelegate();
      declaredWriter = next == declaredWriter ? null : writer(next, valueClass);
    }
    return declaredWriter instanceof ReflectiveTypeAdapterFactory.Adapter ? runtime : declared;
  }

  /** The adapter at the end of the delegation, or null if one on the way takes the value itself. */
  public static @Nullable TypeAdapter<?> writer(TypeAdapter<?> adapter, Class<?> valueClass) {
    TypeAdapter<?> resolved = resolved(adapter);
    if (!(resolved instanceof DelegatingAdapter)) {
      return resolved;
    }
    TypeAdapter<?> next = ((DelegatingAdapter<?>) resolved).delegateFor(valueClass);
    return next == null ? null : writer(next, valueClass);
  }

  /**
   * Sees through the placeholder of a recursive type. A tree adapter is left alone, since asking
   * for its delegate makes one, which can fail.
   */
  private static TypeAdapter<?> resolved(TypeAdapter<?> adapter) {
    return adapter instanceof SerializationDelegatingTypeAdapter
            && !(adapter instanceof TreeTypeAdapter)
        ? ((SerializationDelegatingTypeAdapter<?>) adapter).getSerializationDelegate()
        : adapter;
  }
}
