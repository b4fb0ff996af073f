package com.google.gson.stream;

import com.google.gson.internal.extend.speed.PlainText;
import com.google.gson.internal.extend.speed.StreamAccess;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/**
 * Reads the colon and the value after a name that {@link NameScanner} has just consumed, if the
 * value is of the expected kind, on the same line and all in the buffer. Otherwise it does nothing.
 */
@NullMarked
final class ValueScanner {
  private static final int ABSENT = -1;

  private ValueScanner() {}

  /** See {@link StreamAccess#stringValue}. */
  static @Nullable String string(JsonReader in) {
    char[] text = in.buffer();
    int start = start(in, text);
    if (start == ABSENT || text[start] != '"') {
      return null;
    }
    int end = PlainText.skip(text, start + 1, in.limit, PlainText.READING);
    if (end == in.limit) {
      return null;
    } else if (text[end] != '"') {
      return escaped(in, text, start + 1, end);
    }
    consume(in, end + 1);
    return new String(text, start + 1, end - start - 1);
  }

  /** Goes on from a string's first escape, if all of them are of one letter. */
  private static @Nullable String escaped(JsonReader in, char[] text, int start, int first) {
    int limit = in.limit;
    int end = first;
    int escapes = 0;
    while (end + 1 < limit && text[end] == '\\' && unescape(text[end + 1]) != 0) {
      escapes++;
      end = PlainText.skip(text, end + 2, limit, PlainText.READING);
    }
    if (end == limit || text[end] != '"') {
      return null;
    }
    // The text is consumed now, so it can be closed up where it lies.
    int to = first;
    for (int from = first; from < end; from++) {
      char c = text[from];
      text[to++] = c == '\\' ? unescape(text[++from]) : c;
    }
    consume(in, end + 1);
    return new String(text, start, end - start - escapes);
  }

  private static char unescape(char c) {
    return c == '"' || c == '/' || c == '\\'
        ? c
        : c == 'n' ? '\n' : c == 'r' ? '\r' : c == 't' ? '\t' : 0;
  }

  /** See {@link StreamAccess#naturalValue}. */
  static long natural(JsonReader in, long max) {
    char[] text = in.buffer();
    int start = start(in, text);
    if (start == ABSENT) {
      return StreamAccess.DECLINED;
    }
    int last = Math.min(start + TokenScanner.SAFE_DIGITS, in.limit - 1);
    long value = 0;
    int at = start;
    for (; at < last && TokenScanner.isDigit(text[at]); at++) {
      value = value * 10 + (text[at] - '0');
    }
    boolean wellFormed = at == start + 1 || (at > start && text[start] != '0');
    if (!wellFormed || !TokenScanner.endsValue(text[at]) || value > max) {
      return StreamAccess.DECLINED;
    }
    consume(in, at);
    return value;
  }

  /** See {@link StreamAccess#booleanValue}. */
  static @Nullable Boolean bool(JsonReader in) {
    char[] text = in.buffer();
    int at = start(in, text);
    if (at == ABSENT) {
      return null;
    } else if (text[at] == 'f'
        && TokenScanner.endsWord(text, at + 1, in.limit, 'a', 'l', 's', 'e')) {
      consume(in, at + 5);
      return false;
    } else if (TokenScanner.endsWord(text, at, in.limit, 't', 'r', 'u', 'e')) {
      consume(in, at + 4);
      return true;
    }
    return null;
  }

  /** See {@link StreamAccess#nullValue}. */
  static boolean nothing(JsonReader in) {
    char[] text = in.buffer();
    int at = start(in, text);
    if (at == ABSENT || !TokenScanner.endsWord(text, at, in.limit, 'n', 'u', 'l', 'l')) {
      return false;
    }
    consume(in, at + 4);
    return true;
  }

  /** See {@link StreamAccess#valueStart}. */
  static char first(JsonReader in) {
    char[] text = in.buffer();
    int at = start(in, text);
    return at == ABSENT ? 0 : text[at];
  }

  private static int start(JsonReader in, char[] text) {
    int at = in.pos;
    if (at + 2 >= in.limit || text[at] != ':') {
      return ABSENT;
    }
    return text[at + 1] == ' ' ? at + 2 : at + 1;
  }

  private static void consume(JsonReader in, int end) {
    in.scopes()[in.stackSize - 1] = JsonScope.NONEMPTY_OBJECT;
    // Gson does not reset this count when it skips an array, so it can show in a later path.
    in.pathIndices()[in.stackSize - 1]++;
    in.pos = end;
  }
}
