package com.google.gson.internal.extend.speed;

/** Finds the end of a run of characters that stand for themselves in a JSON string. */
public final class PlainText {
  /** Stops at a quotation mark, a backslash or a control character. */
  public static final int READING = 1;

  /** Stops at what a {@code JsonWriter} always escapes. */
  public static final int WRITING = 2;

  /** Stops at what it escapes under {@code htmlSafe}. */
  public static final int WRITING_HTML_SAFE = 4;

  /** See {@link OwnSource#MARGIN}. */
  static final int MARGIN = 3;

  /** Has a place for every character, so that a look-up needs no test first. */
  private static final byte[] STOPS = new byte[Character.MAX_VALUE + 1];

  static {
    for (char c = 0; c < ' '; c++) {
      STOPS[c] = READING | WRITING | WRITING_HTML_SAFE;
    }
    mark("\"\\", READING | WRITING | WRITING_HTML_SAFE);
    mark("\u2028\u2029", WRITING | WRITING_HTML_SAFE);
    mark("<>&='", WRITING_HTML_SAFE);
  }

  private PlainText() {}

  private static void mark(String characters, int modes) {
    for (int i = 0; i < characters.length(); i++) {
      STOPS[characters.charAt(i)] = (byte) modes;
    }
  }

  public static boolean stops(char c, int mode) {
    return (STOPS[c] & mode) != 0;
  }

  /** Whether no character of the text stops a run. */
  public static boolean isPlain(String text, int mode) {
    for (int i = 0; i < text.length(); i++) {
      if (stops(text.charAt(i), mode)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Returns the position of the first character that stops the run, or else {@code end}. It is
   * quickest if the array always goes on for {@link #MARGIN} more.
   */
  public static int skip(char[] text, int at, int end, int mode) {
    byte[] stops = STOPS;
    for (; at < end - 3; at += 4) {
      int four = stops[text[at]] | stops[text[at + 1]] | stops[text[at + 2]] | stops[text[at + 3]];
      if ((four & mode) != 0) {
        break;
      }
    }
    if (at < end && !stops(text[at], mode)) {
      at++;
      if (at < end && !stops(text[at], mode)) {
        at++;
        if (at < end && !stops(text[at], mode)) {
          at++;
        }
      }
    }
    return at;
  }
}
