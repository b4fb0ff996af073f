package com.google.gson.internal.extend.convert;

import com.google.gson.JsonElement;
import com.google.gson.JsonSyntaxException;
import com.google.gson.internal.extend.error.ErrorSink;
import com.google.gson.internal.extend.error.Errors;
import com.google.gson.internal.extend.error.Fault;
import com.google.gson.internal.extend.error.Problem;
import com.google.gson.internal.extend.fit.Fit;
import com.google.gson.internal.extend.fit.Fits;
import com.google.gson.internal.extend.fit.Fitting;
import com.google.gson.internal.extend.reflect.Types;
import com.google.gson.internal.extend.tape.Fitter;
import com.google.gson.internal.extend.tape.Misfit;
import com.google.gson.internal.extend.tape.Place;
import com.google.gson.internal.extend.tape.Recorder;
import com.google.gson.internal.extend.tape.ReplayReader;
import com.google.gson.internal.extend.tape.Subtree;
import com.google.gson.internal.extend.tape.TapeToken;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/** Reads the JSON value that a conversion is given. */
final class InputReader {
  /** What a conversion is given, and what that is of the document. */
  static final class Input {
    /** The value, or {@link ValueReader#FAILED}. */
    final @Nullable Object value;

    /** The value as the {@link Recorder} gave it, if it did. */
    @Nullable Object recorded;

    /** The array or object of the document whose parts the value may hold. */
    @Nullable Subtree document;

    /** Whether it is the document's own value as it stands, and not one that was fitted or made. */
    boolean asItStands;

    boolean isKey;

    /** Whether it is a tree that was read from the document. */
    boolean isTree;

    /** Whether the conversion has run already, and has given {@link #result}. */
    boolean isConverted;

    @Nullable Object result;

    Input(@Nullable Object value) {
      this.value = value;
    }
  }

  private final Errors errors;
  private final Type type;
  private final @Nullable ValueReader typed;
  private final boolean typedOnlyIfStrict;
  private final Fits fits;
  private final Fit fit;
  private final boolean inArray;

  /**
   * Creates a reader.
   *
   * @param typed the reader for the type; null to read the JSON as it stands and fit that
   * @param typedOnlyIfStrict whether Gson's tolerant adapters would be inexact
   * @param inArray whether the value may be an element of an array
   */
  InputReader(
      Errors errors,
      Type type,
      @Nullable ValueReader typed,
      boolean typedOnlyIfStrict,
      Fits fits,
      boolean inArray) {
    this.errors = errors;
    this.type = type;
    this.typed = typed;
    this.typedOnlyIfStrict = typedOnlyIfStrict;
    this.fits = fits;
    this.fit = fits.to(type);
    this.inArray = inArray;
  }

  /** With {@code asView}, JSON that is taken as it stands is a {@linkplain Subtree#view view}. */
  Input read(JsonReader in, boolean asView, ErrorSink handler) throws IOException {
    TapeToken made = ReplayReader.made(in);
    if (typed != null && (made != null || !typedOnlyIfStrict || fits.isStrict())) {
      Input input = new Input(readTyped(typed, in, handler));
      input.asItStands = made == null && input.value == null;
      input.isTree = made == null && input.value instanceof JsonElement;
      return input;
    }
    Object json = null;
    Fitting fitting = null;
    try {
      Object recorded = null;
      Subtree document;
      if (made == null) {
        recorded = Recorder.record(in);
        document = recorded instanceof Subtree ? (Subtree) recorded : null;
        json = asView && type == Object.class ? Subtree.view(recorded) : Subtree.natural(recorded);
      } else {
        ReplayReader.discard(in);
        Fitter maker = made.fitter();
        document = maker == null ? null : maker.document();
        json = new Fitting(fits, in, document).natural(made.value(), Place.behind(in));
      }
      Object value = json == null || type == Object.class ? json : fit.quickly(json, true);
      if (json != null && value == null) {
        fitting = new Fitting(fits, in, document).ofInput();
        value = fit.apply(recorded != null ? recorded : json, Place.behind(in), fitting);
      }
      Input input = new Input(value);
      input.recorded = recorded;
      input.document = document;
      input.asItStands = made == null && (json == null || (typed == null && isSame(value, json)));
      return input;
    } catch (Fault fault) {
      Fault cause = json == null ? fault : fault.as(Problem.WRONG_INPUT);
      Place place = fitting == null ? Place.behind(in) : fitting.placeOfFault(Place.behind(in));
      return new Input(ValueReader.fail(handler, errors.reading(cause, json, place.path())));
    }
  }

  @SuppressWarnings("ReferenceEquality") // An equal one is a copy.
  private static boolean isSame(@Nullable Object value, @Nullable Object json) {
    return value == json;
  }

  private @Nullable Object readTyped(ValueReader reader, JsonReader in, ErrorSink handler)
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
    } catch (Misfit e) {
      throw errors.reading(e.fault.as(Problem.WRONG_INPUT), null, in.getPreviousPath());
    } catch (JsonSyntaxException | IllegalStateException | IllegalArgumentException e) {
      // Perhaps in the middle of the value, so reading cannot go on.
      String detail = "expected " + Types.name(type) + " but its adapter refused the " + token;
      throw errors.reading(
          new Fault(Problem.WRONG_INPUT, detail, e),
          null,
          innermost(failedAt(in, start), start, e));
    }
    if (value == null) {
      Fault fault = new Fault(Problem.WRONG_INPUT, "it is no known value of " + Types.name(type));
      return ValueReader.fail(handler, errors.reading(fault, null, in.getPreviousPath()));
    }
    return value;
  }

  private static String failedAt(JsonReader in, @Nullable String start) {
    String path = in.getPath();
    return start == null || path.startsWith(start) ? path : start;
  }

  /** A conversion inside has consumed its value, so only the message knows the place in that. */
  private static String innermost(String path, @Nullable String whole, RuntimeException failure) {
    String line = String.valueOf(failure.getMessage()).split("\n", 2)[0];
    // Inside the value, the index has moved on from an element that was consumed and then refused.
    String stem = path.equals(whole) ? path : path.replaceFirst("\\[\\d+]$", "[");
    int start = line.lastIndexOf(" path " + stem);
    return start < 0 ? path : line.substring(start + " path ".length());
  }
}
