package com.google.gson.internal.extend.expression.node;

import com.google.gson.internal.extend.expression.ExpressionException;
import com.google.gson.internal.extend.expression.Mistakes;
import com.google.gson.internal.extend.expression.arithmetic.Operator;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/** An operator that needs both of its operands. */
public final class Binary extends Node {
  private final Operator operator;
  private final Node left;
  private final Node right;

  private Binary(int column, Type type, Operator operator, Node left, Node right) {
    super(column, type);
    this.operator = operator;
    this.left = left;
    this.right = right;
  }

  public static Node of(int column, Type type, Operator operator, Node left, Node right) {
    return new Binary(column, type, operator, left, right);
  }

  @Override
  public @Nullable Object evaluate(
      @Nullable Object field, @Nullable Object owner, @Nullable Object[] locals) throws Exception {
    Object a = left.evaluate(field, owner, locals);
    Object b = right.evaluate(field, owner, locals);
    try {
      return operator.apply(a, b);
    } catch (ExpressionException e) {
      throw Mistakes.at(column, e);
    }
  }
}
