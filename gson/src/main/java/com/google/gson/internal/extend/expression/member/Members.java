package com.google.gson.internal.extend.expression.member;

import com.google.gson.internal.GsonTypes;
import com.google.gson.internal.extend.reflect.Types;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Lists the members of a class, inherited ones too, that {@link Access} deems visible. */
public final class Members {
  private Members() {}

  /** One overload for each signature of the method. */
  static List<Overload> methods(Class<?> type, String name, boolean staticOnly) {
    Map<List<Class<?>>, List<Method>> bySignature = new LinkedHashMap<>();
    for (Class<?> declaring : StaticTypes.hierarchy(type)) {
      Method[] declared = declaring.getDeclaredMethods();
      for (Method method : declared) {
        if (method.getName().equals(name)
            && isOffered(method, type, staticOnly)
            && !isRedundant(method, declared)) {
          List<Class<?>> signature = signature(type, method);
          List<Method> declarations = bySignature.get(signature);
          if (declarations == null) {
            declarations = new ArrayList<>();
            bySignature.put(signature, declarations);
          }
          declarations.add(method);
        }
      }
    }
    List<Overload> overloads = new ArrayList<>();
    for (Map.Entry<List<Class<?>>, List<Method>> entry : bySignature.entrySet()) {
      overloads.add(new Overload.OfMethod(type, entry.getKey(), entry.getValue()));
    }
    return overloads;
  }

  static List<Overload> constructors(Class<?> type) {
    List<Overload> overloads = new ArrayList<>();
    for (Constructor<?> constructor : type.getDeclaredConstructors()) {
      if (!constructor.isSynthetic() && Access.isVisible(constructor)) {
        overloads.add(new Overload.OfConstructor(constructor));
      }
    }
    return overloads;
  }

  static @Nullable Field field(Class<?> type, String name, boolean staticOnly) {
    for (Class<?> declaring : StaticTypes.hierarchy(type)) {
      for (Field field : declaring.getDeclaredFields()) {
        if (field.getName().equals(name) && isOffered(field, type, staticOnly)) {
          return field;
        }
      }
    }
    return null;
  }

  /** False too if the fields cannot be listed, which must not keep a nested class from use. */
  public static boolean hasStaticField(Class<?> type, String name) {
    try {
      return field(type, name, true) != null;
    } catch (LinkageError missingClass) {
      return false;
    }
  }

  /** The declared type of a field; {@code Object} if there is none. */
  public static Type fieldType(Type owner, String name) {
    Field field = field(Types.boxed(owner), name, false);
    return field == null ? Object.class : StaticTypes.resolve(owner, field.getGenericType());
  }

  /** The names that can be called on the class. */
  public static Set<String> methodNames(Class<?> type, boolean staticOnly) {
    Set<String> names = new HashSet<>();
    for (Class<?> declaring : StaticTypes.hierarchy(type)) {
      for (Method method : declaring.getDeclaredMethods()) {
        if (!method.isSynthetic() && isOffered(method, type, staticOnly)) {
          names.add(method.getName());
        }
      }
    }
    return names;
  }

  /** The names that can follow the name of the class. */
  public static Set<String> staticNames(Class<?> type) {
    Set<String> names = methodNames(type, true);
    names.addAll(propertyNames(type, true));
    return names;
  }

  /** The names that can be read from the class. */
  public static Set<String> propertyNames(Class<?> type, boolean staticOnly) {
    Set<String> names = new HashSet<>();
    for (Class<?> declaring : StaticTypes.hierarchy(type)) {
      for (Field field : declaring.getDeclaredFields()) {
        if (!field.isSynthetic() && isOffered(field, type, staticOnly)) {
          names.add(field.getName());
        }
      }
      for (Method method : declaring.getDeclaredMethods()) {
        boolean reads =
            method.getParameterTypes().length == 0 && method.getReturnType() != void.class;
        if (reads && !method.isSynthetic() && isOffered(method, type, staticOnly)) {
          names.add(propertyName(method.getName()));
        }
      }
    }
    if (type.isArray() && !staticOnly) {
      names.add("length");
    }
    return names;
  }

  private static String propertyName(String getter) {
    int start = getter.startsWith("get") ? 3 : getter.startsWith("is") ? 2 : getter.length();
    if (start == getter.length() || !Character.isUpperCase(getter.charAt(start))) {
      return getter;
    }
    return Character.toLowerCase(getter.charAt(start)) + getter.substring(start + 1);
  }

  private static boolean isOffered(Member member, Class<?> type, boolean staticOnly) {
    Class<?> declaring = member.getDeclaringClass();
    if (!Modifier.isStatic(member.getModifiers())) {
      return !staticOnly && Access.isVisible(member);
    }
    boolean inherited = declaring == type || !declaring.isInterface() || member instanceof Field;
    return inherited && Access.isVisible(member);
  }

  /** A bridge counts only where it is the way to a method of a class that is not public. */
  private static boolean isRedundant(Method method, Method[] declared) {
    if (!method.isBridge()) {
      return false;
    }
    for (Method other : declared) {
      if (!other.isBridge()
          && other.getName().equals(method.getName())
          && accepts(method, other.getParameterTypes())) {
        return true;
      }
    }
    return false;
  }

  private static boolean accepts(Method method, Class<?>[] arguments) {
    Class<?>[] parameters = method.getParameterTypes();
    boolean accepts = parameters.length == arguments.length;
    for (int i = 0; accepts && i < parameters.length; i++) {
      accepts = parameters[i].isAssignableFrom(arguments[i]);
    }
    return accepts;
  }

  /** The parameters as {@code type} sees them: its {@code compareTo} does not take any object. */
  private static List<Class<?>> signature(Class<?> type, Method method) {
    Class<?>[] parameters = method.getParameterTypes();
    if (method.getDeclaringClass() != type) {
      Type[] generic = method.getGenericParameterTypes();
      for (int i = 0; i < generic.length; i++) {
        Class<?> resolved = GsonTypes.getRawType(StaticTypes.resolve(type, generic[i]));
        if (parameters[i].isAssignableFrom(resolved)) {
          parameters[i] = resolved;
        }
      }
    }
    return Arrays.asList(parameters);
  }
}
