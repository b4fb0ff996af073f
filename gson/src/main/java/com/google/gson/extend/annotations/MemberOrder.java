package com.google.gson.extend.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Says which members of a class are written first. A subclass inherits it, unless it has its own.
 *
 * <pre>
 * &#64;MemberOrder({"id", "name"}) class User { ... }
 * </pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE})
public @interface MemberOrder {
  /** The Java names of fields or properties. The others follow in their usual order. */
  String[] value();
}
