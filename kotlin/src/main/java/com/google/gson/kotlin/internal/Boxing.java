package com.google.gson.kotlin.internal;

import com.google.gson.JsonIOException;
import com.google.gson.internal.extend.error.Fault;
import com.google.gson.internal.extend.object.FieldAccess;
import com.google.gson.internal.extend.setup.Setup;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Objects;
import kotlin.metadata.Attributes;
import kotlin.metadata.KmType;
import org.jspecify.annotations.Nullable;

/** Puts the content of a value class into its box, and takes it out. The JVM mostly has it bare. */
final class Boxing {
  final Declared declared;
  private final Method box;
  private final Method unbox;
  private final Method constructor;

  Boxing(Declared declared, Setup setup) {
    this.declared = declared;
    try {
      unbox = declared.type.getDeclaredMethod("unbox-impl");
      box = declared.type.getDeclaredMethod("box-impl", unbox.getReturnType());
      constructor = declared.type.getDeclaredMethod("constructor-impl", unbox.getReturnType());
    } catch (NoSuchMethodException e) {
      throw Declared.mismatch(declared.type, "box");
    }
    KotlinLanguage.open(unbox, setup);
    KotlinLanguage.open(box, setup);
    KotlinLanguage.open(constructor, setup);
  }

  KmType content() {
    return Objects.requireNonNull(declared.metadata.getInlineClassUnderlyingType());
  }

  /** The class of the content on the JVM. */
  Class<?> bareType() {
    return unbox.getReturnType();
  }

  /** Boxes what the JVM holds for a place whose type does, or does not, allow null. */
  @Nullable Object box(@Nullable Object bare, boolean nullable) {
    return bare == null && nullable ? null : call(box, null, bare);
  }

  @Nullable Object unbox(@Nullable Object boxed) {
    return boxed == null ? null : call(unbox, boxed);
  }

  /** Makes a new value, so that its {@code init} block runs. */
  Object construct(@Nullable Object bare) throws Fault {
    try {
      return Objects.requireNonNull(call(box, null, constructor.invoke(null, bare)));
    } catch (InvocationTargetException e) {
      throw Creation.failure(e);
    } catch (IllegalAccessException e) {
      throw new JsonIOException("Cannot call the constructor of " + declared.type.getName(), e);
    }
  }

  private static @Nullable Object call(
      Method method, @Nullable Object owner, @Nullable Object... arguments) {
    try {
      return method.invoke(owner, arguments);
    } catch (ReflectiveOperationException e) {
      throw new JsonIOException("Cannot call " + method, e);
    }
  }

  /** Gives boxes from a member that holds the bare content. */
  FieldAccess around(FieldAccess bare, boolean nullable) {
    return new FieldAccess() {
      @Override
      public @Nullable Object get(Object owner) throws IllegalAccessException {
        return boxIfSet(bare.get(owner));
      }

      @Override
      public void set(Object owner, @Nullable Object value) throws IllegalAccessException {
        bare.set(owner, unbox(value));
      }

      @Override
      public @Nullable Object current(Object owner) throws IllegalAccessException {
        return boxIfSet(bare.current(owner));
      }

      private @Nullable Object boxIfSet(@Nullable Object value) {
        return box(value, nullable || !Attributes.isNullable(content()));
      }
    };
  }
}
