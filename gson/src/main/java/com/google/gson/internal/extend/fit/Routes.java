package com.google.gson.internal.extend.fit;

import com.google.gson.Gson;
import com.google.gson.JsonIOException;
import com.google.gson.TypeAdapter;
import com.google.gson.internal.bind.TypeAdapters;
import com.google.gson.internal.extend.reflect.Types;
import com.google.gson.internal.extend.setup.Delegates;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonToken;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How values reach one type. Where its adapter is Gson's own for a scalar or a container, that work
 * is done with no reader.
 */
public final class Routes {
  private static final Gson PLAIN = new Gson();

  /** Null if the type is closed to reflection. */
  final @Nullable TypeAdapter<?> adapter;

  final boolean isScalar;
  final boolean isEnum;

  /** Whether the adapter would only give back a string, number or boolean of its type. */
  final boolean isGsonsValue;

  final @Nullable ContainerType containers;

  Routes(Fits fits, Type type) {
    adapter = adapter(fits.gson, type);
    TypeAdapter<?> actual = adapter == null ? null : Delegates.unchecked(adapter);
    Class<?> raw = Types.boxed(type);
    isScalar =
        actual != null
            && Scalars.covers(raw)
            && (isGsons(actual, raw) || actual == TypeAdapters.LONG_AS_STRING);
    isGsonsValue = isScalar || (actual != null && isGsons(actual, BigDecimal.class));
    isEnum = actual != null && isGsons(actual, JsonToken.class);
    // A set of paths can be made from a list of paths, though neither has an adapter.
    boolean byParts =
        Types.element(type) != null
            && (actual == null || isGsonsContainer(actual) || fits.hasOwnForm(type));
    containers = byParts ? new ContainerType(type, fits.setup.constructors()) : null;
  }

  static @Nullable TypeAdapter<?> adapter(Gson gson, Type type) {
    try {
      return gson.getAdapter(TypeToken.get(type));
    } catch (JsonIOException closedToReflection) {
      return null;
    }
  }

  /** Whether the adapter is Gson's own for an array, a collection or a map. */
  public static boolean isGsonsContainer(TypeAdapter<?> adapter) {
    return isGsons(adapter, List.class)
        || isGsons(adapter, Map.class)
        || isGsons(adapter, Object[].class);
  }

  /** Whether the adapter is of the class that plain Gson has for the example. */
  public static boolean isGsons(TypeAdapter<?> adapter, Class<?> example) {
    return adapter.getClass() == PLAIN.getAdapter(example).getClass();
  }
}
