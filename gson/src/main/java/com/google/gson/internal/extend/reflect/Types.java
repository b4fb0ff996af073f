package com.google.gson.internal.extend.reflect;

import com.google.gson.internal.GsonTypes;
import com.google.gson.internal.Primitives;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Questions about generic types. */
public final class Types {
  private Types() {}

  public static Class<?> raw(Type type) {
    return GsonTypes.getRawType(type);
  }

  /** The class of the type's values; a wrapper class for a primitive type. */
  public static Class<?> boxed(Type type) {
    return Primitives.wrap(GsonTypes.getRawType(type));
  }

  /** A primitive, its box or a string. To ask this first spares loading the wrappers. */
  public static boolean isSimple(Type type) {
    return type == String.class || Primitives.isPrimitive(type) || Primitives.isWrapperType(type);
  }

  public static boolean isMap(Type type) {
    return Map.class.isAssignableFrom(GsonTypes.getRawType(type));
  }

  /** The type of an array's or collection's elements or of a map's values; else null. */
  public static @Nullable Type element(Type type) {
    Class<?> raw = GsonTypes.getRawType(type);
    if (raw.isArray()) {
      return bound(GsonTypes.getArrayComponentType(bound(type)));
    }
    if (Collection.class.isAssignableFrom(raw)) {
      return bound(GsonTypes.getCollectionElementType(type, raw));
    }
    return isMap(type) ? bound(GsonTypes.getMapKeyAndValueTypes(type, raw)[1]) : null;
  }

  public static Type key(Type map) {
    return bound(GsonTypes.getMapKeyAndValueTypes(map, GsonTypes.getRawType(map))[0]);
  }

  /** What {@code type} gives for a type parameter of its own class or of a supertype. */
  public static Type argument(Type type, Class<?> generic, int index) {
    TypeVariable<?> parameter = generic.getTypeParameters()[index];
    return bound(GsonTypes.resolve(bound(type), GsonTypes.getRawType(type), parameter));
  }

  /** Whether every value of the type {@code given} will do where {@code wanted} is read. */
  public static boolean accepts(Type wanted, Type given) {
    if (given instanceof TypeVariable) {
      return true; // Only the data can tell.
    }
    Class<?> raw = boxed(wanted);
    if (wanted instanceof TypeVariable) {
      Type limit = ((TypeVariable<?>) wanted).getBounds()[0];
      return boxed(limit).isAssignableFrom(boxed(given));
    }
    if (!raw.isAssignableFrom(boxed(given))) {
      return false;
    }
    if (wanted instanceof ParameterizedType) {
      for (int i = 0; i < raw.getTypeParameters().length; i++) {
        if (!accepts(argument(wanted, raw, i), argument(given, raw, i))) {
          return false;
        }
      }
    }
    return true;
  }

  /** The upper bound of a wildcard; any other type as it is. */
  public static Type bound(Type type) {
    return type instanceof WildcardType ? ((WildcardType) type).getUpperBounds()[0] : type;
  }

  public static String name(Type type) {
    return type instanceof Class && ((Class<?>) type).isArray()
        ? name(((Class<?>) type).getComponentType()) + "[]"
        : GsonTypes.typeToString(type);
  }
}
