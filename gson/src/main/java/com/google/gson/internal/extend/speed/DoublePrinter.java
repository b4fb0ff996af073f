package com.google.gson.internal.extend.speed;

/**
 * Prints the doubles that {@link Double#toString(double)} writes without an exponent, and whole
 * numbers below 2<sup>53</sup>.
 *
 * <p>For those, every JDK gives the shortest decimal that reads back as the same double, and of
 * several the nearest. Elsewhere JDKs before 19 have digits of their own, so this class declines.
 *
 * <p>The method is the idea of Giulietti's Schubfach: scale by the power of ten that puts
 * neighbouring doubles between 1 and 10 apart. The numbers that read back as the value then include
 * a whole one, and at most one multiple of ten, which is shorter than all the rest. In this range
 * the scaled value fits 128 bits, so every step is exact.
 */
final class DoublePrinter {
  static final int DECLINED = -1;

  /** A sign, seven digits, the point and 16 places; or fewer digits and 19 places. */
  static final int MAX_LENGTH = 25;

  private static final long[] POWERS_OF_FIVE = Digits.powers(5, 19);
  private static final long HIDDEN_BIT = 1L << 52;

  private DoublePrinter() {}

  /** Returns the index after the text, or {@link #DECLINED}. */
  static int write(double value, char[] out, int at) {
    double magnitude = Math.abs(value);
    if (magnitude < 2 * HIDDEN_BIT && magnitude == Math.rint(magnitude)) {
      return writeWhole(value, (long) magnitude, out, at);
    } else if (!(magnitude >= 1e-3 && magnitude < 1e7)) {
      return DECLINED;
    }
    long bits = Double.doubleToRawLongBits(magnitude);
    int binaryPlaces = 1075 - (int) (bits >>> 52);
    int places = ((binaryPlaces * 1233) >>> 12) + 1;
    long digits = shortest((bits & (HIDDEN_BIT - 1)) | HIDDEN_BIT, binaryPlaces, places);
    if (digits == DECLINED) {
      return DECLINED;
    }

    if (value < 0) {
      out[at++] = '-';
    }
    int whole = (int) magnitude;
    at = Digits.writeShort(whole, out, at);
    out[at++] = '.';
    if (whole > 0) {
      long fraction = digits - whole * Digits.POWERS_OF_TEN[places];
      return writePlaces(fraction * Digits.POWERS_OF_TEN[16 - places], out, at, at + 1);
    }
    // There are 16 to 19 places. Those before the last 16 are written after a 1, to keep zeros.
    long scale = Digits.POWERS_OF_TEN[16];
    int lead = places - 16;
    Digits.writeShort((int) (Digits.POWERS_OF_TEN[lead] + digits / scale), out, at - 1);
    out[at - 1] = '.';
    int end = writePlaces(digits % scale, out, at + lead, at + lead);
    while (out[end - 1] == '0') {
      end--;
    }
    return end;
  }

  /** Each whole number up to here is a double, so no shorter decimal reads back as this one. */
  private static int writeWhole(double value, long magnitude, char[] out, int at) {
    if (Double.doubleToRawLongBits(value) < 0) {
      out[at++] = '-';
    }
    if (magnitude < 10_000_000) {
      int end = Digits.writeShort((int) magnitude, out, at);
      out[end] = '.';
      out[end + 1] = '0';
      return end + 2;
    }
    int end = Digits.write(magnitude, out, at + 1);
    int exponent = end - at - 2;
    out[at] = out[at + 1];
    out[at + 1] = '.';
    while (end > at + 3 && out[end - 1] == '0') {
      end--;
    }
    out[end] = 'E';
    return Digits.writeShort(exponent, out, end + 1);
  }

  /**
   * Writes 16 digits, and returns the index after the last that is not 0, or else {@code least}.
   */
  private static int writePlaces(long fraction, char[] out, int at, int least) {
    long high = fraction / Digits.EIGHT;
    long first = Digits.spread((int) high);
    Digits.store(first, out, at);
    if (fraction == high * Digits.EIGHT) {
      return Math.max(least, at + 8 - (Long.numberOfLeadingZeros(first) >>> 3));
    }
    long second = Digits.spread((int) (fraction - high * Digits.EIGHT));
    Digits.store(second, out, at + 8);
    return at + 16 - (Long.numberOfLeadingZeros(second) >>> 3);
  }

  /** The best decimal for {@code significand / 2^binaryPlaces}, times {@code 10^places}. */
  private static long shortest(long significand, int binaryPlaces, int places) {
    // The scaled value is significand * spacing / one, and its neighbours are spacing / one away.
    long spacing = POWERS_OF_FIVE[places];
    int shift = binaryPlaces - places;
    long one = 1L << shift;
    long low = significand * spacing;
    long floor = (Digits.multiplyHigh(significand, spacing) << (64 - shift)) | (low >>> shift);
    long remainder = low & (one - 1);

    // A power of two has a nearer neighbour below, but here it is itself a multiple of ten.
    long lastDigit = floor % 10;
    long pastTen = lastDigit * one + remainder;
    if (2 * pastTen < spacing) {
      return floor - lastDigit;
    } else if (2 * (10 * one - pastTen) < spacing) {
      return floor - lastDigit + 10;
    } else if (2 * remainder == one) {
      return DECLINED; // How a tie is broken is left to the JDK.
    }
    return 2 * remainder < one ? floor : floor + 1;
  }
}
