package com.google.gson.internal.extend.fit;

import com.google.gson.internal.extend.error.Fault;
import com.google.gson.internal.extend.error.Problem;
import com.google.gson.internal.extend.expression.arithmetic.Numbers;
import com.google.gson.internal.extend.tape.Numeral;
import java.math.BigDecimal;
import java.math.BigInteger;

/**
 * Fits numbers, booleans and strings. It stands in for Gson's own adapters, which wrap bytes and
 * shorts, send longs through doubles and take any unknown word for false.
 */
final class Scalars {
  private Scalars() {}

  static boolean isWhole(Class<?> type) {
    return type == Integer.class
        || type == Long.class
        || type == Short.class
        || type == Byte.class
        || type == BigInteger.class;
  }

  static boolean covers(Class<?> type) {
    return isWhole(type)
        || type == String.class
        || type == Double.class
        || type == Float.class
        || type == Boolean.class;
  }

  /** Fits the value to a class that this class {@linkplain #covers covers}. */
  static Object fit(Object value, Class<?> type) throws Fault {
    if (type == Boolean.class) {
      return toBoolean(value);
    } else if (type == String.class) {
      if (value instanceof String || value instanceof Boolean) {
        return value.toString();
      }
      throw misfit(value, "has no text of its own");
    }
    return isWhole(type) ? toWhole(value, type) : toFloating(value, type);
  }

  private static Boolean toBoolean(Object value) throws Fault {
    if (value instanceof CharSequence || value instanceof Boolean) {
      String text = value.toString();
      if (text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false")) {
        return Boolean.valueOf(text);
      }
    }
    throw misfit(value, "is neither true nor false");
  }

  private static Object toWhole(Object value, Class<?> type) throws Fault {
    if (value instanceof Long || value instanceof Integer) {
      return narrow(((Number) value).longValue(), type);
    }
    BigInteger whole = Numerals.whole(exact(value));
    if (whole == null) {
      throw misfit(value, "has a fraction, which " + type.getSimpleName() + " would lose");
    }
    if (type == BigInteger.class) {
      return whole;
    }
    if (whole.bitLength() >= Long.SIZE) {
      throw outOfRange(type);
    }
    return narrow(whole.longValue(), type);
  }

  private static Object narrow(long value, Class<?> type) throws Fault {
    if (type == Long.class) {
      return value;
    } else if (type == Integer.class && value == (int) value) {
      return (int) value;
    } else if (type == Short.class && value == (short) value) {
      return (short) value;
    } else if (type == Byte.class && value == (byte) value) {
      return (byte) value;
    } else if (type == BigInteger.class) {
      return BigInteger.valueOf(value);
    }
    throw outOfRange(type);
  }

  private static Object toFloating(Object value, Class<?> type) throws Fault {
    // Through its digits, a number is rounded once, and the float 0.1 becomes the double 0.1.
    boolean textual =
        value instanceof Number || value instanceof CharSequence || value instanceof Character;
    String text = textual ? Numeral.textOf(value) : "";
    boolean special = text.equals("NaN") || text.equals("Infinity") || text.equals("-Infinity");
    if (!special && !Numbers.isNumeral(text)) {
      throw misfit(value, "is not a number");
    }
    Number nearest = type == Float.class ? (Number) Float.valueOf(text) : Double.valueOf(text);
    if (!special && Double.isInfinite(nearest.doubleValue())) {
      throw outOfRange(type);
    }
    return nearest;
  }

  /** Drops the zeros of 1999.00, and an exponent, for an adapter of whole numbers. */
  static Numeral withoutZeros(Numeral numeral) throws Fault {
    Number value = numeral.value();
    BigInteger whole = value instanceof BigDecimal ? Numerals.whole((BigDecimal) value) : null;
    return whole == null ? numeral : new Numeral(whole.toString());
  }

  private static BigDecimal exact(Object value) throws Fault {
    BigDecimal exact = Numerals.exact(value);
    if (exact == null) {
      throw misfit(value, "is not a finite number");
    }
    return exact;
  }

  private static Fault outOfRange(Class<?> type) {
    return new Fault(
        Problem.DOES_NOT_FIT, "the number is out of range for " + type.getSimpleName());
  }

  static Fault misfit(Object value, String why) {
    return new Fault(Problem.DOES_NOT_FIT, "the " + value.getClass().getSimpleName() + " " + why);
  }
}
