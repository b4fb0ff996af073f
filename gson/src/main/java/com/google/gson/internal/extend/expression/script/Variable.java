package com.google.gson.internal.extend.expression.script;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.google.gson.internal.extend.expression.ExpressionException;
import com.google.gson.internal.extend.expression.Mistakes;
import com.google.gson.internal.extend.expression.arithmetic.Casts;
import com.google.gson.internal.extend.expression.node.Condition;
import com.google.gson.internal.extend.expression.node.Node;
import java.lang.reflect.Type;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A variable of a script. Its value lives in a slot of a frame: the array that is made for each run
 * of the script, and for each call of a function.
 */
public final class Variable {
  /** The slot of the frame in which a function was defined. */
  static final int PARENT = 0;

  public static final int FIRST_SLOT = 1;

  /** Stands for null, since an empty slot means that nothing was assigned yet. */
  private static final Object NULL = new Object();

  public final String name;
  public final Type type;

  /** How many functions enclose it. */
  public final int level;

  public final int slot;

  /** The class to which values are fitted, if one was declared. */
  private final @Nullable Class<?> declared;

  public Variable(String name, Type type, int level, int slot, @Nullable Class<?> declared) {
    this.name = name;
    this.type = type;
    this.level = level;
    this.slot = slot;
    this.declared = declared;
  }

  /** Whether it converts what it is given to a declared class. */
  public boolean isFitted() {
    return declared != null;
  }

  /** Compares two variables that are both in scope. */
  public boolean isDeclaredAfter(Variable other) {
    return level != other.level ? level > other.level : slot > other.slot;
  }

  /** Reads it from code that {@code from} functions enclose. */
  public Node reader(int column, int from) {
    return new Node(column, type) {
      @Override
      public @Nullable Object evaluate(
          @Nullable Object field, @Nullable Object owner, @Nullable Object[] locals) {
        return get(column, locals, from);
      }
    };
  }

  /** {@code isdef}. */
  public Node tester(int column, int from) {
    return new Condition(column) {
      @Override
      public boolean test(
          @Nullable Object field, @Nullable Object owner, @Nullable Object[] locals) {
        return frame(locals, from)[slot] != null;
      }
    };
  }

  @Nullable Object get(int column, @Nullable Object[] locals, int from) {
    Object value = frame(locals, from)[slot];
    if (value == null) {
      throw Mistakes.at(column, "'" + name + "' has no value yet; assign to it first");
    }
    return value == NULL ? null : value;
  }

  /** Stores the value, and returns it as it was stored. */
  @CanIgnoreReturnValue
  @Nullable Object set(int column, @Nullable Object[] locals, int from, @Nullable Object value) {
    try {
      Object fitted = declared == null ? value : Casts.assign(value, declared);
      frame(locals, from)[slot] = fitted == null ? NULL : fitted;
      return fitted;
    } catch (ExpressionException e) {
      throw Mistakes.at(column, e);
    }
  }

  private @Nullable Object[] frame(@Nullable Object[] locals, int from) {
    @Nullable Object[] frame = locals;
    for (int i = from; i > level; i--) {
      frame = (Object[]) Objects.requireNonNull(frame[PARENT]);
    }
    return frame;
  }
}
