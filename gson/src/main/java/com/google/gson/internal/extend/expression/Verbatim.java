package com.google.gson.internal.extend.expression;

import com.google.gson.Gson;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.internal.LazilyParsedNumber;
import com.google.gson.internal.extend.tape.Numeral;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Writes JSON as it stands back as it came. The Gson at work would drop its nulls, and hand its
 * strings and numbers to adapters that are meant for fields. Any other value is left to that Gson.
 */
final class Verbatim extends TypeAdapter<@Nullable Object> implements TypeAdapterFactory {
  private static final int MAX_PLAIN_SCALE = 100;

  private final Gson gson;
  private final Type type;

  private Verbatim(Gson gson, Type type) {
    this.gson = gson;
    this.type = type;
  }

  /** A Gson with the same formatting, for writing only. */
  static Gson over(Gson gson) {
    return gson.newBuilder().registerTypeAdapterFactory(new Verbatim(gson, Object.class)).create();
  }

  @Override
  @SuppressWarnings("unchecked") // It writes any type.
  public <T> TypeAdapter<T> create(Gson copy, TypeToken<T> token) {
    return (TypeAdapter<T>) new Verbatim(gson, token.getType());
  }

  @Override
  public void write(JsonWriter out, @Nullable Object value) throws IOException {
    write(out, value, type);
  }

  private void write(JsonWriter out, @Nullable Object value, Type as) throws IOException {
    if (value == null) {
      boolean before = out.getSerializeNulls();
      out.setSerializeNulls(true);
      out.nullValue();
      out.setSerializeNulls(before);
    } else if (as == String.class) {
      out.value((String) value);
    } else if (as == Boolean.class) {
      out.value((Boolean) value);
    } else if (as == Long.class || as == BigInteger.class) {
      out.value((Number) value);
    } else if (as == BigDecimal.class) {
      BigDecimal decimal = (BigDecimal) value;
      String text = Numeral.textOf(decimal);
      boolean plain = text.contains("E-") && decimal.scale() <= MAX_PLAIN_SCALE;
      out.value(new LazilyParsedNumber(plain ? decimal.toPlainString() : text));
    } else if (as == ArrayList.class) {
      out.beginArray();
      for (Object element : (List<?>) value) {
        writePart(out, element);
      }
      out.endArray();
    } else if (as == LinkedHashMap.class && hasOnlyNames((Map<?, ?>) value)) {
      out.beginObject();
      for (Map.Entry<?, ?> member : ((Map<?, ?>) value).entrySet()) {
        writePart(out.name((String) member.getKey()), member.getValue());
      }
      out.endObject();
    } else {
      gson.toJson(value, as, out);
    }
  }

  private void writePart(JsonWriter out, @Nullable Object part) throws IOException {
    write(out, part, part == null ? Object.class : part.getClass());
  }

  private static boolean hasOnlyNames(Map<?, ?> map) {
    for (Object key : map.keySet()) {
      if (!(key instanceof String)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public @Nullable Object read(JsonReader in) throws IOException {
    return gson.getAdapter(TypeToken.get(type)).read(in);
  }
}
