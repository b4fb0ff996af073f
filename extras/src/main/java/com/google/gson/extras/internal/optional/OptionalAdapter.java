package com.google.gson.extras.internal.optional;

import com.google.gson.Gson;
import com.google.gson.TypeAdapter;
import com.google.gson.extend.DelegatingAdapter;
import com.google.gson.internal.extend.reflect.Types;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Adapts one kind of optional through the adapter of its content. */
public final class OptionalAdapter<T, V> extends TypeAdapter<T> {
  private final TypeAdapter<V> content;
  private final T empty;
  private final Function<V, T> wrap;
  private final Function<T, V> unwrap;

  private OptionalAdapter(
      Gson gson, TypeToken<V> content, T empty, Function<V, T> wrap, Function<T, V> unwrap) {
    this.content = DelegatingAdapter.forDeclaredType(gson, content);
    this.empty = empty;
    this.wrap = wrap;
    this.unwrap = unwrap;
  }

  /** The empty value of an optional type; null for any other type. */
  public static @Nullable Object empty(Class<?> type) {
    if (type == Optional.class) {
      return Optional.empty();
    } else if (type == OptionalInt.class) {
      return OptionalInt.empty();
    } else if (type == OptionalLong.class) {
      return OptionalLong.empty();
    }
    return type == OptionalDouble.class ? OptionalDouble.empty() : null;
  }

  @SuppressWarnings("unchecked") // Each adapter is chosen by its raw type.
  public static <T> @Nullable TypeAdapter<T> of(Gson gson, TypeToken<T> type) {
    Class<?> raw = type.getRawType();
    TypeAdapter<?> adapter = null;
    if (raw == Optional.class) {
      adapter = ofObjects(gson, TypeToken.get(Types.argument(type.getType(), Optional.class, 0)));
    } else if (raw == OptionalInt.class) {
      adapter =
          new OptionalAdapter<>(
              gson,
              TypeToken.get(Integer.class),
              OptionalInt.empty(),
              OptionalInt::of,
              OptionalInt::getAsInt);
    } else if (raw == OptionalLong.class) {
      adapter =
          new OptionalAdapter<>(
              gson,
              TypeToken.get(Long.class),
              OptionalLong.empty(),
              OptionalLong::of,
              OptionalLong::getAsLong);
    } else if (raw == OptionalDouble.class) {
      adapter =
          new OptionalAdapter<>(
              gson,
              TypeToken.get(Double.class),
              OptionalDouble.empty(),
              OptionalDouble::of,
              OptionalDouble::getAsDouble);
    }
    return (TypeAdapter<T>) adapter;
  }

  private static <V> TypeAdapter<Optional<V>> ofObjects(Gson gson, TypeToken<V> content) {
    return new OptionalAdapter<Optional<V>, V>(
        gson, content, Optional.empty(), Optional::of, Optional::get);
  }

  @Override
  public void write(JsonWriter out, @Nullable T value) throws IOException {
    if (value == null || empty.equals(value)) {
      out.nullValue();
    } else {
      content.write(out, unwrap.apply(value));
    }
  }

  @Override
  public T read(JsonReader in) throws IOException {
    if (in.peek() == JsonToken.NULL) {
      in.nextNull();
      return empty;
    }
    V value = content.read(in);
    return value == null ? empty : wrap.apply(value);
  }
}
