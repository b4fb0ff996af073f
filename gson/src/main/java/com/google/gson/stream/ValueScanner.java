package com.google.gson.stream;

import com.google.gson.internal.extend.speed.PlainText;
import com.google.gson.internal.extend.speed.StreamAccess;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/**
 * Reads the colon and the value after a name that {@link NameScanner} has just consumed, if the
 * value is of the expected kind, on the same line and all in the buffer. Otherwise it does nothing.
 * Only {@link #scalar} brings the reader's stacks up to date.
 */
@NullMarked
final class ValueScanner {
  private static final int ABSENT = -1;

  private ValueScanner() {}

  /** Consumes a string with only the commonest escapes, or returns null. */
  static @Nullable String string(JsonReader in, char[] text, int start) {
    if (text[start] != '"') {
      return null;
    }
    int end = PlainText.skip(text, start + 1, in.limit, PlainText.READING);
    if (end == in.limit) {
      return null;
    } else if (text[end] != '"') {
      return escaped(in, text, start + 1, end);
    }
    in.pos = end + 1;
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
    in.pos = end + 1;
    return new String(text, start, end - start - escapes);
  }

  private static char unescape(char c) {
    return c == '"' || c == '/' || c == '\\'
        ? c
        : c == 'n' ? '\n' : c == 'r' ? '\r' : c == 't' ? '\t' : 0;
  }

  /** Consumes a whole number from 0 to {@code max}, or returns a negative one. */
  static long natural(JsonReader in, char[] text, int start, long max) {
    int last = Math.min(start + TokenScanner.SAFE_DIGITS, in.limit - 1);
    long value = 0;
    int at = start;
    for (; at < last && TokenScanner.isDigit(text[at]); at++) {
      value = value * 10 + (text[at] - '0');
    }
    boolean wellFormed = at == start + 1 || (at > start && text[start] != '0');
    if (!wellFormed || !TokenScanner.endsValue(text[at]) || value > max) {
      return ABSENT;
    }
    in.pos = at;
    return value;
  }

  /** Consumes {@code true} or {@code false}. */
  static boolean bool(JsonReader in, char[] text, int at) {
    if (text[at] == 'f' && TokenScanner.endsWord(text, at + 1, in.limit, 'a', 'l', 's', 'e')) {
      in.pos = at + 5;
      return true;
    } else if (TokenScanner.endsWord(text, at, in.limit, 't', 'r', 'u', 'e')) {
      in.pos = at + 4;
      return true;
    }
    return false;
  }

  /** Consumes {@code null}. */
  static boolean nothing(JsonReader in, char[] text, int at) {
    if (!TokenScanner.endsWord(text, at, in.limit, 'n', 'u', 'l', 'l')) {
      return false;
    }
    in.pos = at + 4;
    return true;
  }

  /** Peeks the beginning of an array or object. */
  static boolean open(JsonReader in) {
    char[] text = in.buffer();
    int at = start(text, in.pos, in.limit);
    if (at == ABSENT || (text[at] != '{' && text[at] != '[')) {
      return false;
    }
    in.peeked = text[at] == '{' ? JsonReader.PEEKED_BEGIN_OBJECT : JsonReader.PEEKED_BEGIN_ARRAY;
    in.pos = at + 1;
    return true;
  }

  /** Given the end of a name, returns where its value starts, or a negative number. */
  static int start(char[] text, int at, int limit) {
    if (at + 3 >= limit) {
      return ABSENT;
    } else if (text[at] == ':') {
      return text[at + 1] == ' ' ? at + 2 : at + 1;
    }
    return text[at] == ' ' && text[at + 1] == ':' && text[at + 2] == ' ' ? at + 3 : ABSENT;
  }

  /** See {@link StreamAccess#scalarValue}. */
  static @Nullable Object scalar(JsonReader in, boolean numbers, Object ifNull) {
    char[] text = in.buffer();
    int at = start(text, in.pos, in.limit);
    if (at == ABSENT) {
      return null;
    }
    char c = text[at];
    Object value;
    if (c == '"') {
      value = string(in, text, at);
    } else if (c == 'n') {
      value = nothing(in, text, at) ? ifNull : null;
    } else if (c > '9') {
      value = bool(in, text, at) ? (Object) (c == 't') : null;
    } else {
      long whole = numbers ? natural(in, text, at, Long.MAX_VALUE) : ABSENT;
      value = whole < 0 ? null : (Object) whole;
    }
    if (value != null) {
      in.scopes()[in.stackSize - 1] = JsonScope.NONEMPTY_OBJECT;
      // Gson does not reset this count when it skips an array, so it can show in a later path.
      in.pathIndices()[in.stackSize - 1]++;
    }
    return value;
  }
}
