package com.google.gson.internal.extend.stream;

import com.google.gson.TypeAdapter;
import java.io.IOException;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/**
 * A reader whose next value may be a Java value that a conversion made. Whatever reads a member, an
 * element or an entry with the adapter of its type lets such a reader do that.
 */
public interface PartReader {
  /** Reads the next value, for which the caller would have called {@code adapter.read}. */
  <T> @Nullable T readPart(Type type, TypeAdapter<T> adapter) throws IOException;
}
