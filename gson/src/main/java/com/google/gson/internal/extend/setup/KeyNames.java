package com.google.gson.internal.extend.setup;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.extend.ReadPolicy;
import com.google.gson.internal.extend.error.Errors;
import com.google.gson.internal.extend.error.Fault;
import com.google.gson.internal.extend.error.Problem;
import com.google.gson.internal.extend.reflect.Types;
import com.google.gson.reflect.TypeToken;
import java.lang.reflect.Type;
import java.net.InetAddress;
import java.util.Calendar;
import java.util.Date;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The names of a map's keys. Gson writes a key by {@code toString()} but reads it by its adapter.
 * Under a {@link ReadPolicy}, a key that would not come back is written as its adapter has it.
 */
public final class KeyNames {
  private static final KeyNames AS_IN_GSON = new KeyNames(null, Object.class);

  private final @Nullable Gson gson;
  private final Type type;
  private final boolean untyped;
  private volatile @Nullable TypeAdapter<@Nullable Object> adapter;

  private KeyNames(@Nullable Gson gson, Type type) {
    this.gson = gson;
    this.type = type;
    this.untyped = Types.raw(type) == Object.class;
  }

  public static KeyNames of(Gson gson, Type keyType) {
    for (TypeAdapterFactory factory : Setup.of(gson).registered()) {
      if (factory instanceof ReadPolicy) {
        return new KeyNames(gson, Types.bound(keyType));
      }
    }
    return AS_IN_GSON;
  }

  public String nameOf(@Nullable Object key) {
    return gson == null || isPlain(key) ? String.valueOf(key) : readable(gson, key);
  }

  private static boolean isPlain(@Nullable Object key) {
    return key instanceof String
        || key instanceof Integer
        || key instanceof Long
        || key instanceof Boolean;
  }

  private String readable(Gson context, @Nullable Object key) {
    // These texts lose digits or a zone, and reading an address's would ask the network.
    boolean lossy = key instanceof Date || key instanceof Calendar || key instanceof InetAddress;
    if (untyped && !lossy) {
      return String.valueOf(key);
    }
    TypeAdapter<@Nullable Object> keys = adapter;
    if (keys == null) {
      adapter = keys = Setup.of(context).adapter(type, null);
    }
    JsonElement json = key == null ? JsonNull.INSTANCE : keys.toJsonTree(key);
    String form = json.isJsonPrimitive() ? json.getAsString() : null;
    if (form != null && lossy) {
      return form;
    }
    String text = String.valueOf(key);
    if (untyped || text.equals(form)) {
      return text;
    }
    Object back = key == null || lossy ? null : read(context, text);
    // Compared as JSON, since a key need not have equals.
    if (back != null && keys.toJsonTree(back).equals(json)) {
      return text;
    } else if (form != null) {
      return form;
    }
    String detail =
        key == null
            ? "a null key would not be read back"
            : "no name reads back as this key; one that is written as an array or object needs"
                + " GsonBuilder.enableComplexMapKeySerialization()";
    throw new Errors("a map with keys of " + Types.name(type))
        .writing(new Fault(Problem.UNWRITABLE, detail));
  }

  /** The key that the name gives, or null if it is refused. */
  private @Nullable Object read(Gson context, String name) {
    JsonObject object = new JsonObject();
    object.add(name, JsonNull.INSTANCE);
    TypeToken<?> map = TypeToken.getParameterized(Map.class, type, JsonElement.class);
    try {
      return ((Map<?, ?>) context.getAdapter(map).fromJsonTree(object)).keySet().iterator().next();
    } catch (RuntimeException refused) {
      return null;
    }
  }
}
