package com.google.gson.internal.extend.convert;

import com.google.gson.internal.extend.error.Errors;
import com.google.gson.internal.extend.error.Fault;
import com.google.gson.internal.extend.error.Problem;
import com.google.gson.internal.extend.reflect.Types;
import com.google.gson.internal.extend.stream.KeptNulls;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/** Converts a value and writes the result. */
public final class ConvertingWriter implements ValueWriter {
  private final Conversion conversion;
  private final ResultSlots slots;
  private final ResultWriter converted;
  private final @Nullable UnchangedWriter unchanged;
  private final Position position;
  private final boolean keepNull;
  private final boolean scalarsByClass;

  /** Made when it is asked for, as a lambda slows down the first use. Racy, but it has no state. */
  private @Nullable ValueWriter results;

  /** {@code unchanged} writes a value that is handed on; without one, that is a result too. */
  ConvertingWriter(
      Conversion conversion,
      ResultSlots slots,
      ResultWriter converted,
      @Nullable UnchangedWriter unchanged,
      Position position,
      boolean keepNull) {
    this.conversion = conversion;
    this.slots = slots;
    this.converted = converted;
    this.unchanged = unchanged;
    this.position = position;
    this.keepNull = keepNull;
    this.scalarsByClass =
        !hidesScalars(conversion.resultType())
            && (unchanged == null || !hidesScalars(unchanged.type));
  }

  /** For a type such as {@code Comparable<String>}, Gson does not ask for the class's adapter. */
  private static boolean hidesScalars(@Nullable Type type) {
    return type instanceof ParameterizedType && Types.raw(type) == Comparable.class;
  }

  @Override
  public void write(JsonWriter out, @Nullable Object value, @Nullable Object owner)
      throws IOException {
    writeResult(out, convert(value, owner), owner);
  }

  /** Returns what {@link #results} takes. A string, whole number or boolean stands for itself. */
  public @Nullable Object convert(@Nullable Object value, @Nullable Object owner) {
    Object result;
    try {
      result = apply(value, owner);
      boolean vanishes = position == Position.MEMBER && unchanged != null && result == value;
      if (result != null && result == owner && !vanishes) {
        throw new Fault(Problem.UNWRITABLE, "the result is the field's owner, which has no end");
      }
    } catch (Fault fault) {
      throw errors().writing(fault);
    }
    return outcome(value, result);
  }

  @Nullable Object apply(@Nullable Object value, @Nullable Object owner) throws Fault {
    return conversion.apply(value, owner);
  }

  boolean isForeign() {
    return conversion.isForeign;
  }

  Errors errors() {
    return conversion.errors;
  }

  /** Whether a key was handed on, and is no date for the field's pattern. */
  boolean leavesAsItIs(@Nullable Object value, @Nullable Object result) {
    return conversion.passesField() && result == value && (value == null || !slots.formats(value));
  }

  @Nullable Object outcome(@Nullable Object value, @Nullable Object result) {
    if (unchanged == null || (scalarsByClass && isScalar(result))) {
      return result;
    }
    boolean matters;
    if (result != value) {
      // In an untyped container, the value would lose its adapter or its type arguments.
      matters =
          conversion.passesField()
              ? slots.custom.hasWithin(unchanged.type)
              : unchanged.type instanceof ParameterizedType && !slots.guarded().isEmpty();
    } else {
      matters =
          value == null ? conversion.passesField() : !converted.recasts(value, unchanged.type);
    }
    return matters ? new HandedOn(result, value, unchanged) : result;
  }

  private static boolean isScalar(@Nullable Object value) {
    return value instanceof String
        || value instanceof Integer
        || value instanceof Long
        || value instanceof Boolean;
  }

  /** Writes what {@link #convert} gave. It may take back the member's name. */
  public ValueWriter results() {
    ValueWriter known = results;
    if (known == null) {
      results = known = this::writeResult;
    }
    return known;
  }

  /**
   * Whether a string, whole number or boolean from {@link #convert} may be written directly, if the
   * adapter for its class is Gson's own.
   */
  public boolean writesScalarsByClass() {
    return scalarsByClass;
  }

  private void writeResult(JsonWriter out, @Nullable Object outcome, @Nullable Object owner)
      throws IOException {
    HandedOn handed = outcome instanceof HandedOn ? (HandedOn) outcome : null;
    Object result = handed == null ? outcome : handed.result;
    if (keepNull && KeepNull.isNull(result)) {
      KeptNulls.write(out, same -> write(same, result, handed, owner));
    } else if (vanishes(out, result, handed, owner)) {
      KeptNulls.omit(out);
    } else {
      write(out, result, handed, owner);
    }
  }

  private boolean vanishes(
      JsonWriter out, @Nullable Object result, @Nullable HandedOn handed, @Nullable Object owner) {
    if (result != null && result == owner) {
      return true;
    }
    boolean same = handed != null && result == handed.value;
    return !same && out.getSerializeNulls() && KeepNull.isNull(result) && position.dropsNull();
  }

  private void write(
      JsonWriter out, @Nullable Object result, @Nullable HandedOn handed, @Nullable Object owner)
      throws IOException {
    if (handed != null && result == handed.value) {
      handed.writer.write(out, result, owner);
    } else {
      converted.writeResult(out, result, handed);
    }
  }
}
