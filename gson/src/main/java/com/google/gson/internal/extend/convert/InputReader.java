package com.google.gson.internal.extend.convert;

import com.google.gson.JsonSyntaxException;
import com.google.gson.extend.ObjectBinding.ErrorHandler;
import com.google.gson.internal.extend.error.Errors;
import com.google.gson.internal.extend.error.Fault;
import com.google.gson.internal.extend.error.Problem;
import com.google.gson.internal.extend.fit.Fit;
import com.google.gson.internal.extend.fit.Natural;
import com.google.gson.internal.extend.fit.Place;
import com.google.gson.internal.extend.reflect.Types;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/** Reads the JSON value that a conversion is given. */
final class InputReader extends ValueReader {
  private final Errors errors;
  private final Type type;
  private final @Nullable ValueReader typed;
  private final Fit fit;
  private final boolean inArray;

  /**
   * Creates a reader.
   *
   * @param typed the reader for the type; null to read the JSON as it stands and fit that
   * @param inArray whether the value may be an element of an array
   */
  InputReader(Errors errors, Type type, @Nullable ValueReader typed, Fit fit, boolean inArray) {
    this.errors = errors;
    this.type = type;
    this.typed = typed;
    this.fit = fit;
    this.inArray = inArray;
  }

  @Override
  public @Nullable Object read(JsonReader in, ErrorHandler handler) throws IOException {
    if (typed != null) {
      return readTyped(typed, in, handler);
    }
    Object json = null;
    try {
      json = Natural.read(in);
      return json == null || fit.holds(json) ? json : fit.apply(json, Place.behind(in));
    } catch (Fault fault) {
      Fault cause = json == null ? fault : fault.as(Problem.WRONG_INPUT);
      return fail(handler, errors.reading(cause, json, in.getPreviousPath()));
    }
  }

  private @Nullable Object readTyped(ValueReader reader, JsonReader in, ErrorHandler handler)
      throws IOException {
    JsonToken token = in.peek();
    if (token == JsonToken.NULL) {
      in.nextNull();
      return null;
    }
    // In an array the path moves on once an adapter has consumed the value that it then refuses.
    String start = inArray ? in.getPath() : null;
    Object value;
    try {
      value = reader.read(in, handler);
    } catch (JsonSyntaxException | IllegalStateException | IllegalArgumentException e) {
      // Perhaps in the middle of the value, so reading cannot go on.
      String detail = "expected " + Types.name(type) + " but its adapter refused the " + token;
      throw errors.reading(new Fault(Problem.WRONG_INPUT, detail, e), null, failedAt(in, start));
    }
    if (value == null) {
      Fault fault = new Fault(Problem.WRONG_INPUT, "it is no known value of " + Types.name(type));
      return fail(handler, errors.reading(fault, null, in.getPreviousPath()));
    }
    return value;
  }

  private static String failedAt(JsonReader in, @Nullable String start) {
    String path = in.getPath();
    return start == null || path.startsWith(start) ? path : start;
  }
}
