package com.google.gson.extend.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Leaves this one field out, by default in both directions. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.METHOD, ElementType.ANNOTATION_TYPE})
public @interface Exclude {
  /** Whether it is left out when writing. */
  boolean serialize() default true;

  /** Whether it is left out when reading. */
  boolean deserialize() default true;
}
