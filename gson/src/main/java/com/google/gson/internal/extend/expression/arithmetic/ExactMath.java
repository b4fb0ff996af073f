package com.google.gson.internal.extend.expression.arithmetic;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/**
 * The methods of {@code Math}, and {@code BigDecimal.valueOf}, that have an exact answer for exact
 * numbers. Their own overloads would send a price or an id through a double.
 */
public final class ExactMath {
  private static final BigDecimal HALF = new BigDecimal("0.5");
  private static final int BITS_OF_A_DOUBLE = 53;

  private ExactMath() {}

  /** The result of the call, or null if the method itself is to make it. */
  public static @Nullable Number call(Class<?> type, String method, @Nullable Object[] arguments) {
    if (type == BigDecimal.class && method.equals("valueOf") && arguments.length == 1) {
      Number number = exact(arguments[0]);
      return number == null ? null : Numbers.decimal(number);
    }
    return type == Math.class || type == StrictMath.class ? math(method, arguments) : null;
  }

  private static @Nullable Number math(String method, @Nullable Object[] arguments) {
    Number a = arguments.length == 0 ? null : exact(arguments[0]);
    if (a == null) {
      return null;
    } else if (arguments.length == 1) {
      return unary(method, a);
    }
    Number b = arguments.length == 2 ? exact(arguments[1]) : null;
    boolean max = method.equals("max");
    if (b == null || !(max || method.equals("min")) || (Numbers.isSmall(a) && Numbers.isSmall(b))) {
      return null;
    }
    int order = Numbers.decimal(a).compareTo(Numbers.decimal(b));
    return (max ? order >= 0 : order <= 0) ? a : b;
  }

  private static @Nullable Number unary(String method, Number number) {
    switch (method) {
      case "abs":
        return number instanceof BigDecimal
            ? ((BigDecimal) number).abs()
            : Numbers.shrink(
                Numbers.decimal(number).toBigInteger().abs(), Numbers.areNarrow(number, number));
      case "round":
        return Numbers.shrink(
            whole(Numbers.expandable(Numbers.decimal(number)).add(HALF), RoundingMode.FLOOR),
            false);
      case "floor":
        return doubleIfExact(whole(Numbers.decimal(number), RoundingMode.FLOOR));
      case "ceil":
        return doubleIfExact(whole(Numbers.decimal(number), RoundingMode.CEILING));
      case "rint":
        return doubleIfExact(whole(Numbers.decimal(number), RoundingMode.HALF_EVEN));
      default:
        return null;
    }
  }

  private static @Nullable Number exact(@Nullable Object value) {
    return Numbers.isFloating(value) ? null : Numbers.of(value);
  }

  private static BigInteger whole(BigDecimal number, RoundingMode mode) {
    return Numbers.expandable(number).setScale(0, mode).unscaledValue();
  }

  private static Number doubleIfExact(BigInteger whole) {
    return whole.bitLength() <= BITS_OF_A_DOUBLE
        ? (Number) whole.doubleValue()
        : Numbers.shrink(whole, false);
  }
}
