package com.google.gson.internal.extend.fit;

import com.google.gson.Gson;
import com.google.gson.JsonIOException;
import com.google.gson.TypeAdapter;
import com.google.gson.extend.ObjectBinding;
import com.google.gson.internal.bind.TypeAdapters;
import com.google.gson.internal.extend.reflect.Optionals;
import com.google.gson.internal.extend.reflect.Types;
import com.google.gson.internal.extend.setup.Delegates;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonToken;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;

/**
 * Chooses how values reach a type. Where the adapter is one of Gson's own, its work is done here
 * part by part, so that each part is checked and a part of the right type is kept as it is.
 */
public final class Routes {
  private static final Gson PLAIN = new Gson();

  private Routes() {}

  static Fit.Route to(Fits fits, Type type) {
    Class<?> raw = Types.boxed(type);
    Fit.Route adapter = new AdapterRoute(fits.gson, type);
    if (Optionals.isOptional(raw)) {
      Fit content = fits.to(Types.argument(type, raw, 0));
      return (value, place) -> {
        Object inner = raw.isInstance(value) ? Optionals.content(value) : value;
        return Optionals.of(inner == null ? null : content.apply(inner, place));
      };
    }
    TypeAdapter<?> actual;
    try {
      actual = Delegates.unchecked(fits.gson.getAdapter(TypeToken.get(type)));
    } catch (JsonIOException closedToReflection) {
      // A set of paths can still be made from a list of paths.
      return Types.element(type) == null ? adapter : new StructureRoute(fits, type, null, adapter);
    }
    if (isExactScalar(raw, actual)) {
      return (value, place) -> Scalars.fit(StructureRoute.asJson(fits.gson, value, place), raw);
    }
    if (raw.isEnum() && isGsons(actual, JsonToken.class)) {
      return remembering(adapter);
    }
    ObjectBinding<?> bean = ObjectBinding.of(actual);
    return bean != null || isGsonsContainer(actual)
        ? new StructureRoute(fits, type, bean, adapter)
        : adapter;
  }

  /** Whether the adapter is Gson's own for an array, a collection or a map. */
  public static boolean isGsonsContainer(TypeAdapter<?> adapter) {
    return isGsons(adapter, List.class)
        || isGsons(adapter, Map.class)
        || isGsons(adapter, Object[].class);
  }

  /** Whether the type is a number or boolean whose adapter is Gson's, and so may be bypassed. */
  public static boolean isExactScalar(Class<?> boxed, TypeAdapter<?> adapter) {
    return Scalars.covers(boxed)
        && (isGsons(adapter, boxed) || adapter == TypeAdapters.LONG_AS_STRING);
  }

  /** Whether the adapter is of the class that plain Gson has for the example. */
  public static boolean isGsons(TypeAdapter<?> adapter, Class<?> example) {
    return adapter.getClass() == PLAIN.getAdapter(example).getClass();
  }

  /** Spares a reader for each name. Only known names are kept, so the enum bounds the cache. */
  private static Fit.Route remembering(Fit.Route constants) {
    ConcurrentMap<String, Object> known = new ConcurrentHashMap<>();
    return (value, place) -> {
      Object constant = value instanceof String ? known.get(value) : null;
      if (constant == null) {
        constant = constants.take(value, place);
        if (value instanceof String) {
          known.put((String) value, constant);
        }
      }
      return constant;
    };
  }
}
