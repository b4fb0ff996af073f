package com.google.gson.internal.bind;

import com.google.gson.JsonIOException;
import com.google.gson.internal.extend.object.FieldAccess;
import com.google.gson.internal.reflect.ReflectionHelper;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/** Gets and sets a field under Gson's rules of access. A record's is got by its accessor. */
@NullMarked
final class ReflectiveAccess extends FieldAccess {
  private static final Object[] NO_ARGUMENTS = {};

  final Field field;
  final @Nullable Method accessor;
  private final boolean checked;
  private final boolean constant;

  ReflectiveAccess(Field field, @Nullable Method accessor, boolean checked) {
    this.field = field;
    this.accessor = accessor;
    this.checked = checked;
    this.constant =
        Modifier.isStatic(field.getModifiers()) && Modifier.isFinal(field.getModifiers());
  }

  /** Whether reflection on the field or accessor is all that it does. */
  static boolean isBare(FieldAccess access) {
    return access instanceof ReflectiveAccess
        && !((ReflectiveAccess) access).checked
        && !((ReflectiveAccess) access).constant;
  }

  @Override
  public @Nullable Object get(Object owner) throws IllegalAccessException {
    if (accessor == null) {
      return current(owner);
    } else if (checked) {
      ReflectiveTypeAdapterFactory.checkAccessible(owner, accessor);
    }
    try {
      return accessor.invoke(owner, NO_ARGUMENTS);
    } catch (InvocationTargetException e) {
      String name = ReflectionHelper.getAccessibleObjectDescription(accessor, false);
      throw new JsonIOException("Accessor " + name + " threw exception", e.getCause());
    }
  }

  @Override
  public @Nullable Object current(Object owner) throws IllegalAccessException {
    if (checked) {
      ReflectiveTypeAdapterFactory.checkAccessible(owner, field);
    }
    return field.get(owner);
  }

  @Override
  public void set(Object owner, @Nullable Object value) throws IllegalAccessException {
    if (checked) {
      ReflectiveTypeAdapterFactory.checkAccessible(owner, field);
    } else if (constant) {
      String name = ReflectionHelper.getAccessibleObjectDescription(field, false);
      throw new JsonIOException("Cannot set value of 'static final' " + name);
    }
    field.set(owner, value);
  }
}
