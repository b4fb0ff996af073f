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

  /** How Gson writes a negative zero. A decimal has none, so this one is known by its identity. */
  private static final String NEGATIVE_ZERO_TEXT = "-0.0";

  private static final BigDecimal NEGATIVE_ZERO = new BigDecimal(NEGATIVE_ZERO_TEXT);

  public final String text;
  private @Nullable Number value;

  public Numeral(String text) {
    this.text = text;
  }

  Numeral(long whole) {
    this.text = Long.toString(whole);
    this.value = whole;
  }

  /** The {@code Long} that has this very text, unless it is long; else null. */
  static @Nullable Long plainLong(String text) {
    int length = text.length();
    int first = length > 1 && text.charAt(0) == '-' ? 1 : 0;
    if (length == 0 || length > DIGITS_OF_ANY_LONG || (length > 1 && text.charAt(first) == '0')) {
      return null;
    }
    long whole = 0;
    for (int i = first; i < length; i++) {
      int digit = text.charAt(i) - '0';
      if (digit < 0 || digit > 9) {
        return null;
      }
      whole = whole * 10 + digit;
    }
    return first == 0 ? whole : -whole;
  }

  /** False only if {@link #value} cannot fail. */
  static boolean mayBeTooLarge(String text) {
    // So short a numeral needs an exponent of four digits for that.
    int exponent = Math.max(text.indexOf('e'), text.indexOf('E'));
    return text.length() > MAX_DIGITS / 2 || (exponent >= 0 && text.length() - exponent > 4);
  }

  public static boolean isJson(String text) {
    return JSON.matcher(text).matches();
  }

  /** Like {@code toString}, but a zero that {@link #value} gave keeps its sign. */
  @SuppressWarnings("ReferenceEquality") // An equal zero is positive.
  public static String textOf(Object number) {
    return number == NEGATIVE_ZERO ? NEGATIVE_ZERO_TEXT : number.toString();
  }

  /** A {@code Long} or {@code BigInteger} for a whole numeral, else a {@code BigDecimal}. */
  public Number value() throws Fault {
    if (value == null) {
      value = parse();
    }
    return value;
  }

  private Number parse() throws Fault {
    Long plain = plainLong(text);
    if (plain != null) {
      return plain;
    } else if (Character.isLetter(text.charAt(text.length() - 1))) {
      // A tree can hold NaN and the infinities.
      return Double.valueOf(text);
    } else if (text.equals(NEGATIVE_ZERO_TEXT)) {
      return NEGATIVE_ZERO;
    }
    boolean whole = text.indexOf('.') < 0 && text.indexOf('e') < 0 && text.indexOf('E') < 0;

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
