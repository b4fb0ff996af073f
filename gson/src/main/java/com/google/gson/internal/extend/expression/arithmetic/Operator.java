package com.google.gson.internal.extend.expression.arithmetic;

import com.google.gson.internal.extend.expression.ExpressionException;
import org.jspecify.annotations.Nullable;

/** The binary operators, with their precedence. All associate to the left, as in MVEL. */
public enum Operator {
  OR("||", 2),
  FIRST_PRESENT("or", 2),
  AND("&&", 3),
  BIT_OR("|", 4),
  BIT_XOR("^", 5),
  BIT_AND("&", 6),
  EQUAL("==", 7),
  NOT_EQUAL("!=", 7),
  LESS("<", 8),
  LESS_OR_EQUAL("<=", 8),
  GREATER(">", 8),
  GREATER_OR_EQUAL(">=", 8),
  MATCHES("~=", 8),
  CONTAINS("contains", 8),
  SOUNDS_LIKE("soundslike", 8),
  SHIFT_LEFT("<<", 9),
  SHIFT_RIGHT(">>", 9),
  UNSIGNED_SHIFT_LEFT("<<<", 9),
  UNSIGNED_SHIFT_RIGHT(">>>", 9),
  ADD("+", 10),
  SUBTRACT("-", 10),
  APPEND("#", 10),
  MULTIPLY("*", 11),
  DIVIDE("/", 11),
  REMAINDER("%", 11),
  POWER("**", 12),
  SIMILARITY("strsim", 13);

  public final String symbol;

  /** The higher, the tighter it binds. */
  public final int precedence;

  Operator(String symbol, int precedence) {
    this.symbol = symbol;
    this.precedence = precedence;
  }

  /** The operator that is written so, or null. */
  public static @Nullable Operator written(String symbol) {
    for (Operator operator : values()) {
      if (operator.symbol.equals(symbol)) {
        return operator;
      }
    }
    return symbol.equals("and") ? AND : null;
  }

  /** Whether it is {@code &}, {@code |} or {@code ^}. */
  public boolean isBitwise() {
    return this == BIT_AND || this == BIT_OR || this == BIT_XOR;
  }

  /** Applies an operator that always needs both of its operands. */
  public Object apply(@Nullable Object left, @Nullable Object right) {
    switch (this) {
      case ADD:
        return Arithmetic.add(left, right);
      case SUBTRACT:
      case MULTIPLY:
      case DIVIDE:
      case REMAINDER:
      case POWER:
        return Arithmetic.apply(this, left, right);
      case EQUAL:
        return Comparison.equal(left, right);
      case NOT_EQUAL:
        return !Comparison.equal(left, right);
      case LESS:
      case LESS_OR_EQUAL:
      case GREATER:
      case GREATER_OR_EQUAL:
        return Comparison.ordered(this, left, right);
      case APPEND:
        return Text.of(left).concat(Text.of(right));
      case MATCHES:
        return Text.matches(left, Text.pattern(right));
      case CONTAINS:
        return ElementAccess.contains(left, right);
      case SOUNDS_LIKE:
        return Text.soundAlike(left, right);
      case SIMILARITY:
        return Text.similarity(left, right);
      default:
        return Bits.apply(this, left, right);
    }
  }

  ExpressionException mismatch(@Nullable Object left, @Nullable Object right) {
    return new ExpressionException(
        "'"
            + symbol
            + "' cannot be applied to "
            + Values.describeOperand(left)
            + " and "
            + Values.describeOperand(right));
  }
}
