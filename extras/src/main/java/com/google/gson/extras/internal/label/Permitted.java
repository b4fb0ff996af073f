package com.google.gson.extras.internal.label;

import java.lang.annotation.Annotation;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/** Finds the direct subclasses of a sealed class, of Java's or of Kotlin's. */
public final class Permitted {
  private static final String KOTLIN_FINDER = "com.google.gson.kotlin.internal.SealedClasses";

  private Permitted() {}

  /** As {@link #of}, but fails where it cannot tell whether the class is sealed. */
  public static Class<?>[] ofBase(Class<?> type) {
    Class<?>[] found = of(type);
    if (found.length == 0 && isKotlin(type) && kotlinFinder(type) == null) {
      throw new IllegalArgumentException(
          type.getName()
              + " is a Kotlin class that the JVM does not know as sealed. Add gson-extend-kotlin,"
              + " which is needed to find its subclasses, or call registerSubtype for each.");
    } else if (found.length == 0 && !isKotlin(type) && javaFinder() == null) {
      throw new UnsupportedOperationException("Sealed classes need Java 17");
    }
    return found;
  }

  /** Returns none if the class is not known to be sealed. */
  public static Class<?>[] of(Class<?> type) {
    Class<?>[] found = call(javaFinder(), type);
    return found.length == 0 && isKotlin(type) ? call(kotlinFinder(type), null, type) : found;
  }

  private static Class<?>[] call(
      @Nullable Method finder, @Nullable Object receiver, Object... arguments) {
    try {
      Object found = finder == null ? null : finder.invoke(receiver, arguments);
      return found == null ? new Class<?>[0] : (Class<?>[]) found;
    } catch (ReflectiveOperationException e) {
      Throwable cause = e instanceof InvocationTargetException ? e.getCause() : e;
      throw new IllegalArgumentException("Cannot find the sealed subclasses: " + cause, cause);
    }
  }

  private static boolean isKotlin(Class<?> type) {
    for (Annotation annotation : type.getDeclaredAnnotations()) {
      if (annotation.annotationType().getName().equals("kotlin.Metadata")) {
        return true;
      }
    }
    return false;
  }

  private static @Nullable Method javaFinder() {
    try {
      return Class.class.getMethod("getPermittedSubclasses");
    } catch (NoSuchMethodException beforeJava17) {
      return null;
    }
  }

  private static @Nullable Method kotlinFinder(Class<?> type) {
    Method finder = kotlinFinder(Permitted.class.getClassLoader());
    return finder != null ? finder : kotlinFinder(type.getClassLoader());
  }

  private static @Nullable Method kotlinFinder(@Nullable ClassLoader loader) {
    try {
      return Class.forName(KOTLIN_FINDER, true, loader).getMethod("subclassesOf", Class.class);
    } catch (ReflectiveOperationException missing) {
      return null;
    }
  }
}
