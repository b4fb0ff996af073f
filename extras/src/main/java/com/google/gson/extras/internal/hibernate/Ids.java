package com.google.gson.extras.internal.hibernate;

import com.google.gson.JsonIOException;
import com.google.gson.internal.extend.reflect.Lineage;
import com.google.gson.internal.extend.reflect.Types;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The id properties of an entity class. A detached proxy has no session to ask for them. */
final class Ids {
  private static final Pattern ID =
      Pattern.compile("(javax|jakarta)\\.persistence\\.(Id|EmbeddedId)");

  private static final ClassValue<Ids> ALL =
      new ClassValue<Ids>() {
        @Override
        protected Ids computeValue(Class<?> type) {
          return new Ids(type);
        }
      };

  /** The class of each, by its name. There are several under {@code @IdClass}. */
  private final Map<String, Class<?>> properties = new HashMap<>();

  private Ids(Class<?> entity) {
    for (Class<?> type : Lineage.of(entity)) {
      for (Field field : type.getDeclaredFields()) {
        if (isId(field)) {
          properties.put(field.getName(), Types.boxed(field.getType()));
        }
      }
      for (Method method : Lineage.methodsOf(type)) {
        if (isId(method)) {
          properties.put(property(method.getName()), Types.boxed(method.getReturnType()));
        }
      }
    }
    // A mapping in XML leaves no mark on the class.
    Field usual = properties.isEmpty() ? field(entity, "id") : null;
    if (usual != null) {
      properties.put("id", Types.boxed(usual.getType()));
    }
  }

  static Ids of(Class<?> entity) {
    return ALL.get(entity);
  }

  boolean areKnown() {
    return !properties.isEmpty();
  }

  boolean include(String property) {
    return properties.containsKey(property);
  }

  /**
   * The value that Hibernate's identifier gives a property, named as such or by its getter. Null
   * for any other member, and for an association, of which the identifier has only the key.
   */
  @Nullable Object get(Object identifier, String member) {
    String name = include(member) ? member : property(member);
    Class<?> type = properties.get(name);
    if (type == null) {
      return null;
    } else if (properties.size() == 1 && type.isInstance(identifier)) {
      return identifier;
    }
    Field part = field(identifier.getClass(), name);
    if (part == null) {
      return null;
    }
    try {
      part.setAccessible(true);
      Object value = part.get(identifier);
      return type.isInstance(value) ? value : null;
    } catch (IllegalAccessException e) {
      throw new JsonIOException("Cannot read " + part, e);
    }
  }

  private static boolean isId(AnnotatedElement member) {
    for (Annotation annotation : member.getDeclaredAnnotations()) {
      if (ID.matcher(annotation.annotationType().getName()).matches()) {
        return true;
      }
    }
    return false;
  }

  private static String property(String getter) {
    return getter.startsWith("get") && getter.length() > 3
        ? Character.toLowerCase(getter.charAt(3)) + getter.substring(4)
        : getter;
  }

  private static @Nullable Field field(Class<?> owner, String name) {
    for (Class<?> type : Lineage.of(owner)) {
      for (Field field : type.getDeclaredFields()) {
        if (field.getName().equals(name)) {
          return field;
        }
      }
    }
    return null;
  }
}
