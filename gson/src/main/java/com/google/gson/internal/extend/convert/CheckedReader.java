package com.google.gson.internal.extend.convert;

import com.google.gson.internal.extend.error.ErrorSink;
import com.google.gson.internal.extend.error.Errors;
import com.google.gson.internal.extend.error.Fault;
import com.google.gson.internal.extend.error.Problem;
import com.google.gson.internal.extend.tape.Place;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Applies a rule about null to what another reader gives, once that is known. */
public abstract class CheckedReader extends ValueReader {
  private final ValueReader reader;
  private final boolean passesNull;
  private final Errors errors;

  /** With {@code passesNull}, a JSON null goes to the reader like any other value. */
  protected CheckedReader(ValueReader reader, boolean passesNull, Errors errors) {
    this.reader = reader;
    this.passesNull = passesNull;
    this.errors = errors;
  }

  /** Returns what the field gets for the value that was read. */
  protected abstract @Nullable Object check(@Nullable Object value, boolean wasNull) throws Fault;

  protected static Fault turnedIntoNull() {
    return new Fault(
        Problem.WRONG_NULL, "the value turned into null, as an unknown enum name does");
  }

  @Override
  public final @Nullable Object read(JsonReader in, ErrorSink handler) throws IOException {
    boolean wasNull = in.peek() == JsonToken.NULL;
    if (wasNull && !passesNull) {
      in.nextNull();
      return finish(null, true, Place.behind(in), handler);
    }
    Object value = reader.read(in, handler);
    if (!(value instanceof Pending)) {
      return finish(value, wasNull, Place.behind(in), handler);
    }
    Place place = Place.behind(in).keep();
    return new Pending() {
      @Override
      protected @Nullable Object resolve(Object owner) throws IOException {
        return finish(Pending.resolve(value, owner), wasNull, place, handler);
      }
    };
  }

  private @Nullable Object finish(
      @Nullable Object value, boolean wasNull, Place place, ErrorSink handler) {
    try {
      return value == FAILED ? FAILED : check(value, wasNull);
    } catch (Fault fault) {
      return fail(handler, errors.reading(fault, null, place.path()));
    }
  }

  /** Refuses the null that {@code @Required} forbids. */
  public static ValueReader required(ValueReader reader, Errors errors) {
    return new CheckedReader(reader, false, errors) {
      @Override
      protected Object check(@Nullable Object value, boolean wasNull) throws Fault {
        if (value == null) {
          throw wasNull
              ? new Fault(Problem.WRONG_NULL, "the member is @Required but is null")
              : turnedIntoNull();
        }
        return value;
      }
    };
  }

  /** A primitive component has no value to keep, so null is an error there, as in Gson. */
  public static ValueReader primitive(ValueReader reader, Errors errors) {
    return new CheckedReader(reader, true, errors) {
      @Override
      protected Object check(@Nullable Object value, boolean wasNull) throws Fault {
        if (value == null) {
          throw new Fault(Problem.WRONG_NULL, "null is not allowed for a primitive component");
        }
        return value;
      }
    };
  }
}
