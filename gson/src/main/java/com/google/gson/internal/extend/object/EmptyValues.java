package com.google.gson.internal.extend.object;

import com.google.gson.TypeAdapterFactory;
import org.jspecify.annotations.Nullable;

/** A registered factory of types that have an empty value, which a field gets in place of null. */
public interface EmptyValues extends TypeAdapterFactory {
  /** The empty value of the type, or null if it has none. */
  @Nullable Object emptyOf(Class<?> type);
}
