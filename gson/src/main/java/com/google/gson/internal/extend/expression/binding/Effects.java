package com.google.gson.internal.extend.expression.binding;

import com.google.gson.internal.Primitives;
import com.google.gson.internal.extend.reflect.Types;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/** Tells the calls that surely change none of their operands from all the others. */
final class Effects {
  /**
   * The methods that only read, whichever of the platform's values, collections and maps has them.
   */
  private static final String READERS =
      " charAt compareTo concat contains containsAll containsKey containsValue doubleValue"
          + " endsWith entrySet equals equalsIgnoreCase get getFirst getKey getLast getOrDefault"
          + " getValue hashCode indexOf intValue isBlank isEmpty isPresent keySet lastIndexOf length"
          + " longValue matches orElse size split startsWith strip subList substring toLowerCase"
          + " toString toUpperCase trim values ";

  /** The methods that {@code a.b} can reach in a collection or iterator, and that change it. */
  private static final String TAKERS =
      " next poll pollFirst pollLast pop previous remove removeFirst removeLast reverse take ";

  /** The classes whose constructors and static methods change no argument. */
  private static final String FACTORIES =
      " ArrayList HashMap HashSet LinkedHashMap LinkedHashSet List Map Objects Optional Set ";

  private Effects() {}

  static boolean readIsPure(Type target, String name) {
    return Types.isMap(target) || isImmutable(target) || (isPlain(target) && !has(TAKERS, name));
  }

  static boolean callIsPure(Type target, String name, List<Type> arguments) {
    return (isImmutable(target) && areImmutable(arguments))
        || (isPlain(target) && has(READERS, name));
  }

  static boolean staticCallIsPure(Class<?> owner, List<Type> arguments) {
    return areImmutable(arguments)
        || owner == Math.class
        || (isImmutable(owner) && !owner.isEnum() && owner != Character.class)
        || (owner.getName().startsWith("java.util.") && has(FACTORIES, owner.getSimpleName()));
  }

  private static boolean has(String names, String name) {
    return names.contains(' ' + name + ' ');
  }

  /** Whether it is one of the platform's containers or values, or what JSON is as it stands. */
  private static boolean isPlain(Type type) {
    Class<?> raw = Types.boxed(type);
    boolean container =
        Collection.class.isAssignableFrom(raw) || Types.isMap(raw) || raw == Map.Entry.class;
    return raw == Object.class
        || raw.isArray()
        || isImmutable(raw)
        || (raw.getName().startsWith("java.util.")
            && (container || raw.getSimpleName().equals("Optional")));
  }

  private static boolean areImmutable(List<Type> types) {
    for (Type type : types) {
      if (!isImmutable(type)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isImmutable(Type type) {
    Class<?> raw = Types.boxed(type);
    String name = raw.getName();
    return raw == String.class
        || Primitives.isWrapperType(raw)
        || name.startsWith("java.math.")
        || (name.startsWith("java.time.") && name.lastIndexOf('.') == "java.time".length());
  }
}
