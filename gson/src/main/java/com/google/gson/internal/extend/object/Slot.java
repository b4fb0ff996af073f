package com.google.gson.internal.extend.object;

import com.google.gson.internal.extend.setup.Bean;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a model does with one name of a JSON object. */
public abstract class Slot {
  /** The name under which it is written. */
  public final String name;

  /** The place of its state in a {@link Filling}. */
  final int index;

  Slot(String name, int index) {
    this.name = name;
    this.index = index;
  }

  /** The field that takes the value; for a member that serves several, the first. */
  public abstract FieldModel field();

  /** Writes the name and the value, unless they vanish. */
  public abstract void write(JsonWriter out, Object owner)
      throws IOException, IllegalAccessException;

  /** Reads the value, whose name has been read. */
  abstract void fill(JsonReader in, Filling filling) throws IOException, IllegalAccessException;

  /** Adds the Java value under the name, as {@link Bean#valuesOf} does. */
  abstract void collect(Object owner, Map<String, @Nullable Object> values)
      throws IllegalAccessException;
}
