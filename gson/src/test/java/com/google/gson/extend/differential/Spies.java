package com.google.gson.extend.differential;

import static org.mockito.Mockito.mockingDetails;
import static org.mockito.Mockito.spy;

import com.google.gson.Gson;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.lang.reflect.Modifier;
import java.util.List;

/** Mockito's spies have the class of what they copy, and must see each call on a warm Gson. */
final class Spies implements Probe {
  @Override
  public void run(Dice dice, Transcript out) throws ReflectiveOperationException {
    Gson gson = new Gson();
    Class<?> type =
        out.given(
            "type",
            dice.pick(Models.Point.class, Models.Boxes.class, Models.PrimitiveRecord.class));
    Object value = out.given("value", Values.of(dice, type, Models.ALL));
    for (int i = 0; i < 3; i++) {
      out.attempt("warm", () -> gson.fromJson(gson.toJson(value), type));
    }

    StringWriter text = new StringWriter();
    JsonWriter writer = spy(new JsonWriter(text));
    out.perform("write", () -> gson.toJson(value, type, writer));
    out.note("calls of the writer", calls(writer));

    JsonReader reader = spy(new JsonReader(new StringReader(text.toString())));
    out.attempt("read", () -> gson.fromJson(reader, type));
    out.note("calls of the reader", calls(reader));
  }

  /** Only the public methods are anyone's to verify. */
  private static List<String> calls(Object spied) {
    return mockingDetails(spied).getInvocations().stream()
        .map(call -> call.getMethod())
        .filter(method -> Modifier.isPublic(method.getModifiers()))
        .map(method -> method.getName())
        .toList();
  }
}
