package com.google.gson.internal.extend.expression.arithmetic;

import com.google.gson.internal.Primitives;
import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The conversions that need no cast: those that lose nothing, and to the nearest double. */
public final class Coercion {
  /** The cost of a conversion that no value allows. */
  public static final int IMPOSSIBLE = -1;

  /** Up to this cost, reflection takes the value as it is, unless it wants a {@code float}. */
  public static final int FREE = 20;

  /** The cost of spelling out a number or a boolean, the last resort. */
  public static final int SPELLED = 100_000;

  private static final int NUMERIC = 1_000;
  private static final int TEXTUAL = 10_000;

  /** Each is wider than those before it. */
  private static final List<Class<?>> WIDENING =
      Arrays.<Class<?>>asList(
          Byte.class, Short.class, Integer.class, Long.class, Float.class, Double.class);

  /** Where a number is offered, in order: first where it keeps all of its digits. */
  private static final List<Class<?>> PREFERENCE =
      Arrays.<Class<?>>asList(
          Long.class,
          Integer.class,
          BigDecimal.class,
          BigInteger.class,
          Double.class,
          Short.class,
          Byte.class,
          Float.class,
          Number.class);

  private Coercion() {}

  public static boolean isNumeric(Class<?> type) {
    return PREFERENCE.contains(Primitives.wrap(type));
  }

  /**
   * Ranks passing a value of class {@code from} (null for null) as a {@code to}; less is better.
   * Whether one value really fits is for {@link #fit} to say.
   */
  public static int cost(@Nullable Class<?> from, Class<?> to) {
    if (from == null) {
      return to.isPrimitive() ? IMPOSSIBLE : to == Object.class ? 0 : to.isArray() ? 2 : 1;
    }
    Class<?> boxed = Primitives.wrap(to);
    if (boxed.isAssignableFrom(from)) {
      return to.isPrimitive() ? 0 : to == from ? 1 : FREE;
    }
    if (to.isPrimitive() && widens(from, boxed)) {
      return 2 + WIDENING.indexOf(boxed);
    }
    if (to == float.class && widens(from, Double.class)) {
      // So that Math.max(aFloat, 0) stays a float, as in Java. Whether it is exact is checked.
      return 2 + WIDENING.size();
    }
    boolean number = Number.class.isAssignableFrom(from);
    boolean text = CharSequence.class.isAssignableFrom(from) || from == Character.class;
    if (isNumeric(to)) {
      return number || text
          ? (number ? NUMERIC : 2 * TEXTUAL) + PREFERENCE.indexOf(boxed)
          : IMPOSSIBLE;
    } else if (to == String.class || to == CharSequence.class) {
      if (text || Enum.class.isAssignableFrom(from)) {
        return TEXTUAL;
      }
      return number || from == Boolean.class ? SPELLED : IMPOSSIBLE;
    } else if (boxed == Character.class || boxed == Boolean.class || to.isEnum()) {
      return text ? TEXTUAL : IMPOSSIBLE;
    } else if (!from.isArray() && !Collection.class.isAssignableFrom(from)) {
      return IMPOSSIBLE;
    } else if (to.isArray()) {
      return TEXTUAL + elementCost(Primitives.wrap(to.getComponentType()));
    } else if (takes(to, ArrayList.class)) {
      return TEXTUAL;
    }
    return takes(to, LinkedHashSet.class) ? TEXTUAL + 1 : IMPOSSIBLE;
  }

  /** Elements go first where they stay as they are, and to floating point only after the rest. */
  private static int elementCost(Class<?> to) {
    return to == Object.class ? 0 : 2 + PREFERENCE.indexOf(to);
  }

  private static boolean takes(Class<?> to, Class<?> collection) {
    return Iterable.class.isAssignableFrom(to) && to.isAssignableFrom(collection);
  }

  /** Java's widening conversions, but for those that can lose digits. */
  private static boolean widens(Class<?> from, Class<?> to) {
    if (from == Character.class) {
      return to == Integer.class || to == Long.class;
    }
    int source = WIDENING.indexOf(from);
    return source >= 0 && source < WIDENING.indexOf(to) && to != Float.class && from != Long.class;
  }

  /** The value as a {@code to}, boxed, or {@link Missing#VALUE} if it does not fit. */
  public static @Nullable Object fit(@Nullable Object value, Class<?> to) {
    if (value == null) {
      return to.isPrimitive() ? Missing.VALUE : null;
    }
    Class<?> boxed = Primitives.wrap(to);
    if (boxed.isInstance(value)) {
      return value;
    } else if (value instanceof Character && to.isPrimitive() && widens(Character.class, boxed)) {
      return number((int) (Character) value, boxed);
    } else if (isNumeric(boxed)) {
      Number number = Numbers.of(value);
      return number == null ? Missing.VALUE : number(number, boxed);
    } else if (cost(value.getClass(), to) == IMPOSSIBLE) {
      return Missing.VALUE;
    } else if (to.isArray()) {
      return array(ElementAccess.elements(value), to.getComponentType());
    } else if (takes(to, ArrayList.class)) {
      return new ArrayList<@Nullable Object>(ElementAccess.elements(value));
    } else if (takes(to, LinkedHashSet.class)) {
      return new LinkedHashSet<@Nullable Object>(ElementAccess.elements(value));
    }
    return text(value instanceof Enum ? ((Enum<?>) value).name() : Text.of(value), boxed);
  }

  private static Object text(String text, Class<?> to) {
    if (to == Character.class) {
      return text.length() == 1 ? (Object) text.charAt(0) : Missing.VALUE;
    } else if (to == Boolean.class) {
      Boolean truth = Values.asBoolean(text);
      return truth == null ? Missing.VALUE : truth;
    } else if (to.isEnum()) {
      for (Object constant : to.getEnumConstants()) {
        if (((Enum<?>) constant).name().equals(text)) {
          return constant;
        }
      }
      return Missing.VALUE;
    }
    return text;
  }

  private static Object array(Collection<?> elements, Class<?> component) {
    Object array = Array.newInstance(component, elements.size());
    int index = 0;
    for (Object element : elements) {
      Object fitted = fit(element, component);
      if (fitted == Missing.VALUE) {
        return fitted;
      }
      Array.set(array, index++, fitted);
    }
    return array;
  }

  private static Object number(Number number, Class<?> to) {
    if (to.isInstance(number)) {
      return number;
    } else if (to == Double.class) {
      double nearest = number.doubleValue();
      return Numbers.isFloating(number) || Numbers.isFinite(nearest)
          ? (Object) nearest
          : Missing.VALUE;
    } else if (Numbers.isFloating(number) && !Numbers.isFinite(number.doubleValue())) {
      return to == Float.class ? (Object) number.floatValue() : Missing.VALUE;
    } else if (to == Float.class) {
      float nearest = number.floatValue();
      return Numbers.isFinite(nearest) && isSame(nearest, Numbers.decimal(number))
          ? (Object) nearest
          : Missing.VALUE;
    } else if (to == BigDecimal.class) {
      return Numbers.decimal(number);
    } else if (Numbers.isSmall(number)) {
      return whole(number.longValue(), to);
    } else if (to != BigInteger.class && Numbers.expandsTooFar(number)) {
      return Missing.VALUE;
    }
    BigInteger whole = Numbers.whole(number);
    if (whole != null && to == BigInteger.class) {
      return whole;
    }
    return whole != null && whole.bitLength() < Long.SIZE
        ? whole(whole.longValue(), to)
        : Missing.VALUE;
  }

  /** Whether the decimal is the float's exact value, or the digits that it prints. */
  private static boolean isSame(float nearest, BigDecimal value) {
    return Numbers.decimal(nearest).compareTo(value) == 0
        || new BigDecimal((double) nearest).compareTo(value) == 0;
  }

  private static Object whole(long value, Class<?> to) {
    if (to == Long.class) {
      return value;
    } else if (to == Integer.class && (int) value == value) {
      return (int) value;
    } else if (to == Short.class && (short) value == value) {
      return (short) value;
    } else if (to == Byte.class && (byte) value == value) {
      return (byte) value;
    }
    return to == BigInteger.class ? BigInteger.valueOf(value) : Missing.VALUE;
  }
}
