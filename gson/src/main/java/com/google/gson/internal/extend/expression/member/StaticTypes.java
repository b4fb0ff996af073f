package com.google.gson.internal.extend.expression.member;

import com.google.gson.internal.GsonTypes;
import com.google.gson.internal.extend.reflect.Types;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/** What declared types tell before any data. {@code Object} stands for a type that is unknown. */
public final class StaticTypes {
  /** The type of the literal {@code null}, and of the elements of an empty list. */
  public static final Type NULL = Void.class;

  private StaticTypes() {}

  /** The type itself, or its wrapper if it is primitive. */
  public static Type reference(Type type) {
    return type instanceof Class ? Types.boxed(type) : type;
  }

  public static Type generic(Class<?> raw, Type... arguments) {
    Type[] references = new Type[arguments.length];
    for (int i = 0; i < references.length; i++) {
      references[i] = reference(arguments[i]);
    }
    return GsonTypes.newParameterizedTypeWithOwner(raw.getEnclosingClass(), raw, references);
  }

  /** The type with {@code Object} wherever it has {@link #NULL}. */
  public static Type withoutNull(Type type) {
    if (!(type instanceof ParameterizedType)) {
      return type == NULL ? Object.class : type;
    }
    Type[] given = ((ParameterizedType) type).getActualTypeArguments();
    Type[] arguments = given.clone();
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = withoutNull(given[i]);
    }
    return Arrays.equals(given, arguments) ? type : generic(Types.boxed(type), arguments);
  }

  /** The type of a member of {@code owner}, with the owner's type arguments filled in. */
  public static Type resolve(Type owner, Type declared) {
    return declared instanceof Class
        ? declared
        : GsonTypes.resolve(owner, Types.boxed(owner), declared);
  }

  /** The type of what a loop over the container visits. */
  public static Type element(Type container) {
    Class<?> raw = Types.boxed(container);
    if (raw.isArray()) {
      return container instanceof GenericArrayType
          ? GsonTypes.getArrayComponentType(container)
          : raw.getComponentType();
    } else if (Collection.class.isAssignableFrom(raw)) {
      return resolve(container, Collection.class.getTypeParameters()[0]);
    }
    return CharSequence.class.isAssignableFrom(raw) ? Character.class : Object.class;
  }

  /** The type of {@code container[key]}. */
  public static Type indexed(Type container) {
    return Types.isMap(container)
        ? resolve(container, Map.class.getTypeParameters()[1])
        : element(container);
  }

  /** The type of a value that is one of two. */
  public static Type either(Type a, Type b) {
    return GsonTypes.equals(a, b) ? a : Object.class;
  }

  /** The class, its superclasses, then its interfaces. */
  static List<Class<?>> hierarchy(Class<?> type) {
    List<Class<?>> all = new ArrayList<>();
    for (Class<?> c = type; c != null; c = c.getSuperclass()) {
      all.add(c);
    }
    for (int i = 0; i < all.size(); i++) {
      for (Class<?> implemented : all.get(i).getInterfaces()) {
        if (!all.contains(implemented)) {
          all.add(implemented);
        }
      }
    }
    if (type.isInterface()) {
      all.add(Object.class);
    }
    return all;
  }

  /** A measure that is greater for a subtype than for any of its supertypes. */
  static int specificity(Class<?> type) {
    return hierarchy(type).size() + (type.isArray() ? specificity(type.getComponentType()) : 0);
  }
}
