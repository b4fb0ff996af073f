package com.google.gson.internal.extend.reflect;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** The parents of a class, and their methods. */
public final class Lineage {
  private Lineage() {}

  /** The class, its superclasses and then its interfaces, without those of the platform. */
  public static List<Class<?>> of(Class<?> type) {
    List<Class<?>> all = new ArrayList<>();
    for (Class<?> each = type; each != null && !isPlatforms(each); each = each.getSuperclass()) {
      all.add(each);
    }
    for (int i = 0; i < all.size(); i++) {
      for (Class<?> each : all.get(i).getInterfaces()) {
        if (!isPlatforms(each) && !all.contains(each)) {
          all.add(each);
        }
      }
    }
    return all;
  }

  private static boolean isPlatforms(Class<?> type) {
    return type.getName().startsWith("java.") || type.getName().startsWith("android.");
  }

  /** The declared methods; none if one of them mentions a class that is missing. */
  public static Method[] methodsOf(Class<?> type) {
    try {
      return type.getDeclaredMethods();
    } catch (LinkageError missingClass) {
      return new Method[0];
    }
  }

  /** Whether the methods cannot be listed, and the class file names an annotation for methods. */
  public static boolean hidesAnnotatedMethods(Class<?> type) {
    try {
      Method[] unused = type.getDeclaredMethods();
      return false;
    } catch (LinkageError missingClass) {
      String text = classFile(type);
      return text.contains("/extend/annotations/Property;")
          || text.contains("/extend/annotations/BeforeWrite;")
          || text.contains("/extend/annotations/AfterRead;");
    }
  }

  private static String classFile(Class<?> type) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (InputStream in =
        type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
      byte[] buffer = new byte[4096];
      for (int count = 0; in != null && count >= 0; count = in.read(buffer)) {
        bytes.write(buffer, 0, count);
      }
    } catch (IOException unreadable) {
      return "";
    }
    return new String(bytes.toByteArray(), StandardCharsets.ISO_8859_1);
  }

  /** For two methods without arguments: whether calling {@code parent} runs {@code child}. */
  public static boolean overrides(Method child, Method parent) {
    int modifiers = parent.getModifiers();
    boolean visible =
        Modifier.isPublic(modifiers)
            || Modifier.isProtected(modifiers)
            || (!Modifier.isPrivate(modifiers) && packageOf(child).equals(packageOf(parent)));
    return visible && child.getName().equals(parent.getName());
  }

  private static String packageOf(Method method) {
    String name = method.getDeclaringClass().getName();
    return name.substring(0, name.lastIndexOf('.') + 1);
  }
}
