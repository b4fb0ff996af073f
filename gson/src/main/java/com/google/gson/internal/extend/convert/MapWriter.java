package com.google.gson.internal.extend.convert;

import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import com.google.gson.internal.Streams;
import com.google.gson.internal.bind.JsonTreeWriter;
import com.google.gson.internal.extend.error.Errors;
import com.google.gson.internal.extend.error.Fault;
import com.google.gson.internal.extend.error.Problem;
import com.google.gson.internal.extend.setup.KeyNames;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes a map entry by entry, in its own order. */
final class MapWriter {
  private final @Nullable ConvertingWriter conversion;
  private final ValueWriter plainKeys;
  private final KeyNames names;
  private final boolean complexKeys;
  private final Errors errors;

  /** Takes the conversion of the keys, if any, and what writes complex keys for their adapter. */
  MapWriter(
      FieldSite site,
      Type keyType,
      @Nullable ConvertingWriter conversion,
      @Nullable ValueWriter keys) {
    this.conversion = conversion;
    this.plainKeys = keys != null ? keys : new PlainValue(site.setup, keyType, null);
    this.names = KeyNames.of(site.gson, keyType);
    this.complexKeys = site.setup.complexMapKeys();
    this.errors = conversion == null ? site.errors : conversion.errors();
  }

  ValueWriter with(ValueWriter values) {
    return (out, map, owner) -> write(out, map, owner, values);
  }

  void write(JsonWriter out, @Nullable Object map, @Nullable Object owner, ValueWriter values)
      throws IOException {
    if (map == null) {
      out.nullValue();
    } else if (complexKeys) {
      writeComplex(out, (Map<?, ?>) map, owner, values);
    } else {
      Set<String> seen = new HashSet<>();
      int index = 0;
      out.beginObject();
      for (Map.Entry<?, ?> entry : ((Map<?, ?>) map).entrySet()) {
        out.name(name(key(entry.getKey(), owner, seen)));
        ElementsWriter.writeElement(out, index++, entry.getValue(), owner, values);
      }
      out.endObject();
    }
  }

  /** All keys come first: one that is an array or object changes the form of the whole map. */
  private void writeComplex(
      JsonWriter out, Map<?, ?> map, @Nullable Object owner, ValueWriter values)
      throws IOException {
    List<JsonElement> keys = new ArrayList<>();
    List<@Nullable Object> contents = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    boolean asPairs = false;
    for (Map.Entry<?, ?> entry : map.entrySet()) {
      JsonElement key = key(entry.getKey(), owner, seen);
      asPairs |= key.isJsonArray() || key.isJsonObject();
      keys.add(key);
      contents.add(entry.getValue());
    }
    if (asPairs) {
      out.beginArray();
      for (int i = 0; i < keys.size(); i++) {
        Streams.write(keys.get(i), out.beginArray());
        ElementsWriter.writeElement(out, i, contents.get(i), owner, values);
        out.endArray();
      }
      out.endArray();
    } else {
      out.beginObject();
      for (int i = 0; i < keys.size(); i++) {
        ElementsWriter.writeElement(out.name(name(keys.get(i))), i, contents.get(i), owner, values);
      }
      out.endObject();
    }
  }

  /** {@code seen} has the names of the converted keys before this one. */
  private JsonElement key(@Nullable Object key, @Nullable Object owner, Set<String> seen)
      throws IOException {
    if (conversion == null) {
      return unconverted(key, owner);
    }
    int index = seen.size();
    try {
      JsonElement json = converted(conversion, key, owner);
      if (!seen.add(name(json))) {
        throw new Fault(Problem.DUPLICATE_KEY, "duplicate key: two keys convert to the same one");
      }
      return json;
    } catch (Fault fault) {
      throw errors.writing(fault.in("entry [" + index + "]"));
    }
  }

  private JsonElement unconverted(@Nullable Object key, @Nullable Object owner) throws IOException {
    return complexKeys ? tree(plainKeys, key, owner) : new JsonPrimitive(names.nameOf(key));
  }

  private JsonElement converted(ConvertingWriter keys, @Nullable Object key, @Nullable Object owner)
      throws Fault, IOException {
    Object result = keys.apply(key, owner);
    if (keys.leavesAsItIs(key, result)) {
      return unconverted(key, owner);
    }
    JsonElement json =
        result instanceof String
            ? new JsonPrimitive((String) result)
            : tree(keys.results(), keys.outcome(key, result), null);
    if (json.isJsonNull() && key != null) {
      throw new Fault(Problem.UNWRITABLE, "a key cannot turn into null");
    }
    if (!complexKeys && (json.isJsonArray() || json.isJsonObject())) {
      throw new Fault(
          Problem.UNWRITABLE, "such a key needs GsonBuilder.enableComplexMapKeySerialization()");
    }
    return json;
  }

  private static JsonElement tree(ValueWriter writer, @Nullable Object key, @Nullable Object owner)
      throws IOException {
    JsonTreeWriter tree = new JsonTreeWriter();
    writer.write(tree, key, owner);
    return tree.get();
  }

  private static String name(JsonElement key) {
    return key.isJsonPrimitive() ? key.getAsString() : key.toString();
  }
}
