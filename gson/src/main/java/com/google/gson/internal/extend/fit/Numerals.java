package com.google.gson.internal.extend.fit;

import com.google.gson.internal.extend.error.Fault;
import com.google.gson.internal.extend.error.Problem;
import com.google.gson.internal.extend.expression.arithmetic.Numbers;
import com.google.gson.internal.extend.tape.Numeral;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Reads numerals exactly, up to a size whose arithmetic stays quick. */
public final class Numerals {
  private static final int MAX_ADDED_DIGITS = 1_000;

  private Numerals() {}

  public static boolean isJsonNumeral(String text) {
    return Numeral.isJson(text);
  }

  /**
   * Returns the number as a whole one, or null if it has a fraction.
   *
   * @throws Fault if its exponent would add more than 1,000 digits
   */
  public static @Nullable BigInteger whole(BigDecimal number) throws Fault {
    if (number.signum() == 0) {
      return BigInteger.ZERO;
    } else if (number.scale() < -MAX_ADDED_DIGITS) {
      throw new Fault(Problem.LIMIT, "the exponent adds more than 1,000 digits to a whole number");
    }
    try {
      // Dividing a number below one would cost a power of ten as long as its exponent says.
      return number.scale() >= number.precision() ? null : number.toBigIntegerExact();
    } catch (ArithmeticException fraction) {
      return null;
    }
  }

  /** The exact value of a number, or of a string that is a numeral; null for anything else. */
  static @Nullable BigDecimal exact(Object value) throws Fault {
    if (value instanceof BigDecimal) {
      return Numeral.limited((BigDecimal) value);
    }
    if (value instanceof Double || value instanceof Float) {
      double number = ((Number) value).doubleValue();
      return Double.isNaN(number) || Double.isInfinite(number) ? null : new BigDecimal(number);
    }
    if (value instanceof Number || value instanceof CharSequence || value instanceof Character) {
      String text = value.toString();
      return Numbers.isNumeral(text) ? Numeral.decimal(text) : null;
    }
    return null;
  }

  /**
   * The digits of a number that {@code toString} gives an exponent, such as one satoshi, 1E-8. Null
   * for any other number, and for one whose digits would be absurdly long.
   */
  public static @Nullable String withoutExponent(BigDecimal number) {
    long scale = number.scale();
    boolean hasExponent = scale < 0 || (scale > 6 && scale - number.precision() >= 6);
    return hasExponent && Math.abs(scale) <= 100 ? number.toPlainString() : null;
  }
}
