package com.google.gson;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.google.gson.internal.extend.speed.TextBuffer;
import com.google.gson.internal.extend.speed.Utf8Sink;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.reflect.Type;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/** The work of {@link Gson#toUtf8}. */
@NullMarked
final class Utf8 {
  private Utf8() {}

  /**
   * Returns the sink that has been given the whole text.
   *
   * @param type null for the value's class
   * @param out null to keep the bytes
   */
  @CanIgnoreReturnValue
  static Utf8Sink write(
      Gson gson, @Nullable Object value, @Nullable Type type, @Nullable OutputStream out) {
    Utf8Sink sink = new Utf8Sink(out);
    TextBuffer text = new TextBuffer(sink, false);
    if (type == null) {
      gson.toJson(value, text);
    } else {
      gson.toJson(value, type, text);
    }
    try {
      text.drain();
      sink.finish();
    } catch (IOException e) {
      throw new JsonIOException(e);
    }
    return sink;
  }
}
