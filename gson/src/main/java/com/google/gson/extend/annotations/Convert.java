package com.google.gson.extend.annotations;

import com.google.gson.extend.Convertor;
import com.google.gson.extend.FieldConverter;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Changes how one field looks in JSON.
 *
 * <pre>
 * &#64;Convert(table = "[true: 'Married', false: 'Single']")
 * boolean married;
 *
 * &#64;Convert(toJsonExpression = "field / 100", fromJsonExpression = "field * 100")
 * long cents;
 * </pre>
 *
 * <p>Each direction takes at most one conversion; a direction with none behaves as plain Gson. A
 * written result goes through the adapter for its runtime class. A read result is assigned if it
 * has the field's type and otherwise goes through the field's adapter, never losing digits.
 *
 * <p>The annotation may be repeated, once for each {@link #on}.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.METHOD, ElementType.ANNOTATION_TYPE})
@Repeatable(Convert.List.class)
public @interface Convert {
  /**
   * An MVEL expression for writing, in which {@code field} is the value, {@code object} its owner.
   */
  String toJsonExpression() default "";

  /**
   * An MVEL expression for reading, in which {@code field} is the JSON value. If it uses {@code
   * object}, it runs once the rest of the object has been read.
   */
  String fromJsonExpression() default "";

  /**
   * One table for both directions, such as {@code [true: 'Married', false: 'Single']}: Java values
   * on the left, JSON on the right. Both are literals or constants. Anything outside the table is
   * an error. It must be reversible, and have each constant of an enum and both values of a
   * boolean.
   */
  String table() default "";

  /** The name of a {@link Convertor} class for writing, loaded through the owner's class loader. */
  String toJsonConvertor() default "";

  /** The name of a {@link Convertor} class for reading, loaded through the owner's class loader. */
  String fromJsonConvertor() default "";

  /** A converter for both directions. The default, the interface itself, means none. */
  @SuppressWarnings("rawtypes") // A class literal cannot have type arguments.
  Class<? extends FieldConverter> using() default FieldConverter.class;

  /**
   * The class that the JSON value is read as before conversion. By default that is the converter's
   * declared input type, or else the value as it stands: {@code String}, {@code Boolean}, {@code
   * Long}, {@code BigInteger}, {@code BigDecimal}, {@code List} or {@code Map}.
   */
  Class<?> jsonType() default void.class;

  /** What is converted. */
  On on() default On.VALUE;

  /**
   * Whether null is converted too. Without this, null is only given to an expression that tests for
   * it or never uses {@code field}. An absent member is never converted.
   */
  boolean convertNull() default false;

  /** The language of this annotation's expressions. */
  Dialect dialect() default Dialect.EXACT;

  /** Who evaluates an expression. */
  enum Dialect {
    /** MVEL's syntax with exact numbers, checked before any data. It needs no other library. */
    EXACT,
    /**
     * What {@code MVEL.eval} of MVEL 2.5.4 answers, faults included. The drop-in jar needs {@code
     * org.mvel:mvel2} beside it for this.
     */
    MVEL
  }

  /** The part of a field that a conversion applies to. */
  enum On {
    /** The whole value. */
    VALUE,
    /** Each element of an array or collection, or each value of a map. */
    ELEMENTS,
    /** Each key of a map. */
    KEYS
  }

  /** Holds repeated annotations; the compiler writes it. */
  @Documented
  @Retention(RetentionPolicy.RUNTIME)
  @Target({ElementType.FIELD, ElementType.METHOD, ElementType.ANNOTATION_TYPE})
  @interface List {
    Convert[] value();
  }
}
