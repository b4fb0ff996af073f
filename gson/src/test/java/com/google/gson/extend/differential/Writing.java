package com.google.gson.extend.differential;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.Strictness;
import com.google.gson.TypeAdapter;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/** Writes beans by every route, and reads back what was written. */
final class Writing implements Probe {
  private final Catalogue catalogue;
  private final Gson plain = new Gson();

  Writing(String classes) throws IOException, ClassNotFoundException {
    catalogue = new Catalogue(classes);
  }

  @Override
  public void run(Dice dice, Transcript out) throws ReflectiveOperationException {
    Gson gson = dice.oneIn(2) ? plain : Settings.gson(dice, out);
    Type type = out.given("type", catalogue.any(dice));
    // Several values, so that whatever one leaves behind shows in the next.
    for (int i = 0; i < 4; i++) {
      // Now and then the caller names the wrong type.
      Type actual = dice.oneIn(50) ? catalogue.any(dice) : type;
      Object value = out.given("value", Values.of(dice, actual, catalogue.beans()));
      catalogue.noteWildcard(type, value, out);
      String json = out.attempt("to String", () -> gson.toJson(value, type));
      if (dice.oneIn(3)) {
        out.attempt("back", () -> gson.fromJson(json, type));
      }
      byAnotherRoute(dice, gson, value, type, out);
    }
  }

  static void byAnotherRoute(
      Dice dice, Gson gson, @Nullable Object value, Type type, Transcript out) {
    Sink sink = Sink.any(dice, out);
    switch (dice.below(10)) {
      case 0, 1 -> out.perform("to Writer", () -> gson.toJson(value, type, sink));
      case 2 -> {
        Appendable target = dice.oneIn(3) ? sink.asStringWriter() : sink.asAppendable();
        out.perform("to Appendable", () -> gson.toJson(value, type, target));
      }
      case 3 -> {
        Appendable target = dice.<Appendable>pick(new StringBuilder("before"), new StringWriter());
        out.perform("to the JDK's Appendable", () -> gson.toJson(value, type, target));
        out.note("text", target.toString());
      }
      case 4 -> {
        JsonElement tree = out.attempt("to tree", () -> gson.toJsonTree(value, type));
        out.attempt("tree to String", () -> gson.toJson(tree));
        out.attempt("tree's toString", () -> String.valueOf(tree));
        out.perform("tree to Writer", () -> gson.toJson(tree, sink));
      }
      case 5 -> {
        out.attempt("adapter to String", () -> adapter(gson, type).toJson(value));
        out.attempt("adapter to tree", () -> adapter(gson, type).toJsonTree(value));
        out.perform("adapter to Writer", () -> adapter(gson, type).toJson(sink, value));
      }
      case 6 -> out.attempt("by its own class", () -> gson.toJson(value));
      case 7 -> {
        SpyWriter spy = new SpyWriter(sink);
        toJsonWriter(dice, gson, spy, value, type, out);
        out.note("calls", spy.calls());
      }
      default -> toJsonWriter(dice, gson, new JsonWriter(sink), value, type, out);
    }
    out.note("sink", sink.toString());
  }

  private static void toJsonWriter(
      Dice dice, Gson gson, JsonWriter writer, @Nullable Object value, Type type, Transcript out) {
    writer.setStrictness(dice.pick(Strictness.values()));
    writer.setHtmlSafe(dice.oneIn(2));
    writer.setSerializeNulls(dice.oneIn(2));
    if (dice.oneIn(3)) {
      writer.setFormattingStyle(Settings.style(dice));
    }
    out.given("writer", WriterCalls.state(writer));
    if (dice.oneIn(2)) {
      out.perform("open", () -> writer.beginObject().name("outer"));
    }
    if (dice.oneIn(2)) {
      out.perform("to JsonWriter", () -> gson.toJson(value, type, writer));
    } else {
      out.perform("adapter to JsonWriter", () -> adapter(gson, type).write(writer, value));
    }
    // A caller may catch an error and write on.
    out.note("state", WriterCalls.state(writer));
    out.perform("name", () -> writer.name("<after>"));
    out.perform("value", () -> writer.value(1));
    out.perform("endObject", writer::endObject);
  }

  @SuppressWarnings("unchecked") // As in Gson.toJson, the value is taken to be of the type.
  private static TypeAdapter<Object> adapter(Gson gson, Type type) {
    return (TypeAdapter<Object>) gson.getAdapter(TypeToken.get(type));
  }
}
