package com.google.gson.extend.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Writes and reads a date or time as text in a {@code DateTimeFormatter} pattern.
 *
 * <pre>&#64;DatePattern("yyyy-MM-dd") Date born;</pre>
 *
 * <p>It applies to {@code Date}, {@code Calendar}, {@code java.sql} and {@code java.time} types,
 * also inside arrays, collections, map values and {@code Optional}. Reading forgives letter case,
 * spaces around the text and a missing leading zero, but never guesses: February 30 is an error.
 * The JVM's locale never matters, and its zone only where {@link #zone} says so.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.METHOD, ElementType.ANNOTATION_TYPE})
public @interface DatePattern {
  /** The pattern. */
  String value();

  /** Further patterns for reading, tried in order after {@link #value}. */
  String[] alternates() default {};

  /**
   * The zone in which moments are written, and in which text without a zone is read: an id such as
   * {@code Europe/Paris} or {@code +08:00}, or {@code system} for the JVM's. If none is given it is
   * UTC, but a {@code java.sql.Date} or {@code Time} is JDBC's local day or time. The default is a
   * spelling of UTC that stands for none.
   */
  String zone() default "UTC+00:00";

  /** The first of the hundred years that {@code yy} stands for. Writing another year fails. */
  int firstYear() default 2000;

  /** The language tag for names of months and days, such as {@code de-CH}. */
  String locale() default "en";
}
