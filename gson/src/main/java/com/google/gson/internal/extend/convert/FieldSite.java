package com.google.gson.internal.extend.convert;

import com.google.gson.Gson;
import com.google.gson.internal.extend.error.Errors;
import com.google.gson.internal.extend.expression.Scope;
import com.google.gson.internal.extend.setup.Setup;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One field or property of one class, as one Gson adapts it. */
public final class FieldSite {
  public final Gson gson;
  public final Setup setup;

  /** The class that declares the field or the method. */
  public final Class<?> declaringClass;

  /** Null for a property that has no field of its type. */
  public final @Nullable Field field;

  /** With type variables resolved. */
  public final Type type;

  /** The type being adapted, which may inherit the field. */
  public final Type ownerType;

  public final Errors errors;

  /** The names of the arguments that stand for an owner that is not yet constructed; else null. */
  private final @Nullable List<String> components;

  /** The member is the field, or the method that takes its place. */
  public FieldSite(
      Gson gson,
      Member member,
      @Nullable Field field,
      Type type,
      Type ownerType,
      @Nullable List<String> components) {
    this.gson = gson;
    this.setup = Setup.of(gson);
    this.declaringClass = member.getDeclaringClass();
    this.field = field;
    this.type = type;
    this.ownerType = ownerType;
    this.errors = Errors.of(member);
    this.components = components;
  }

  /** Whether the value is an argument of the owner's constructor. */
  public boolean isArgument() {
    return components != null && field != null && components.contains(field.getName());
  }

  /** The value's type is null if there is no value. */
  Scope scope(@Nullable Type valueType, boolean reading) {
    return new Scope(
        declaringClass,
        ownerType,
        valueType == null ? Object.class : valueType,
        reading ? components : null,
        setup.filters(),
        gson,
        reading && valueType != null);
  }
}
