package com.google.gson.extras.internal.optional;

import com.google.gson.Gson;
import com.google.gson.TypeAdapter;
import com.google.gson.extras.internal.registry.Serializers;
import com.google.gson.internal.extend.object.EmptyValues;
import com.google.gson.internal.extend.setup.Setup;
import com.google.gson.reflect.TypeToken;
import org.jspecify.annotations.Nullable;

/** Adapts the JDK's optionals, and tells the model of a class to leave none of them null. */
public final class OptionalFactory implements EmptyValues {
  static {
    Setup.keepFeatures();
  }

  public OptionalFactory() {}

  @Override
  public <T> @Nullable TypeAdapter<T> create(Gson gson, TypeToken<T> type) {
    return Serializers.over(this, gson, type, OptionalAdapter.of(gson, type));
  }

  @Override
  public @Nullable Object emptyOf(Class<?> type) {
    return OptionalAdapter.empty(type);
  }

  @Override
  public String toString() {
    return "OptionalAdapters.FACTORY";
  }
}
