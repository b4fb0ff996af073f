package com.google.gson.internal.extend.convert;

import com.google.gson.Gson;
import com.google.gson.internal.extend.error.Errors;
import com.google.gson.internal.extend.expression.Scope;
import com.google.gson.internal.extend.setup.Setup;
import com.google.gson.internal.reflect.ReflectionHelper;
import java.lang.reflect.Field;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;

/** One field of one class, as one Gson adapts it. */
public final class FieldSite {
  public final Gson gson;
  public final Setup setup;
  public final Field field;

  /** The type being adapted, which may inherit the field. */
  public final Type ownerType;

  public final Errors errors;

  public FieldSite(Gson gson, Field field, Type ownerType) {
    this.gson = gson;
    this.setup = Setup.of(gson);
    this.field = field;
    this.ownerType = ownerType;
    this.errors = Errors.of(field);
  }

  public boolean inRecord() {
    return ReflectionHelper.isRecord(field.getDeclaringClass());
  }

  Scope scope(Type valueType, boolean reading) {
    Class<?> declaring = field.getDeclaringClass();
    List<String> components =
        reading && inRecord()
            ? Arrays.asList(ReflectionHelper.getRecordComponentNames(declaring))
            : null;
    return new Scope(declaring, ownerType, valueType, components, setup.filters());
  }
}
