package com.google.gson.internal.extend.expression.arithmetic;

import com.google.gson.internal.extend.setup.LazyValues;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.Iterator;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Equality and order, by value whatever the width of a number. */
public final class Comparison {
  private Comparison() {}

  public static boolean equal(@Nullable Object a, @Nullable Object b) {
    if (a instanceof String && b instanceof String) {
      return a.equals(b);
    } else if (a == null || b == null) {
      return a == null && b == null;
    }
    Object unusedA = LazyValues.touch(a, "");
    Object unusedB = LazyValues.touch(b, "");
    if (a instanceof Number || b instanceof Number) {
      Number x = Numbers.of(a);
      Number y = Numbers.of(b);
      return (x != null && y != null) ? !isNaN(x) && !isNaN(y) && compare(x, y) == 0 : a.equals(b);
    } else if (Text.is(a) || Text.is(b)) {
      String spelling = Text.spelling(a);
      return spelling != null && spelling.equals(Text.spelling(b));
    } else if (ElementAccess.isSequence(a) && ElementAccess.isSequence(b)) {
      return equalElements(ElementAccess.elements(a), ElementAccess.elements(b));
    } else if (a instanceof Map && b instanceof Map) {
      return equalEntries((Map<?, ?>) a, (Map<?, ?>) b);
    }
    return a.equals(b);
  }

  /** Whether Java's {@code equals} would tell the two apart by their width alone. */
  public static boolean differInWidth(@Nullable Object a, @Nullable Object b) {
    if (a == null || b == null || a.getClass() == b.getClass()) {
      return false;
    }
    return (a instanceof Number && b instanceof Number)
        || (a instanceof Character && b instanceof String)
        || (a instanceof String && b instanceof Character);
  }

  private static boolean equalElements(Collection<?> a, Collection<?> b) {
    if (a.size() != b.size()) {
      return false;
    }
    Iterator<?> others = b.iterator();
    for (Object element : a) {
      if (!equal(element, others.next())) {
        return false;
      }
    }
    return true;
  }

  private static boolean equalEntries(Map<?, ?> a, Map<?, ?> b) {
    if (a.size() != b.size()) {
      return false;
    }
    for (Map.Entry<?, ?> entry : a.entrySet()) {
      Object key = ElementAccess.find(b.keySet(), entry.getKey());
      if (key == Missing.VALUE || !equal(entry.getValue(), b.get(key))) {
        return false;
      }
    }
    return true;
  }

  static boolean ordered(Operator operator, @Nullable Object a, @Nullable Object b) {
    int order;
    if (a == null || b == null) {
      // As in MVEL, where a.?b > 1 relies on it.
      return false;
    } else if (a instanceof Number || b instanceof Number) {
      Number x = Numbers.of(a);
      Number y = Numbers.of(b);
      if (x == null || y == null) {
        throw operator.mismatch(a, b);
      } else if (isNaN(x) || isNaN(y)) {
        return false;
      }
      order = compare(x, y);
    } else if (Text.is(a) && Text.is(b)) {
      order = Text.of(a).compareTo(Text.of(b));
    } else {
      order = compareObjects(operator, a, b);
    }
    switch (operator) {
      case LESS:
        return order < 0;
      case LESS_OR_EQUAL:
        return order <= 0;
      case GREATER:
        return order > 0;
      default:
        return order >= 0;
    }
  }

  @SuppressWarnings("unchecked") // A wrong guess shows as the ClassCastException that is caught.
  private static int compareObjects(Operator operator, Object a, Object b) {
    if (!(a instanceof Comparable)) {
      throw operator.mismatch(a, b);
    }
    try {
      return ((Comparable<Object>) a).compareTo(b);
    } catch (ClassCastException e) {
      throw operator.mismatch(a, b);
    }
  }

  private static int compare(Number a, Number b) {
    if (Numbers.isSmall(a) && Numbers.isSmall(b)) {
      return Long.compare(a.longValue(), b.longValue());
    }
    if (!Numbers.isFloating(a) && !Numbers.isFloating(b)) {
      return Numbers.decimal(a).compareTo(Numbers.decimal(b));
    }
    // A decimal is rounded to the other side's precision, so that a float 0.1 equals 0.1.
    double x = a instanceof BigDecimal && b instanceof Float ? a.floatValue() : a.doubleValue();
    double y = b instanceof BigDecimal && a instanceof Float ? b.floatValue() : b.doubleValue();
    return x == y ? 0 : Double.compare(x, y);
  }

  private static boolean isNaN(Number number) {
    return Numbers.isFloating(number) && Double.isNaN(number.doubleValue());
  }
}
