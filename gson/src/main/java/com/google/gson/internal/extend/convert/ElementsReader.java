package com.google.gson.internal.extend.convert;

import com.google.gson.internal.extend.error.ErrorSink;
import com.google.gson.internal.extend.error.Errors;
import com.google.gson.internal.extend.error.Fault;
import com.google.gson.internal.extend.error.Problem;
import com.google.gson.internal.extend.fit.ContainerType;
import com.google.gson.internal.extend.tape.Place;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads an array or collection, element by element. */
final class ElementsReader extends ValueReader {
  private final ValueReader elements;
  private final ContainerType containers;
  private final Errors errors;

  ElementsReader(ValueReader elements, ContainerType containers, Errors errors) {
    this.elements = elements;
    this.containers = containers;
    this.errors = errors;
  }

  @Override
  public @Nullable Object read(JsonReader in, ErrorSink handler) throws IOException {
    JsonToken token = in.peek();
    if (token != JsonToken.BEGIN_ARRAY) {
      return skip(in, token, "an array", errors, handler);
    }
    List<@Nullable Object> values = new ArrayList<>();
    boolean waits = false;
    in.beginArray();
    while (in.hasNext()) {
      Object value = elements.read(in, handler);
      waits |= value instanceof Pending;
      values.add(value);
    }
    in.endArray();
    if (!waits) {
      return build(values, Place.behind(in), handler);
    }
    Place place = Place.behind(in).keep();
    return new Pending() {
      @Override
      protected Object resolve(Object owner) throws IOException {
        for (int i = 0; i < values.size(); i++) {
          values.set(i, Pending.resolve(values.get(i), owner));
        }
        return build(values, place, handler);
      }
    };
  }

  /** Consumes a value that is not the container: null, or an error. */
  static @Nullable Object skip(
      JsonReader in, JsonToken token, String expected, Errors errors, ErrorSink handler)
      throws IOException {
    in.skipValue();
    if (token == JsonToken.NULL) {
      return null;
    }
    Fault fault = new Fault(Problem.WRONG_INPUT, "expected " + expected + " but was " + token);
    return fail(handler, errors.reading(fault, null, in.getPreviousPath()));
  }

  private Object build(List<@Nullable Object> values, Place place, ErrorSink handler) {
    for (Object value : values) {
      if (value == FAILED) {
        return FAILED;
      }
    }
    try {
      return containers.sequence(values);
    } catch (Fault fault) {
      return fail(handler, errors.reading(fault, null, place.path() + fault.pathSuffix()));
    }
  }
}
