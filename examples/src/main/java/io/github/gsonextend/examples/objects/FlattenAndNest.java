package io.github.gsonextend.examples.objects;

import com.google.gson.Gson;
import com.google.gson.extend.annotations.Flatten;
import com.google.gson.extend.annotations.Within;

/** Lets the JSON be flatter, or deeper, than the classes. */
public final class FlattenAndNest {
  record Address(String city, String zip) {}

  record Order(
      @Flatten(prefix = "to_") Address to,
      @Within("price") int amount,
      @Within("price") String currency) {}

  private FlattenAndNest() {}

  public static void main(String[] args) {
    Gson gson = new Gson();
    String json = gson.toJson(new Order(new Address("Oslo", "0150"), 5, "NOK"));
    System.out.println(json);
    System.out.println(gson.fromJson(json, Order.class));
  }
}
