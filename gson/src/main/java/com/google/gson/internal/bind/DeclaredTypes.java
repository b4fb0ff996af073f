package com.google.gson.internal.bind;

import com.google.gson.Gson;
import com.google.gson.TypeAdapter;
import com.google.gson.annotations.JsonAdapter;
import com.google.gson.internal.extend.setup.Bean;
import com.google.gson.internal.extend.setup.Setup;
import com.google.gson.reflect.TypeToken;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/** Reaches Gson's package-private ways to the adapter of a field. */
@NullMarked
public final class DeclaredTypes {
  private DeclaredTypes() {}

  public static <T> TypeAdapter<T> adapter(Gson gson, TypeToken<T> type) {
    return new TypeAdapterRuntimeTypeWrapper<>(gson, gson.getAdapter(type), type.getType());
  }

  /** The adapter that a field's annotation names; null if it names a factory, which declines. */
  public static @Nullable TypeAdapter<?> annotated(
      Gson gson,
      JsonAdapterAnnotationTypeAdapterFactory factory,
      TypeToken<?> type,
      JsonAdapter annotation) {
    return factory.getTypeAdapter(Setup.of(gson).constructors(), gson, type, annotation, false);
  }

  /** The model of a reflective adapter; null for any other. */
  public static @Nullable Bean model(TypeAdapter<?> adapter) {
    if (adapter instanceof ObjectSeam) {
      return ((ObjectSeam<?, ?>) adapter).model();
    }
    return adapter instanceof Reflected.Updater ? ((Reflected.Updater<?>) adapter).model : null;
  }
}
