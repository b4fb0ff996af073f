package com.google.gson.internal.extend.expression.arithmetic;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.google.gson.internal.extend.expression.ExpressionException;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** What counts as a number, and how large one may be. */
public final class Numbers {
  /** The most digits that a number may have, and its greatest scale. */
  public static final int MAX_DIGITS = 10_000;

  /** The most digits that an exponent may add to a whole number. */
  private static final int MAX_ADDED_DIGITS = 1_000;

  /** The bits of the least number that has too many digits. */
  static final int MAX_BITS = 33_220;

  private Numbers() {}

  /** Whether it is a {@code Long} or a narrower whole number. */
  public static boolean isSmall(@Nullable Object value) {
    return value instanceof Long
        || value instanceof Integer
        || value instanceof Short
        || value instanceof Byte;
  }

  public static boolean isFloating(@Nullable Object value) {
    return value instanceof Double || value instanceof Float;
  }

  static boolean isFinite(double value) {
    return !Double.isNaN(value) && !Double.isInfinite(value);
  }

  public static boolean isNumeral(String text) {
    int start = skipSign(text, 0);
    int end = skipDigits(text, start);
    int digits = end - start;
    if (text.startsWith(".", end)) {
      end = skipDigits(text, end + 1);
      digits = end - start - 1;
    }
    if (digits > 0 && (text.startsWith("e", end) || text.startsWith("E", end))) {
      start = skipSign(text, end + 1);
      end = skipDigits(text, start);
      digits = end - start;
    }
    return digits > 0 && end == text.length();
  }

  /** Whether a numeral has neither a point nor an exponent. */
  public static boolean isWholeNumeral(String numeral) {
    return skipDigits(numeral, skipSign(numeral, 0)) == numeral.length();
  }

  private static int skipSign(String text, int start) {
    return text.startsWith("-", start) || text.startsWith("+", start) ? start + 1 : start;
  }

  private static int skipDigits(String text, int start) {
    int end = start;
    while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
      end++;
    }
    return end;
  }

  /**
   * The value as a boxed primitive number, a {@code BigInteger} or a {@code BigDecimal}, or null if
   * it is neither a number nor a numeral.
   */
  public static @Nullable Number of(@Nullable Object value) {
    if (isSmall(value) || isFloating(value)) {
      return (Number) value;
    } else if (value instanceof BigDecimal) {
      return checked((BigDecimal) value);
    } else if (value instanceof BigInteger) {
      return checked((BigInteger) value);
    }
    return value instanceof Number || Text.is(value) ? parse(String.valueOf(value)) : null;
  }

  /** The number that a decimal numeral stands for, or null for any other text. */
  public static @Nullable Number parse(String text) {
    if (!isNumeral(text)) {
      return null;
    }
    checkLength(text);
    BigDecimal value;
    try {
      value = checked(new BigDecimal(text));
    } catch (NumberFormatException exponentOverflow) {
      throw tooLarge();
    }
    if (isWholeNumeral(text)) {
      return shrink(value.unscaledValue(), false);
    }
    return expandsTooFar(value) ? value : plain(value);
  }

  /** Refuses text too long for any number, before the quadratic cost of parsing it is paid. */
  public static void checkLength(String numeral) {
    if (numeral.length() > MAX_DIGITS + 32) {
      throw tooLarge();
    }
  }

  /** A finite result of {@link #of} as a decimal; floating point gives the digits it prints. */
  public static BigDecimal decimal(Number number) {
    if (number instanceof BigDecimal) {
      return (BigDecimal) number;
    } else if (number instanceof BigInteger) {
      return new BigDecimal((BigInteger) number);
    }
    return isFloating(number)
        ? new BigDecimal(number.toString())
        : BigDecimal.valueOf(number.longValue());
  }

  /** A result of {@link #of} as a whole number, or null if it is not one. */
  public static @Nullable BigInteger whole(Number number) {
    if (number instanceof BigInteger) {
      return (BigInteger) number;
    } else if (isSmall(number)) {
      return BigInteger.valueOf(number.longValue());
    }
    BigInteger truncated = truncate(number);
    boolean exact = truncated != null && new BigDecimal(truncated).compareTo(exactly(number)) == 0;
    return exact ? truncated : null;
  }

  /** A result of {@link #of} without its fraction, or null if it is not finite. */
  static @Nullable BigInteger truncate(Number number) {
    return isFloating(number) && !isFinite(number.doubleValue())
        ? null
        : expandable(exactly(number)).toBigInteger();
  }

  private static BigDecimal exactly(Number number) {
    return isFloating(number) ? new BigDecimal(number.doubleValue()) : decimal(number);
  }

  /**
   * The narrowest of {@code Long} and {@code BigInteger}, or {@code Integer} too, that holds it.
   */
  public static Number shrink(BigInteger value, boolean orInteger) {
    return value.bitLength() < Long.SIZE ? shrink(value.longValue(), orInteger) : checked(value);
  }

  static Number shrink(long value, boolean orInteger) {
    if (orInteger && (int) value == value) {
      return (int) value;
    }
    return value;
  }

  /** Whether a whole result of these operands is an {@code Integer} as long as it fits one. */
  static boolean areNarrow(Number a, Number b) {
    return isSmall(a) && isSmall(b) && !(a instanceof Long) && !(b instanceof Long);
  }

  /** The same value, within the limit, and spelling out the zeros before its point. */
  static BigDecimal plain(BigDecimal value) {
    return checked(value).scale() < 0 ? value.setScale(0) : value;
  }

  /** Whether it has an exponent that is too large to be written out. It can still be compared. */
  static boolean expandsTooFar(@Nullable Object value) {
    return value instanceof BigDecimal
        && ((BigDecimal) value).scale() < -MAX_ADDED_DIGITS
        && ((BigDecimal) value).signum() != 0;
  }

  /** The value itself, if its exponent may be written out. */
  @CanIgnoreReturnValue
  static BigDecimal expandable(BigDecimal value) {
    if (expandsTooFar(value)) {
      throw new ExpressionException("an exponent passes the limit of 1,000 added digits");
    }
    return value;
  }

  public static BigDecimal checked(BigDecimal value) {
    int scale = value.scale();
    if (scale > MAX_DIGITS
        || scale < -MAX_DIGITS
        || value.precision() - Math.min(scale, 0) > MAX_DIGITS) {
      throw tooLarge();
    }
    return value;
  }

  public static BigInteger checked(BigInteger value) {
    int bits = value.bitLength();
    if (bits > MAX_BITS || (bits == MAX_BITS && new BigDecimal(value).precision() > MAX_DIGITS)) {
      throw tooLarge();
    }
    return value;
  }

  /** Refuses a power that is sure to pass the limit, before it is computed. */
  public static void checkPower(BigDecimal base, long exponent) {
    double bits = (base.unscaledValue().abs().bitLength() - 1.0) * exponent;
    if (bits > MAX_BITS || Math.abs((double) base.scale() * exponent) > MAX_DIGITS) {
      throw tooLarge();
    }
  }

  public static ExpressionException tooLarge() {
    return new ExpressionException("a number passes the limit of 10,000 digits");
  }
}
