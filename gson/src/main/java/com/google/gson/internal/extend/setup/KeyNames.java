package com.google.gson.internal.extend.setup;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.extend.ReadPolicy;
import com.google.gson.internal.GsonTypes;
import com.google.gson.internal.extend.error.Errors;
import com.google.gson.internal.extend.error.Fault;
import com.google.gson.internal.extend.error.Problem;
import com.google.gson.internal.extend.reflect.Types;
import com.google.gson.reflect.TypeToken;
import java.lang.reflect.Field;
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
  private final Gson gson;
  private final Type type;
  private final boolean untyped;
  private final boolean mustReadBack;
  private volatile @Nullable TypeAdapter<@Nullable Object> adapter;

  /**
   * The class whose text was last found to hide what its JSON does. Racy, but any value is true.
   */
  private @Nullable Class<?> harmless;

  private KeyNames(Gson gson, Type type, boolean mustReadBack) {
    this.gson = gson;
    this.type = type;
    this.mustReadBack = mustReadBack;
    this.untyped = GsonTypes.getRawType(type) == Object.class;
  }

  public static KeyNames of(Gson gson, Type keyType) {
    for (TypeAdapterFactory factory : Setup.of(gson).registered()) {
      if (factory instanceof ReadPolicy) {
        return new KeyNames(gson, Types.bound(keyType), true);
      }
    }
    return new KeyNames(gson, keyType, false);
  }

  public String nameOf(@Nullable Object key) {
    if (key instanceof String) {
      return (String) key;
    }
    return mustReadBack && !isPlain(key) ? readable(key) : textOf(key);
  }

  private String textOf(@Nullable Object key) {
    if (key != null && key.getClass() != harmless && !isPlain(key)) {
      Field masked = Setup.of(gson).maskedInText(key.getClass());
      masked = masked != null ? masked : Setup.of(gson).maskedInText(type);
      if (masked != null) {
        throw Errors.of(masked)
            .writing(
                new Fault(
                    Problem.UNWRITABLE,
                    "its class is in a map's key, whose toString() would show it as it is. Give"
                        + " the class a toString() of its own, or call"
                        + " GsonBuilder.enableComplexMapKeySerialization()"));
      }
      harmless = key.getClass();
    }
    return String.valueOf(key);
  }

  private static boolean isPlain(@Nullable Object key) {
    return key instanceof Integer || key instanceof Long || key instanceof Boolean;
  }

  private String readable(@Nullable Object key) {
    // These texts lose digits or a zone, and reading an address's would ask the network.
    boolean lossy = key instanceof Date || key instanceof Calendar || key instanceof InetAddress;
    if (untyped && !lossy) {
      return textOf(key);
    }
    TypeAdapter<@Nullable Object> keys = adapter;
    if (keys == null) {
      adapter = keys = Setup.of(gson).adapter(type, null);
    }
    JsonElement json = key == null ? JsonNull.INSTANCE : keys.toJsonTree(key);
    String form = json.isJsonPrimitive() ? json.getAsString() : null;
    if (form != null
        && key != null
        && (lossy || Setup.of(gson).maskedInText(key.getClass()) != null)) {
      return form;
    }
    String text = textOf(key);
    if (untyped || text.equals(form)) {
      return text;
    }
    Object back = key == null || lossy ? null : read(text);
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
  private @Nullable Object read(String name) {
    JsonObject object = new JsonObject();
    object.add(name, JsonNull.INSTANCE);
    TypeToken<?> map = TypeToken.getParameterized(Map.class, type, JsonElement.class);
    try {
      return ((Map<?, ?>) gson.getAdapter(map).fromJsonTree(object)).keySet().iterator().next();
    } catch (RuntimeException refused) {
      return null;
    }
  }
}
