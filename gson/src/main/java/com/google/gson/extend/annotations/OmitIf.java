package com.google.gson.extend.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Leaves a member out when a condition holds, even under {@code serializeNulls}.
 *
 * <pre>
 * &#64;OmitIf("field == empty") List&lt;String&gt; tags;
 * </pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.METHOD, ElementType.ANNOTATION_TYPE})
public @interface OmitIf {
  /**
   * A boolean expression of {@code field}, the value before any conversion, and {@code object}. As
   * with {@link Convert}, it is given null only if it tests for null or never uses {@code field}.
   */
  String value();
}
