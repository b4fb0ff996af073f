package io.github.gsonextend.examples;

import com.google.gson.Gson;
import com.google.gson.extend.GsonExtensionException;
import com.google.gson.extend.annotations.Convert;

/** Maps a fixed set of values in both directions, and refuses any other. */
public final class MapWithATable {
  private MapWithATable() {}

  enum Size {
    SMALL,
    LARGE
  }

  record Order(
      @Convert(table = "[true: 'yes', false: 'no']") boolean paid,
      @Convert(table = "[SMALL: 1, LARGE: 2]") Size size) {}

  public static void main(String[] args) {
    Gson gson = new Gson();
    System.out.println(gson.toJson(new Order(true, Size.LARGE)));
    try {
      System.out.println(gson.fromJson("{\"paid\":\"YES\"}", Order.class));
    } catch (GsonExtensionException e) {
      System.out.println("refused at " + e.getPath());
    }
  }
}
