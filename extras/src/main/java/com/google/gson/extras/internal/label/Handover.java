package com.google.gson.extras.internal.label;

import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * The adapter of a subtype, where that may lead back to the same factory: under {@code
 * recognizeSubtypes}, behind an adapter that was registered later. It tells the factory's adapter
 * for the subtype that the choice has been made. The adapters between the two may change the
 * stream, so the message goes by the thread.
 */
final class Handover extends TypeAdapter<Object> {
  private static final ThreadLocal<@Nullable Handover> READING = new ThreadLocal<>();
  private static final ThreadLocal<@Nullable Handover> WRITING = new ThreadLocal<>();

  private final TypeAdapterFactory factory;
  private final Class<?> type;
  private final TypeAdapter<Object> adapter;

  Handover(TypeAdapterFactory factory, Class<?> type, TypeAdapter<Object> adapter) {
    this.factory = factory;
    this.type = type;
    this.adapter = adapter;
  }

  /** Whether the value that comes now was handed to the adapter that has these bodies. */
  static boolean takeReading(Bodies bodies) {
    return take(READING, bodies);
  }

  static boolean takeWriting(Bodies bodies) {
    return take(WRITING, bodies);
  }

  @SuppressWarnings("ReferenceEquality") // Factories have no other equality.
  private static boolean take(ThreadLocal<@Nullable Handover> current, Bodies bodies) {
    Handover handover = current.get();
    if (handover == null
        || handover.factory != bodies.factory
        || handover.type != bodies.declared.getRawType()) {
      return false;
    }
    current.set(null);
    return true;
  }

  @Override
  public Object read(JsonReader in) throws IOException {
    Handover outer = READING.get();
    READING.set(this);
    try {
      return adapter.read(in);
    } finally {
      READING.set(outer);
    }
  }

  @Override
  public void write(JsonWriter out, Object value) throws IOException {
    Handover outer = WRITING.get();
    WRITING.set(this);
    try {
      adapter.write(out, value);
    } finally {
      WRITING.set(outer);
    }
  }
}
