package com.google.gson.internal.extend.expression.member;

import com.google.gson.internal.GsonTypes;
import com.google.gson.internal.extend.reflect.Types;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Works out the types that an expression does not state: of a choice, and of a generic call. */
public final class Inference {
  private final Map<Type, Type> variables = new HashMap<>();

  Inference(TypeVariable<?>[] unknown) {
    for (TypeVariable<?> variable : unknown) {
      variables.put(variable, StaticTypes.NULL);
    }
  }

  /** The type that the values of two types share; {@code Object} if there is no evident one. */
  public static Type join(Type first, Type second) {
    Type a = Types.bound(first);
    Type b = Types.bound(second);
    if (GsonTypes.equals(a, b)) {
      return a;
    } else if (a == StaticTypes.NULL || b == StaticTypes.NULL) {
      return StaticTypes.reference(a == StaticTypes.NULL ? b : a);
    }
    Class<?> shared = shared(Types.boxed(a), Types.boxed(b));
    TypeVariable<?>[] parameters = shared.getTypeParameters();
    // An enum's argument is the enum itself, and so on without end.
    if (parameters.length == 0
        || !(a instanceof ParameterizedType && b instanceof ParameterizedType)) {
      return plain(shared, a, b);
    }
    Type[] arguments = new Type[parameters.length];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] =
          join(StaticTypes.resolve(a, parameters[i]), StaticTypes.resolve(b, parameters[i]));
    }
    return StaticTypes.generic(shared, arguments);
  }

  /** A subclass without type arguments of its own, such as {@code Card} beside {@code Base<T>}. */
  private static Type plain(Class<?> shared, Type a, Type b) {
    Type general = Types.boxed(a) == shared ? a : b;
    Type special = general == a ? b : a;
    for (TypeVariable<?> parameter : shared.getTypeParameters()) {
      if (!GsonTypes.equals(
          StaticTypes.resolve(general, parameter), StaticTypes.resolve(special, parameter))) {
        return shared;
      }
    }
    return general instanceof ParameterizedType && Types.boxed(general) == shared
        ? general
        : shared;
  }

  private static Class<?> shared(Class<?> a, Class<?> b) {
    for (Class<?> type : new Class<?>[] {a, b, List.class, Collection.class, Map.class}) {
      if (type.isAssignableFrom(a) && type.isAssignableFrom(b)) {
        return type;
      }
    }
    return Object.class;
  }

  /** Learns from an argument for a parameter of the type {@code wanted}. */
  void match(Type wanted, Type argument) {
    Type given = Types.bound(argument);
    Type parameter = Types.bound(wanted);
    Type known = variables.get(parameter);
    if (known != null) {
      variables.put(parameter, join(known, given));
    } else if (parameter instanceof GenericArrayType) {
      match(GsonTypes.getArrayComponentType(parameter), StaticTypes.element(given));
    } else if (parameter instanceof ParameterizedType) {
      Class<?> raw = Types.boxed(parameter);
      Type[] arguments = ((ParameterizedType) parameter).getActualTypeArguments();
      boolean related = raw.isAssignableFrom(Types.boxed(given));
      for (int i = 0; i < arguments.length; i++) {
        match(
            arguments[i],
            related ? StaticTypes.resolve(given, raw.getTypeParameters()[i]) : Object.class);
      }
    }
  }

  /** The type with what was learnt filled in, and {@code Object} for all that nothing told. */
  Type fill(Type type) {
    Type known = variables.get(Types.bound(type));
    if (known != null) {
      return known == StaticTypes.NULL ? Object.class : known;
    } else if (type instanceof GenericArrayType) {
      // The method chooses the array's class, and a generic one may well choose Object[].
      return Object.class;
    } else if (!(type instanceof ParameterizedType)) {
      return type;
    }
    Type[] arguments = ((ParameterizedType) type).getActualTypeArguments();
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = fill(arguments[i]);
    }
    return StaticTypes.generic(Types.boxed(type), arguments);
  }
}
