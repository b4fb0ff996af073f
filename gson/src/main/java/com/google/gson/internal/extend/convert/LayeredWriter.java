package com.google.gson.internal.extend.convert;

import com.google.gson.Strictness;
import com.google.gson.internal.bind.JsonTreeReader;
import com.google.gson.internal.bind.JsonTreeWriter;
import com.google.gson.internal.extend.error.Errors;
import com.google.gson.internal.extend.error.Fault;
import com.google.gson.internal.extend.fit.Fit;
import com.google.gson.internal.extend.tape.Place;
import com.google.gson.internal.extend.tape.Recorder;
import com.google.gson.internal.extend.tape.Subtree;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Gives a conversion of the whole value the JSON that its converted elements and keys make. */
final class LayeredWriter implements ValueWriter {
  private final ValueWriter parts;
  private final Fit input;
  private final Errors errors;
  private final ValueWriter whole;

  LayeredWriter(ValueWriter parts, Fit input, Errors errors, ValueWriter whole) {
    this.parts = parts;
    this.input = input;
    this.errors = errors;
    this.whole = whole;
  }

  @Override
  public void write(JsonWriter out, @Nullable Object value, @Nullable Object owner)
      throws IOException {
    JsonTreeWriter json = new JsonTreeWriter();
    json.setStrictness(Strictness.LENIENT);
    json.setSerializeNulls(out.getSerializeNulls());
    parts.write(json, value, owner);
    Place top = Place.at("$");
    Object converted;
    try {
      Object natural = Subtree.natural(Recorder.record(new JsonTreeReader(json.get())));
      converted = natural == null ? null : input.apply(natural, top);
    } catch (Fault fault) {
      throw errors.writing(fault);
    }
    whole.write(out, converted, owner);
  }
}
