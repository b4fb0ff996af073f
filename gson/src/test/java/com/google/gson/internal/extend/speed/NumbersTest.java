package com.google.gson.internal.extend.speed;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import org.junit.Test;

/** Holds the printing and parsing of numbers to the running JDK's. */
public class NumbersTest {
  /** Raise it with {@code -Dnumbers.cases} after changing the arithmetic. */
  private static final long CASES = Long.getLong("numbers.cases", 100_000);

  private final SplittableRandom random = new SplittableRandom(1);

  @Test
  public void wholeNumbers() {
    for (long power : Digits.POWERS_OF_TEN) {
      for (long value = power - 2; value <= power + 2; value++) {
        assertPrinted(value);
        assertPrinted(-value);
      }
    }
    assertPrinted(Long.MIN_VALUE);
    assertPrinted(Long.MAX_VALUE);
    for (long i = 0; i < CASES; i++) {
      assertPrinted(i);
      assertPrinted(random.nextLong() >> random.nextInt(64));
    }
  }

  @Test
  public void wholeDoubles() {
    assertThat(assertPrinted(0.0) && assertPrinted(-0.0) && assertPrinted(0x1p53 - 1)).isTrue();
    assertPrinted(0x1p53);
    for (long i = 0; i < CASES; i++) {
      long whole = random.nextLong() >> random.nextInt(11, 64);
      assertThat(assertPrinted((double) whole)).isTrue();
      assertPrinted((double) (whole - whole % Digits.POWERS_OF_TEN[random.nextInt(16)]));
    }
  }

  @Test
  public void doublesAroundPowers() {
    for (int exponent = -12; exponent <= 25; exponent++) {
      for (double power : List.of(Math.scalb(1.0, exponent), Double.valueOf("1e" + exponent))) {
        for (int step = -50; step <= 50; step++) {
          assertPrinted(Double.longBitsToDouble(Double.doubleToLongBits(power) + step));
        }
      }
    }
  }

  @Test
  public void doublesOfManyAndFewDigits() {
    long printed = 0;
    for (long i = 0; i < CASES; i++) {
      long significand = random.nextLong(1L << 52, 1L << 53);
      int exponent = random.nextInt(-62, -28);
      double decimal =
          (significand >> random.nextInt(53)) / (double) Digits.POWERS_OF_TEN[random.nextInt(19)];
      printed += assertPrinted(Math.scalb((double) significand, exponent)) ? 1 : 0;
      assertPrinted(-Math.scalb((double) (significand & (-1L << random.nextInt(53))), exponent));
      assertPrinted(decimal);
      assertPrinted(Math.nextUp(decimal));
    }
    assertThat(printed).isGreaterThan(CASES * 9 / 10);
  }

  @Test
  public void numeralsOfEveryMagnitude() {
    long parsed = 0;
    for (long i = 0; i < CASES; i++) {
      String digits = Long.toUnsignedString(random.nextLong() >>> random.nextInt(64));
      int point = random.nextInt(digits.length()) + 1;
      String fraction = "0".repeat(random.nextInt(3)) + digits.substring(point - 1);
      parsed += assertParsed(digits + "e" + random.nextInt(-345, 312)) ? 1 : 0;
      assertParsed(digits.substring(0, point) + "." + fraction);
      assertParsed("-0." + fraction + "E+" + random.nextInt(30));
    }
    assertThat(parsed).isGreaterThan(CASES * 8 / 10);
  }

  @Test
  public void numeralsNextToHalfway() {
    for (long i = 0; i < CASES / 10; i++) {
      int exponent = i % 2 == 0 ? random.nextInt(-1022, 1023) : random.nextInt(45, 64);
      double below = Math.scalb(random.nextDouble(1, 2), exponent);
      BigDecimal halfway = new BigDecimal(below).add(new BigDecimal(Math.ulp(below) / 2));
      for (RoundingMode mode : List.of(RoundingMode.UP, RoundingMode.DOWN)) {
        assertParsed(halfway.round(new MathContext(random.nextInt(16, 21), mode)).toString());
      }
    }
  }

  @Test
  public void syntaxOfEveryShortText() {
    Pattern number = Pattern.compile("-?(0|[1-9]\\d*)(\\.\\d+)?([eE][-+]?\\d+)?");
    for (int i = 0; i < 9 * 9 * 9 * 9 * 9 * 9; i++) {
      StringBuilder text = new StringBuilder();
      for (int rest = i; rest > 0; rest /= 9) {
        text.append("x-+019.eE".charAt(rest % 9));
      }
      if (NumberSyntax.isValid(text.toString()) != number.matcher(text).matches()) {
        assertWithMessage("misjudged %s", text).fail();
      }
    }
  }

  private static void assertPrinted(long value) {
    char[] text = new char[Digits.MAX_LENGTH];
    assertSame(new String(text, 0, Digits.write(value, text, 0)), Long.toString(value));
  }

  /** Returns false if the printer declined. */
  private static boolean assertPrinted(double value) {
    char[] text = new char[DoublePrinter.MAX_LENGTH];
    int end = DoublePrinter.write(value, text, 0);
    if (end != DoublePrinter.DECLINED) {
      assertSame(new String(text, 0, end), Double.toString(value));
    }
    return end != DoublePrinter.DECLINED;
  }

  /** Returns false if the parser declined. */
  private static boolean assertParsed(String numeral) {
    double value = DoubleParser.parse(("7" + numeral + "7777").toCharArray(), 1, numeral.length());
    if (!Double.isNaN(value) && Double.compare(value, Double.parseDouble(numeral)) != 0) {
      assertWithMessage("read %s as %s", numeral, value).fail();
    }
    return !Double.isNaN(value);
  }

  /** Truth itself is too slow to call for each case. */
  private static void assertSame(String actual, String expected) {
    if (!actual.equals(expected)) {
      assertThat(actual).isEqualTo(expected);
    }
  }
}
