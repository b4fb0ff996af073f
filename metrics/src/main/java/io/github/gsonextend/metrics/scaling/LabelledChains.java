package io.github.gsonextend.metrics.scaling;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonDeserializer;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonParser;
import com.google.gson.extras.StrictJson;
import com.google.gson.reflect.TypeToken;
import com.google.gson.typeadapters.RuntimeTypeAdapterFactory;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The tasks on labelled values. */
final class LabelledChains {
  sealed interface Shape {}

  record Circle(int radius) implements Shape {}

  record Framed(int width, Shape inner) implements Shape {}

  private static final TypeToken<List<Shape>> LIST = new TypeToken<>() {};

  private LabelledChains() {}

  static Supplier<Object> prepare(Task task, int chains, int depth) {
    List<Shape> shapes = IntStream.range(0, chains).mapToObj(i -> chain(i, depth)).toList();
    boolean labelFirst = task == Task.WRITE || task == Task.READ_LABEL_FIRST;
    StringBuilder text = new StringBuilder("[");
    for (Shape shape : shapes) {
      append(text.append(text.length() > 1 ? "," : ""), shape, labelFirst);
    }
    String json = text.append(']').toString();
    JsonElement tree = task == Task.READ_TREE ? JsonParser.parseString(json) : JsonNull.INSTANCE;
    Gson gson = gson(task);
    Supplier<Object> operation =
        switch (task) {
          case WRITE -> () -> gson.toJson(shapes, LIST.getType());
          case READ_TREE -> () -> gson.fromJson(tree, LIST);
          default -> () -> gson.fromJson(json, LIST);
        };
    return task.checked(operation, task == Task.WRITE ? json : shapes);
  }

  private static Gson gson(Task task) {
    GsonBuilder builder =
        new GsonBuilder()
            .registerTypeAdapterFactory(
                RuntimeTypeAdapterFactory.of(Shape.class).registerSealedSubtypes());
    if (task == Task.READ_DESERIALIZER) {
      JsonDeserializer<Framed> byHand =
          (json, type, context) ->
              new Framed(
                  json.getAsJsonObject().get("width").getAsInt(),
                  context.deserialize(json.getAsJsonObject().get("inner"), Shape.class));
      builder.registerTypeAdapter(Framed.class, byHand);
    }
    return (task == Task.READ_STRICTLY ? StrictJson.configure(builder) : builder).create();
  }

  /** Every number has four digits, so that the text too grows exactly with the values. */
  private static Shape chain(int index, int depth) {
    int number = 1000 + index % 9000;
    return depth == 1 ? new Circle(number) : new Framed(number, chain(index, depth - 1));
  }

  private static void append(StringBuilder json, Shape shape, boolean labelFirst) {
    String label = "\"type\":\"" + shape.getClass().getSimpleName() + "\"";
    json.append('{').append(labelFirst ? label + "," : "");
    if (shape instanceof Framed framed) {
      json.append("\"width\":").append(framed.width()).append(",\"inner\":");
      append(json, framed.inner(), labelFirst);
    } else {
      json.append("\"radius\":").append(((Circle) shape).radius());
    }
    json.append(labelFirst ? "" : "," + label).append('}');
  }
}
