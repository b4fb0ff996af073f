package com.google.gson.internal.extend.fit;

import com.google.gson.Gson;
import com.google.gson.internal.LazilyParsedNumber;
import com.google.gson.internal.extend.error.Fault;
import com.google.gson.internal.extend.error.Problem;
import com.google.gson.internal.extend.reflect.Types;
import com.google.gson.internal.extend.setup.Delegates;
import com.google.gson.reflect.TypeToken;
import java.io.IOException;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collections;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes a value as JSON and has the type's adapter read that. */
final class AdapterRoute implements Fit.Route {
  private final Gson gson;
  private final Type type;
  private final TypeToken<?> token;

  AdapterRoute(Gson gson, Type type) {
    this.gson = gson;
    this.type = type;
    this.token = TypeToken.get(type);
  }

  @Override
  public Object take(Object value, Place place) throws Fault {
    Object read;
    try {
      read = Delegates.unchecked(gson.getAdapter(token)).read(Replay.of(gson, tidy(value), place));
    } catch (IOException | RuntimeException e) {
      throw Fault.thrown(
          Problem.DOES_NOT_FIT,
          describe(value) + " is no " + Types.name(type) + ": the adapter",
          e);
    }
    if (read == null) {
      throw new Fault(
          Problem.DOES_NOT_FIT, describe(value) + " is no known value of " + Types.name(type));
    }
    if (Containers.isContainer(value)
        && Containers.isContainer(read)
        && nulls(read) > nulls(value)) {
      throw new Fault(
          Problem.DOES_NOT_FIT, "an element of " + describe(value) + " would turn into null");
    }
    if (isWrappedOrOverflown(value, read)) {
      throw Scalars.outOfRange(read.getClass());
    }
    return read;
  }

  private static String describe(Object value) {
    return "the " + Types.name(value.getClass());
  }

  private static int nulls(@Nullable Object value) {
    if (value == null) {
      return 1;
    }
    Iterable<?> parts =
        value instanceof Map ? ((Map<?, ?>) value).values() : Containers.elementsOf(value);
    int count = 0;
    for (Object part : parts == null ? Collections.emptyList() : parts) {
      count += nulls(part);
    }
    return count;
  }

  /** Notices the faults of Gson's own adapters behind an adapter that wraps them. */
  private static boolean isWrappedOrOverflown(Object value, Object read) throws Fault {
    BigDecimal given = read instanceof Number ? Numerals.exact(value) : null;
    if (given == null) {
      return false;
    } else if (read instanceof Byte || read instanceof Short) {
      long range = read instanceof Byte ? 1 << Byte.SIZE : 1 << Short.SIZE;
      return given.compareTo(BigDecimal.valueOf(((Number) read).longValue() + range)) == 0;
    }
    return (read instanceof Float || read instanceof Double)
        && Double.isInfinite(((Number) read).doubleValue());
  }

  /** Drops an exponent, and the zeros of 1999.00 for an adapter of whole numbers. */
  private Object tidy(Object value) {
    if (value instanceof Number && Scalars.isWhole(Types.boxed(type))) {
      try {
        return Scalars.fit(value, BigInteger.class);
      } catch (Fault notWhole) {
        return value;
      }
    }
    String digits =
        value instanceof BigDecimal ? Numerals.withoutExponent((BigDecimal) value) : null;
    return digits == null ? value : new LazilyParsedNumber(digits);
  }
}
