package com.google.gson.internal.extend.expression.arithmetic;

import com.google.gson.internal.Primitives;
import com.google.gson.internal.extend.expression.ExpressionException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Conversion to a type that the expression names. A cast drops a fraction but never wraps. */
public final class Casts {
  private static final List<String> YES = Arrays.asList("true", "yes", "y", "on", "1");
  private static final List<String> NO = Arrays.asList("false", "no", "n", "off", "0");

  private Casts() {}

  /** {@code (to) value}. */
  public static @Nullable Object cast(@Nullable Object value, Class<?> to) {
    Object result = tryCast(value, to);
    if (result == Missing.VALUE) {
      throw new ExpressionException(
          "this "
              + Values.describe(value)
              + " cannot be cast to "
              + Values.name(to)
              + (value instanceof Number && Coercion.isNumeric(to) ? ": it is out of range" : ""));
    }
    return result;
  }

  /** {@code value convertable_to to}. */
  public static boolean canCast(@Nullable Object value, Class<?> to) {
    return value != null && tryCast(value, to) != Missing.VALUE;
  }

  /** The value as stored in a variable, field or array of that type, losing no digits. */
  public static @Nullable Object assign(@Nullable Object value, Class<?> to) {
    Class<?> boxed = Primitives.wrap(to);
    boolean asCast = boxed == Float.class || (boxed == Character.class && Numbers.isSmall(value));
    Object result = asCast ? tryCast(value, to) : Coercion.fit(value, to);
    if (result == Missing.VALUE) {
      throw new ExpressionException(
          "this "
              + Values.describe(value)
              + " does not fit "
              + Values.name(to)
              + (value instanceof Number && Coercion.isNumeric(to)
                  ? "; use a wider type, or cast to truncate"
                  : canCast(value, to) ? "; cast it" : ""));
    }
    return result;
  }

  private static @Nullable Object tryCast(@Nullable Object value, Class<?> to) {
    Class<?> boxed = Primitives.wrap(to);
    if (value == null || boxed.isInstance(value)) {
      return Coercion.fit(value, to);
    } else if (Coercion.isNumeric(boxed)) {
      Number number = asNumber(value);
      return number == null ? Missing.VALUE : toNumber(number, boxed);
    } else if (boxed == String.class && !(value instanceof Enum)) {
      return value instanceof char[] ? new String((char[]) value) : Text.of(value);
    } else if (boxed == Character.class && value instanceof Number) {
      Object code = Coercion.fit(value, Integer.class);
      boolean fits = code instanceof Integer && (Integer) code >>> Character.SIZE == 0;
      return fits ? (Object) (char) ((Number) value).intValue() : Missing.VALUE;
    } else if (boxed == Boolean.class) {
      return toBoolean(value);
    } else if (to == char[].class && value instanceof String) {
      return ((String) value).toCharArray();
    }
    return Coercion.fit(value, to);
  }

  private static @Nullable Number asNumber(Object value) {
    if (value instanceof Character) {
      return (int) (Character) value;
    } else if (value instanceof Boolean) {
      return (Boolean) value ? 1 : 0;
    }
    return Numbers.of(value);
  }

  private static @Nullable Object toNumber(Number number, Class<?> to) {
    if (to == Float.class) {
      float nearest = number.floatValue();
      return Numbers.isFinite(nearest) ? (Object) nearest : Coercion.fit(number, to);
    }
    if (Numbers.isSmall(number)
        || Numbers.expandsTooFar(number)
        || to == Double.class
        || to == BigDecimal.class
        || to == Number.class) {
      return Coercion.fit(number, to);
    }
    BigInteger truncated = Numbers.truncate(number);
    return truncated == null ? Missing.VALUE : Coercion.fit(truncated, to);
  }

  private static Object toBoolean(Object value) {
    if (value instanceof Number && Comparison.ordered(Operator.GREATER_OR_EQUAL, value, 0)) {
      return !Comparison.equal(value, 0);
    }
    String word = Text.is(value) ? value.toString().toLowerCase(Locale.ROOT) : "";
    return YES.contains(word) || NO.contains(word) ? (Object) YES.contains(word) : Missing.VALUE;
  }
}
