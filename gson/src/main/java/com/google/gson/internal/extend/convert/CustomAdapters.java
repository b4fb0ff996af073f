package com.google.gson.internal.extend.convert;

import com.google.gson.Gson;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.extend.DelegatingAdapter;
import com.google.gson.internal.Excluder;
import com.google.gson.internal.ReflectionAccessFilterHelper;
import com.google.gson.internal.bind.JsonAdapterAnnotationTypeAdapterFactory;
import com.google.gson.internal.bind.TreeTypeAdapter;
import com.google.gson.internal.extend.reflect.Types;
import com.google.gson.internal.extend.setup.Setup;
import com.google.gson.reflect.TypeToken;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import org.jspecify.annotations.Nullable;

/**
 * Tells for which types the user has said how they are written. A factory that answers for every
 * type, as one that only forwards does, has said nothing about any of them.
 */
public final class CustomAdapters {
  /** No factory can mean this class. */
  private static final class Unheard {}

  private final Gson gson;
  private final ConcurrentMap<Type, Boolean> known = new ConcurrentHashMap<>();

  public CustomAdapters(Gson gson) {
    this.gson = gson;
  }

  /** Whether an adapter, a serializer or an exclusion is meant for this very type. */
  boolean has(Type type) {
    Boolean answer = known.get(type);
    if (answer == null) {
      answer = Types.raw(type) != Object.class && search(TypeToken.get(type));
      known.put(type, answer);
    }
    return answer;
  }

  /** Whether a type argument or component has one that a value's class might not lead to. */
  boolean hasInside(Type type) {
    Type[] parts = {};
    if (type instanceof ParameterizedType) {
      parts = ((ParameterizedType) type).getActualTypeArguments();
    } else if (Types.raw(type).isArray()) {
      parts = new Type[] {Types.element(type)};
    }
    for (Type argument : parts) {
      Type part = Types.bound(argument);
      // For a wildcard, Gson does not ask for the adapter of the value's class.
      if ((!isExact(argument) && has(part)) || hasInside(part)) {
        return true;
      }
    }
    return false;
  }

  /** Whether the class has one, or a supertype of the user's, as which a field may declare it. */
  public boolean hasAbove(@Nullable Class<?> type) {
    if (type == null || ReflectionAccessFilterHelper.isAnyPlatformType(type)) {
      return false;
    }
    for (Class<?> face : type.getInterfaces()) {
      if (hasAbove(face)) {
        return true;
      }
    }
    return has(type) || hasAbove(type.getSuperclass());
  }

  /** Those of the type and its parts that have one which a value's class might not lead to. */
  List<Type> within(Type type) {
    List<Type> all = new ArrayList<>(Collections.singleton(type));
    List<Type> found = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      Type part = Types.bound(all.get(i));
      if (!isExact(part) && has(part)) {
        found.add(part);
      }
      if (part instanceof ParameterizedType) {
        Collections.addAll(all, ((ParameterizedType) part).getActualTypeArguments());
      }
      // A class may be a list of itself.
      Type element = part instanceof ParameterizedType ? null : Types.element(part);
      if (element != null && !all.contains(element)) {
        all.add(element);
      }
    }
    return found;
  }

  boolean hasWithin(Type type) {
    return has(type) || hasInside(type);
  }

  /** Whether the class of each value of the type is the type. */
  static boolean isExact(Type type) {
    return type instanceof Class
        && !((Class<?>) type).isArray()
        && Modifier.isFinal(((Class<?>) type).getModifiers());
  }

  private boolean search(TypeToken<?> type) {
    Setup setup = Setup.of(gson);
    for (TypeAdapterFactory factory : setup.factories()) {
      boolean isUsers =
          factory instanceof JsonAdapterAnnotationTypeAdapterFactory
              || setup.registered().contains(factory)
              || setup.registeredForHierarchies().contains(factory);
      if (factory instanceof Excluder
          ? ((Excluder) factory).excludeClass(type.getRawType(), true)
          : isUsers && means(factory, type)) {
        return true;
      }
    }
    return false;
  }

  private boolean means(TypeAdapterFactory factory, TypeToken<?> type) {
    Class<?> usual = answerToAnything(factory);
    try {
      TypeAdapter<?> adapter = factory.create(gson, type);
      if (adapter instanceof TreeTypeAdapter) {
        // A JsonDeserializer alone leaves writing to the next adapter.
        return ((TreeTypeAdapter<?>) adapter).getSerializationDelegate() == adapter;
      } else if (adapter == null || usual == null) {
        return adapter != null;
      } else if (adapter instanceof DelegatingAdapter) {
        return ((DelegatingAdapter<?>) adapter).delegateFor(type.getRawType()) == null;
      }
      // Some factories return the next adapter where others return null.
      return adapter.getClass() != usual
          && adapter.getClass() != gson.getDelegateAdapter(factory, type).getClass();
    } catch (RuntimeException e) {
      // A factory that means the type fails again when its adapter is needed.
      return usual == null;
    }
  }

  /** The class of the factory's adapter, or of its failure; null if it declines. */
  private @Nullable Class<?> answerToAnything(TypeAdapterFactory factory) {
    try {
      TypeAdapter<?> adapter = factory.create(gson, TypeToken.get(Unheard.class));
      return adapter == null ? null : adapter.getClass();
    } catch (RuntimeException e) {
      return e.getClass();
    }
  }
}
