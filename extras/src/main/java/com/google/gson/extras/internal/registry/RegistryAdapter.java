package com.google.gson.extras.internal.registry;

import com.google.gson.Gson;
import com.google.gson.JsonIOException;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.extend.DelegatingAdapter;
import com.google.gson.extras.ClassSerializer;
import com.google.gson.extras.internal.label.SubtypeAdapter;
import com.google.gson.internal.extend.setup.Adapters;
import com.google.gson.internal.extend.setup.Trail;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Stands before the adapter of one declared type, and takes the values that have a serializer. */
public final class RegistryAdapter<T> extends DelegatingAdapter<T> {
  private final TypeAdapterFactory registry;
  private final Serializers serializers;
  private final Gson gson;
  private final TypeToken<T> type;

  /** Null if Gson cannot make one, as for most classes of the JDK. */
  private final @Nullable TypeAdapter<T> delegate;

  /** What labels the type's values, perhaps behind other adapters; null if nothing does. */
  private final @Nullable SubtypeAdapter<?> labels;

  RegistryAdapter(
      TypeAdapterFactory registry,
      Serializers serializers,
      Gson gson,
      TypeToken<T> type,
      @Nullable TypeAdapter<T> delegate,
      @Nullable SubtypeAdapter<?> labels) {
    this.labels = labels;
    this.registry = registry;
    this.serializers = serializers;
    this.gson = gson;
    this.type = type;
    this.delegate = delegate;
  }

  public static <T> @Nullable TypeAdapter<T> create(
      TypeAdapterFactory registry, Serializers serializers, Gson gson, TypeToken<T> type) {
    Trail trail = Trail.begin(gson, type);
    try {
      TypeAdapter<T> delegate = Adapters.after(registry, gson, type);
      return delegate == null
          ? null
          : new RegistryAdapter<>(
              registry, serializers, gson, type, delegate, trail.find(SubtypeAdapter.class));
    } catch (JsonIOException | IllegalArgumentException unsuitedToReflection) {
      // Its values may all have a serializer. One that has none gets this exception again.
      return new RegistryAdapter<>(registry, serializers, gson, type, null, null);
    } finally {
      trail.end();
    }
  }

  private TypeAdapter<T> delegate() {
    return delegate != null ? delegate : gson.getDelegateAdapter(registry, type);
  }

  @Override
  public @Nullable TypeAdapter<T> delegateFor(Class<?> valueClass) {
    return serializers.find(valueClass) != null ? null : delegate();
  }

  @Override
  public @Nullable TypeAdapter<T> readDelegate() {
    return delegate;
  }

  @Override
  public T read(JsonReader in) throws IOException {
    return delegate().read(in);
  }

  @Override
  public void write(JsonWriter out, @Nullable T value) throws IOException {
    ClassSerializer<?> serializer = value == null ? null : serializers.find(value.getClass());
    if (value == null && delegate == null) {
      out.nullValue();
    } else if (value == null || serializer == null) {
      delegate().write(out, value);
    } else {
      TypeAdapter<Object> serializing = new SerializerAdapter(serializer);
      if (labels != null) {
        labels.write(out, value, serializing);
      } else {
        serializing.write(out, value);
      }
    }
  }
}
