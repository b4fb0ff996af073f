package com.google.gson;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.google.gson.internal.bind.Reflected;
import com.google.gson.internal.extend.object.Undo;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.NullMarked;

/** The work of {@link Gson#readInto}. */
@NullMarked
final class Updates {
  private Updates() {}

  @CanIgnoreReturnValue
  static <T> T readInto(Gson gson, Reader json, T target) {
    Undo undo = new Undo(gson.reflectionFilters);
    TypeAdapter<T> adapter = Reflected.updater(gson, target, undo);
    JsonReader in = gson.newJsonReader(json);
    in.setStrictness(gson.strictness == null ? Strictness.LENIENT : gson.strictness);
    boolean done = false;
    try {
      Object unused = adapter.read(in);
      in.setStrictness(gson.strictness == null ? Strictness.LEGACY_STRICT : gson.strictness);
      if (in.peek() != JsonToken.END_DOCUMENT) {
        throw new JsonSyntaxException(
            "There is more text after the object" + in.toString().substring("JsonReader".length()));
      }
      done = true;
      return target;
    } catch (IOException | IllegalStateException e) {
      throw new JsonSyntaxException(e);
    } finally {
      if (!done) {
        undo.restore();
      }
    }
  }
}
