package com.google.gson.internal.extend.setup;

import com.google.gson.Gson;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.extend.ReadPolicy;
import com.google.gson.internal.Excluder;
import com.google.gson.internal.bind.DefaultDateTypeAdapter;
import com.google.gson.internal.bind.JsonAdapterAnnotationTypeAdapterFactory;
import com.google.gson.internal.bind.LateFactories;
import com.google.gson.reflect.TypeToken;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Applies the {@link ReadPolicy} among a Gson's registered factories, if there is one. */
public final class ReadPolicies {
  private ReadPolicies() {}

  /** Returns the factory's adapter for the type, under the policy. */
  public static <T> @Nullable TypeAdapter<T> create(
      TypeAdapterFactory factory, Gson gson, TypeToken<T> type) {
    Setup setup = Setup.of(gson);
    List<TypeAdapterFactory> registered = setup.registered();
    if (registered.isEmpty()) {
      return factory.create(gson, type);
    }
    TypeAdapter<T> adapter =
        registered.contains(factory)
            ? Wrapping.create(factory, gson, type)
            : factory.create(gson, type);
    if (adapter == null) {
      return null;
    }
    Trail.note(gson, type, adapter);
    // The default Date adapter comes from LateFactories, or without quick-start from Gson's
    // factory.
    boolean custom =
        registered.contains(factory)
            || setup.registeredForHierarchies().contains(factory)
            || factory instanceof Excluder
            || (adapter instanceof DefaultDateTypeAdapter
                && factory != DefaultDateTypeAdapter.DEFAULT_STYLE_FACTORY
                && !(factory instanceof LateFactories))
            || factory instanceof JsonAdapterAnnotationTypeAdapterFactory;
    TypeAdapter<T> enforced = enforce(gson, type, adapter, !custom);
    // A factory that was registered later must not be given a proxy either.
    LazyValues lazy = LazyValues.of(gson);
    return lazy != null && registered.lastIndexOf(factory) > registered.lastIndexOf(lazy)
        ? lazy.over(gson, type, enforced)
        : enforced;
  }

  /** See {@link ReadPolicy#enforce}. */
  public static <T> TypeAdapter<T> enforce(
      Gson gson, TypeToken<T> type, TypeAdapter<T> adapter, boolean builtIn) {
    ReadPolicy policy = find(Setup.of(gson).registered());
    return policy == null ? adapter : policy.enforce(gson, type, adapter, builtIn);
  }

  public static boolean allowsEmptyDocument(List<TypeAdapterFactory> registered) {
    ReadPolicy policy = find(registered);
    return policy == null || policy.allowsEmptyDocument();
  }

  private static @Nullable ReadPolicy find(List<TypeAdapterFactory> registered) {
    for (int i = registered.size() - 1; i >= 0; i--) {
      if (registered.get(i) instanceof ReadPolicy) {
        return (ReadPolicy) registered.get(i);
      }
    }
    return null;
  }
}
