package com.google.gson.internal.extend.expression.node;

import com.google.gson.internal.extend.expression.member.Readout;
import java.lang.reflect.Type;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The nodes that have no operands. */
public final class Terminals {
  private Terminals() {}

  /** A value that is known before any data. */
  public static final class Constant extends Node {
    public final @Nullable Object value;

    public Constant(int column, @Nullable Object value) {
      super(column, value == null ? Object.class : value.getClass());
      this.value = value;
    }

    @Override
    public @Nullable Object evaluate(
        @Nullable Object field, @Nullable Object owner, @Nullable Object[] locals) {
      return value;
    }
  }

  /** {@code field}. */
  public static final class FieldValue extends Node {
    private FieldValue(int column, Type type) {
      super(column, type);
    }

    public static Node of(int column, Type type) {
      return new FieldValue(column, type);
    }

    @Override
    public @Nullable Object evaluate(
        @Nullable Object field, @Nullable Object owner, @Nullable Object[] locals) {
      return field;
    }

    @Override
    public boolean test(@Nullable Object field, @Nullable Object owner, @Nullable Object[] locals) {
      return truth(field);
    }
  }

  /** {@code object}. */
  public static final class Owner extends Node {
    private Owner(int column, Type type) {
      super(column, type);
    }

    public static Node of(int column, Type type) {
      return new Owner(column, type);
    }

    @Override
    public @Nullable Object evaluate(
        @Nullable Object field, @Nullable Object owner, @Nullable Object[] locals) {
      return owner;
    }
  }

  /** {@code object.x} of a record that is still being read. */
  public static final class Component extends Node {
    private final int index;

    private Component(int column, Type type, int index) {
      super(column, type);
      this.index = index;
    }

    public static Node of(int column, Type type, int index) {
      return new Component(column, type, index);
    }

    @Override
    public @Nullable Object evaluate(
        @Nullable Object field, @Nullable Object owner, @Nullable Object[] locals) {
      return ((Object[]) Objects.requireNonNull(owner))[index];
    }
  }

  /** A static field or getter. It is first read with the data, as that initialises its class. */
  public static final class Static extends Node {
    private final Readout property;
    private volatile @Nullable Object constant;

    private Static(int column, Readout property) {
      super(column, property.type);
      this.property = property;
    }

    public static Node of(int column, Readout property) {
      return new Static(column, property);
    }

    public boolean isConstant() {
      return property.isConstant();
    }

    @Override
    public @Nullable Object evaluate(
        @Nullable Object field, @Nullable Object owner, @Nullable Object[] locals)
        throws Exception {
      Object value = constant;
      if (value == null) {
        value = property.get(null);
        if (property.isConstant()) {
          constant = value;
        }
      }
      return value;
    }
  }
}
