package com.google.gson.internal.extend.object;

import com.google.gson.internal.extend.setup.Bean;
import com.google.gson.internal.extend.tape.ReplayReader;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a model does with one name of a JSON object. */
public class Slot {
  /** The name under which it is written. */
  public final String name;

  /** The place of its state in a {@link Filling}. */
  final int index;

  private final FieldModel field;

  /** As it is, it stands for a member that is known but not read. */
  Slot(String name, int index, FieldModel field) {
    this.field = field;
    this.name = name;
    this.index = index;
  }

  /** The field that takes the value; for a member that serves several, the first. */
  public final FieldModel field() {
    return field;
  }

  /** Writes the name and the value, unless they vanish. */
  public void write(JsonWriter out, Object owner) throws IOException, IllegalAccessException {}

  /** Reads the value, whose name has been read. */
  void fill(JsonReader in, Filling filling) throws IOException, IllegalAccessException {
    ReplayReader.discard(in);
  }

  /** Adds the Java value under the name, as {@link Bean#valuesOf} does. */
  void collect(Object owner, Map<String, @Nullable Object> values) throws IllegalAccessException {}

  /** Whether the object that is being read has had this member. */
  public boolean isSeen(Filling filling) {
    return filling.hasSeen(index);
  }

  /** For a flattened map, whose name is a prefix: the member of a name that starts with that. */
  Slot named(String member) {
    return this;
  }

  /** The filling that has this member's state, which is another for a flattened bean's. */
  Filling home(Filling filling) {
    return filling;
  }

  /** This member as the model of its {@link #home} has it. */
  Slot leaf() {
    return this;
  }
}
