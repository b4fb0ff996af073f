package com.google.gson.extras.internal.strict;

import com.google.gson.FieldAttributes;
import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.TypeAdapter;
import com.google.gson.annotations.SerializedName;
import com.google.gson.extras.internal.lookahead.LookaheadReader;
import com.google.gson.extras.internal.time.IsoAdapter;
import com.google.gson.extras.internal.time.LegacyTime;
import com.google.gson.internal.extend.error.Messages;
import com.google.gson.internal.extend.fit.Numerals;
import com.google.gson.internal.extend.reflect.Names;
import com.google.gson.internal.extend.setup.FieldRegistrations;
import com.google.gson.internal.extend.setup.HostNames;
import com.google.gson.internal.extend.setup.Setup;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.lang.reflect.Field;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.Inet4Address;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.URI;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Currency;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicLongArray;
import org.jspecify.annotations.Nullable;

/** What each of Gson's scalar types takes in strict reading. */
final class StrictScalars {
  private static final Set<JsonToken> STRING = EnumSet.of(JsonToken.STRING);
  private static final Set<JsonToken> NUMBER = EnumSet.of(JsonToken.NUMBER);
  private static final int MAX_ADDED_DIGITS = 1_000;
  private static final Map<Class<?>, Integer> BITS = new HashMap<>();
  private static final Map<Class<?>, String> TEXTS = new HashMap<>();

  static {
    put(BITS, Byte.SIZE, byte.class, Byte.class);
    put(BITS, Short.SIZE, short.class, Short.class);
    put(BITS, Integer.SIZE, int.class, Integer.class, AtomicInteger.class);
    put(BITS, Long.SIZE, long.class, Long.class, AtomicLong.class);
    put(BITS, Integer.MAX_VALUE, BigInteger.class);
    put(TEXTS, "a string", String.class, StringBuilder.class, StringBuffer.class);
    put(TEXTS, "a string of one character", char.class, Character.class);
    put(TEXTS, "a UUID", UUID.class);
    put(TEXTS, "a URI", URI.class);
    put(TEXTS, "a URL", URL.class);
    put(TEXTS, "a currency code", Currency.class);
    put(TEXTS, "a locale", Locale.class);
    put(TEXTS, "an IP address", InetAddress.class, Inet4Address.class, Inet6Address.class);
  }

  private StrictScalars() {}

  private static <V> void put(Map<Class<?>, V> table, V value, Class<?>... types) {
    for (Class<?> type : types) {
      table.put(type, value);
    }
  }

  /** Whether Gson's own adapter writes the type as a boolean, number or string. */
  static boolean isScalar(Class<?> type) {
    return TEXTS.containsKey(type)
        || type == Boolean.class
        || type.isEnum()
        || Number.class.isAssignableFrom(type);
  }

  /**
   * Returns the strict form of one of Gson's own adapters, or null if its type is neither a scalar
   * nor an atomic array.
   */
  static <T> @Nullable TypeAdapter<T> of(Gson gson, Class<? super T> type, TypeAdapter<T> gsons) {
    TypeAdapter<T> adapter = ReadableOnly.of(type, gsons);
    if (type == AtomicIntegerArray.class || type == AtomicLongArray.class) {
      return atomicArray(type, adapter);
    }
    if (type == boolean.class || type == Boolean.class || type == AtomicBoolean.class) {
      return new StrictScalar<>(
          adapter, "a boolean", EnumSet.of(JsonToken.BOOLEAN), (text, in) -> adapter.read(in));
    }
    Integer bits = BITS.get(type);
    if (bits != null) {
      boolean quoted =
          bits == Long.SIZE && rewritten(adapter, new JsonPrimitive(0)).startsWith("\"");
      return whole(adapter, bits, quoted);
    }
    String expected = TEXTS.get(type);
    if (expected != null) {
      return new StrictScalar<>(
          adapter, expected, STRING, (text, in) -> text(type, adapter, text, in));
    }
    if (type.isEnum()) {
      return constants(
          type, adapter, Setup.of(gson).fields().has(FieldRegistrations.IGNORE_NAME_CASE));
    }
    boolean isNumber =
        type == double.class
            || type == float.class
            || (Number.class.isAssignableFrom(type) && Setup.beanOf(adapter) == null);
    // A Long in a Number field is written by its own adapter, perhaps as a string.
    boolean quoted =
        type == Number.class && gson.getAdapter(Long.class).toJson(0L).startsWith("\"");
    return isNumber ? decimal(type, adapter, quoted) : time(type);
  }

  /** What the adapter writes for the value that it reads from this JSON. */
  private static <T> String rewritten(TypeAdapter<T> adapter, JsonElement json) {
    return adapter.toJson(adapter.fromJsonTree(json));
  }

  @SuppressWarnings("unchecked") // T is the type.
  private static <T> TypeAdapter<T> atomicArray(Class<?> type, TypeAdapter<T> adapter) {
    Gson plain = new Gson();
    if (type == AtomicIntegerArray.class) {
      return new StrictAtomicArray<T, Integer>(
          adapter,
          whole(plain.getAdapter(Integer.class), Integer.SIZE, false),
          values -> (T) new AtomicIntegerArray(values.stream().mapToInt(each -> each).toArray()));
    }
    boolean quoted = rewritten(adapter, JsonParser.parseString("[0]")).contains("\"");
    return new StrictAtomicArray<T, Long>(
        adapter,
        whole(plain.getAdapter(Long.class), Long.SIZE, quoted),
        values -> (T) new AtomicLongArray(values.stream().mapToLong(each -> each).toArray()));
  }

  /** With {@code quoted} it takes strings too, which {@code LongSerializationPolicy} can write. */
  private static <T> TypeAdapter<T> whole(TypeAdapter<T> adapter, int bits, boolean quoted) {
    BigInteger limit = bits > Long.SIZE ? null : BigInteger.ONE.shiftLeft(bits - 1);
    String range =
        limit == null
            ? " (an exponent may add 1,000 digits)"
            : " from " + limit.negate() + " to " + limit.subtract(BigInteger.ONE);
    return new StrictScalar<>(
        adapter,
        "a whole number" + range,
        quoted ? EnumSet.of(JsonToken.NUMBER, JsonToken.STRING) : NUMBER,
        (text, in) -> {
          BigInteger value = exactlyWhole(text, bits);
          if (value == null || value.bitLength() >= bits) {
            return null;
          } else if (isPlain(text)) {
            return adapter.read(in);
          }
          // Gson would take 9007199254740993.0 through a double.
          in.skipValue();
          return adapter.fromJsonTree(new JsonPrimitive(value));
        });
  }

  private static boolean isPlain(String numeral) {
    return numeral.indexOf('.') < 0 && numeral.indexOf('e') < 0 && numeral.indexOf('E') < 0;
  }

  private static @Nullable BigInteger exactlyWhole(String text, int bits) {
    if (!Numerals.isJsonNumeral(text)) {
      return null;
    }
    // This applies Gson's limits on length and scale.
    BigDecimal number = new JsonPrimitive(text).getAsBigDecimal();
    if (number.signum() == 0) {
      return BigInteger.ZERO;
    } else if (number.scale() < -MAX_ADDED_DIGITS || number.scale() >= number.precision()) {
      // Too long, or less than one: known without raising ten to that power.
      return null;
    }
    try {
      return bits > Long.SIZE
          ? number.toBigIntegerExact()
          : BigInteger.valueOf(number.longValueExact());
    } catch (ArithmeticException fractionOrTooLarge) {
      return null;
    }
  }

  private static <T> TypeAdapter<T> decimal(Class<?> type, TypeAdapter<T> adapter, boolean quoted) {
    boolean isFloat = type == float.class || type == Float.class;
    return new StrictScalar<>(
        adapter,
        isFloat ? "a number in the range of a float" : "a number",
        quoted ? EnumSet.of(JsonToken.NUMBER, JsonToken.STRING) : NUMBER,
        (text, in) -> {
          T value = Numerals.isJsonNumeral(text) ? adapter.read(in) : null;
          if (isFloat && value != null) {
            // Gson goes through a double, and so rounds twice.
            @SuppressWarnings("unchecked") // T is Float.
            T nearest = (T) Float.valueOf(text);
            value = nearest;
          }
          boolean overflows =
              (value instanceof Float && ((Float) value).isInfinite())
                  || (value instanceof Double && ((Double) value).isInfinite());
          return overflows ? null : value;
        });
  }

  @SuppressWarnings("unchecked") // T is the type.
  private static <T> @Nullable T text(
      Class<?> type, TypeAdapter<T> adapter, String text, JsonReader in) throws IOException {
    if (type == Locale.class) {
      return (T) LocaleText.parse(in.nextString());
    } else if (InetAddress.class.isAssignableFrom(type) && !HostNames.isNumeric(text)) {
      // Gson would look the name up in DNS.
      return null;
    }
    T value = adapter.read(in);
    // The JDK pads or cuts the groups of a UUID that have the wrong length.
    return value instanceof UUID && !value.toString().equalsIgnoreCase(text) ? null : value;
  }

  /** Gson also takes a constant's {@code toString()}, which it writes only as the key of a map. */
  private static <T> TypeAdapter<T> constants(
      Class<? super T> type, TypeAdapter<T> adapter, boolean ignoreCase) {
    List<String> written = new ArrayList<>();
    Set<String> names = new HashSet<>();
    Set<Object> shadowed = new HashSet<>();
    for (Field field : type.getDeclaredFields()) {
      if (field.isEnumConstant()) {
        SerializedName name = new FieldAttributes(field).getAnnotation(SerializedName.class);
        if (name != null) {
          Collections.addAll(names, name.alternate());
        }
      }
    }
    // Not through the fields: a module opens its packages to Gson, not to the extras.
    for (Object constant : type.getEnumConstants()) {
      @SuppressWarnings("unchecked") // T is the enum.
      T value = (T) constant;
      JsonElement name = adapter.toJsonTree(value);
      written.add(name.getAsString());
      if (!constant.equals(adapter.fromJsonTree(name))) {
        shadowed.add(constant);
      }
    }
    names.addAll(written);
    // Only an enum with a @Fallback makes a constant of a name that none can have.
    boolean takesAny = adapter.fromJsonTree(new JsonPrimitive(names + "?")) != null;
    Set<String> folded = new HashSet<>();
    if (ignoreCase) {
      names.forEach(name -> folded.add(Names.fold(name)));
    }
    return new StrictScalar<>(
        shadowed.isEmpty()
            ? adapter
            : new ReadableOnly<>(
                adapter, value -> !shadowed.contains(value), "a constant whose name another has"),
        Messages.oneOf(written),
        STRING,
        (text, in) ->
            takesAny
                    || names.contains(text)
                    || folded.contains(Names.fold(text))
                    || LookaheadReader.of(in).atKey()
                ? adapter.read(in)
                : null);
  }

  private static <T> @Nullable TypeAdapter<T> time(Class<? super T> type) {
    IsoAdapter<T> modern = IsoAdapter.of(type);
    if (modern != null) {
      return new StrictScalar<>(modern, modern.expected(), STRING, (text, in) -> modern.read(in));
    }
    LegacyTime<T> legacy = LegacyTime.of(type);
    if (legacy == null) {
      return null;
    }
    TypeAdapter<T> writer = new ReadableOnly<>(legacy, legacy::hasText, "a year outside 1 to 9999");
    return new StrictScalar<>(writer, legacy.expected, STRING, (text, in) -> legacy.read(in));
  }
}
