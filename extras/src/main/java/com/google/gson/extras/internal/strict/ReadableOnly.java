package com.google.gson.extras.internal.strict;

import com.google.gson.Strictness;
import com.google.gson.TypeAdapter;
import com.google.gson.extend.DelegatingAdapter;
import com.google.gson.internal.extend.error.Errors;
import com.google.gson.internal.extend.error.Fault;
import com.google.gson.internal.extend.error.Problem;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringReader;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.util.Locale;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Refuses to write one of the few values of a type that strict reading would not give back. */
final class ReadableOnly<T> extends DelegatingAdapter<T> {
  /** Gson refuses to read a number from this scale on. */
  private static final int MAX_SCALE = 10_000;

  /** Its parser takes every numeral that has no more digits than this. */
  private static final int SAFE_DIGITS = 19;

  private final TypeAdapter<T> delegate;
  private final Predicate<Object> readable;
  private final String what;

  ReadableOnly(TypeAdapter<T> delegate, Predicate<Object> readable, String what) {
    this.delegate = delegate;
    this.readable = readable;
    this.what = what;
  }

  /** Returns the adapter itself if all values of the type come back. */
  static <T> TypeAdapter<T> of(Class<?> type, TypeAdapter<T> adapter) {
    if (type == double.class
        || type == Double.class
        || type == float.class
        || type == Float.class) {
      return new ReadableOnly<>(
          adapter, value -> Double.isFinite(((Number) value).doubleValue()), "NaN or an infinity");
    } else if (type == BigInteger.class || type == BigDecimal.class) {
      return new ReadableOnly<>(adapter, ReadableOnly::parses, "a numeral of this size");
    } else if (type == Locale.class) {
      return new ReadableOnly<>(adapter, value -> LocaleText.readsBack((Locale) value), "this one");
    } else if (type == URI.class) {
      return new ReadableOnly<>(adapter, value -> !value.toString().equals("null"), "this one");
    }
    return adapter;
  }

  private static boolean parses(Object value) {
    BigDecimal number =
        value instanceof BigDecimal ? (BigDecimal) value : new BigDecimal((BigInteger) value);
    if (Math.abs((long) number.scale()) >= MAX_SCALE) {
      return false;
    } else if (number.precision() <= SAFE_DIGITS) {
      return true;
    }
    JsonReader in = new JsonReader(new StringReader(number.toString()));
    in.setStrictness(Strictness.STRICT);
    try {
      return in.peek() == JsonToken.NUMBER;
    } catch (IOException refused) {
      return false;
    }
  }

  @Override
  public void write(JsonWriter out, T value) throws IOException {
    boolean refused = value != null && !readable.test(value);
    // A writer that is not lenient refuses NaN itself, with Gson's exception.
    if (refused && (out.isLenient() || !(value instanceof Double || value instanceof Float))) {
      throw new Errors("a " + value.getClass().getName() + " at path " + out.describePath())
          .writing(new Fault(Problem.UNWRITABLE, "strict reading would not give back " + what));
    }
    delegate.write(out, value);
  }

  @Override
  public T read(JsonReader in) throws IOException {
    return delegate.read(in);
  }

  @Override
  public TypeAdapter<T> delegateFor(Class<?> valueClass) {
    return delegate;
  }

  @Override
  public @Nullable TypeAdapter<T> readDelegate() {
    return delegate;
  }
}
