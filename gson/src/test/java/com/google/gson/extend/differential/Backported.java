package com.google.gson.extend.differential;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import com.google.gson.reflect.TypeToken;
import java.lang.reflect.Type;
import java.math.BigInteger;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLongArray;

/** The backports that the other probes meet seldom or never. */
final class Backported implements Probe {
  static final class Box<T> {
    T value;
  }

  static final class Bounded {
    List<? extends Models.Circle> list;
    Map<String, ? extends Models.Shape> map;
    List<? super Models.Ring> lower;
    Box<? extends Models.Circle> box;
  }

  @Override
  public void run(Dice dice, Transcript out) {
    Gson gson = new GsonBuilder().setStrictness(Strictness.STRICT).create();
    out.given(Oracles.BACKPORTED, "all");

    long whole = dice.bits() >> dice.below(64);
    BigInteger big = BigInteger.valueOf(whole).shiftLeft(64);
    for (Number number : List.of(whole, (double) whole, whole / 8f, -0.0, Double.NaN, big)) {
      out.note("hash of " + number, new JsonPrimitive(number).hashCode());
    }
    out.attempt("numeral", () -> gson.fromJson(big + "7", BigInteger.class));
    Number parsed = JsonParser.parseString("" + whole).getAsNumber();
    Number other = JsonParser.parseString("" + dice.below(100)).getAsNumber();
    out.attempt("order", () -> compare(parsed, other));
    URI uri = URI.create(dice.pick("/é", "/e\u0301", "/%C3%A9", "a:b?日#本"));
    out.attempt("URI", () -> gson.toJson(uri));
    String longs = dice.pick("[null]", "[1,null,2]", "[1]", "[\"x\"]");
    Type byKey = new TypeToken<Map<Integer, AtomicLongArray>>() {}.getType();
    out.attempt("atomic", () -> gson.fromJson("{\"01\":" + longs + "}", byKey).toString());

    GsonBuilder builder = new GsonBuilder();
    // With an adapter for the bound we differ on purpose; see BackportsTest.
    UserAdapters.register(dice, builder, Models.Ring.class, out);
    Gson adapted = builder.create();
    List<Bounded> values = List.of(bounded(dice), bounded(dice), bounded(dice));
    out.attempt("wildcards", () -> gson.toJson(values));
    out.attempt("wildcards beside an adapter", () -> adapted.toJson(values));
  }

  @SuppressWarnings("unchecked") // The cast is what is being tried.
  private static int compare(Number a, Number b) {
    return ((Comparable<Number>) a).compareTo(b);
  }

  private static Bounded bounded(Dice dice) {
    Box<Models.Circle> box = new Box<>();
    box.value = dice.pick(null, new Models.Circle(), new Models.Ring());
    Bounded bounded = new Bounded();
    bounded.list = List.of(new Models.Circle(), new Models.Ring());
    bounded.map = Map.of("k", dice.pick(new Models.Circle(), new Models.Ring()));
    bounded.lower = List.of(new Models.Ring());
    bounded.box = box;
    return bounded;
  }
}
