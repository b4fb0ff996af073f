package com.google.gson.laws;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Changes to a document that was written. */
final class Edits {
  /** The name of a member that is added. */
  static final String STRAY = "stray";

  private Edits() {}

  /** The same document, with the members of each object in another order. */
  static String shuffle(Chance chance, String json) {
    JsonElement tree = JsonParser.parseString(json);
    for (JsonElement each : containers(tree)) {
      if (each instanceof JsonObject object) {
        for (String name : chance.shuffled(object.keySet())) {
          object.add(name, object.remove(name));
        }
      }
    }
    return tree.toString();
  }

  /**
   * Adds, removes or capitalizes a member, or puts null or a value of another shape in a value's
   * place.
   */
  static String reshape(Chance chance, String json) {
    JsonElement tree = JsonParser.parseString(json);
    JsonElement container = chance.from(containers(tree));
    JsonElement other = JsonParser.parseString(chance.pick("null", "null", "{}", "[[]]"));
    if (container instanceof JsonObject object) {
      String name =
          object.isEmpty() || chance.oneIn(5) ? STRAY : chance.from(List.copyOf(object.keySet()));
      if (name.matches("(a|someName)\\d+") && chance.oneIn(4)) {
        JsonElement value = chance.oneIn(2) ? object.remove(name) : other;
        object.add(name.toUpperCase(Locale.ROOT), value);
      } else if (object.remove(name) == null || !chance.oneIn(3)) {
        object.add(name, other);
      }
    } else if (container instanceof JsonArray array) {
      array.asList().add(chance.below(array.size() + 1), other);
    }
    return tree.toString();
  }

  /** Puts one of these scalars in the place of another, if the document has any. */
  static String rescale(Chance chance, String json, List<String> scalars) {
    JsonElement tree = JsonParser.parseString(json);
    JsonElement other = JsonParser.parseString(chance.from(scalars));
    List<Runnable> edits = new ArrayList<>();
    for (JsonElement each : containers(tree)) {
      if (each instanceof JsonObject object) {
        object.entrySet().stream()
            .filter(member -> member.getValue().isJsonPrimitive())
            .forEach(member -> edits.add(() -> member.setValue(other)));
      } else if (each instanceof JsonArray array
          && !array.isEmpty()
          && array.get(0).isJsonPrimitive()) {
        edits.add(() -> array.set(0, other));
      }
    }
    if (!edits.isEmpty()) {
      chance.from(edits).run();
    }
    return tree.toString();
  }

  private static List<JsonElement> containers(JsonElement tree) {
    List<JsonElement> all = new ArrayList<>(List.of(tree));
    for (int i = 0; i < all.size(); i++) {
      if (all.get(i) instanceof JsonObject object) {
        all.addAll(object.asMap().values());
      } else if (all.get(i) instanceof JsonArray array) {
        all.addAll(array.asList());
      }
    }
    return all.stream().filter(each -> each.isJsonObject() || each.isJsonArray()).toList();
  }
}
