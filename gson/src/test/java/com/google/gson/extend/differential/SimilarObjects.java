package com.google.gson.extend.differential;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.ToNumberPolicy;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/**
 * Reads many objects with nearly the same names as a tree or as maps, then changes and writes them.
 */
final class SimilarObjects implements Probe {
  private static final String[] VALUES = {
    "1",
    "-0",
    "1.50",
    "true",
    "null",
    "\"a\"",
    "\"<\\\"\\n\\/\\\\>\"",
    "\"\\u00e9\\t\"",
    "[]",
    "{}",
    "'b'"
  };

  @Override
  public void run(Dice dice, Transcript out) throws IOException {
    GsonBuilder builder =
        new GsonBuilder().setObjectToNumberStrategy(dice.pick(ToNumberPolicy.values()));
    Gson gson =
        dice.pick(
            builder.create(),
            builder.serializeNulls().create(),
            builder.disableHtmlEscaping().create(),
            builder.setPrettyPrinting().create());
    List<String> names = new ArrayList<>();
    for (int i = dice.pick(1, 3, 8, 20, 110); i > 0; i--) {
      names.add(
          dice.oneIn(20)
              ? dice.pick("", "<", "a\\n", "k")
              : "name".repeat(dice.below(5)) + dice.below(300));
    }
    StringJoiner array = new StringJoiner(dice.pick(",", ",\n  "), "[", "]");
    for (int i = dice.between(8, 30); i > 0; i--) {
      array.add(object(dice, names, dice.oneIn(40) ? 40 : 1));
    }
    String json = out.given("json", Damage.handle(dice, array.toString()));
    Class<?> type = out.given("type", dice.pick(JsonElement.class, Object.class));
    Reading.byAnotherRoute(dice, gson, json, type, out);
    Object value = out.attempt("from String", () -> gson.fromJson(json, type));
    out.attempt("to String", () -> gson.toJson(value));
    Object first =
        value instanceof JsonElement tree && tree.isJsonArray()
            ? tree.getAsJsonArray().asList()
            : value;
    for (Object element : first instanceof List<?> list ? list : List.of()) {
      Object members = element instanceof JsonObject object ? object.asMap() : element;
      if (members instanceof Map<?, ?> map) {
        change(dice, map, names, out);
      }
    }
    Writing.byAnotherRoute(dice, gson, value, type, out);
  }

  /** A wrong link or height in a map's tree shows only when the map is searched and changed. */
  private static <V> void change(Dice dice, Map<?, V> map, List<String> names, Transcript out) {
    @SuppressWarnings("unchecked") // The keys of JSON are strings.
    Map<String, V> members = (Map<String, V>) map;
    StringBuilder found = new StringBuilder();
    for (String name : dice.shuffled(names)) {
      V removed = dice.oneIn(2) ? members.remove(name) : members.get(name);
      found.append(removed == null ? '-' : '+');
      if (removed != null && dice.oneIn(2)) {
        members.put(name + "x", removed);
      }
    }
    out.note("found", found + " " + members.size());
  }

  private static String object(Dice dice, List<String> names, int depth) {
    StringJoiner object = new StringJoiner(",", "{", "}");
    boolean usual = !dice.oneIn(4);
    boolean nests = depth > 0;
    for (String name : usual ? names : dice.shuffled(names)) {
      if (usual || !dice.oneIn(5)) {
        object.add(
            '"'
                + name
                + "\":"
                + (nests
                    ? object(dice, names.subList(0, Math.min(4, names.size())), depth - 1)
                    : dice.pick(VALUES)));
        nests = false;
      }
    }
    return object.toString();
  }
}
