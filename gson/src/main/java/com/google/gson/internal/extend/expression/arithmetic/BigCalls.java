package com.google.gson.internal.extend.expression.arithmetic;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Holds the methods of {@code BigDecimal} and {@code BigInteger} to the limit on digits. */
public final class BigCalls {
  /** The methods whose work grows with the value of an {@code int} argument. */
  private static final List<String> SCALING =
      Arrays.asList(
          "setScale",
          "movePointLeft",
          "movePointRight",
          "divide",
          "shiftLeft",
          "shiftRight",
          "setBit",
          "clearBit",
          "flipBit");

  /** The methods that leave an exponent as it is. Any other may write it out. */
  private static final List<String> COMPACT =
      Arrays.asList(
          ("abs class compareTo doubleValue equals floatValue getClass hashCode max min multiply "
                  + "negate new plus precision round scale scaleByPowerOfTen signum stripTrailingZeros "
                  + "toEngineeringString toString ulp unscaledValue valueOf")
              .split(" ", -1));

  private BigCalls() {}

  /** Refuses to give a method, or to read a property of, a number that it would expand too far. */
  public static void checkExponent(@Nullable Object operand, String member) {
    if (Numbers.expandsTooFar(operand) && !COMPACT.contains(member)) {
      Numbers.expandable((BigDecimal) Objects.requireNonNull(operand));
    }
  }

  /** Refuses, before it is made, a call that is sure to pass the limit. */
  public static void check(@Nullable Object target, String method, @Nullable Object[] arguments) {
    Number number = Numbers.of(target);
    checkExponent(target, method);
    for (Object argument : arguments) {
      checkExponent(argument, method);
      if (argument instanceof String) {
        Numbers.checkLength((String) argument);
      } else if (argument instanceof MathContext
          && ((MathContext) argument).getPrecision() > Numbers.MAX_DIGITS) {
        throw Numbers.tooLarge();
      } else if (number != null && Numbers.isSmall(argument)) {
        // A power that rounds as it goes stays short.
        if (!(method.equals("pow") && arguments.length > 1)) {
          checkAmount(number, method, ((Number) Objects.requireNonNull(argument)).longValue());
        }
      }
    }
  }

  private static void checkAmount(Number number, String method, long amount) {
    if (method.equals("pow")) {
      Numbers.checkPower(Numbers.decimal(number), amount);
      return;
    }
    boolean onlyDropsBits =
        (method.equals("shiftRight") && amount > 0) || (method.equals("shiftLeft") && amount < 0);
    if (Math.abs(amount) > Numbers.MAX_BITS && SCALING.contains(method) && !onlyDropsBits) {
      throw Numbers.tooLarge();
    }
  }

  /** The value itself, unless it is a number past the limit. */
  @CanIgnoreReturnValue
  public static @Nullable Object checked(@Nullable Object value) {
    return value instanceof BigDecimal || value instanceof BigInteger ? Numbers.of(value) : value;
  }
}
