package com.google.gson.extras.internal.registry;

import com.google.gson.extras.ClassSerializer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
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
}
