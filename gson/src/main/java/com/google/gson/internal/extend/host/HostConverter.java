package com.google.gson.internal.extend.host;

import com.google.gson.extend.Convertor;
import com.google.gson.extend.FieldConverter;
import com.google.gson.internal.extend.reflect.Types;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/** A converter or convertor that implements the interface under its name before relocation. */
@SuppressWarnings("NullAway") // It overlooks that the type arguments are nullable.
public final class HostConverter
    implements FieldConverter<@Nullable Object, @Nullable Object>,
        Convertor<@Nullable Object, @Nullable Object> {
  private final Object target;
  private final Class<?> original;

  private HostConverter(Object target, Class<?> original) {
    this.target = target;
    this.original = original;
  }

  /** Whether the class implements one of the two interfaces, under either name. */
  public static boolean is(Class<?> type, Class<?> kind) {
    return kind.isAssignableFrom(type) || original(type, kind) != null;
  }

  /** Returns the converter as one of this kind, which it {@link #is}. */
  public static <C> C as(Object converter, Class<C> kind) {
    Class<?> original = kind.isInstance(converter) ? null : original(converter.getClass(), kind);
    return kind.cast(original == null ? converter : new HostConverter(converter, original));
  }

  /** The user's class behind what {@link #as} returned. */
  public static Class<?> classOf(Object converter) {
    return (converter instanceof HostConverter ? ((HostConverter) converter).target : converter)
        .getClass();
  }

  /** An argument that the user's class gives the interface. */
  public static Type argument(Object converter, Class<?> kind, int index) {
    Class<?> own = converter instanceof HostConverter ? ((HostConverter) converter).original : kind;
    return Types.argument(classOf(converter), own, index);
  }

  private static @Nullable Class<?> original(Class<?> type, Class<?> kind) {
    try {
      String name = HostAnnotations.HOST_PACKAGE + ".extend." + kind.getSimpleName();
      Class<?> original = Class.forName(name, false, type.getClassLoader());
      return original.isAssignableFrom(type) ? original : null;
    } catch (ClassNotFoundException absent) {
      return null;
    }
  }

  @Override
  public @Nullable Object toJson(@Nullable Object value) {
    return call("toJson", value);
  }

  @Override
  public @Nullable Object fromJson(@Nullable Object json) {
    return call("fromJson", json);
  }

  @Override
  public @Nullable Object Convert(@Nullable Object value) {
    return call("Convert", value);
  }

  private @Nullable Object call(String method, @Nullable Object value) {
    try {
      return original.getMethod(method, Object.class).invoke(target, value);
    } catch (ReflectiveOperationException e) {
      Throwable cause = e instanceof InvocationTargetException ? e.getCause() : e;
      if (cause instanceof Error) {
        throw (Error) cause;
      }
      throw cause instanceof RuntimeException
          ? (RuntimeException) cause
          : new IllegalStateException(cause);
    }
  }
}
