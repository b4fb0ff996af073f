package com.google.gson.internal.extend.object;

import org.jspecify.annotations.Nullable;

/** How the value of one field or property is got from an instance and set in it. */
public abstract class FieldAccess {
  protected FieldAccess() {}

  public abstract @Nullable Object get(Object owner) throws IllegalAccessException;

  public abstract void set(Object owner, @Nullable Object value) throws IllegalAccessException;

  /** What an instance that is being read holds so far. No code of the user's runs. */
  public abstract @Nullable Object current(Object owner) throws IllegalAccessException;
}
