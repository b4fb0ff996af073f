package com.google.gson.internal.extend.expression.node;

import com.google.gson.internal.Primitives;
import com.google.gson.internal.extend.expression.ExpressionException;
import com.google.gson.internal.extend.expression.Mistakes;
import com.google.gson.internal.extend.expression.arithmetic.Arithmetic;
import com.google.gson.internal.extend.expression.arithmetic.Bits;
import com.google.gson.internal.extend.expression.arithmetic.Casts;
import com.google.gson.internal.extend.expression.arithmetic.Values;
import com.google.gson.internal.extend.reflect.Proxies;
import com.google.gson.internal.extend.setup.LazyValues;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/** An operation on one value. */
public abstract class Unary extends Node {
  private final Node operand;

  Unary(int column, Type type, Node operand) {
    super(column, type);
    this.operand = operand;
  }

  abstract @Nullable Object apply(@Nullable Object value);

  @Override
  public final @Nullable Object evaluate(
      @Nullable Object field, @Nullable Object owner, @Nullable Object[] locals) throws Exception {
    Object value = operand.evaluate(field, owner, locals);
    try {
      return apply(value);
    } catch (ExpressionException e) {
      throw Mistakes.at(column, e);
    }
  }

  public static Node signed(int column, Node operand, boolean negate) {
    return new Unary(column, Object.class, operand) {
      @Override
      Object apply(@Nullable Object value) {
        return Arithmetic.signed(value, negate);
      }
    };
  }

  public static Node complement(int column, Node operand) {
    return new Unary(column, Object.class, operand) {
      @Override
      Object apply(@Nullable Object value) {
        return Bits.complement(value);
      }
    };
  }

  public static Node isEmpty(int column, Node operand) {
    return new Unary(column, Boolean.class, operand) {
      @Override
      Object apply(@Nullable Object value) {
        return Values.isEmpty(value);
      }
    };
  }

  /** A proxy has the association's declared class, so only its entity tells a subclass. */
  private static @Nullable Object seenAs(Class<?> type, @Nullable Object value) {
    boolean mayBeSubclass = !type.isInstance(value) && type.getClassLoader() != null;
    Object unused = LazyValues.touch(mayBeSubclass ? value : null, "");
    return value != null && mayBeSubclass ? Proxies.entityOf(value) : value;
  }

  public static Node cast(int column, Node operand, Class<?> to) {
    return new Unary(column, to, operand) {
      @Override
      @Nullable Object apply(@Nullable Object value) {
        return Casts.cast(seenAs(to, value), to);
      }
    };
  }

  public static Node canCast(int column, Node operand, Class<?> to) {
    return new Unary(column, Boolean.class, operand) {
      @Override
      Object apply(@Nullable Object value) {
        return Casts.canCast(seenAs(to, value), to);
      }
    };
  }

  public static Node instanceOf(int column, Node operand, Class<?> tested) {
    Class<?> boxed = Primitives.wrap(tested);
    return new Unary(column, Boolean.class, operand) {
      @Override
      Object apply(@Nullable Object value) {
        return boxed.isInstance(seenAs(boxed, value));
      }
    };
  }
}
