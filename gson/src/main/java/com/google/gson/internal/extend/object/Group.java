package com.google.gson.internal.extend.object;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A nested object that holds the members of some fields, and has no class of its own. */
final class Group extends Slot {
  @SuppressWarnings("NullAway.Init") // Set when all its fields are known.
  Layout layout;

  Group(String name, int index, FieldModel first) {
    super(name, index, first);
  }

  @Override
  void fill(JsonReader in, Filling filling) throws IOException, IllegalAccessException {
    if (in.peek() == JsonToken.NULL) {
      in.nextNull();
      return;
    }
    in.beginObject();
    layout.read(in, filling.target, filling);
    in.endObject();
  }

  @Override
  public void write(JsonWriter out, Object owner) throws IOException, IllegalAccessException {
    GroupWriter group = new GroupWriter(out, name);
    for (Slot member : layout.written) {
      member.write(group.isOpen() ? group.target() : group, owner);
    }
    JsonWriter target = group.target();
    if (group.isOpen()) {
      target.endObject();
    }
  }

  @Override
  void collect(Object owner, Map<String, @Nullable Object> values) throws IllegalAccessException {
    Map<String, @Nullable Object> inside = new LinkedHashMap<>();
    for (Slot member : layout.written) {
      member.collect(owner, inside);
    }
    values.put(name, inside);
  }
}
