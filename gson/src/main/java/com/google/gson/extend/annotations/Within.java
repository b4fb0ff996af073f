package com.google.gson.extend.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Puts a field's member inside nested objects. Fields share these; each object is written where its
 * first field stands, and is left out if it would be empty.
 *
 * <pre>
 * &#64;Within({"address", "geo"}) double lat;   // {"address":{"geo":{"lat":1.5}}}
 * </pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.METHOD, ElementType.ANNOTATION_TYPE})
public @interface Within {
  /** The names of the objects, the outermost first. The naming policy does not change them. */
  String[] value();
}
