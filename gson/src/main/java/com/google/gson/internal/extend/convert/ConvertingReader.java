package com.google.gson.internal.extend.convert;

import com.google.gson.TypeAdapter;
import com.google.gson.extend.GsonExtensionException;
import com.google.gson.internal.Primitives;
import com.google.gson.internal.extend.convert.InputReader.Input;
import com.google.gson.internal.extend.error.ErrorSink;
import com.google.gson.internal.extend.error.Fault;
import com.google.gson.internal.extend.error.Problem;
import com.google.gson.internal.extend.fit.Fit;
import com.google.gson.internal.extend.fit.Fits;
import com.google.gson.internal.extend.fit.Fitting;
import com.google.gson.internal.extend.tape.Misfit;
import com.google.gson.internal.extend.tape.Place;
import com.google.gson.internal.extend.tape.ReplayReader;
import com.google.gson.internal.extend.tape.Subtree;
import com.google.gson.internal.extend.tape.TapeToken;
import com.google.gson.stream.JsonReader;
import java.io.IOException;
import java.lang.reflect.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a JSON value, converts it, and gives the result the declared type. */
final class ConvertingReader extends ValueReader {
  private final Conversion conversion;
  private final InputReader inputs;
  private final Fits fits;
  private final Type type;
  private final Fit fit;
  private final boolean checksPassed;
  private final @Nullable ValueReader parts;

  /**
   * Creates a reader.
   *
   * @param checksPassed whether strict reading applies to an input that is passed on
   * @param parts what reads the result if its elements or keys are converted too
   */
  ConvertingReader(
      Conversion conversion,
      InputReader inputs,
      Fits fits,
      Type type,
      boolean checksPassed,
      @Nullable ValueReader parts) {
    this.conversion = conversion;
    this.inputs = inputs;
    this.fits = fits;
    this.type = type;
    this.fit = fits.to(type);
    this.checksPassed = checksPassed;
    this.parts = parts;
  }

  @Override
  public @Nullable Object read(JsonReader in, ErrorSink handler) throws IOException {
    return convert(inputs.read(in, handler), in, handler);
  }

  /** Converts a value or name that the reader has just consumed. */
  @Nullable Object convert(Input input, JsonReader in, ErrorSink handler) throws IOException {
    if (input.value == FAILED) {
      return FAILED;
    }
    if (!conversion.usesOwner || (input.value == null && !conversion.takesNull)) {
      return finish(input, null, null, in, handler);
    }
    Place place = Place.behind(in).keep();
    if (input.document != null) {
      input.document.place.keep();
    }
    return new Pending() {
      @Override
      protected @Nullable Object resolve(Object owner) throws IOException {
        return finish(input, owner, place, in, handler);
      }
    };
  }

  /** Without a place that was kept, the reader still stands behind the value. */
  private @Nullable Object finish(
      Input input, @Nullable Object owner, @Nullable Place kept, JsonReader in, ErrorSink handler)
      throws IOException {
    Subtree document = input.document;
    Fitting fitting = null;
    Fault fault;
    try {
      if (document != null && conversion.mayChangeInput) {
        document.mayChange(new Fitting(fits.forOtherFields(), in, document));
      }
      Object result = conversion.apply(input.value, owner);
      Object value = null;
      if (result != null && parts == null && !(checksPassed && fits.isStrict())) {
        value = fit.quickly(result, conversion.passesField());
      }
      if (result == null) {
        value = ofNull(input, kept, in);
      } else if (value == null) {
        fitting = new Fitting(fits, in, document);
        value = fit(result, input, fitting, place(kept, in), in, handler);
      }
      if (value == null && input.value != null && Primitives.isPrimitive(type)) {
        throw new Fault(Problem.DOES_NOT_FIT, "the result is null, which a primitive cannot hold");
      }
      return refusesRepeats(input, handler) ? FAILED : value;
    } catch (Fault e) {
      fault = e;
    } catch (Misfit e) {
      fault = e.fault;
    }
    Place place = fitting == null ? place(kept, in) : fitting.placeOfFault(place(kept, in));
    return fail(handler, conversion.errors.reading(fault, input.value, place.path()));
  }

  private static Place place(@Nullable Place kept, JsonReader in) {
    return kept != null ? kept : Place.behind(in);
  }

  private @Nullable Object fit(
      Object result, Input input, Fitting fitting, Place place, JsonReader in, ErrorSink handler)
      throws Fault, IOException {
    Object json = input.value;
    if (conversion.passesField() && input.asItStands && json != null && input.recorded != null) {
      boolean checked = checksPassed && fits.isStrict();
      if (checked && input.isKey && result.equals(json) && !fits.hasOwnForm(type)) {
        TypeAdapter<?> adapter = fit.adapter();
        if (adapter != null) {
          return KeyReader.strictly((String) json, type, adapter, place, in);
        }
      }
      fitting.passOn(json, input.recorded, place, checked && !input.isKey);
    }
    if (parts != null) {
      return parts.read(fitting.reader(result, place), handler);
    }
    return input.isKey ? fit.applyToKey(result, place, fitting) : fit.apply(result, place, fitting);
  }

  /** A null of the document that is passed on is read as if no conversion stood there. */
  private @Nullable Object ofNull(Input input, @Nullable Place kept, JsonReader in)
      throws IOException {
    boolean passed = input.value == null && input.asItStands && conversion.passesField();
    TypeAdapter<?> adapter =
        passed && parts == null && !fits.hasOwnForm(type) ? fit.adapter() : null;
    return adapter == null
        ? null
        : adapter.read(new ReplayReader(TapeToken.recorded(null), place(kept, in), in));
  }

  /** Reports the repeated names that no strict adapter has seen, since they went into a map. */
  private boolean refusesRepeats(Input input, ErrorSink handler) {
    if (!(input.recorded instanceof Subtree) || !fits.isStrict()) {
      return false;
    }
    List<Place> repeats = ((Subtree) input.recorded).repeatedMembers();
    for (Place repeat : repeats) {
      handler.handle(new GsonExtensionException("the member is repeated", null, repeat.path()));
    }
    return !repeats.isEmpty();
  }
}
