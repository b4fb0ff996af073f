package com.google.gson.internal.extend.convert;

import com.google.gson.extend.GsonExtensionException;
import com.google.gson.internal.extend.error.Errors;
import com.google.gson.internal.extend.fit.ContainerType;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.Collection;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes an array or collection, element by element. */
final class ElementsWriter implements ValueWriter {
  private final ValueWriter elements;

  ElementsWriter(ValueWriter elements) {
    this.elements = elements;
  }

  @Override
  public void write(JsonWriter out, @Nullable Object value, @Nullable Object owner)
      throws IOException {
    if (value == null) {
      out.nullValue();
      return;
    }
    out.beginArray();
    int index = 0;
    for (Object element : elementsOf(value)) {
      writeElement(out, index++, element, owner, elements);
    }
    out.endArray();
  }

  static void writeElement(
      JsonWriter out, int index, @Nullable Object value, @Nullable Object owner, ValueWriter writer)
      throws IOException {
    try {
      writer.write(out, value, owner);
    } catch (GsonExtensionException e) {
      throw Errors.inElement(index, e);
    }
  }

  static Collection<?> elementsOf(Object container) {
    return Objects.requireNonNull(ContainerType.elementsOf(container));
  }
}
