package com.google.gson.extras.internal.strict;

import com.google.gson.FieldAttributes;
import com.google.gson.JsonPrimitive;
import com.google.gson.TypeAdapter;
import com.google.gson.annotations.SerializedName;
import com.google.gson.extend.ObjectBinding;
import com.google.gson.extras.internal.time.IsoAdapter;
import com.google.gson.extras.internal.time.LegacyTime;
import com.google.gson.internal.extend.error.Messages;
import com.google.gson.internal.extend.fit.Numerals;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.lang.reflect.Field;
import java.math.BigDecimal;
import java.math.BigInteger;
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
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** What each of Gson's scalar types takes in strict reading. */
final class StrictScalars {
  private static final Set<JsonToken> STRING = EnumSet.of(JsonToken.STRING);
  private static final Set<JsonToken> NUMBER = EnumSet.of(JsonToken.NUMBER);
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
    put(TEXTS, "an address", InetAddress.class);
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

  /** Returns the strict form of one of Gson's own adapters, or null if its type is no scalar. */
  static <T> @Nullable TypeAdapter<T> of(Class<? super T> type, TypeAdapter<T> adapter) {
    if (type == boolean.class || type == Boolean.class || type == AtomicBoolean.class) {
      return new StrictScalar<>(
          adapter, "a boolean", EnumSet.of(JsonToken.BOOLEAN), (text, in) -> adapter.read(in));
    }
    Integer bits = BITS.get(type);
    if (bits != null) {
      return whole(adapter, bits);
    }
    String expected = TEXTS.get(type);
    if (expected != null) {
      return new StrictScalar<>(adapter, expected, STRING, (text, in) -> text(adapter, text, in));
    }
    if (type.isEnum()) {
      return constants(type, adapter);
    }
    boolean isNumber =
        type == double.class
            || type == float.class
            || (Number.class.isAssignableFrom(type) && ObjectBinding.of(adapter) == null);
    return isNumber ? decimal(type, adapter) : time(type);
  }

  private static <T> TypeAdapter<T> whole(TypeAdapter<T> adapter, int bits) {
    BigInteger limit = bits > Long.SIZE ? null : BigInteger.ONE.shiftLeft(bits - 1);
    String range =
        limit == null ? "" : " from " + limit.negate() + " to " + limit.subtract(BigInteger.ONE);
    // LongSerializationPolicy.STRING writes strings, which must be read back.
    boolean quoted =
        bits == Long.SIZE
            && adapter
                .toJsonTree(adapter.fromJsonTree(new JsonPrimitive(0)))
                .getAsJsonPrimitive()
                .isString();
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
    try {
      return bits > Long.SIZE
          ? number.toBigIntegerExact()
          : BigInteger.valueOf(number.longValueExact());
    } catch (ArithmeticException fractionOrTooLarge) {
      return null;
    }
  }

  private static <T> TypeAdapter<T> decimal(Class<?> type, TypeAdapter<T> adapter) {
    boolean isFloat = type == float.class || type == Float.class;
    return new StrictScalar<>(
        adapter,
        isFloat ? "a number in the range of a float" : "a number",
        NUMBER,
        (text, in) -> {
          T value = Numerals.isJsonNumeral(text) ? adapter.read(in) : null;
          boolean overflows =
              (value instanceof Float && ((Float) value).isInfinite())
                  || (value instanceof Double && ((Double) value).isInfinite());
          return overflows ? null : value;
        });
  }

  private static <T> @Nullable T text(TypeAdapter<T> adapter, String text, JsonReader in)
      throws IOException {
    T value = adapter.read(in);
    // The JDK pads or cuts the groups of a UUID that have the wrong length.
    return value instanceof UUID && !value.toString().equalsIgnoreCase(text) ? null : value;
  }

  /** Gson also takes a constant's {@code toString()}, which is not its name in JSON. */
  private static <T> TypeAdapter<T> constants(Class<? super T> type, TypeAdapter<T> adapter) {
    List<String> written = new ArrayList<>();
    Set<String> names = new HashSet<>();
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
      written.add(adapter.toJsonTree(value).getAsString());
    }
    names.addAll(written);
    return new StrictScalar<>(
        adapter,
        Messages.oneOf(written),
        STRING,
        (text, in) -> names.contains(text) ? adapter.read(in) : null);
  }

  private static <T> @Nullable TypeAdapter<T> time(Class<? super T> type) {
    IsoAdapter<T> modern = IsoAdapter.of(type);
    if (modern != null) {
      return new StrictScalar<>(modern, modern.expected(), STRING, (text, in) -> modern.read(in));
    }
    LegacyTime<T> legacy = LegacyTime.of(type);
    return legacy == null
        ? null
        : new StrictScalar<>(legacy, legacy.expected, STRING, (text, in) -> legacy.read(in));
  }
}
