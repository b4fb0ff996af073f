package io.github.gsonextend.check;

import java.lang.annotation.Annotation;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Member;
import java.lang.reflect.Parameter;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds what the binder accepts, or cannot see, and nobody means. */
final class Unmeant {
  private static final String SEE = "\nSee gson-extend's docs/check.md#what-it-finds";

  private Unmeant() {}

  static void inModel(Class<?> type, boolean kotlin, Set<String> mistakes) {
    if (Collection.class.isAssignableFrom(type) || Map.class.isAssignableFrom(type)) {
      inContainer(type, mistakes);
    }
    for (AnnotatedElement place : Marks.places(type)) {
      for (Annotation annotation : Marks.all(place)) {
        if (!Application.isLibrary(annotation.annotationType())) {
          inCarrier(annotation.annotationType(), kotlin, mistakes);
        }
      }
      if (place instanceof Class && Marks.on(place).stream().anyMatch(Unmeant::masks)) {
        mistakes.add(
            "Surely unmeant: "
                + subject(place)
                + " has an annotation that carries @Convert or @Exclude, which do nothing on a"
                + " class. Annotate the fields."
                + SEE);
      }
      for (Annotation annotation : Marks.on(place)) {
        if (Marks.is(annotation, "DatePattern")) {
          String subject = subject(place);
          inPattern(subject, (String) Marks.value(annotation, "value"), mistakes);
          for (String alternate : (String[]) Marks.value(annotation, "alternates")) {
            inPattern(subject, alternate, mistakes);
          }
        }
      }
    }
  }

  /** An {@code @Exclude} there gets what it asks for. */
  private static void inContainer(Class<?> type, Set<String> mistakes) {
    for (AnnotatedElement place : Marks.places(type)) {
      for (Annotation ours : Marks.on(place)) {
        if (!Marks.is(ours, "Exclude")) {
          mistakes.add(
              "Surely unmeant: "
                  + subject(place)
                  + " has @"
                  + ours.annotationType().getSimpleName()
                  + ", but Gson reads and writes only the elements of "
                  + type.getName()
                  + ". Make the collection or map a field of the class."
                  + SEE);
        }
      }
    }
  }

  private static boolean masks(Annotation ours) {
    return Marks.is(ours, "Convert") || Marks.is(ours, "Exclude");
  }

  /** False for one such as {@code @AfterRead}. */
  private static boolean suitsFields(Annotation ours) {
    Target target = ours.annotationType().getAnnotation(Target.class);
    return target == null || Arrays.asList(target.value()).contains(ElementType.FIELD);
  }

  /** A component, its field and its accessor are one place to the reader. */
  private static String subject(AnnotatedElement place) {
    if (place instanceof Class) {
      return "class " + ((Class<?>) place).getName();
    } else if (place instanceof Parameter) {
      Parameter parameter = (Parameter) place;
      return "parameter "
          + parameter.getDeclaringExecutable().getName()
          + "."
          + parameter.getName();
    } else if (place instanceof Member) {
      Member member = (Member) place;
      Class<?> owner = member.getDeclaringClass();
      boolean field =
          Arrays.stream(owner.getDeclaredFields())
              .anyMatch(each -> each.getName().equals(member.getName()));
      String name = owner.getName() + "." + member.getName();
      return field ? "field " + name : "method " + name + "()";
    }
    Class<?> record = (Class<?>) Marks.call(place.getClass(), place, "getDeclaringRecord");
    return "field " + record.getName() + "." + Marks.call(place.getClass(), place, "getName");
  }

  private static void inPattern(String subject, String pattern, Set<String> mistakes) {
    char[] unquoted = pattern.toCharArray();
    boolean quoted = false;
    for (int i = 0; i < unquoted.length; i++) {
      quoted ^= unquoted[i] == '\'';
      unquoted[i] = quoted ? ' ' : unquoted[i];
    }
    String letters = new String(unquoted);
    if (!letters.contains("M") && !letters.contains("L")) {
      return;
    }
    String start = "Surely unmeant: " + subject + " with @DatePattern \"" + pattern + "\": ";
    if (letters.contains("Y") && !letters.contains("w")) {
      // The binder can only say that the year is missing.
      mistakes.removeIf(
          known ->
              known.startsWith("Cannot adapt " + subject + " with")
                  && known.contains('"' + pattern + '"')
                  && known.contains("expected a whole date"));
      mistakes.add(
          start
              + "'Y' is the year of the week, which is another around New Year (column "
              + (letters.indexOf('Y') + 1)
              + "). Beside a month, write 'y'."
              + SEE);
    }
    if (letters.contains("D") && !letters.contains("d")) {
      mistakes.add(
          start
              + "'D' is the day of the year (column "
              + (letters.indexOf('D') + 1)
              + "). Beside a month, write 'd'."
              + SEE);
    }
  }

  /** Checks an annotation of the user's, if it carries one of ours. */
  static void inCarrier(Class<?> type, boolean kotlin, Set<String> mistakes) {
    List<Annotation> carried = Marks.on(type);
    if (carried.isEmpty()) {
      return;
    }
    String start =
        "Surely unmeant: annotation "
            + type.getName()
            + " carries @"
            + carried.get(0).annotationType().getSimpleName();
    Retention retention = type.getAnnotation(Retention.class);
    if (retention == null || retention.value() != RetentionPolicy.RUNTIME) {
      mistakes.add(
          start + ", but Gson cannot see it. Add @Retention(RetentionPolicy.RUNTIME)." + SEE);
    }
    Target target = type.getAnnotation(Target.class);
    if (target == null || (kotlin && Marks.isKotlin(type))) {
      return;
    }
    List<ElementType> targets = Arrays.asList(target.value());
    boolean forFields = carried.stream().allMatch(Unmeant::suitsFields);
    // The binder judges one on a method.
    boolean forOthers =
        Arrays.asList(ElementType.ANNOTATION_TYPE, ElementType.METHOD).containsAll(targets);
    if (forFields && !forOthers && !targets.contains(ElementType.FIELD)) {
      mistakes.add(
          start
              + ", but does not target FIELD, so it misses the field or a shrinker drops it."
              + " Add FIELD to its @Target."
              + SEE);
    }
  }
}
