package com.google.gson.internal.extend.convert;

import com.google.gson.JsonIOException;
import com.google.gson.internal.extend.reflect.Types;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.lang.reflect.Type;
import java.util.Collections;
import org.jspecify.annotations.Nullable;

/**
 * Writes a value that a conversion has handed on, as if none stood there. Where that would lose
 * something, it is a result like any other: a subclass of a generic type, a date for the pattern,
 * an anonymous class, or a value whose declared type has no adapter.
 */
final class UnchangedWriter implements ValueWriter {
  /** The declared type of the value. */
  final Type type;

  private final ValueWriter unconverted;
  private final ResultSlot slot;
  private final ResultWriter asResult;
  private volatile @Nullable Boolean hasAdapter;

  UnchangedWriter(ValueWriter unconverted, ResultSlots slots, Type type) {
    this.type = Types.bound(type);
    this.unconverted = unconverted;
    this.slot = slots.of(type);
    this.asResult = new ResultWriter(slots, type, Collections.emptyList());
  }

  @Override
  public void write(JsonWriter out, @Nullable Object value, @Nullable Object owner)
      throws IOException {
    boolean loses = !hasAdapter() || (value != null && slot.loses(value));
    (loses ? asResult : unconverted).write(out, value, owner);
  }

  private boolean hasAdapter() {
    Boolean known = hasAdapter;
    if (known == null) {
      try {
        if (unconverted instanceof PlainValue) {
          ((PlainValue) unconverted).adapter();
        }
        known = true;
      } catch (JsonIOException closedToReflection) {
        known = false;
      }
      hasAdapter = known;
    }
    return known;
  }
}
