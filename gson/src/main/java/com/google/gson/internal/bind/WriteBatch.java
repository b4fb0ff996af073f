package com.google.gson.internal.bind;

import com.google.gson.TypeAdapter;
import com.google.gson.internal.LinkedTreeMap;
import com.google.gson.internal.bind.ReflectiveTypeAdapterFactory.BoundField;
import com.google.gson.internal.extend.convert.ValueWriter;
import com.google.gson.internal.extend.object.Slot;
import com.google.gson.internal.extend.speed.BuilderWriter;
import com.google.gson.internal.extend.speed.StreamAccess;
import com.google.gson.internal.extend.speed.TextBuffer;
import com.google.gson.stream.JsonWriter;
import java.io.BufferedWriter;
import java.io.CharArrayWriter;
import java.io.FileWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Objects;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/**
 * Batches the text for a caller's {@code Writer} while only Gson's own adapters run. The writer is
 * brought up to date before any other adapter runs, and when the outermost one returns or throws.
 */
@NullMarked
final class WriteBatch {
  private WriteBatch() {}

  /**
   * Writes the value in a new batch, if one can be opened, and returns whether it did. The adapter
   * asks this first, and is then called again.
   */
  static <T> boolean opens(TypeAdapter<T> adapter, JsonWriter out, T value) throws IOException {
    if (!canOpen(out)) {
      return false;
    }
    writeInside(adapter, out, value);
    return true;
  }

  /**
   * As {@link #opens}, for a collection or map. One that may run a user's code while it is iterated
   * is written outside any batch instead.
   */
  static <T> boolean takes(TypeAdapter<T> adapter, JsonWriter out, T container, boolean complexKeys)
      throws IOException {
    return matters(out)
        && takes(adapter, !complexKeys && isInert(container.getClass()), out, container);
  }

  /** The same for an object. Only its printer takes a field's own adapter out of the batch. */
  static <T> boolean takes(
      ReflectiveTypeAdapterFactory.Adapter<T, ?> adapter, JsonWriter out, T value)
      throws IOException {
    return matters(out)
        && takes(
            adapter,
            value.getClass() == adapter.seam.raw
                ? adapter.hasPrinter() || isPlain(adapter)
                : isPlain(adapter) && !adapter.hasView(value.getClass()),
            out,
            value);
  }

  private static boolean isPlain(ReflectiveTypeAdapterFactory.Adapter<?, ?> adapter) {
    for (BoundField field : adapter.fieldsData.serializedFields) {
      if (!field.plain) {
        return false;
      }
    }
    return !adapter.seam.needsModel;
  }

  private static boolean matters(JsonWriter out) {
    return isOpen(out) || canOpen(out);
  }

  private static <T> boolean takes(
      TypeAdapter<T> adapter, boolean inert, JsonWriter out, T container) throws IOException {
    boolean open = isOpen(out);
    if (inert && !open) {
      writeInside(adapter, out, container);
    } else if (open && !inert) {
      writeOutside(adapter, out, container);
    }
    return inert != open;
  }

  /** The JDK's nested classes are mostly views of another collection. */
  private static boolean isInert(Class<?> type) {
    String name = type.getName();
    return type == ArrayList.class
        || type == LinkedTreeMap.class
        || (name.startsWith("java.util.")
            && (name.indexOf('$') < 0
                || name.startsWith("java.util.ImmutableCollections$")
                || name.startsWith("java.util.Arrays$")
                || name.startsWith("java.util.Collections$Empty")
                || name.startsWith("java.util.Collections$Singleton")));
  }

  /** Only the JDK's own writers are known not to care how their text is divided among calls. */
  private static boolean canOpen(JsonWriter out) {
    Writer output = StreamAccess.instance.output(out);
    if (output instanceof TextBuffer || output == null) {
      return false;
    }
    Class<?> type = output.getClass();
    return type == BufferedWriter.class
        || type == OutputStreamWriter.class
        || type == StringWriter.class
        || type == BuilderWriter.class
        || type == FileWriter.class
        || type == CharArrayWriter.class;
  }

  private static <T> void writeInside(TypeAdapter<T> adapter, JsonWriter out, T value)
      throws IOException {
    TextBuffer batch = StreamAccess.instance.batch(out);
    StreamAccess.instance.redirect(out, batch);
    try {
      adapter.write(out, value);
    } finally {
      StreamAccess.instance.redirect(out, Objects.requireNonNull(batch.target()));
      batch.drain();
    }
  }

  static boolean isOpen(JsonWriter out) {
    Writer output = StreamAccess.instance.output(out);
    return output instanceof TextBuffer && ((TextBuffer) output).target() != null;
  }

  /** Whether the adapter is Gson's, and reaches others only by ways that ask this again. */
  static boolean mayRunInside(TypeAdapter<?> adapter) {
    return adapter instanceof ReflectiveTypeAdapterFactory.Adapter
        || adapter instanceof CollectionTypeAdapterFactory.Adapter
        || adapter instanceof ArrayTypeAdapter
        || adapter instanceof MapTypeAdapterFactory.Adapter
        || adapter instanceof EnumTypeAdapter
        || adapter instanceof JsonElementTypeAdapter
        || adapter == TypeAdapters.STRING
        || adapter == TypeAdapters.INTEGER
        || adapter == TypeAdapters.LONG
        || adapter == TypeAdapters.BOOLEAN
        || adapter == TypeAdapters.DOUBLE_STRICT
        || adapter == TypeAdapters.DOUBLE
        || adapter == TypeAdapters.FLOAT_STRICT
        || adapter == TypeAdapters.FLOAT
        || adapter == TypeAdapters.SHORT
        || adapter == TypeAdapters.BYTE
        || adapter == TypeAdapters.CHARACTER
        || adapter == TypeAdapters.BIG_DECIMAL
        || adapter == TypeAdapters.BIG_INTEGER
        || isPlaceholderInside(adapter);
  }

  /** The stand-in for the adapter of a recursive type. */
  private static boolean isPlaceholderInside(TypeAdapter<?> adapter) {
    if (!(adapter instanceof SerializationDelegatingTypeAdapter)
        || adapter instanceof TreeTypeAdapter) {
      return false;
    }
    TypeAdapter<?> real =
        ((SerializationDelegatingTypeAdapter<?>) adapter).getSerializationDelegate();
    return real != adapter && mayRunInside(real);
  }

  static <T> void writeOutside(TypeAdapter<T> adapter, JsonWriter out, @Nullable T value)
      throws IOException {
    Writer batch = pause(out);
    try {
      adapter.write(out, value);
    } finally {
      StreamAccess.instance.redirect(out, batch);
    }
  }

  /** Writes outside the batch, if one is open. */
  static void writeOutside(Slot member, JsonWriter out, Object source)
      throws IOException, IllegalAccessException {
    Writer batch = isOpen(out) ? pause(out) : null;
    try {
      member.write(out, source);
    } finally {
      if (batch != null) {
        StreamAccess.instance.redirect(out, batch);
      }
    }
  }

  /** Writes outside the batch, if one is open. */
  static void writeOutside(ValueWriter writer, JsonWriter out, @Nullable Object value, Object owner)
      throws IOException {
    Writer batch = isOpen(out) ? pause(out) : null;
    try {
      writer.write(out, value, owner);
    } finally {
      if (batch != null) {
        StreamAccess.instance.redirect(out, batch);
      }
    }
  }

  private static Writer pause(JsonWriter out) throws IOException {
    TextBuffer batch = StreamAccess.instance.batch(out);
    batch.handOver();
    StreamAccess.instance.redirect(out, Objects.requireNonNull(batch.target()));
    return batch;
  }
}
