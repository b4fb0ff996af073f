package com.google.gson.internal.extend.expression.node;

import com.google.gson.internal.extend.expression.ExpressionException;
import com.google.gson.internal.extend.expression.Mistakes;
import com.google.gson.internal.extend.expression.arithmetic.Comparison;
import org.jspecify.annotations.Nullable;

/** A node whose value is always a boolean, so that it can be tested without boxing. */
public abstract class Condition extends Node {
  protected Condition(int column) {
    super(column, Boolean.class);
  }

  @Override
  public final Object evaluate(
      @Nullable Object field, @Nullable Object owner, @Nullable Object[] locals) throws Exception {
    return test(field, owner, locals);
  }

  @Override
  public abstract boolean test(
      @Nullable Object field, @Nullable Object owner, @Nullable Object[] locals) throws Exception;

  /** {@code !}. */
  public static final class Not extends Condition {
    private final Node operand;

    private Not(int column, Node operand) {
      super(column);
      this.operand = operand;
    }

    public static Node of(int column, Node operand) {
      return new Not(column, operand);
    }

    @Override
    public boolean test(@Nullable Object field, @Nullable Object owner, @Nullable Object[] locals)
        throws Exception {
      return !operand.test(field, owner, locals);
    }
  }

  /** {@code &&} and {@code ||}. */
  public static final class Logical extends Condition {
    private final Node left;
    private final Node right;

    /** The value of the left side that settles it: true for {@code ||}. */
    private final boolean decisive;

    private Logical(int column, Node left, Node right, boolean decisive) {
      super(column);
      this.left = left;
      this.right = right;
      this.decisive = decisive;
    }

    public static Node of(int column, Node left, Node right, boolean decisive) {
      return new Logical(column, left, right, decisive);
    }

    @Override
    public boolean test(@Nullable Object field, @Nullable Object owner, @Nullable Object[] locals)
        throws Exception {
      return left.test(field, owner, locals) == decisive
          ? decisive
          : right.test(field, owner, locals);
    }
  }

  /** {@code ==} with a constant, the commonest test. */
  public static final class EqualsConstant extends Condition {
    private final Node operand;
    private final @Nullable Object constant;

    private EqualsConstant(int column, Node operand, @Nullable Object constant) {
      super(column);
      this.operand = operand;
      this.constant = constant;
    }

    public static Node of(int column, Node operand, @Nullable Object constant) {
      return new EqualsConstant(column, operand, constant);
    }

    @Override
    public boolean test(@Nullable Object field, @Nullable Object owner, @Nullable Object[] locals)
        throws Exception {
      Object value = operand.evaluate(field, owner, locals);
      if (value instanceof String && constant instanceof String) {
        return ((String) value).equals(constant);
      }
      try {
        return Comparison.equal(value, constant);
      } catch (ExpressionException e) {
        throw Mistakes.at(column, e);
      }
    }
  }
}
