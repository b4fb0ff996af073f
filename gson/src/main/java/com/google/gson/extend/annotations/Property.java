package com.google.gson.extend.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a getter a written member, or a setter a read one. Beside a field of the same name, the
 * method takes over that direction.
 *
 * <pre>
 * &#64;Property String getFullName() { return first + " " + last; }
 * </pre>
 *
 * <p>The member is named by {@code @SerializedName}, else by the property under the naming policy.
 * The annotations for fields apply to the method too.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.ANNOTATION_TYPE})
public @interface Property {}
