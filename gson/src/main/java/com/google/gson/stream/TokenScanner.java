package com.google.gson.stream;

import static com.google.gson.stream.JsonReader.PEEKED_BEGIN_ARRAY;
import static com.google.gson.stream.JsonReader.PEEKED_BEGIN_OBJECT;
import static com.google.gson.stream.JsonReader.PEEKED_DOUBLE_QUOTED;
import static com.google.gson.stream.JsonReader.PEEKED_DOUBLE_QUOTED_NAME;
import static com.google.gson.stream.JsonReader.PEEKED_END_ARRAY;
import static com.google.gson.stream.JsonReader.PEEKED_END_OBJECT;
import static com.google.gson.stream.JsonReader.PEEKED_FALSE;
import static com.google.gson.stream.JsonReader.PEEKED_LONG;
import static com.google.gson.stream.JsonReader.PEEKED_NONE;
import static com.google.gson.stream.JsonReader.PEEKED_NULL;
import static com.google.gson.stream.JsonReader.PEEKED_NUMBER;
import static com.google.gson.stream.JsonReader.PEEKED_TRUE;

import com.google.gson.internal.extend.speed.PlainText;
import org.jspecify.annotations.NullMarked;

/**
 * Peeks the next token if it is strict JSON and lies wholly in the reader's buffer. Otherwise the
 * reader is left as it was, so refills, lenient syntax and every error are still Gson's own.
 */
@NullMarked
final class TokenScanner {
  /** So many digits cannot overflow a long. */
  static final int SAFE_DIGITS = 18;

  private TokenScanner() {}

  /** Returns the token, or {@code PEEKED_NONE} to decline. */
  static int peek(JsonReader in) {
    int lineNumber = in.lineNumber;
    int lineStart = in.lineStart;
    int token = scan(in);
    if (token == PEEKED_NONE) {
      in.lineNumber = lineNumber;
      in.lineStart = lineStart;
    } else {
      in.peeked = token;
    }
    return token;
  }

  private static int scan(JsonReader in) {
    char[] text = in.buffer();
    int limit = in.limit;
    int at = skipSpace(in, text, in.pos, limit);
    if (at >= limit) {
      return PEEKED_NONE;
    }
    char c = text[at];
    int[] scopes = in.scopes();
    int top = in.stackSize - 1;
    int scope = scopes[top];

    int nextScope;
    if (scope == JsonScope.DANGLING_NAME) {
      nextScope = JsonScope.NONEMPTY_OBJECT;
      at = c == ':' ? at + 1 : limit;
    } else if (scope == JsonScope.NONEMPTY_ARRAY || scope == JsonScope.EMPTY_ARRAY) {
      nextScope = JsonScope.NONEMPTY_ARRAY;
      if (c == ']') {
        scopes[top] = nextScope;
        return consume(in, at + 1, PEEKED_END_ARRAY);
      } else if (scope == JsonScope.NONEMPTY_ARRAY) {
        at = c == ',' ? at + 1 : limit;
      }
    } else if (scope == JsonScope.NONEMPTY_OBJECT || scope == JsonScope.EMPTY_OBJECT) {
      nextScope = JsonScope.DANGLING_NAME;
      if (c == '}') {
        scopes[top] = nextScope;
        return consume(in, at + 1, PEEKED_END_OBJECT);
      } else if (scope == JsonScope.NONEMPTY_OBJECT) {
        at = c == ',' ? at + 1 : limit;
      }
    } else {
      return PEEKED_NONE;
    }

    at = skipSpace(in, text, at, limit);
    if (at >= limit) {
      return PEEKED_NONE;
    }
    int token;
    if (nextScope != JsonScope.DANGLING_NAME) {
      token = value(in, text, at, limit);
    } else {
      token = text[at] == '"' ? consume(in, at + 1, PEEKED_DOUBLE_QUOTED_NAME) : PEEKED_NONE;
    }
    if (token != PEEKED_NONE) {
      scopes[top] = nextScope;
    }
    return token;
  }

  private static int value(JsonReader in, char[] text, int at, int limit) {
    char c = text[at];
    if (c == '"') {
      return consume(in, at + 1, PEEKED_DOUBLE_QUOTED);
    } else if (c <= '9') {
      return number(in, text, at, limit);
    } else if (c == '{') {
      return consume(in, at + 1, PEEKED_BEGIN_OBJECT);
    } else if (c == '[') {
      return consume(in, at + 1, PEEKED_BEGIN_ARRAY);
    } else if (c == 'f' && endsWord(text, at + 1, limit, 'a', 'l', 's', 'e')) {
      return consume(in, at + 5, PEEKED_FALSE);
    } else if (endsWord(text, at, limit, 't', 'r', 'u', 'e')) {
      return consume(in, at + 4, PEEKED_TRUE);
    } else if (endsWord(text, at, limit, 'n', 'u', 'l', 'l')) {
      return consume(in, at + 4, PEEKED_NULL);
    }
    return PEEKED_NONE;
  }

  static boolean endsWord(char[] text, int at, int limit, char a, char b, char c, char d) {
    return at + 4 < limit
        && text[at] == a
        && text[at + 1] == b
        && text[at + 2] == c
        && text[at + 3] == d
        && endsValue(text[at + 4]);
  }

  private static int number(JsonReader in, char[] text, int start, int limit) {
    boolean negative = text[start] == '-';
    int first = negative ? start + 1 : start;
    long value = 0;
    int at = first;
    for (; at < limit && isDigit(text[at]); at++) {
      value = value * 10 + (text[at] - '0');
    }
    int count = at - first;
    if (at == limit || count == 0 || count > SAFE_DIGITS || (count > 1 && text[first] == '0')) {
      return PEEKED_NONE;
    }
    // The reader keeps -0 as text, since a long would lose its sign.
    if (endsValue(text[at]) && !(negative && value == 0)) {
      in.peekedLong = negative ? -value : value;
      return consume(in, at, PEEKED_LONG);
    }
    return decimal(in, text, start, at, limit);
  }

  /** Goes on from the end of a number's whole part. */
  private static int decimal(JsonReader in, char[] text, int start, int at, int limit) {
    if (text[at] == '.') {
      at = skipDigits(text, at + 1, limit);
    }
    if (at + 1 < limit && (text[at] == 'e' || text[at] == 'E')) {
      boolean signed = text[at + 1] == '-' || text[at + 1] == '+';
      at = skipDigits(text, signed ? at + 2 : at + 1, limit);
    }
    // To Gson, a numeral as long as its buffer is unquoted text.
    if (at == limit || !endsValue(text[at]) || at - start >= JsonReader.BUFFER_SIZE) {
      return PEEKED_NONE;
    }
    in.peekedNumberLength = at - start;
    return consume(in, start, PEEKED_NUMBER);
  }

  /** Returns the position after one or more digits, or the limit if there is none. */
  private static int skipDigits(char[] text, int start, int limit) {
    int at = start;
    while (at < limit && isDigit(text[at])) {
      at++;
    }
    return at == start ? limit : at;
  }

  static boolean isDigit(char c) {
    return (char) (c - '0') <= 9;
  }

  static boolean endsValue(char c) {
    return c == ',' || c == '}' || c == ']' || c == '\n' || c == ' ' || c == '\r';
  }

  private static int consume(JsonReader in, int end, int token) {
    in.pos = end;
    return token;
  }

  /** Returns the position of the next token, or at least the limit, and counts the lines. */
  static int skipSpace(JsonReader in, char[] text, int start, int limit) {
    int at = start;
    if (at + 1 < limit) {
      char c = text[at];
      if (c > ' ') {
        return at;
      } else if (c == '\n') {
        at = skipIndent(in, text, at + 1, limit);
      } else if (c == ' ') {
        at++;
      }
      if (text[at] > ' ') {
        return at;
      }
    }
    return skipAnySpace(in, text, at, limit);
  }

  /**
   * Begins a line, and skips up to 30 spaces of its indent, staying short of the limit. A loop here
   * costs a tenth of the time for an indented document.
   */
  private static int skipIndent(JsonReader in, char[] text, int start, int limit) {
    in.lineNumber++;
    in.lineStart = start;
    int at = start;
    if (at + 30 >= limit) {
      return at;
    }
    if (isIndent(text, at + 4) && isIndent(text, at)) {
      if (!isIndent(text, at + 12) || !isIndent(text, at + 8)) {
        at += 8;
      } else if (!isIndent(text, at + 20) || !isIndent(text, at + 16)) {
        at += 16;
      } else {
        at += 24;
      }
    }
    if (isIndent(text, at)) {
      at += 4;
    }
    return text[at + 1] == ' ' && text[at] == ' ' ? at + 2 : at;
  }

  private static int skipAnySpace(JsonReader in, char[] text, int start, int limit) {
    int at = start;
    while (at < limit) {
      char c = text[at];
      if (c == '\n') {
        at = skipIndent(in, text, at + 1, limit);
      } else if (c == ' ' || c == '\t' || c == '\r') {
        at++;
      } else {
        break;
      }
    }
    return at;
  }

  private static boolean isIndent(char[] text, int at) {
    return text[at + 3] == ' ' && text[at + 2] == ' ' && text[at + 1] == ' ' && text[at] == ' ';
  }

  /** Skips characters of a quoted string that mean only themselves, but never the last one. */
  static int skipPlain(char[] text, int at, int limit, char quote) {
    boolean begins = quote == '"' && !PlainText.stops(text[at], PlainText.READING);
    return begins ? PlainText.skip(text, at, limit - 1, PlainText.READING) : at;
  }
}
