package com.google.gson.internal.extend.object;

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

  /** Whether a target is an array of arguments. */
  public abstract boolean takesArguments();

  /** The target from which an object like this one would be finished: itself, or its arguments. */
  public abstract Object reopen(Object instance);

  public abstract T finish(Object target);
}
