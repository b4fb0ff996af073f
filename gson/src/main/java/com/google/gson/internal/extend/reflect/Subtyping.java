package com.google.gson.internal.extend.reflect;

import com.google.gson.reflect.TypeToken;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The type arguments that a declared type gives to one of its generic subclasses. */
public final class Subtyping {
  private Subtyping() {}

  /** Gives {@code Ok<String>} for {@code Ok} under {@code Result<String>}. */
  public static TypeToken<?> of(TypeToken<?> declared, Class<?> subtype) {
    Map<Type, Type> bound = arguments(declared, subtype);
    if (bound.isEmpty()) {
      return TypeToken.get(subtype);
    }
    TypeVariable<?>[] variables = subtype.getTypeParameters();
    Type[] arguments = new Type[variables.length];
    for (int i = 0; i < variables.length; i++) {
      Type argument = bound.get(variables[i]);
      Class<?> limit = Types.raw(variables[i].getBounds()[0]);
      arguments[i] =
          argument != null && limit.isAssignableFrom(Types.raw(argument)) ? argument : limit;
    }
    try {
      return TypeToken.getParameterized(subtype, arguments);
    } catch (IllegalArgumentException e) {
      // An inner class, or a variable with a second bound: there is no such token.
      return TypeToken.get(subtype);
    }
  }

  /** What the declared type says about the type variables of one of its subtypes. */
  private static Map<Type, Type> arguments(TypeToken<?> declared, Class<?> type) {
    Map<Type, Type> bound = new HashMap<>();
    if (type == declared.getRawType()) {
      Type exact = Types.bound(declared.getType());
      if (exact instanceof ParameterizedType) {
        Type[] arguments = ((ParameterizedType) exact).getActualTypeArguments();
        match(type.getTypeParameters(), arguments, bound);
      }
      return bound;
    }
    for (Type supertype : supertypes(type)) {
      if (supertype instanceof ParameterizedType
          && declared.getRawType().isAssignableFrom(Types.raw(supertype))) {
        Map<Type, Type> inherited = arguments(declared, Types.raw(supertype));
        Type[] variables = Types.raw(supertype).getTypeParameters();
        Type[] patterns = ((ParameterizedType) supertype).getActualTypeArguments();
        for (int i = 0; i < variables.length; i++) {
          match(patterns[i], inherited.get(variables[i]), bound);
        }
      }
    }
    return bound;
  }

  private static void match(Type[] patterns, Type[] actual, Map<Type, Type> bound) {
    for (int i = 0; i < patterns.length; i++) {
      match(patterns[i], actual[i], bound);
    }
  }

  private static void match(Type pattern, @Nullable Type actual, Map<Type, Type> bound) {
    if (actual instanceof WildcardType) {
      match(pattern, ((WildcardType) actual).getUpperBounds()[0], bound);
    } else if (pattern instanceof TypeVariable && actual != null) {
      bound.put(pattern, actual);
    } else if (pattern instanceof GenericArrayType && actual instanceof GenericArrayType) {
      match(
          ((GenericArrayType) pattern).getGenericComponentType(),
          ((GenericArrayType) actual).getGenericComponentType(),
          bound);
    } else if (pattern instanceof ParameterizedType
        && actual instanceof ParameterizedType
        && Types.raw(pattern) == Types.raw(actual)) {
      match(
          ((ParameterizedType) pattern).getActualTypeArguments(),
          ((ParameterizedType) actual).getActualTypeArguments(),
          bound);
    }
  }

  private static List<Type> supertypes(Class<?> type) {
    List<Type> supertypes = new ArrayList<>(Arrays.asList(type.getGenericInterfaces()));
    if (type.getGenericSuperclass() != null) {
      supertypes.add(type.getGenericSuperclass());
    }
    return supertypes;
  }
}
