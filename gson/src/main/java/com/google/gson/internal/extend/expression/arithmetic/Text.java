package com.google.gson.internal.extend.expression.arithmetic;

import com.google.gson.internal.extend.expression.ExpressionException;
import com.google.gson.internal.extend.setup.LazyValues;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** Values as text, and the operators on text. */
public final class Text {
  /** The Soundex digit of each letter from A to Z; a dash for those that have none. */
  private static final String SOUNDS = "-123-12--22455-12623-1-2-2";

  private Text() {}

  /** Whether it is a string, or a {@code char}, which counts as a string of one letter. */
  static boolean is(@Nullable Object value) {
    return value instanceof CharSequence || value instanceof Character;
  }

  /** Whether it is a {@code char}, or the string that an expression writes for one. */
  static boolean isLetter(@Nullable Object value) {
    return is(value) && of(value).length() == 1;
  }

  /** The value as it is joined to a string. A decimal never has an exponent. */
  public static String of(@Nullable Object value) {
    if (value instanceof String) {
      return (String) value;
    }
    Object unused = LazyValues.touch(value, "");
    return value instanceof BigDecimal
        ? Numbers.expandable(Numbers.checked((BigDecimal) value)).toPlainString()
        : String.valueOf(value);
  }

  /** The text that a value other than a number is equal to, or null if there is none. */
  static @Nullable String spelling(Object value) {
    if (value instanceof Enum) {
      return ((Enum<?>) value).name();
    }
    return is(value) || value instanceof Boolean ? value.toString() : null;
  }

  public static Pattern pattern(@Nullable Object value) {
    if (value instanceof Pattern) {
      return (Pattern) value;
    } else if (!is(value)) {
      throw new ExpressionException(
          "'~=' needs a regular expression but found " + Values.describe(value));
    }
    try {
      return Pattern.compile(of(value));
    } catch (PatternSyntaxException e) {
      throw new ExpressionException("'~=' is given a malformed regular expression", e);
    }
  }

  public static boolean matches(@Nullable Object value, Pattern pattern) {
    return value != null && pattern.matcher(of(value)).matches();
  }

  /** The share of positions at which the two have the same character. */
  static float similarity(@Nullable Object left, @Nullable Object right) {
    if (left == null || right == null) {
      return left == null && right == null ? 1 : 0;
    }
    String a = of(left);
    String b = of(right);
    int same = 0;
    for (int i = Math.min(a.length(), b.length()) - 1; i >= 0; i--) {
      same += a.charAt(i) == b.charAt(i) ? 1 : 0;
    }
    return a.equals(b) ? 1 : (float) same / Math.max(a.length(), b.length());
  }

  static boolean soundAlike(@Nullable Object left, @Nullable Object right) {
    if (left == null || right == null) {
      return false;
    }
    String sound = sound(of(left));
    return !sound.isEmpty() && sound.equals(sound(of(right)));
  }

  /** MVEL's variant of Soundex: the digits of the first four consonants before any comma. */
  private static String sound(String text) {
    String letters = text.split(",", 2)[0].toUpperCase(Locale.ROOT).replaceAll("[^A-Z]", "");
    StringBuilder digits = new StringBuilder();
    for (int i = 0; i < letters.length() && digits.length() < 4; i++) {
      char digit = SOUNDS.charAt(letters.charAt(i) - 'A');
      if (digit != '-' && (i == 0 || letters.charAt(i) != letters.charAt(i - 1))) {
        digits.append(digit);
      }
    }
    return digits.toString();
  }
}
