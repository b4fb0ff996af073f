package com.google.gson.internal.extend.tape;

import com.google.gson.internal.extend.error.Fault;
import com.google.gson.internal.extend.error.Problem;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A number of the document, as it was written. */
public final class Numeral {
  private static final int MAX_DIGITS = 10_000;
  // Room for the sign, the point and the exponent.
  private static final int MAX_LENGTH = MAX_DIGITS + 16;
  private static final int DIGITS_OF_ANY_LONG = 18;
  private static final Pattern JSON =
      Pattern.compile("-?+(?:0|[1-9][0-9]*+)(?:\\.[0-9]++)?+(?:[eE][-+]?+[0-9]++)?+");

  public final String text;
  private @Nullable Number value;

  public Numeral(String text) {
    this.text = text;
  }

  public static boolean isJson(String text) {
    return JSON.matcher(text).matches();
  }

  /** A {@code Long} or {@code BigInteger} for a whole numeral, else a {@code BigDecimal}. */
  public Number value() throws Fault {
    if (value == null) {
      value = parse();
    }
    return value;
  }

  private Number parse() throws Fault {
    if (Character.isLetter(text.charAt(text.length() - 1))) {
      // A tree can hold NaN and the infinities.
      return Double.valueOf(text);
    }
    boolean whole = text.indexOf('.') < 0 && text.indexOf('e') < 0 && text.indexOf('E') < 0;
    if (whole && text.length() <= DIGITS_OF_ANY_LONG) {
      return Long.valueOf(text);
    }
    BigDecimal decimal = decimal(text);
    if (!whole) {
      return decimal;
    }
    BigInteger integer = decimal.toBigInteger();
    return integer.bitLength() < Long.SIZE ? (Number) integer.longValue() : integer;
  }

  /** Reads a numeral exactly, up to a size whose arithmetic stays quick. */
  public static BigDecimal decimal(String numeral) throws Fault {
    if (numeral.length() > MAX_LENGTH) {
      throw tooLarge();
    }
    try {
      return limited(new BigDecimal(numeral));
    } catch (NumberFormatException exponentBeyondInt) {
      throw tooLarge();
    }
  }

  /** Returns the number, unless it is beyond that size. */
  public static BigDecimal limited(BigDecimal number) throws Fault {
    if (Math.abs((long) number.scale()) > MAX_DIGITS || number.precision() > MAX_DIGITS) {
      throw tooLarge();
    }
    return number;
  }

  private static Fault tooLarge() {
    return new Fault(Problem.LIMIT, "a number has more than 10,000 digits, or a scale beyond that");
  }
}
