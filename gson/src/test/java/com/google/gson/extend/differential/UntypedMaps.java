package com.google.gson.extend.differential;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.reflect.TypeToken;
import java.io.IOException;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes many maps of any values, whose names come again or never, under the user's adapters. */
final class UntypedMaps implements Probe {
  private static final List<Class<?>> VALUES =
      List.of(String.class, Long.class, Integer.class, Double.class, Boolean.class, Float.class);

  @Override
  public void run(Dice dice, Transcript out) throws IOException {
    GsonBuilder builder = dice.oneIn(3) ? Settings.gson(dice, out).newBuilder() : new GsonBuilder();
    if (dice.oneIn(2)) {
      UserAdapters.register(
          dice, builder, dice.oneIn(4) ? ArrayList.class : dice.from(VALUES), out);
    }
    Gson gson = builder.create();
    int names = dice.pick(3, 40, 5000);
    boolean tame = !dice.oneIn(5);
    List<Object> maps = new ArrayList<>();
    for (int i = dice.pick(2, 30, 120); i > 0; i--) {
      maps.add(map(dice, names, tame, dice.oneIn(50) ? 40 : 1));
    }
    out.given("maps", maps);
    Type type =
        dice.pick(
            Object.class, List.class, new TypeToken<List<Map<Object, Object>>>() {}.getType());
    out.attempt("to String", () -> gson.toJson(maps, type));
    Writing.byAnotherRoute(dice, gson, maps, type, out);
    Object tree = out.attempt("to a tree", () -> gson.toJsonTree(maps, type));
    if (tree instanceof JsonElement element) {
      out.attempt("the tree to String", () -> gson.toJson(element));
    }
  }

  private static Map<Object, Object> map(Dice dice, int names, boolean tame, int depth) {
    Map<Object, Object> map = new LinkedHashMap<>();
    if (depth > 0) {
      map.put("inner", map(dice, names, tame, depth - 1));
    }
    for (int i = dice.below(8); i > 0; i--) {
      Object key =
          dice.oneIn(12)
              ? dice.<Object>pick("", "a<b", "\"", "\u2028", "long".repeat(20), "Aa", "BB", 7, 1.5)
              : "name" + dice.below(names);
      Object value = Scalars.any(dice, dice.from(VALUES));
      boolean special = value instanceof Number number && !Double.isFinite(number.doubleValue());
      map.put(
          key,
          dice.oneIn(4) || (special && tame)
              ? dice.<Object>pick(null, new ArrayList<>(), new ArrayList<>(List.of(1)), Map.of())
              : value);
    }
    return map;
  }
}
