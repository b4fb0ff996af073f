package com.google.gson.internal.extend.expression.member;

import com.google.gson.internal.extend.expression.Mistakes;
import com.google.gson.internal.extend.reflect.Types;
import java.lang.reflect.Field;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;

/** Guesses which class a wrong name was meant for. A package cannot be listed, hence the lists. */
final class ClassAdvice {
  private static final String COMMON =
      "Boolean Byte Character Double Enum Float Integer Long Math Number Object Short String StringBuilder System "
          + "ArrayList Arrays Base64 Calendar Collections Currency Date HashMap HashSet LinkedHashMap LinkedHashSet List Locale Map Objects Optional Set TreeMap TreeSet UUID "
          + "BigDecimal BigInteger MathContext RoundingMode "
          + "DayOfWeek Duration Instant LocalDate LocalDateTime LocalTime Month OffsetDateTime Period Year YearMonth ZoneId ZoneOffset ZonedDateTime";

  private static final String OTHER_PACKAGES =
      "java.time.format java.time.temporal java.text java.util.concurrent java.util.regex java.util.stream java.io java.net java.nio java.nio.charset java.nio.file java.sql java.lang.reflect";

  private final ClassNames classes;
  private final Class<?> home;

  ClassAdvice(ClassNames classes, Class<?> home) {
    this.classes = classes;
    this.home = home;
  }

  String on(String name, Set<String> imported) {
    String simple = name.substring(name.lastIndexOf('.') + 1).replace("[]", "");
    Set<Class<?>> related = new LinkedHashSet<>();
    for (Class<?> outer = home; outer != null; outer = outer.getEnclosingClass()) {
      related.add(outer);
      Collections.addAll(related, outer.getDeclaredClasses());
    }
    for (Field field : home.getDeclaredFields()) {
      related.add(Types.boxed(field.getType()));
      related.add(Types.boxed(StaticTypes.indexed(field.getGenericType())));
    }
    for (String other : OTHER_PACKAGES.split(" ", -1)) {
      Class<?> type = classes.load(other + "." + simple);
      if (type != null) {
        related.add(type);
      }
    }
    Set<String> known = new HashSet<>(imported);
    Collections.addAll(known, COMMON.split(" ", -1));
    for (Class<?> type : related) {
      if (type.getSimpleName().equals(simple) && type.getCanonicalName() != null) {
        return "; write its full name, " + type.getCanonicalName();
      } else if (!type.isArray() && !type.isAnonymousClass()) {
        known.add(type.getSimpleName());
      }
    }
    return known.contains(simple)
        ? "; did you mean '" + simple + "'?"
        : Mistakes.suggest(simple, known);
  }
}
