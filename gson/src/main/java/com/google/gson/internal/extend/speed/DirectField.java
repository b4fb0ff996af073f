package com.google.gson.internal.extend.speed;

import java.lang.reflect.Field;
import org.jspecify.annotations.Nullable;

/** A field that takes its value as Gson's own adapter reads it, so a scanner may store it. */
public abstract class DirectField {
  /** The kind of a value that is always left to the adapter. */
  public static final int OTHER = 0;

  public static final int STRING = 1;
  public static final int INT = 2;
  public static final int LONG = 3;
  public static final int BOOLEAN = 4;

  /** An array or object, for an adapter of Gson's that peeks first and reads null as null. */
  public static final int NESTED = 5;

  /** One of the constants. They are no enum, whose switch would cost two more loads. */
  public final int kind;

  /** Whether the field takes a null in the same way. */
  public final boolean takesNull;

  protected final Field field;

  /** Whether the field is primitive, and is set without boxing. */
  protected final boolean unboxed;

  /** The place among the arguments of a constructor, or -1. */
  private final int argument;

  protected DirectField(int kind, Field field, int argument, boolean takesNull, boolean unboxed) {
    this.kind = kind;
    this.field = field;
    this.argument = argument;
    this.takesNull = takesNull;
    this.unboxed = unboxed;
  }

  /** Tells the caller's record of the object, which a scanner only hands on, that it is stored. */
  public abstract void noteSet(Object filling);

  public final void set(Object target, @Nullable Object value) throws IllegalAccessException {
    if (argument >= 0) {
      ((Object[]) target)[argument] = value;
    } else {
      field.set(target, value);
    }
  }

  public final void setBoolean(Object target, boolean value) throws IllegalAccessException {
    if (unboxed) {
      field.setBoolean(target, value);
    } else {
      set(target, value);
    }
  }

  /** For {@link #INT}, the value must fit. */
  public final void setWhole(Object target, long value) throws IllegalAccessException {
    if (!unboxed) {
      set(target, kind == INT ? (Object) (int) value : (Object) value);
    } else if (kind == INT) {
      field.setInt(target, (int) value);
    } else {
      field.setLong(target, value);
    }
  }
}
