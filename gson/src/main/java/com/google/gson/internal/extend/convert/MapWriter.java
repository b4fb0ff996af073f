package com.google.gson.internal.extend.convert;

import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import com.google.gson.extend.GsonExtensionException;
import com.google.gson.internal.Streams;
import com.google.gson.internal.bind.JsonTreeWriter;
import com.google.gson.internal.extend.error.Errors;
import com.google.gson.internal.extend.error.Fault;
import com.google.gson.internal.extend.error.Problem;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes a map whose keys or values are converted, in its own order. */
final class MapWriter implements ValueWriter {
  private final @Nullable Conversion conversion;
  private final ValueWriter keys;
  private final ValueWriter values;
  private final boolean complexKeys;
  private final Errors errors;

  /** Takes the conversion of the keys, if any, and the writer of keys after that. */
  MapWriter(FieldSite site, @Nullable Conversion conversion, ValueWriter keys, ValueWriter values) {
    this.conversion = conversion;
    this.keys = keys;
    this.values = values;
    this.complexKeys = site.setup.complexMapKeys();
    this.errors = conversion == null ? site.errors : conversion.errors;
  }

  @Override
  public void write(JsonWriter out, @Nullable Object value, @Nullable Object owner)
      throws IOException {
    if (value == null) {
      out.nullValue();
      return;
    }
    // All keys first: one that is an array or object changes the form of the whole map.
    List<JsonElement> names = new ArrayList<>();
    List<@Nullable Object> contents = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    boolean asPairs = false;
    for (Map.Entry<?, ?> entry : ((Map<?, ?>) value).entrySet()) {
      try {
        JsonElement key = key(entry.getKey(), owner);
        if (conversion != null && !seen.add(name(key))) {
          throw new Fault(Problem.DUPLICATE_KEY, "duplicate key: two keys convert to the same one");
        }
        asPairs |= key.isJsonArray() || key.isJsonObject();
        names.add(key);
        contents.add(entry.getValue());
      } catch (Fault fault) {
        throw errors.writing(fault.in("entry [" + names.size() + "]"));
      }
    }
    if (asPairs) {
      out.beginArray();
      for (int i = 0; i < names.size(); i++) {
        Streams.write(names.get(i), out.beginArray());
        writeValue(out, i, contents.get(i), owner);
        out.endArray();
      }
      out.endArray();
    } else {
      out.beginObject();
      for (int i = 0; i < names.size(); i++) {
        writeValue(out.name(name(names.get(i))), i, contents.get(i), owner);
      }
      out.endObject();
    }
  }

  private JsonElement key(@Nullable Object key, @Nullable Object owner) throws Fault, IOException {
    if (conversion == null) {
      return complexKeys ? tree(key, owner) : new JsonPrimitive(String.valueOf(key));
    }
    Object result = conversion.apply(key, owner);
    JsonElement json =
        result instanceof String ? new JsonPrimitive((String) result) : tree(result, owner);
    if (json.isJsonNull() && key != null) {
      throw new Fault(Problem.UNWRITABLE, "a key cannot turn into null");
    }
    if (!complexKeys && (json.isJsonArray() || json.isJsonObject())) {
      throw new Fault(
          Problem.UNWRITABLE, "such a key needs GsonBuilder.enableComplexMapKeySerialization()");
    }
    return json;
  }

  private JsonElement tree(@Nullable Object key, @Nullable Object owner) throws IOException {
    JsonTreeWriter tree = new JsonTreeWriter();
    keys.write(tree, key, owner);
    return tree.get();
  }

  private static String name(JsonElement key) {
    return key.isJsonPrimitive() ? key.getAsString() : key.toString();
  }

  private void writeValue(JsonWriter out, int index, @Nullable Object value, @Nullable Object owner)
      throws IOException {
    try {
      values.write(out, value, owner);
    } catch (GsonExtensionException e) {
      throw Errors.inElement(index, e);
    }
  }
}
