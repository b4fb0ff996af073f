package com.google.gson.internal.extend.convert;

import com.google.gson.Strictness;
import com.google.gson.internal.Streams;
import com.google.gson.internal.extend.error.Fault;
import com.google.gson.internal.extend.fit.Fit;
import com.google.gson.internal.extend.stream.KeptNulls;
import com.google.gson.internal.extend.tape.Place;
import com.google.gson.internal.extend.tape.Recorder;
import com.google.gson.internal.extend.tape.Subtree;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import org.jspecify.annotations.Nullable;

/** Gives a conversion of the whole value the JSON that its converted elements and keys make. */
final class LayeredWriter implements ValueWriter {
  private final ValueWriter parts;
  private final Fit input;
  private final ConvertingWriter whole;
  private final boolean mayHandOn;

  /** With {@code mayHandOn}, a result that is the input is that JSON, unchanged. */
  LayeredWriter(ValueWriter parts, Fit input, ConvertingWriter whole, boolean mayHandOn) {
    this.parts = parts;
    this.input = input;
    this.whole = whole;
    this.mayHandOn = mayHandOn;
  }

  @Override
  public void write(JsonWriter out, @Nullable Object value, @Nullable Object owner)
      throws IOException {
    // Text, since a tree refuses an adapter's jsonValue.
    StringWriter text = new StringWriter();
    JsonWriter json = new JsonWriter(text);
    json.setStrictness(Strictness.LENIENT);
    json.setSerializeNulls(out.getSerializeNulls());
    parts.write(json, value, owner);
    // Without serializeNulls, each null member that got this far was promised.
    boolean promised = !out.getSerializeNulls();
    Object given;
    try {
      Object natural = Subtree.natural(Recorder.record(reader(text)));
      natural = promised ? PromisedMap.within(natural) : natural;
      given = natural == null ? null : input.apply(natural, Place.at("$"));
    } catch (Fault fault) {
      throw whole.errors().writing(fault);
    }
    Object result = whole.convert(given, owner);
    if (!mayHandOn || result == null || result != given) {
      whole.results().write(out, result, owner);
    } else if (promised) {
      KeptNulls.write(out, same -> Streams.write(Streams.parse(reader(text)), same));
    } else {
      Streams.write(Streams.parse(reader(text)), out);
    }
  }

  private static JsonReader reader(StringWriter text) {
    JsonReader in = new JsonReader(new StringReader(text.toString()));
    in.setStrictness(Strictness.LENIENT);
    return in;
  }
}
