package com.google.gson.internal.extend.fit;

import com.google.gson.internal.extend.error.Fault;
import com.google.gson.internal.extend.error.Problem;
import com.google.gson.internal.extend.expression.arithmetic.Numbers;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads numerals exactly, up to a size whose arithmetic stays quick. */
public final class Numerals {
  private static final int MAX_DIGITS = 10_000;
  // Room for the sign, the point and the exponent.
  private static final int MAX_LENGTH = MAX_DIGITS + 16;
  private static final int DIGITS_OF_ANY_LONG = 18;
  private static final Pattern JSON_NUMERAL =
      Pattern.compile("-?+(?:0|[1-9][0-9]*+)(?:\\.[0-9]++)?+(?:[eE][-+]?+[0-9]++)?+");

  private Numerals() {}

  public static boolean isJsonNumeral(String text) {
    return JSON_NUMERAL.matcher(text).matches();
  }

  /**
   * Returns a {@code Long} or {@code BigInteger} for a whole numeral, else a {@code BigDecimal}.
   */
  static Number parse(String numeral) throws Fault {
    boolean whole =
        numeral.indexOf('.') < 0 && numeral.indexOf('e') < 0 && numeral.indexOf('E') < 0;
    if (whole && numeral.length() <= DIGITS_OF_ANY_LONG) {
      return Long.valueOf(numeral);
    }
    BigDecimal decimal = decimal(numeral);
    if (!whole) {
      return decimal;
    }
    BigInteger integer = decimal.toBigInteger();
    return integer.bitLength() < Long.SIZE ? (Number) integer.longValue() : integer;
  }

  /** The exact value of a number, or of a string that is a numeral; null for anything else. */
  static @Nullable BigDecimal exact(Object value) throws Fault {
    if (value instanceof BigDecimal) {
      return limited((BigDecimal) value);
    }
    if (value instanceof Double || value instanceof Float) {
      double number = ((Number) value).doubleValue();
      return Double.isNaN(number) || Double.isInfinite(number) ? null : new BigDecimal(number);
    }
    if (value instanceof Number || value instanceof CharSequence || value instanceof Character) {
      String text = value.toString();
      return Numbers.isNumeral(text) ? decimal(text) : null;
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

  private static BigDecimal decimal(String numeral) throws Fault {
    if (numeral.length() > MAX_LENGTH) {
      throw tooLarge();
    }
    try {
      return limited(new BigDecimal(numeral));
    } catch (NumberFormatException exponentBeyondInt) {
      throw tooLarge();
    }
  }

  private static BigDecimal limited(BigDecimal number) throws Fault {
    if (Math.abs((long) number.scale()) > MAX_DIGITS || number.precision() > MAX_DIGITS) {
      throw tooLarge();
    }
    return number;
  }

  private static Fault tooLarge() {
    return new Fault(Problem.LIMIT, "a number has more than 10,000 digits, or a scale beyond that");
  }
}
