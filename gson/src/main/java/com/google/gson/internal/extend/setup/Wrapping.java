package com.google.gson.internal.extend.setup;

import com.google.gson.Gson;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.extend.DelegatingAdapter;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * A user's adapter around a {@link DelegatingAdapter}. It beats a subclass's adapter wherever that
 * one would, or a factory that only forwards would make a hierarchy lose its labels.
 */
final class Wrapping<T> extends DelegatingAdapter<T> {
  private final TypeAdapter<T> outer;
  private final TypeAdapter<?> inner;

  private Wrapping(TypeAdapter<T> outer, TypeAdapter<?> inner) {
    this.outer = outer;
    this.inner = inner;
  }

  /** Returns the factory's adapter, inside one of these if it was made around such an adapter. */
  static <T> @Nullable TypeAdapter<T> create(
      TypeAdapterFactory factory, Gson gson, TypeToken<T> type) {
    Trail trail = Trail.begin(gson, type);
    try {
      TypeAdapter<T> adapter = factory.create(gson, type);
      TypeAdapter<?> inner = trail.find(DelegatingAdapter.class);
      return adapter == null || inner == null || adapter instanceof DelegatingAdapter
          ? adapter
          : new Wrapping<>(adapter, inner);
    } finally {
      trail.end();
    }
  }

  @Override
  public @Nullable TypeAdapter<T> delegateFor(Class<?> valueClass) {
    return AdapterChoice.writer(inner, valueClass) == null ? null : outer;
  }

  @Override
  public TypeAdapter<T> readDelegate() {
    return outer;
  }

  @Override
  public void write(JsonWriter out, T value) throws IOException {
    outer.write(out, value);
  }

  @Override
  public T read(JsonReader in) throws IOException {
    return outer.read(in);
  }
}
