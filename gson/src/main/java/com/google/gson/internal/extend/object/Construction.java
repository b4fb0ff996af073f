package com.google.gson.internal.extend.object;

import com.google.gson.internal.extend.convert.Pending;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * How an object is made. Until it is finished it is the <em>target</em>: the instance itself, or
 * the arguments of its constructor.
 */
public abstract class Construction<T> {
  protected Construction() {}

  /** Returns a new target. */
  public abstract Object begin();

  /** The field's place in a target that is an array of arguments; else -1. */
  public abstract int argumentOf(FieldModel field);

  /** Whether only the constructor can set the fields, so that no instance can be updated. */
  public abstract boolean takesArguments();

  /** The target from which an object like this one would be finished: itself, or its arguments. */
  public abstract Object reopen(Object instance);

  public abstract T finish(Object target);

  // The rest is for a Language, whose types say more than Java's.

  /** Whether it must know what has become of each member. */
  public boolean needsFilling() {
    return false;
  }

  /** Returns null only if it has reported a fault to the filling. */
  public @Nullable T finish(Object target, Filling filling) {
    return finish(target);
  }

  /** Returns what the field gets for a value that has waited for its siblings. */
  public @Nullable Object resolve(FieldModel field, Object pending, Object target, Filling filling)
      throws IOException {
    return Pending.resolve(pending, target);
  }

  /** Whether the field's type says that it may be null. */
  public boolean allowsNull(FieldModel field) {
    return false;
  }

  /** Whether the field's declaration says what the absence of its member means. */
  public boolean allowsAbsence(FieldModel field) {
    return false;
  }

  /** Whether a flattened bean is made even if none of its members is present. */
  public boolean demands(FieldModel field) {
    return false;
  }
}
