package com.google.gson.internal.extend.convert;

import com.google.gson.extend.GsonExtensionException;
import com.google.gson.internal.extend.error.ErrorSink;
import com.google.gson.stream.JsonReader;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Reads one value of a field. */
public abstract class ValueReader {
  /** Stands for a value that was consumed, and whose error the handler has taken. */
  public static final Object FAILED = new Object();

  /** Returns the value, {@link #FAILED}, or a {@link Pending} if it depends on its owner. */
  public abstract @Nullable Object read(JsonReader in, ErrorSink handler) throws IOException;

  /** Hands the error over and returns {@link #FAILED}, unless the handler throws. */
  protected static Object fail(ErrorSink handler, GsonExtensionException error) {
    handler.handle(error);
    return FAILED;
  }
}
