package com.google.gson.extras.internal.registry;

import com.google.gson.Gson;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.extras.ClassSerializer;
import com.google.gson.internal.extend.setup.ReadPolicies;
import com.google.gson.internal.extend.setup.Setup;
import com.google.gson.reflect.TypeToken;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The serializers of one registry, which may grow while it is in use. */
public final class Serializers {
  /** The serializers at one moment, the last registered first, and the choices made among them. */
  private static final class Choices {
    final List<ClassSerializer<?>> serializers;
    final ConcurrentMap<Class<?>, Optional<ClassSerializer<?>>> byClass = new ConcurrentHashMap<>();

    Choices(List<ClassSerializer<?>> serializers) {
      this.serializers = serializers;
    }
  }

  /** Null until there is a registry. */
  private static volatile @Nullable Function<TypeAdapterFactory, @Nullable Serializers> access;

  private volatile Choices choices = new Choices(Collections.emptyList());

  public synchronized void add(ClassSerializer<?> serializer) {
    List<ClassSerializer<?>> serializers = new ArrayList<>(choices.serializers);
    serializers.add(0, Objects.requireNonNull(serializer, "serializer"));
    choices = new Choices(serializers);
  }

  /** The serializer for the values of this class, if there is one. */
  @Nullable ClassSerializer<?> find(Class<?> type) {
    Choices current = choices;
    Optional<ClassSerializer<?>> chosen = current.byClass.get(type);
    if (chosen == null) {
      chosen = current.serializers.stream().filter(each -> supports(each, type)).findFirst();
      current.byClass.put(type, chosen);
    }
    return chosen.orElse(null);
  }

  /** An enum constant with a body has a class that no serializer could name. */
  private static boolean supports(ClassSerializer<?> serializer, Class<?> type) {
    Class<?> parent = type.getSuperclass();
    return serializer.supportsClassForSerialization(
        parent != null && parent.isEnum() ? parent : type);
  }

  /**
   * Puts the registries that were registered before one of our factories over that factory's
   * adapter, where they would stand had they been registered after it.
   */
  public static <T> @Nullable TypeAdapter<T> over(
      TypeAdapterFactory factory, Gson gson, TypeToken<T> type, @Nullable TypeAdapter<T> adapter) {
    TypeAdapter<T> outermost = adapter;
    List<TypeAdapterFactory> registered = Setup.of(gson).registered();
    for (int i = 0; outermost != null && i < registered.lastIndexOf(factory); i++) {
      Serializers serializers = access == null ? null : access.apply(registered.get(i));
      if (serializers != null) {
        TypeAdapter<T> enforced = ReadPolicies.enforce(gson, type, outermost, false);
        outermost = new RegistryAdapter<>(factory, serializers, gson, type, enforced, null);
      }
    }
    return outermost;
  }

  /** Tells {@link #over} how to find the serializers of a factory that is a registry. */
  public static void findWith(Function<TypeAdapterFactory, @Nullable Serializers> finder) {
    access = finder;
  }
}
