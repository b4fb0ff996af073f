package com.google.gson.internal.extend.expression.syntax;

import org.jspecify.annotations.Nullable;

/** One word, symbol or literal of an expression. */
final class Lexeme {
  enum Sort {
    WORD,
    SYMBOL,
    LITERAL,
    END
  }

  final Sort sort;
  final int column;

  /** The characters as they are written. */
  final String text;

  /** What a literal stands for. */
  final @Nullable Object value;

  Lexeme(Sort sort, int column, String text, @Nullable Object value) {
    this.sort = sort;
    this.column = column;
    this.text = text;
    this.value = value;
  }

  boolean is(String wordOrSymbol) {
    return text.equals(wordOrSymbol);
  }

  boolean isWord() {
    return sort == Sort.WORD;
  }

  boolean isLiteral() {
    return sort == Sort.LITERAL;
  }

  boolean isEnd() {
    return sort == Sort.END;
  }

  String describe() {
    return isEnd() ? "the end" : isLiteral() ? "a literal" : "'" + text + "'";
  }
}
