package com.google.gson.internal.extend.speed;

/** The grammar of a number in RFC 8259. */
public final class NumberSyntax {
  private static final int INVALID = Integer.MAX_VALUE;

  private NumberSyntax() {}

  public static boolean isValid(String text) {
    int at = is(text, 0, '-') ? 1 : 0;
    at = is(text, at, '0') ? at + 1 : skipDigits(text, at);
    if (at == text.length()) {
      return true;
    }
    if (is(text, at, '.')) {
      at = skipDigits(text, at + 1);
    }
    if (is(text, at, 'e') || is(text, at, 'E')) {
      at = skipDigits(text, is(text, at + 1, '-') || is(text, at + 1, '+') ? at + 2 : at + 1);
    }
    return at == text.length();
  }

  private static boolean is(String text, int at, char c) {
    return at < text.length() && text.charAt(at) == c;
  }

  /** Returns the position after one or more digits. */
  private static int skipDigits(String text, int start) {
    int at = start;
    while (at < text.length() && (char) (text.charAt(at) - '0') <= 9) {
      at++;
    }
    return at == start ? INVALID : at;
  }
}
