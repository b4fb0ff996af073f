package com.google.gson.internal.extend.expression.member;

import com.google.gson.internal.extend.expression.Reach;
import com.google.gson.internal.extend.reflect.Proxies;
import com.google.gson.internal.extend.reflect.Types;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import org.jspecify.annotations.Nullable;

/**
 * What {@code a.b} reads in one class: a getter, else an accessor named {@code b}, else a field.
 */
public abstract class Readout {
  /** The declared type of the value. */
  public final Type type;

  private Readout(Type type) {
    this.type = type;
  }

  /** The value; the target is null if the property is static. */
  public abstract @Nullable Object get(@Nullable Object target) throws Exception;

  /** Whether it is a static final field, whose value can be kept. */
  public boolean isConstant() {
    return false;
  }

  /** The property of instances of the class, or null if there is none. */
  public static @Nullable Readout find(Access access, Class<?> owner, String name) {
    if (owner.isArray() && name.equals("length")) {
      return new Length();
    }
    Readout getter = getter(access, owner, name, false);
    return getter != null ? getter : field(access, owner, name, false);
  }

  /** The static property, or null. A field comes first, so that nothing hides an enum constant. */
  public static @Nullable Readout findStatic(Access access, Class<?> owner, String name) {
    Reach.note("static", owner, name);
    Readout field = field(access, owner, name, true);
    return field != null ? field : getter(access, owner, name, true);
  }

  static String capitalized(String name) {
    return Character.toUpperCase(name.charAt(0)) + name.substring(1);
  }

  private static @Nullable Readout getter(
      Access access, Class<?> owner, String name, boolean staticOnly) {
    String usual = capitalized(name);
    // JavaBeans spells the getter of xPos as getxPos.
    String beans = name.length() > 1 && Character.isUpperCase(name.charAt(1)) ? name : usual;
    String[] methods = {"get" + usual, "is" + usual, "get" + beans, "is" + beans, name};
    for (String method : new LinkedHashSet<>(Arrays.asList(methods))) {
      for (Overload overload : Members.methods(owner, method, staticOnly)) {
        if (overload.parameters.isEmpty() && suits(method, name, overload.result())) {
          overload.open(access);
          return new Getter(overload);
        }
      }
    }
    return null;
  }

  private static boolean suits(String method, String name, Type result) {

    boolean asks = method.startsWith("is") && !method.equals(name);
    return asks ? Types.boxed(result) == Boolean.class : result != void.class;
  }

  private static @Nullable Readout field(
      Access access, Class<?> owner, String name, boolean staticOnly) {
    Field field = Members.field(owner, name, staticOnly);
    return field == null ? null : new Stored(access.open(owner, Collections.singletonList(field)));
  }

  private static final class Getter extends Readout {
    private final Overload getter;

    Getter(Overload getter) {
      super(getter.result());
      this.getter = getter;
    }

    @Override
    public @Nullable Object get(@Nullable Object target) throws Exception {
      return getter.invoke(target, ClassCache.NO_ARGUMENTS);
    }
  }

  private static final class Stored extends Readout {
    private final Field field;

    Stored(Field field) {
      super(field.getGenericType());
      this.field = field;
    }

    @Override
    public @Nullable Object get(@Nullable Object target) throws IllegalAccessException {
      return field.get(target == null ? null : Proxies.entityOf(target));
    }

    @Override
    public boolean isConstant() {
      return Modifier.isStatic(field.getModifiers()) && Modifier.isFinal(field.getModifiers());
    }
  }

  private static final class Length extends Readout {
    Length() {
      super(int.class);
    }

    @Override
    public Object get(@Nullable Object target) {
      return Array.getLength(target);
    }
  }
}
