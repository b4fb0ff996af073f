package com.google.gson.internal.extend.object;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** All that Gson's adapters see of an {@link ObjectModel}, so that a shrinker can remove that. */
public interface ObjectLoops<T> {
  /** Reads an object, and stops at the first error. */
  T read(JsonReader in) throws IOException;

  /** Writes an object. With a name, which no member may have, its first member is that label. */
  void write(JsonWriter out, Object value, @Nullable String name, @Nullable String label)
      throws IOException;
}
