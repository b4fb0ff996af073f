package com.google.gson.internal.extend.expression;

import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/** An expression or script, compiled for one field. Safe for use by many threads. */
public interface Expression {
  /**
   * Evaluates with {@code field} and {@code object} bound to the arguments.
   *
   * @param owner the object that holds the field; an {@code Object[]} in the order of {@link
   *     Scope#components} if that is set; may be null unless {@link #usesOwner}
   * @throws ExpressionException if the values do not suit the expression
   * @throws Exception whatever a method that the expression calls has thrown, unwrapped
   */
  @Nullable Object evaluate(@Nullable Object field, @Nullable Object owner) throws Exception;

  /** Whether it mentions {@code field}. */
  boolean usesField();

  /** Whether it mentions {@code object}. */
  boolean usesOwner();

  /** Whether it tests {@code field} for null, and so expects to be given one. */
  boolean testsForNull();

  /**
   * The static type of the result, or null if only the data tells. It is primitive only if the
   * result cannot be null. As the language checks no type arguments, a value can belie it: {@code
   * field.getOrDefault('k', 'none')} has the type of the map's values.
   */
  @Nullable Type resultType();

  /**
   * Whether {@code field} itself stands where a result does: alone, in a branch, or inside a list
   * or map literal.
   */
  boolean passesField();

  /**
   * False only if it surely changes neither {@code field} nor anything that can be reached from it.
   * A value whose static type is {@code Object} is taken to be JSON as it stands.
   */
  boolean mayChangeInput();
}
