package com.google.gson.internal.extend.expression.node;

import com.google.gson.internal.extend.expression.arithmetic.Values;
import com.google.gson.internal.extend.expression.member.StaticTypes;
import org.jspecify.annotations.Nullable;

/** {@code condition ? a : b}. */
public final class Choice extends Node {
  private final Node condition;
  private final Node then;
  private final Node otherwise;

  private Choice(int column, Node condition, Node then, Node otherwise) {
    super(column, StaticTypes.either(then.type, otherwise.type));
    this.condition = condition;
    this.then = then;
    this.otherwise = otherwise;
  }

  public static Node of(int column, Node condition, Node then, Node otherwise) {
    return new Choice(column, condition, then, otherwise);
  }

  @Override
  public @Nullable Object evaluate(
      @Nullable Object field, @Nullable Object owner, @Nullable Object[] locals) throws Exception {
    return (condition.test(field, owner, locals) ? then : otherwise).evaluate(field, owner, locals);
  }

  /** A choice between two constants, which is what most conversions are. */
  public static final class OfConstants extends Node {
    private final Node condition;
    private final @Nullable Object then;
    private final @Nullable Object otherwise;

    private OfConstants(
        int column, Node condition, Terminals.Constant then, Terminals.Constant otherwise) {
      super(column, StaticTypes.either(then.type, otherwise.type));
      this.condition = condition;
      this.then = then.value;
      this.otherwise = otherwise.value;
    }

    public static Node of(
        int column, Node condition, Terminals.Constant then, Terminals.Constant otherwise) {
      return new OfConstants(column, condition, then, otherwise);
    }

    @Override
    public @Nullable Object evaluate(
        @Nullable Object field, @Nullable Object owner, @Nullable Object[] locals)
        throws Exception {
      return condition.test(field, owner, locals) ? then : otherwise;
    }
  }

  /** {@code a or b}: the first that is present. */
  public static final class FirstPresent extends Node {
    private final Node left;
    private final Node right;

    private FirstPresent(int column, Node left, Node right) {
      super(column, StaticTypes.either(left.type, right.type));
      this.left = left;
      this.right = right;
    }

    public static Node of(int column, Node left, Node right) {
      return new FirstPresent(column, left, right);
    }

    @Override
    public @Nullable Object evaluate(
        @Nullable Object field, @Nullable Object owner, @Nullable Object[] locals)
        throws Exception {
      Object value = left.evaluate(field, owner, locals);
      return Values.isAbsent(value) ? right.evaluate(field, owner, locals) : value;
    }
  }
}
