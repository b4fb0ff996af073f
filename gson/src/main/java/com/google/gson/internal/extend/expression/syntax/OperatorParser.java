package com.google.gson.internal.extend.expression.syntax;

import com.google.gson.internal.extend.expression.Mistakes;
import com.google.gson.internal.extend.expression.arithmetic.Operator;
import com.google.gson.internal.extend.expression.syntax.Syntax.Kind;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Parses assignments, {@code ?:}, binary and prefix operators, and casts. */
final class OperatorParser {
  private static final List<String> ASSIGNMENTS =
      Arrays.asList(
          "=", "+=", "-=", "*=", "/=", "%=", "&=", "|=", "^=", "#=", "<<=", ">>=", ">>>=");

  /** After these, a sign belongs to the operand of a cast; after any other name it subtracts. */
  private static final List<String> SIGNED_CASTS =
      Arrays.asList(
          "byte short int long float double char boolean Byte Short Integer Long Float Double BigInteger BigDecimal Number String Object"
              .split(" ", -1));

  private final Lexemes tokens;
  private final OperandParser operands;

  OperatorParser(Lexemes tokens, Parser statements) {
    this.tokens = tokens;
    this.operands = new OperandParser(tokens, this, statements);
  }

  Syntax expression() {
    tokens.enter();
    Syntax left = binary(0);
    int column = tokens.peek().column;
    if (tokens.take("?")) {
      if (tokens.at(".")) {
        throw Mistakes.at(column, "null-safe access is written '.?', as in a.?b");
      }
      Syntax then = expression();
      tokens.expect(":");
      return tokens.leave(Syntax.of(Kind.CONDITIONAL, column, left, then, expression()));
    }
    return tokens.leave(assignment(left));
  }

  /** An assignment to the place if one follows, else the place itself. */
  Syntax assignment(Syntax place) {
    if (!ASSIGNMENTS.contains(tokens.peek().text)) {
      return place;
    }
    Lexeme sign = tokens.next();
    Operator operator = Operator.written(sign.text.substring(0, sign.text.length() - 1));
    return Syntax.valued(Kind.ASSIGN, sign.column, operator, place, expression());
  }

  /** {@code ++} or {@code --}; as a subtraction, which never joins strings. */
  static Syntax step(Kind kind, Lexeme sign, Syntax place) {
    Syntax amount = Syntax.valued(Kind.LITERAL, sign.column, sign.is("++") ? -1 : 1);
    return Syntax.valued(kind, sign.column, Operator.SUBTRACT, place, amount);
  }

  private Syntax binary(int leastPrecedence) {
    Syntax left = unary();
    while (true) {
      Lexeme token = tokens.peek();
      boolean typeTest = token.is("instanceof") || token.is("is") || token.is("convertable_to");
      Operator operator = typeTest ? Operator.LESS : Operator.written(token.text);
      if (operator == null || operator.precedence < leastPrecedence) {
        return left;
      }
      tokens.next();
      left = typeTest ? typeTest(token, left) : operation(token, operator, left);
    }
  }

  private Syntax typeTest(Lexeme word, Syntax operand) {
    Syntax type = tokens.type();
    if (tokens.at("(")) {
      throw Mistakes.at(
          type.column,
          "a class is given by its name here; for one that is a value, write c.isInstance(field)");
    }
    return Syntax.of(
        word.is("convertable_to") ? Kind.CONVERTIBLE : Kind.INSTANCE_OF,
        word.column,
        operand,
        type);
  }

  private Syntax operation(Lexeme sign, Operator operator, Syntax left) {
    boolean grouped = tokens.at("(");
    tokens.enter();
    Syntax right = tokens.leave(binary(operator.precedence + 1));
    if (operator.isBitwise() && !grouped && isComparison(right) && !isComparison(left)) {
      // Java compares first; MVEL goes from left to right.
      throw Mistakes.at(
          sign.column,
          "'"
              + sign.text
              + "' before a comparison is ambiguous; add parentheses, as in (a "
              + sign.text
              + " b) != 0");
    }
    return Syntax.valued(Kind.BINARY, sign.column, operator, left, right);
  }

  private static boolean isComparison(Syntax syntax) {
    if (!(syntax.kind == Kind.BINARY && syntax.value instanceof Operator)) {
      return false;
    }
    Operator operator = (Operator) syntax.value;
    return operator.isBitwise()
        ? isComparison(syntax.child(0))
        : operator.precedence == Operator.EQUAL.precedence
            || operator.precedence == Operator.LESS.precedence;
  }

  private Syntax unary() {
    Lexeme token = tokens.peek();
    if (tokens.take("-") || tokens.take("+") || tokens.take("!") || tokens.take("~")) {
      return Syntax.named(Kind.UNARY, token.column, token.text, nestedUnary());
    } else if (tokens.take("++") || tokens.take("--")) {
      return step(Kind.ASSIGN, token, nestedUnary());
    } else if (atCast()) {
      tokens.expect("(");
      Syntax type = tokens.type();
      tokens.expect(")");
      return Syntax.of(Kind.CAST, token.column, nestedUnary(), type);
    }
    return operands.operand();
  }

  private Syntax nestedUnary() {
    tokens.enter();
    return tokens.leave(unary());
  }

  private boolean atCast() {
    int end = tokens.at("(") ? tokens.skipType(1) : -1;
    if (end < 0 || !tokens.peek(end).is(")")) {
      return false;
    }
    String last = tokens.peek(end - 1).text;
    Lexeme next = tokens.peek(end + 1);
    if (next.is("-") || next.is("+") || next.is("?") || next.is("++") || next.is("--")) {
      return SIGNED_CASTS.contains(last);
    } else if (next.is("[") || next.is("{")) {
      boolean camelCase =
          Character.isUpperCase(last.charAt(0)) && !last.equals(last.toUpperCase(Locale.ROOT));
      return camelCase || !tokens.peek(end - 1).isWord();
    }
    return next.isLiteral()
        || Lexemes.isName(next)
        || Arrays.asList("(", "!", "~", "new", "true", "false", "null", "nil", "empty")
            .contains(next.text);
  }
}
