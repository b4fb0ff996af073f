package com.google.gson.extras;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.google.gson.Gson;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.extras.internal.registry.RegistryAdapter;
import com.google.gson.extras.internal.registry.Serializers;
import com.google.gson.reflect.TypeToken;
import org.jspecify.annotations.Nullable;

/**
 * Chooses a {@link ClassSerializer} by each value's runtime class, whatever its declared type. The
 * last registered match wins, however specific an earlier one is. Reading is not affected.
 *
 * <pre>{@code
 * SerializerRegistry serializers = new SerializerRegistry().register(new PathSerializer());
 * Gson gson = new GsonBuilder().registerTypeAdapterFactory(serializers).create();
 * }</pre>
 */
public final class SerializerRegistry implements TypeAdapterFactory {
  static {
    Serializers.findWith(
        factory ->
            factory instanceof SerializerRegistry
                ? ((SerializerRegistry) factory).serializers
                : null);
  }

  private final Serializers serializers = new Serializers();

  public SerializerRegistry() {}

  /** Adds a serializer, which wins over all that were added before. */
  @CanIgnoreReturnValue
  public synchronized SerializerRegistry register(ClassSerializer<?> serializer) {
    serializers.add(serializer);
    return this;
  }

  @Override
  public <T> @Nullable TypeAdapter<T> create(Gson gson, TypeToken<T> type) {
    return RegistryAdapter.create(this, serializers, gson, type);
  }
}
