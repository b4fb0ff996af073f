package com.google.gson.extras.internal.registry;

import com.google.gson.JsonElement;
import com.google.gson.TypeAdapter;
import com.google.gson.extras.ClassSerializer;
import com.google.gson.extras.JsonSerializationException;
import com.google.gson.extras.internal.lookahead.Trees;
import com.google.gson.internal.extend.error.Messages;
import com.google.gson.internal.extend.stream.KeptNulls;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.Objects;
import java.util.Optional;

/** Writes with one {@link ClassSerializer}. */
final class SerializerAdapter extends TypeAdapter<Object> {
  private final ClassSerializer<Object> serializer;

  @SuppressWarnings("unchecked") // It is only given values of the classes that it supports.
  SerializerAdapter(ClassSerializer<?> serializer) {
    this.serializer = (ClassSerializer<Object>) serializer;
  }

  @Override
  public void write(JsonWriter out, Object value) throws IOException {
    Optional<JsonElement> json = serialize(out, value);
    if (json.isPresent()) {
      Trees.ADAPTER.write(out, json.get());
      return;
    }
    KeptNulls.omit(out);
  }

  private Optional<JsonElement> serialize(JsonWriter out, Object value) {
    try {
      return out.hasPendingName()
          ? Objects.requireNonNull(
              serializer.serializeOptional(value), "serializeOptional returned null")
          : Optional.of(
              Objects.requireNonNull(serializer.serialize(value), "serialize returned null"));
    } catch (JsonSerializationException e) {
      throw e;
    } catch (RuntimeException e) {
      // The cause's message may quote the value, so it is not repeated here.
      throw new JsonSerializationException(
          String.format(
              "Cannot write %s at path %s: %s failed with a %s.%s",
              value.getClass().getName(),
              out.describePath(),
              serializer.getClass().getName(),
              e.getClass().getSimpleName(),
              Messages.see("failed-serializer")),
          e);
    }
  }

  @Override
  public Object read(JsonReader in) {
    throw new UnsupportedOperationException();
  }
}
