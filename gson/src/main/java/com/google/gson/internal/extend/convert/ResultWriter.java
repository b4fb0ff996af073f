package com.google.gson.internal.extend.convert;

import com.google.gson.JsonIOException;
import com.google.gson.JsonParseException;
import com.google.gson.internal.extend.error.Fault;
import com.google.gson.internal.extend.error.Problem;
import com.google.gson.internal.extend.reflect.Types;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes a conversion's result by its declared type, and says what failed if that does. */
final class ResultWriter implements ValueWriter {
  private final ResultSlots slots;
  private final Type type;
  private final ResultSlot declared;
  private final List<Type> jsonTypes;

  /** Of the {@code jsonTypes}, only one that has an adapter of the user's can make a difference. */
  ResultWriter(ResultSlots slots, Type declared, List<Type> jsonTypes) {
    this.slots = slots;
    this.type = declared;
    this.declared = slots.of(declared);
    this.jsonTypes = new ArrayList<>();
    for (Type each : jsonTypes) {
      if (Types.raw(each) != Object.class && !CustomAdapters.isExact(each)) {
        this.jsonTypes.add(each);
      }
    }
    // With its type arguments, the declared type says more.
    this.jsonTypes.removeAll(Collections.singleton(Types.raw(declared)));
  }

  @Override
  public void write(JsonWriter out, @Nullable Object value, @Nullable Object owner)
      throws IOException {
    writeResult(out, value, null);
  }

  void writeResult(JsonWriter out, @Nullable Object result, @Nullable HandedOn handed)
      throws IOException {
    if (result == null) {
      out.nullValue();
      return;
    }
    try {
      ResultSlot slot = slotFor(result);
      if (slot.drops(result)) {
        throw slots.errors.writing(
            new Fault(Problem.UNWRITABLE, "Gson would write an anonymous or local class as null"));
      }
      slot.write(out, result, handed);
    } catch (RuntimeException e) {
      if (isPassedOn(e)) {
        throw e;
      }
      String adapter = "the adapter for " + Types.name(result.getClass());
      throw slots.errors.writing(Fault.thrown(Problem.UNWRITABLE, adapter, e));
    }
  }

  /** Whether a value of the type {@code own} has another form as a result, by the user's wish. */
  boolean recasts(Object value, Type own) {
    return slotFor(value) != declared || (!type.equals(own) && slots.custom.hasWithin(type));
  }

  private ResultSlot slotFor(Object result) {
    for (int i = 0; i < jsonTypes.size(); i++) {
      Type jsonType = jsonTypes.get(i);
      if (Types.raw(jsonType).isInstance(result) && slots.custom.hasWithin(jsonType)) {
        return slots.of(jsonType);
      }
    }
    return declared;
  }

  /** Whether it is a failure of the stream, or of an adapter that has said where it failed. */
  private static boolean isPassedOn(RuntimeException e) {
    return e instanceof JsonIOException
        ? e.getCause() instanceof IOException
        : e instanceof JsonParseException;
  }
}
