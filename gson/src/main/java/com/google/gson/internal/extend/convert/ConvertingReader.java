package com.google.gson.internal.extend.convert;

import com.google.gson.JsonElement;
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
import com.google.gson.internal.extend.reflect.Types;
import com.google.gson.internal.extend.tape.Misfit;
import com.google.gson.internal.extend.tape.Place;
import com.google.gson.internal.extend.tape.ReplayReader;
import com.google.gson.internal.extend.tape.Subtree;
import com.google.gson.internal.extend.tape.TapeReader;
import com.google.gson.internal.extend.tape.TapeToken;
import com.google.gson.internal.extend.tape.TreeInput;
import com.google.gson.internal.extend.tape.UnopenedMap;
import com.google.gson.stream.JsonReader;
import java.io.IOException;
import java.lang.reflect.ParameterizedType;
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
  private final boolean takesView;
  private final boolean mayHandOnTree;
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
    this.type = Types.bound(type);
    this.fit = fits.to(type);
    this.checksPassed = checksPassed;
    this.parts = parts;
    Type result = conversion.resultType();
    Class<?> gives = result == null ? Object.class : Types.raw(result);
    this.mayHandOnTree =
        (gives == Object.class || JsonElement.class.isAssignableFrom(gives))
            && !holdsTrees(this.type)
            && !fit.isUntyped();
    this.takesView = !conversion.mayChangeInput && parts == null && !fit.isUntyped();
  }

  private static boolean holdsTrees(Type type) {
    Type content = type instanceof ParameterizedType ? Wrappers.content(type) : null;
    return content != null
        ? holdsTrees(content)
        : JsonElement.class.isAssignableFrom(Types.raw(type));
  }

  @Override
  public @Nullable Object read(JsonReader in, ErrorSink handler) throws IOException {
    try {
      Input input = inputs.read(in, takesView, handler);
      // Conversions nest as deeply as the document, so each frame counts.
      return conversion.usesOwner || input.value == FAILED
          ? convert(input, in, handler)
          : finish(input, null, null, in, handler);
    } catch (StackOverflowError e) {
      throw TapeReader.outOfStack(in, e);
    }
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
      input.document.place().keep();
    }
    return new Pending() {
      @Override
      protected @Nullable Object resolve(Object owner) throws IOException {
        try {
          return finish(input, owner, place, in, handler);
        } catch (StackOverflowError e) {
          throw TapeReader.outOfStack(in, e);
        }
      }
    };
  }

  /** Fits what the conversion has made of a string that the reader has just consumed. */
  @Nullable Object fitResult(String word, @Nullable Object result, JsonReader in, ErrorSink handler)
      throws IOException {
    Input input = new Input(word);
    input.recorded = word;
    input.asItStands = true;
    input.isConverted = true;
    input.result = result;
    return finish(input, null, null, in, handler);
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
      TreeInput tree = input.isTree && mayHandOnTree ? TreeInput.of(input.value) : null;
      Object result = input.isConverted ? input.result : conversion.apply(input.value, owner);
      Subtree handedOn = tree == null ? null : tree.find(result, place(kept, in), in);
      if (handedOn != null) {
        document = handedOn;
        result = Subtree.natural(handedOn);
      }
      Object value = null;
      if (result != null && parts == null && !(checksPassed && fits.isStrict())) {
        value = fit.quickly(result, conversion.passesField());
        value = document == null ? value : document.plain(value);
      }
      if (result == null) {
        value = ofNull(input, kept, in);
      } else if (value == null) {
        fitting = new Fitting(fits, in, document);
        Place place = place(kept, in);
        passOn(input, fitting, place);
        if (parts != null) {
          value = parts.read(fitting.reader(result, place), handler);
        } else {
          value =
              input.isKey
                  ? fitKey(result, input, fitting, place, in)
                  : fit.apply(result, place, fitting);
        }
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
    return refuse(fault, input, fitting, place(kept, in), handler);
  }

  private @Nullable Object refuse(
      Fault fault, Input input, @Nullable Fitting fitting, Place whole, ErrorSink handler) {
    String path = (fitting == null ? whole : fitting.placeOfFault(whole)).path();
    return fail(
        handler, UnopenedMap.unnamedIn(conversion.errors.reading(fault, input.value, path)));
  }

  private static Place place(@Nullable Place kept, JsonReader in) {
    return kept != null ? kept : Place.behind(in);
  }

  private boolean isPassed(Input input) {
    return conversion.passesField() && input.asItStands;
  }

  private void passOn(Input input, Fitting fitting, Place place) {
    if (isPassed(input) && input.value != null && input.recorded != null) {
      boolean checked = checksPassed && fits.isStrict() && !input.isKey;
      fitting.passOn(input.value, input.recorded, place, checked);
    }
  }

  private @Nullable Object fitKey(
      Object key, Input input, Fitting fitting, Place place, JsonReader in)
      throws Fault, IOException {
    boolean checked = isPassed(input) && checksPassed && fits.isStrict() && key.equals(input.value);
    TypeAdapter<?> adapter = checked && !fits.hasOwnForm(type) ? fit.adapter() : null;
    return adapter != null
        ? KeyReader.strictly((String) key, type, adapter, place, in)
        : fit.applyToKey(key, place, fitting);
  }

  /** A null of the document that is passed on is read as if no conversion stood there. */
  private @Nullable Object ofNull(Input input, @Nullable Place kept, JsonReader in)
      throws IOException {
    boolean passed = input.value == null && isPassed(input) && !conversion.keepsNull;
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
