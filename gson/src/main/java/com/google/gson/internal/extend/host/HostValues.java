package com.google.gson.internal.extend.host;

import com.google.gson.extend.GsonExtensionException;
import java.io.IOException;
import java.io.InputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Reads the members of the host's annotations.
 *
 * <p>Reflection silently drops an annotation whose class is missing, and a member that the class
 * lacks. So where the Gson at run time is absent or older than the model's, the class file is read.
 */
final class HostValues {
  private static final String PREFIX = HostAnnotations.HOST_PACKAGE + ".annotations.";
  private static final String OURS = HostAnnotations.HOST_PACKAGE + ".extend.annotations.";

  /** The values hold no class, so that a model's class loader can be collected. */
  private static final Map<Class<?>, ClassFileAnnotations> CLASS_FILES =
      Collections.synchronizedMap(new WeakHashMap<>());

  private HostValues() {}

  /** Returns the members of the host's annotation of this name, or null if the element has none. */
  static @Nullable Map<String, Object> ofGson(AnnotatedElement element, String simpleName) {
    return of(element, PREFIX + simpleName).get("");
  }

  /** Returns the members of gson-extend's annotations as they were before relocation, by name. */
  static Map<String, Map<String, Object>> ofOurs(AnnotatedElement element) {
    return of(element, OURS);
  }

  static Class<?> ownerOf(AnnotatedElement element) {
    return element instanceof Member ? ((Member) element).getDeclaringClass() : (Class<?>) element;
  }

  /** By the rest of their names, the annotations whose names start like this. */
  private static Map<String, Map<String, Object>> of(AnnotatedElement element, String start) {
    Map<String, Map<String, Object>> found = new LinkedHashMap<>();
    try {
      for (Map.Entry<String, Map<String, Object>> each :
          classFile(ownerOf(element)).on(element).entrySet()) {
        if (each.getKey().startsWith(start)) {
          found.put(each.getKey().substring(start.length()), each.getValue());
        }
      }
      for (Annotation annotation : element.getDeclaredAnnotations()) {
        String name = annotation.annotationType().getName();
        if (name.startsWith(start) && !found.containsKey(name.substring(start.length()))) {
          found.put(name.substring(start.length()), members(annotation));
        }
      }
    } catch (IOException | ReflectiveOperationException e) {
      throw new GsonExtensionException("Cannot read the annotations of " + element, e);
    }
    return found;
  }

  private static Map<String, Object> members(Annotation annotation)
      throws ReflectiveOperationException {
    Map<String, Object> values = new HashMap<>();
    // Its members are never used, and its adapter class may not load.
    if (!annotation.annotationType().getName().equals(PREFIX + "JsonAdapter")) {
      for (Method member : annotation.annotationType().getDeclaredMethods()) {
        values.put(member.getName(), asInClassFile(member.invoke(annotation)));
      }
    }
    return values;
  }

  private static Object asInClassFile(Object value) throws ReflectiveOperationException {
    if (value instanceof Object[]) {
      List<Object> elements = new ArrayList<>();
      for (Object element : (Object[]) value) {
        elements.add(asInClassFile(element));
      }
      return elements;
    } else if (value instanceof Annotation) {
      return members((Annotation) value);
    } else if (value instanceof Class) {
      return ClassFileAnnotations.descriptor((Class<?>) value);
    }
    return value instanceof Enum ? ((Enum<?>) value).name() : value;
  }

  private static ClassFileAnnotations classFile(Class<?> owner) throws IOException {
    ClassFileAnnotations annotations = CLASS_FILES.get(owner);
    if (annotations == null) {
      annotations = ClassFileAnnotations.NONE;
      ClassLoader loader = owner.getClassLoader();
      if (loader != null
          && !owner.isArray()
          && (HostAnnotations.OURS_MOVED || !seesEveryMember(loader))) {
        String file = "/" + owner.getName().replace('.', '/') + ".class";
        try (InputStream in = owner.getResourceAsStream(file)) {
          // Android and generated classes have no class file; reflection is all there is.
          if (in != null) {
            annotations = ClassFileAnnotations.read(in, HostAnnotations.HOST_PACKAGE + ".");
          }
        }
      }
      CLASS_FILES.put(owner, annotations);
    }
    return annotations;
  }

  /** Whether the loader's Gson has {@code alternate}, and with it every annotation. */
  private static boolean seesEveryMember(ClassLoader loader) {
    try {
      Class.forName(PREFIX + "SerializedName", false, loader).getMethod("alternate");
      return true;
    } catch (ClassNotFoundException | NoSuchMethodException e) {
      return false;
    }
  }
}
