package com.google.gson.internal.extend.expression.node;

import com.google.gson.internal.extend.expression.ExpressionException;
import com.google.gson.internal.extend.expression.Mistakes;
import com.google.gson.internal.extend.expression.arithmetic.Values;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/**
 * A bound part of an expression. A node is immutable but for safe caches; all that belongs to one
 * evaluation is passed along, so that evaluating allocates nothing of its own.
 *
 * <p>Subclasses have factories that return {@code Node}. With constructors, the verifier would load
 * every kind of node to check the binder, whichever an expression has.
 */
public abstract class Node {
  /** Where its errors point. */
  public final int column;

  /** What is known of its value before any data; {@code Object} if nothing is. */
  public final Type type;

  protected Node(int column, Type type) {
    this.column = column;
    this.type = type;
  }

  /** Its value. {@code locals} holds the variables of a script. */
  public abstract @Nullable Object evaluate(
      @Nullable Object field, @Nullable Object owner, @Nullable Object[] locals) throws Exception;

  /** Its value as a condition. */
  public boolean test(@Nullable Object field, @Nullable Object owner, @Nullable Object[] locals)
      throws Exception {
    return truth(evaluate(field, owner, locals));
  }

  final boolean truth(@Nullable Object value) {
    if (value instanceof Boolean) {
      return (Boolean) value;
    }
    try {
      return Values.truth(value);
    } catch (ExpressionException e) {
      throw Mistakes.at(column, e);
    }
  }

  protected static @Nullable Object[] evaluateAll(
      Node[] nodes, @Nullable Object field, @Nullable Object owner, @Nullable Object[] locals)
      throws Exception {
    @Nullable Object[] values = new Object[nodes.length];
    for (int i = 0; i < nodes.length; i++) {
      values[i] = nodes[i].evaluate(field, owner, locals);
    }
    return values;
  }
}
