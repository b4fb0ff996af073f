package com.google.gson.internal.extend.expression.syntax;

import com.google.gson.internal.extend.expression.ExpressionException;
import com.google.gson.internal.extend.expression.Mistakes;
import com.google.gson.internal.extend.expression.syntax.Syntax.Kind;
import java.util.Arrays;
import java.util.List;

/** The parsers' place in the tokens, and the small pieces of grammar that they share. */
final class Lexemes {
  private static final List<String> RESERVED =
      Arrays.asList(
          "true false null nil empty new if else for foreach while until do return def function var with assert import import_static isdef in and or instanceof is contains soundslike strsim convertable_to"
              .split(" ", -1));

  private final List<Lexeme> tokens;
  private int position;
  private int depth;

  Lexemes(String source) {
    this.tokens = Lexer.split(source);
  }

  /** Whether it is a word that can name a variable or a class. */
  static boolean isName(Lexeme token) {
    return token.isWord() && !RESERVED.contains(token.text);
  }

  Lexeme peek() {
    return peek(0);
  }

  Lexeme peek(int ahead) {
    return tokens.get(Math.min(position + ahead, tokens.size() - 1));
  }

  Lexeme next() {
    Lexeme token = peek();
    position++;
    return token;
  }

  boolean at(String text) {
    return peek().is(text);
  }

  boolean take(String text) {
    boolean found = at(text);
    if (found) {
      position++;
    }
    return found;
  }

  void expect(String text) {
    if (!take(text)) {
      throw expected("'" + text + "'");
    }
  }

  Lexeme word() {
    if (!peek().isWord()) {
      throw expected("a name");
    }
    return next();
  }

  Lexeme name() {
    if (!isName(peek())) {
      throw expected("a name");
    }
    return next();
  }

  ExpressionException expected(String what) {
    String advice = "";
    if (at("in")) {
      advice = "; test membership with 'contains', or put a projection in parentheses";
    } else if (at(";") && (what.contains("')'") || what.contains("']'"))) {
      advice = "; close the bracket, or move the statements in front of it";
    }
    return Mistakes.at(
        peek().column, "expected " + what + " but found " + peek().describe() + advice);
  }

  /** Counts a level of the parsers' recursion, until {@link #leave}. */
  void enter() {
    if (++depth > Syntax.MAX_DEPTH) {
      throw Syntax.tooDeep(peek().column);
    }
  }

  Syntax leave(Syntax result) {
    depth--;
    return result;
  }

  /** Looks past a type that would start so far ahead: how far ahead it ends, or -1 if none does. */
  int skipType(int ahead) {
    if (!isName(peek(ahead))) {
      return -1;
    }
    int end = ahead + 1;
    while (peek(end).is(".") && peek(end + 1).isWord()) {
      end += 2;
    }
    end = skipTypeArguments(end);
    while (peek(end).is("[") && peek(end + 1).is("]")) {
      end += 2;
    }
    return end;
  }

  /** Type arguments mean nothing here, but Java programmers write them. */
  private int skipTypeArguments(int start) {
    if (!peek(start).is("<") || !Character.isUpperCase(peek(start - 1).text.charAt(0))) {
      return start;
    }
    int open = 0;
    int end = start;
    do {
      Lexeme token = peek(end++);
      if (token.is("<")) {
        open++;
      } else if (token.is(">") || token.is(">>") || token.is(">>>")) {
        open -= token.text.length();
      } else if (token.is("?")
          ? !peek(end - 2).is("<") && !peek(end - 2).is(",")
          : !isName(token) && !(token.text.length() == 1 && ".,[]".contains(token.text))) {
        return start;
      }
    } while (open > 0);
    return open == 0 ? end : start;
  }

  Syntax type() {
    if (!isName(peek())) {
      throw expected("a class name");
    }
    int column = peek().column;
    StringBuilder name = new StringBuilder(next().text);
    while (at(".") && peek(1).isWord()) {
      name.append(next().text).append(next().text);
    }
    position += skipTypeArguments(0);
    while (at("[") && peek(1).is("]")) {
      name.append(next().text).append(next().text);
    }
    return Syntax.named(Kind.TYPE, column, name.toString());
  }
}
