package com.google.gson.internal.extend.reflect;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** {@code java.util.Optional} and its kin. They are only touched once a value proves they exist. */
public final class Optionals {
  private Optionals() {}

  public static boolean isOptional(Class<?> type) {
    return type.getName().equals("java.util.Optional");
  }

  /** Whether the value is an empty optional, of objects or of primitives. */
  public static boolean isEmpty(Object value) {
    return value.getClass().getName().startsWith("java.util.Optional")
        && (Optional.empty().equals(value)
            || OptionalInt.empty().equals(value)
            || OptionalLong.empty().equals(value)
            || OptionalDouble.empty().equals(value));
  }

  public static @Nullable Object content(Object optional) {
    return ((Optional<?>) optional).orElse(null);
  }

  public static Object of(@Nullable Object content) {
    return Optional.ofNullable(content);
  }

  /** The content of an optional of objects or of primitives; null if it is empty. */
  public static @Nullable Object anyContent(Object optional) {
    if (isEmpty(optional)) {
      return null;
    } else if (optional instanceof OptionalInt) {
      return ((OptionalInt) optional).getAsInt();
    } else if (optional instanceof OptionalLong) {
      return ((OptionalLong) optional).getAsLong();
    }
    return optional instanceof OptionalDouble
        ? (Object) ((OptionalDouble) optional).getAsDouble()
        : content(optional);
  }
}
