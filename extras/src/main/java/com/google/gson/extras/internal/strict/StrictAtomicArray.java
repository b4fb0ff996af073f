package com.google.gson.extras.internal.strict;

import com.google.gson.TypeAdapter;
import com.google.gson.extras.internal.lookahead.LookaheadReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An {@code AtomicIntegerArray} or {@code AtomicLongArray}, whose elements Gson reads itself. */
final class StrictAtomicArray<T, E> extends StrictAdapter<T> {
  private final TypeAdapter<E> elements;
  private final Function<List<E>, T> array;

  StrictAtomicArray(TypeAdapter<T> delegate, TypeAdapter<E> elements, Function<List<E>, T> array) {
    super(delegate);
    this.elements = elements;
    this.array = array;
  }

  @Override
  @Nullable T read(LookaheadReader in, Mark start, Findings findings) throws IOException {
    if (in.peek() != JsonToken.BEGIN_ARRAY) {
      findings.mismatch(start, "an array");
      return null;
    }
    return findings.readParts(
        start,
        true,
        () -> {
          List<E> values = new ArrayList<>();
          in.beginArray();
          while (in.hasNext()) {
            values.add(elements.read(in));
          }
          in.endArray();
          return array.apply(values);
        });
  }
}
