package com.google.gson.internal.extend.expression.arithmetic;

import com.google.gson.internal.extend.expression.ExpressionException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code + - * / % **}: exact, unless an operand is a {@code double} or a {@code float}. */
public final class Arithmetic {
  private Arithmetic() {}

  static Object add(@Nullable Object left, @Nullable Object right) {
    if (left instanceof Number && right instanceof Number) {
      return apply(Operator.ADD, left, right);
    }
    if (left instanceof Collection) {
      return append((Collection<?>) left, right);
    }
    if (left instanceof CharSequence
        || right instanceof CharSequence
        || (left instanceof Character && right instanceof Character)) {
      return Text.of(left).concat(Text.of(right));
    }
    throw Operator.ADD.mismatch(left, right);
  }

  private static Object append(Collection<?> start, @Nullable Object end) {
    List<@Nullable Object> both = new ArrayList<>(start);
    if (end instanceof Collection) {
      both.addAll((Collection<?>) end);
    } else {
      both.add(end);
    }
    return both;
  }

  static Number apply(Operator operator, @Nullable Object left, @Nullable Object right) {
    if (operator == Operator.SUBTRACT
        && (left instanceof Character || right instanceof Character)
        && Text.isLetter(left)
        && Text.isLetter(right)) {
      return Text.of(left).charAt(0) - Text.of(right).charAt(0);
    }
    Number a = Numbers.of(left);
    Number b = Numbers.of(right);
    if (a == null || b == null) {
      throw operator.mismatch(left, right);
    }
    if (Numbers.isSmall(a) && Numbers.isSmall(b)) {
      Number result = small(operator, a.longValue(), b.longValue(), Numbers.areNarrow(a, b));
      if (result != null) {
        return result;
      }
    } else if (Numbers.isFloating(a) || Numbers.isFloating(b)) {
      return floating(operator, a, b);
    }
    return exact(operator, a, b);
  }

  /** The sign operators: the operand as a number, negated if asked. */
  public static Number signed(@Nullable Object operand, boolean negate) {
    Number number = Numbers.of(operand);
    if (number == null) {
      throw new ExpressionException(
          "a sign cannot be applied to " + Values.describeOperand(operand));
    }
    if (!negate) {
      return number;
    }
    return apply(Operator.MULTIPLY, number, -1);
  }

  /** The result if {@code long} arithmetic can give it, else null. */
  private static @Nullable Number small(Operator operator, long a, long b, boolean narrow) {
    switch (operator) {
      case ADD:
        long sum = a + b;
        return ((a ^ sum) & (b ^ sum)) < 0 ? null : Numbers.shrink(sum, narrow);
      case SUBTRACT:
        long difference = a - b;
        return ((a ^ b) & (a ^ difference)) < 0 ? null : Numbers.shrink(difference, narrow);
      case MULTIPLY:
        int spareBits =
            Long.numberOfLeadingZeros(Math.abs(a)) + Long.numberOfLeadingZeros(Math.abs(b));
        return spareBits > Long.SIZE ? Numbers.shrink(a * b, narrow) : null;
      case DIVIDE:
        return Division.small(a, b);
      case REMAINDER:
        return b == 0 ? null : Numbers.shrink(a % b, narrow);
      default:
        return null;
    }
  }

  private static Number exact(Operator operator, Number a, Number b) {
    BigDecimal x = Numbers.expandable(Numbers.decimal(a));
    BigDecimal y = Numbers.expandable(Numbers.decimal(b));
    boolean whole = !(a instanceof BigDecimal) && !(b instanceof BigDecimal);
    BigDecimal result;
    switch (operator) {
      case ADD:
        result = x.add(y);
        break;
      case SUBTRACT:
        result = x.subtract(y);
        break;
      case MULTIPLY:
        result = x.multiply(y);
        break;
      case DIVIDE:
        // Dividing by 1e-2000 is multiplying by 1e2000.
        Numbers.expandable(
            BigDecimal.valueOf(x.signum(), x.scale() - y.scale() + y.precision() - 1));
        return Division.quotient(x, y);
      case REMAINDER:
        result = Division.remainder(x, y);
        break;
      default:
        BigInteger exponent = Numbers.whole(b);
        if (exponent == null) {
          return floating(operator, a, b);
        }
        result = power(x, exponent.abs());
        if (exponent.signum() < 0) {
          return Division.quotient(BigDecimal.ONE, result);
        }
    }
    return whole
        ? Numbers.shrink(result.toBigInteger(), Numbers.areNarrow(a, b))
        : Numbers.plain(result);
  }

  private static BigDecimal power(BigDecimal base, BigInteger exponent) {
    if (exponent.signum() == 0) {
      return BigDecimal.ONE;
    }
    if (base.signum() == 0 || base.abs().compareTo(BigDecimal.ONE) == 0) {
      return BigDecimal.valueOf(exponent.testBit(0) ? base.signum() : Math.abs(base.signum()));
    }
    if (exponent.bitLength() >= Integer.SIZE) {
      throw Numbers.tooLarge();
    }
    Numbers.checkPower(base, exponent.intValue());
    return Numbers.checked(base.pow(exponent.intValue()));
  }

  /** As in Java, the result is a {@code float} if one operand is, and neither is a double. */
  private static Number floating(Operator operator, Number a, Number b) {
    boolean single =
        (a instanceof Float || b instanceof Float)
            && !(a instanceof Double)
            && !(b instanceof Double);
    double x = single ? a.floatValue() : a.doubleValue();
    double y = single ? b.floatValue() : b.doubleValue();
    double result = floating(operator, x, y);
    if (!Numbers.isFinite(single ? (float) result : result) && isFinite(a) && isFinite(b)) {
      throw new ExpressionException(
          "'" + operator.symbol + "' has no finite floating-point result");
    }
    if (single) {
      return (float) result;
    }
    return result;
  }

  private static double floating(Operator operator, double x, double y) {
    switch (operator) {
      case ADD:
        return x + y;
      case SUBTRACT:
        return x - y;
      case MULTIPLY:
        return x * y;
      case POWER:
        return Math.pow(x, y);
      default:
        if (y == 0) {
          throw Division.byZero();
        }
        return operator == Operator.DIVIDE ? x / y : x % y;
    }
  }

  private static boolean isFinite(Number number) {
    return !Numbers.isFloating(number) || Numbers.isFinite(number.doubleValue());
  }
}
