package com.google.gson.internal.bind;

import com.google.gson.JsonSyntaxException;
import com.google.gson.TypeAdapter;
import com.google.gson.stream.JsonReader;
import java.io.IOException;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/**
 * The types whose built-in adapters the fast paths stand in for. These are not an enum, because a
 * switch on one costs two more loads for each value.
 */
@NullMarked
final class Scalar {
  static final int NONE = 0;
  static final int STRING = 1;
  static final int INT = 2;
  static final int LONG = 3;
  static final int BOOLEAN = 4;
  static final int DOUBLE = 5;

  private Scalar() {}

  /** Returns {@link #NONE} unless the type is one of these and the adapter is Gson's own for it. */
  static int of(Class<?> type, TypeAdapter<?> adapter) {
    if (adapter == TypeAdapters.STRING) {
      return type == String.class ? STRING : NONE;
    } else if (adapter == TypeAdapters.INTEGER) {
      return type == int.class || type == Integer.class ? INT : NONE;
    } else if (adapter == TypeAdapters.LONG) {
      return type == long.class || type == Long.class ? LONG : NONE;
    } else if (adapter == TypeAdapters.BOOLEAN) {
      return type == boolean.class || type == Boolean.class ? BOOLEAN : NONE;
    } else if (adapter == TypeAdapters.DOUBLE_STRICT || adapter == TypeAdapters.DOUBLE) {
      return type == double.class || type == Double.class ? DOUBLE : NONE;
    }
    return NONE;
  }

  /** Whether it is Gson's own for a bean, a collection or an array, and so treats null as null. */
  static boolean nests(@Nullable TypeAdapter<?> adapter) {
    return adapter instanceof ReflectiveTypeAdapterFactory.Adapter
        || adapter instanceof CollectionTypeAdapterFactory.Adapter
        || adapter instanceof ArrayTypeAdapter;
  }

  static int ofValue(@Nullable Object value) {
    if (value instanceof String) {
      return STRING;
    } else if (value instanceof Long) {
      return LONG;
    } else if (value instanceof Integer) {
      return INT;
    }
    return value instanceof Boolean ? BOOLEAN : NONE;
  }

  /** As Gson's adapter does, once it has seen that the value is not null. */
  static int readInt(JsonReader in) throws IOException {
    try {
      return in.nextInt();
    } catch (NumberFormatException e) {
      throw new JsonSyntaxException(e);
    }
  }

  static long readLong(JsonReader in) throws IOException {
    try {
      return in.nextLong();
    } catch (NumberFormatException e) {
      throw new JsonSyntaxException(e);
    }
  }
}
