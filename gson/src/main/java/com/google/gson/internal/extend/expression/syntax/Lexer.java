package com.google.gson.internal.extend.expression.syntax;

import com.google.gson.internal.extend.expression.ExpressionException;
import com.google.gson.internal.extend.expression.Mistakes;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Splits an expression into tokens, dropping white space and comments. */
final class Lexer {
  /** The longest first, since the first match is taken. */
  private static final String[] SYMBOLS =
      (">>>= >>> <<< <<= >>= ** == != <= >= && || << >> ~= ++ -- += -= *= /= %= &= |= ^= #= .? "
              + "+ - * / % < > = ! ~ & | ^ # ? : ; , . ( ) [ ] { }")
          .split(" ", -1);

  private final String source;
  private int position;

  private Lexer(String source) {
    this.source = source;
  }

  /** The tokens, of which the last marks the end. */
  static List<Lexeme> split(String source) {
    Lexer lexer = new Lexer(source);
    List<Lexeme> tokens = new ArrayList<>();
    while (lexer.skipToToken()) {
      tokens.add(lexer.next());
    }
    tokens.add(new Lexeme(Lexeme.Sort.END, source.length() + 1, "", null));
    return tokens;
  }

  private boolean skipToToken() {
    while (position < source.length()) {
      if (Character.isWhitespace(source.charAt(position))) {
        position++;
      } else if (source.startsWith("//", position)) {
        int end = source.indexOf('\n', position);
        position = end < 0 ? source.length() : end;
      } else if (source.startsWith("/*", position)) {
        int end = source.indexOf("*/", position + 2);
        if (end < 0) {
          throw Mistakes.at(position + 1, "this comment is never closed");
        }
        position = end + 2;
      } else {
        return true;
      }
    }
    return false;
  }

  private Lexeme next() {
    int start = position;
    int first = source.codePointAt(start);
    if (first == '\'' || first == '"') {
      return token(Lexeme.Sort.LITERAL, start, string());
    }
    if (isDigitAt(start, 10) || (first == '.' && isDigitAt(start + 1, 10))) {
      try {
        return token(Lexeme.Sort.LITERAL, start, number());
      } catch (ExpressionException e) {
        throw Mistakes.at(start + 1, e);
      }
    }
    if (Character.isJavaIdentifierStart(first) && skipWord()) {
      return token(Lexeme.Sort.WORD, start, null);
    }
    refuseLookalike();
    for (String symbol : SYMBOLS) {
      if (source.startsWith(symbol, start)) {
        position += symbol.length();
        return token(Lexeme.Sort.SYMBOL, start, null);
      }
    }
    throw Mistakes.at(
        start + 1, "unexpected character '" + new String(Character.toChars(first)) + "'");
  }

  private void refuseLookalike() {
    if (source.startsWith("->", position) || source.startsWith("::", position)) {
      throw Mistakes.at(
          position + 1, "MVEL has no lambdas; use a projection, as in ($.trim() in field)");
    } else if (source.startsWith("=+ ", position) || source.startsWith("=- ", position)) {
      char sign = source.charAt(position + 1);
      throw Mistakes.at(
          position + 1, "'=" + sign + "' is ambiguous; write '" + sign + "=' or '= " + sign + "'");
    }
  }

  private Lexeme token(Lexeme.Sort sort, int start, @Nullable Object value) {
    return new Lexeme(sort, start + 1, source.substring(start, position), value);
  }

  private Number number() {
    int start = position;
    boolean hex = source.regionMatches(true, start, "0x", 0, 2) && isDigitAt(start + 2, 16);
    position += hex ? 2 : 0;
    skipDigits(hex ? 16 : 10, Integer.MAX_VALUE);
    if (!hex) {
      skipFractionAndExponent();
    }
    String digits = source.substring(hex ? start + 2 : start, position);
    char suffix = isAt(position, hex ? "lLI" : "lLIfFdDB") ? source.charAt(position++) : ' ';
    if (skipWord()) {
      throw new ExpressionException("malformed number");
    }
    return NumberLiterals.value(digits, hex, Character.toUpperCase(suffix));
  }

  private void skipFractionAndExponent() {
    if (isAt(position, ".") && !isMemberAt(position + 1)) {
      position++;
      skipDigits(10, Integer.MAX_VALUE);
    }
    int exponent = position + (isAt(position + 1, "+-") ? 2 : 1);
    if (isAt(position, "eE") && isDigitAt(exponent, 10)) {
      position = exponent;
      skipDigits(10, Integer.MAX_VALUE);
    }
  }

  /** Tells {@code 1.intValue()} from {@code 1.f} and {@code 1.e2}. */
  private boolean isMemberAt(int index) {
    boolean word = isLetterAt(index + 1);
    return isLetterAt(index) && (word || !isAt(index, "eEfFdDB"));
  }

  private boolean isLetterAt(int index) {
    return index < source.length() && Character.isJavaIdentifierStart(source.charAt(index));
  }

  private void skipDigits(int radix, int most) {
    for (int count = 0; count < most && isDigitAt(position, radix); count++) {
      position++;
    }
  }

  private boolean isDigitAt(int index, int radix) {
    return index < source.length()
        && source.charAt(index) < 128
        && Character.digit(source.charAt(index), radix) >= 0;
  }

  private boolean isAt(int index, String anyOf) {
    return index < source.length() && anyOf.indexOf(source.charAt(index)) >= 0;
  }

  private boolean skipWord() {
    int start = position;
    while (position < source.length()) {
      int next = source.codePointAt(position);
      if (!Character.isJavaIdentifierPart(next) || Character.isIdentifierIgnorable(next)) {
        break;
      }
      position += Character.charCount(next);
    }
    return position > start;
  }

  private String string() {
    int start = position;
    char quote = source.charAt(position++);
    StringBuilder text = new StringBuilder();
    while (position < source.length()) {
      char next = source.charAt(position++);
      if (next == quote) {
        return text.toString();
      }
      text.append(next == '\\' && position < source.length() ? escape() : next);
    }
    throw Mistakes.at(start + 1, "this string is never closed");
  }

  private char escape() {
    int simple = "btnfr'\"\\".indexOf(source.charAt(position));
    if (simple >= 0) {
      position++;
      return "\b\t\n\f\r'\"\\".charAt(simple);
    }
    int backslash = position - 1;
    boolean unicode = isAt(position, "u");
    int start = unicode ? ++position : position;
    skipDigits(unicode ? 16 : 8, unicode ? 4 : isAt(start, "0123") ? 3 : 2);
    if (position - start < (unicode ? 4 : 1)) {
      throw Mistakes.at(
          backslash + 1,
          "unknown escape; a backslash is written as two, so as four in a Java string");
    }
    return (char) Integer.parseInt(source.substring(start, position), unicode ? 16 : 8);
  }
}
