package com.google.gson.extend.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Puts the members of a field's value into the object of the field's owner.
 *
 * <pre>
 * record Order(int id, &#64;Flatten(prefix = "to_") Address address, &#64;Flatten JsonObject rest) {}
 * </pre>
 *
 * <p>A bean is null if none of its members is present. A {@code Map<String, V>} or {@code
 * JsonObject} takes each member that no field claims, and is written last, with its nulls.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.METHOD, ElementType.ANNOTATION_TYPE})
public @interface Flatten {
  /** What each name starts with. A map takes only such names, and its keys lack the prefix. */
  String prefix() default "";
}
