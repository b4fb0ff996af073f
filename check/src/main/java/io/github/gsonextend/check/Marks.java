package io.github.gsonextend.check;

import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Finds our annotations by name, since the check is compiled against neither jar. */
final class Marks {
  static final String PACKAGE = "com.google.gson.extend.annotations.";

  private static final Pattern WRAPPER =
      Pattern.compile(
          "com\\.google\\.gson\\.extend\\.((Optional|Nullable|Ignored)Field|FieldMustBeNull)\\b");

  /**
   * Kotlin keeps the code of an interface, and the annotations of its properties, in this class.
   */
  private static final String HOLDER = "$DefaultImpls";

  private Marks() {}

  static boolean isOurs(String className) {
    return className.startsWith(PACKAGE);
  }

  static boolean is(Annotation annotation, String simpleName) {
    return annotation.annotationType().getName().equals(PACKAGE + simpleName);
  }

  /** Ours on the element, directly or through the user's, with repeated ones unpacked. */
  static List<Annotation> on(AnnotatedElement element) {
    List<Annotation> ours = new ArrayList<>();
    for (Annotation annotation : all(element)) {
      if (is(annotation, "Convert$List")) {
        Collections.addAll(ours, (Annotation[]) value(annotation, "value"));
      } else if (isOurs(annotation.annotationType().getName())) {
        ours.add(annotation);
      }
    }
    return ours;
  }

  /** The annotations of the element, and theirs. */
  static List<Annotation> all(AnnotatedElement element) {
    List<Annotation> all = new ArrayList<>(Arrays.asList(element.getDeclaredAnnotations()));
    Set<Class<?>> seen = new HashSet<>();
    for (int i = 0; i < all.size(); i++) {
      Class<?> type = all.get(i).annotationType();
      if (!Application.isLibrary(type) && seen.add(type)) {
        Collections.addAll(all, type.getDeclaredAnnotations());
      }
    }
    return all;
  }

  static Object value(Annotation annotation, String attribute) {
    return call(annotation.annotationType(), annotation, attribute);
  }

  /** Calls a public method that has no parameters. */
  static Object call(Class<?> type, Object target, String method) {
    try {
      return type.getMethod(method).invoke(target);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("Cannot read " + type.getName() + "." + method, e);
    }
  }

  /** Whether it or a parent has one of our annotations anywhere, or a field with a wrapper. */
  static boolean isModel(Class<?> type) {
    return !type.isAnnotation()
        && !type.getName().endsWith(HOLDER)
        && places(type).stream().anyMatch(place -> !on(place).isEmpty() || hasWrapper(place));
  }

  private static boolean hasWrapper(AnnotatedElement place) {
    if (!(place instanceof Field) || Modifier.isStatic(((Field) place).getModifiers())) {
      return false;
    }
    try {
      return WRAPPER.matcher(((Field) place).getGenericType().getTypeName()).find();
    } catch (TypeNotPresentException missing) {
      return WRAPPER.matcher(((Field) place).getType().getName()).find();
    }
  }

  /** Whether it has {@code @SerializedName} or the like, of either Gson. */
  static boolean hasGsons(Class<?> type) {
    return places(type).stream()
        .flatMap(place -> Arrays.stream(place.getDeclaredAnnotations()))
        .anyMatch(
            annotation -> annotation.annotationType().getName().contains(".gson.annotations."));
  }

  /** All that can be annotated in the class and its parents. */
  static List<AnnotatedElement> places(Class<?> type) {
    List<AnnotatedElement> places = new ArrayList<>();
    for (Class<?> each : lineage(type)) {
      places.add(each);
      Collections.addAll(places, each.getDeclaredFields());
      places.addAll(methods(each));
      Collections.addAll(places, (AnnotatedElement[]) since17(each, "getRecordComponents"));
      if (isKotlin(each)) {
        places.addAll(annotationHolders(each));
        for (Constructor<?> constructor : constructors(each)) {
          Collections.addAll(places, constructor.getParameters());
        }
      }
    }
    return places;
  }

  /** The methods beside a Kotlin interface that have the annotations of its properties. */
  static List<Method> annotationHolders(Class<?> type) {
    List<Method> holders = new ArrayList<>();
    try {
      holders.addAll(methods(Class.forName(type.getName() + HOLDER, false, type.getClassLoader())));
    } catch (ClassNotFoundException | LinkageError none) {
      return holders;
    }
    holders.removeIf(method -> !method.getName().endsWith("$annotations"));
    return holders;
  }

  /** The class and all its parents, less those of libraries. */
  static List<Class<?>> lineage(Class<?> type) {
    List<Class<?>> all = hierarchy(type);
    all.removeIf(Application::isLibrary);
    return all;
  }

  static List<Class<?>> hierarchy(Class<?> type) {
    List<Class<?>> all = new ArrayList<>();
    for (Class<?> each = type; each != null; each = each.getSuperclass()) {
      all.add(each);
    }
    for (int i = 0; i < all.size(); i++) {
      for (Class<?> each : all.get(i).getInterfaces()) {
        if (!all.contains(each)) {
          all.add(each);
        }
      }
    }
    return all;
  }

  /** In a fixed order; none if one mentions a missing class, which Gson allows. */
  static List<Method> methods(Class<?> type) {
    try {
      List<Method> methods = Arrays.asList(type.getDeclaredMethods());
      methods.sort(Comparator.comparing(Method::toString));
      return methods;
    } catch (LinkageError missingClass) {
      return Collections.emptyList();
    }
  }

  static List<Constructor<?>> constructors(Class<?> type) {
    try {
      return Arrays.asList(type.getDeclaredConstructors());
    } catch (LinkageError missingClass) {
      return Collections.emptyList();
    }
  }

  static boolean isKotlin(Class<?> type) {
    return Arrays.stream(type.getDeclaredAnnotations())
        .anyMatch(annotation -> annotation.annotationType().getName().equals("kotlin.Metadata"));
  }

  static boolean isRecord(Class<?> type) {
    Class<?> parent = type.getSuperclass();
    return parent != null && parent.getName().equals("java.lang.Record");
  }

  static Class<?>[] permitted(Class<?> type) {
    Object[] found = since17(type, "getPermittedSubclasses");
    return Arrays.copyOf(found, found.length, Class[].class);
  }

  private static Object[] since17(Class<?> type, String method) {
    try {
      Object found = Class.class.getMethod(method).invoke(type);
      return found == null ? new AnnotatedElement[0] : (Object[]) found;
    } catch (ReflectiveOperationException olderJava) {
      return new AnnotatedElement[0];
    }
  }
}
