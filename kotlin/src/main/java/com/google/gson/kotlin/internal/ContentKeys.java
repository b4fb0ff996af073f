package com.google.gson.kotlin.internal;

import com.google.gson.JsonElement;
import com.google.gson.TypeAdapter;
import com.google.gson.extend.DelegatingAdapter;
import com.google.gson.internal.extend.error.Errors;
import com.google.gson.internal.extend.error.Fault;
import com.google.gson.internal.extend.error.Problem;
import com.google.gson.internal.extend.reflect.Types;
import com.google.gson.internal.extend.setup.Setup;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.lang.reflect.Type;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Names the keys of a map by their content, where Gson would take a value class's toString(). */
final class ContentKeys extends DelegatingAdapter<@Nullable Object> {
  private final TypeAdapter<@Nullable Object> maps;
  private final TypeAdapter<@Nullable Object> keys;
  private final TypeAdapter<@Nullable Object> values;
  private final Errors errors;

  ContentKeys(Setup setup, Type type, TypeAdapter<@Nullable Object> maps) {
    this.maps = maps;
    this.keys = setup.adapter(Types.key(type), null);
    this.values = setup.adapter(Objects.requireNonNull(Types.element(type)), null);
    this.errors = new Errors("a key of " + Types.name(type));
  }

  @Override
  public void write(JsonWriter out, @Nullable Object map) throws IOException {
    if (map == null) {
      out.nullValue();
      return;
    }
    out.beginObject();
    for (Map.Entry<?, ?> entry : ((Map<?, ?>) map).entrySet()) {
      JsonElement key = keys.toJsonTree(entry.getKey());
      if (!key.isJsonPrimitive()) {
        throw errors.writing(
            new Fault(
                Problem.UNWRITABLE,
                "its content is no name; call enableComplexMapKeySerialization()"));
      }
      values.write(out.name(key.getAsString()), entry.getValue());
    }
    out.endObject();
  }

  @Override
  public @Nullable Object read(JsonReader in) throws IOException {
    return maps.read(in);
  }

  @Override
  public @Nullable TypeAdapter<@Nullable Object> delegateFor(Class<?> valueClass) {
    return null;
  }

  @Override
  public TypeAdapter<@Nullable Object> readDelegate() {
    return maps;
  }
}
