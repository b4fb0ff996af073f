package com.google.gson.extend.differential;

import com.google.gson.JsonElement;
import com.google.gson.internal.GsonTypes;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** What the generators need to know about a type. */
final class Shapes {
  private static final ClassValue<List<Field>> FIELDS =
      new ClassValue<>() {
        @Override
        protected List<Field> computeValue(Class<?> type) {
          List<Field> fields = new ArrayList<>();
          for (Class<?> c = type; c != null && isBean(c); c = c.getSuperclass()) {
            for (Field field : c.getDeclaredFields()) {
              if (!field.isSynthetic() && !Modifier.isStatic(field.getModifiers())) {
                field.setAccessible(true);
                fields.add(field);
              }
            }
          }
          return fields;
        }
      };

  private Shapes() {}

  /** Whether the class is a test's own, as opposed to an enum or a type of the JDK or of Gson. */
  static boolean isBean(Class<?> type) {
    return !type.getModule().isNamed()
        && !type.isArray()
        && !Enum.class.isAssignableFrom(type)
        && !Number.class.isAssignableFrom(type)
        && !JsonElement.class.isAssignableFrom(type);
  }

  /** The instance fields, inherited ones included. */
  static List<Field> fields(Class<?> type) {
    return FIELDS.get(type);
  }

  static Class<?> raw(Type type) {
    return GsonTypes.getRawType(type);
  }

  static Class<?> boxed(Class<?> type) {
    return MethodType.methodType(type).wrap().returnType();
  }

  static Type typeOf(Field field, Type owner) {
    return GsonTypes.resolve(owner, raw(owner), field.getGenericType());
  }

  static Type component(Type array) {
    return GsonTypes.getArrayComponentType(array);
  }

  static Type argument(Type type, int index) {
    return type instanceof ParameterizedType generic
        ? bound(generic.getActualTypeArguments()[index])
        : Object.class;
  }

  /** Whether a value of the type can hold one whose declared type is {@code ? extends} a class. */
  static boolean reachesWildcard(Type type, Set<Type> seen) {
    if (!seen.add(type)) {
      return false;
    } else if (type instanceof WildcardType) {
      return (bound(type) instanceof Class && bound(type) != Object.class)
          || reachesWildcard(bound(type), seen);
    } else if (raw(type).isArray()) {
      return reachesWildcard(component(type), seen);
    }
    Stream<Type> arguments =
        type instanceof ParameterizedType generic
            ? Stream.of(generic.getActualTypeArguments())
            : Stream.empty();
    Stream<Type> members = fields(raw(type)).stream().map(field -> typeOf(field, type));
    return Stream.concat(arguments, members).anyMatch(part -> reachesWildcard(part, seen));
  }

  static Type bound(Type type) {
    return type instanceof WildcardType wildcard ? wildcard.getUpperBounds()[0] : type;
  }
}
