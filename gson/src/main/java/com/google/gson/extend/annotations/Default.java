package com.google.gson.extend.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Gives a field a value when its member is missing or null.
 *
 * <pre>
 * record User(int id, &#64;Default("'guest'") String name) {}
 * </pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.METHOD, ElementType.ANNOTATION_TYPE})
public @interface Default {
  /**
   * An expression for the field's value, evaluated anew each time and fitted to the field's type.
   * It may use {@code object}, and then runs once the rest of the object has been read. Without
   * one, the field keeps its initializer's value.
   */
  String value() default "";

  /** Whether a null gets the default too. If not, a null field is always written as null. */
  boolean forNull() default true;
}
