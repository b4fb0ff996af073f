package com.google.gson.internal.extend.expression.member;

import com.google.gson.internal.extend.expression.ExpressionException;
import com.google.gson.internal.extend.expression.Reach;
import java.lang.reflect.Array;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds classes by the names that an expression gives them. None is initialised. */
public final class ClassNames {
  private static final Class<?>[] PRIMITIVES = {
    boolean.class,
    byte.class,
    short.class,
    char.class,
    int.class,
    long.class,
    float.class,
    double.class
  };

  private static final String[] DEFAULT_PACKAGES = {
    "java.lang.", "java.util.", "java.math.", "java.time."
  };

  private final Class<?> home;
  private final Map<String, Class<?>> imports = new HashMap<>();

  /** Prefixes that end in a dot, or in a dollar sign for the classes nested in one. */
  private final List<String> wildcards = new ArrayList<>();

  public ClassNames(Class<?> home) {
    this.home = home;
  }

  public void importClass(String simpleName, Class<?> type) {
    imports.put(simpleName, type);
  }

  public void importAll(String container) {
    Class<?> outer = find(container);
    wildcards.add(outer == null ? container + "." : outer.getName() + "$");
  }

  /** The class of a simple or qualified name, which may end in {@code []}. */
  public Class<?> get(String name) {
    Class<?> type = find(name);
    if (type == null) {
      throw new ExpressionException("unknown class '" + name + "'" + advice(name));
    }
    return type;
  }

  /** Like {@link #get}, but null if there is none. */
  public @Nullable Class<?> find(String name) {
    int dimensions = 0;
    while (name.startsWith("[]", name.length() - 2 * (dimensions + 1))) {
      dimensions++;
    }
    if (dimensions > 0) {
      Class<?> component = find(name.substring(0, name.length() - 2 * dimensions));
      return component == null ? null : arrayOf(component, dimensions);
    }
    String[] parts = name.split("\\.", -1);
    Class<?> type = simple(parts[0]);
    StringBuilder qualified = new StringBuilder(parts[0]);
    for (int i = 1; i < parts.length; i++) {
      type = type != null ? nested(type, parts[i]) : null;
      qualified.append('.').append(parts[i]);
      type = type != null ? type : load(qualified.toString());
    }
    return type;
  }

  private static Class<?> arrayOf(Class<?> component, int dimensions) {
    try {
      return Array.newInstance(component, new int[dimensions]).getClass();
    } catch (IllegalArgumentException e) {
      throw new ExpressionException("an array has at most 255 dimensions", e);
    }
  }

  /** The class that is declared in {@code outer} or inherited by it, or null. */
  public static @Nullable Class<?> nested(Class<?> outer, String name) {
    for (Class<?> declaring : StaticTypes.hierarchy(outer)) {
      Class<?> type = load(declaring.getName() + "$" + name, declaring.getClassLoader());
      if (type != null) {
        return type;
      }
    }
    return null;
  }

  private @Nullable Class<?> simple(String name) {
    for (Class<?> primitive : PRIMITIVES) {
      if (primitive.getName().equals(name)) {
        return primitive;
      }
    }
    Class<?> type = imports.get(name);
    for (Class<?> outer = home; type == null && outer != null; outer = outer.getEnclosingClass()) {
      type = outer.getSimpleName().equals(name) ? outer : nested(outer, name);
    }
    List<String> prefixes = new ArrayList<>(wildcards);
    prefixes.add(0, home.getName().substring(0, home.getName().lastIndexOf('.') + 1));
    Collections.addAll(prefixes, DEFAULT_PACKAGES);
    for (int i = 0; type == null && i < prefixes.size(); i++) {
      type = load(prefixes.get(i) + name);
    }
    // The one class that MVEL knows by name beyond java.lang.
    return type == null && name.equals("Array") ? Array.class : type;
  }

  @Nullable Class<?> load(String name) {
    return load(name, home.getClassLoader());
  }

  private static @Nullable Class<?> load(String name, @Nullable ClassLoader loader) {
    try {
      Class<?> type = Class.forName(name, false, loader);
      Reach.note("class", type, name);
      // java.util has classes of its own that are none of a user's business.
      return name.startsWith("java.") && !Modifier.isPublic(type.getModifiers()) ? null : type;
    } catch (ClassNotFoundException | NoClassDefFoundError absent) {
      // The error comes of a file system that ignores case.
      return null;
    }
  }

  /** What to write instead of a name that is not known, as the end of a message. */
  public String advice(String name) {
    return new ClassAdvice(this, home).on(name, imports.keySet());
  }
}
