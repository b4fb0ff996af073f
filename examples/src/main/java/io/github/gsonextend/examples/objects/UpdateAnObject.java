package io.github.gsonextend.examples.objects;

import com.google.gson.Gson;

/** Lays a document over settings that exist. */
public final class UpdateAnObject {
  static final class Settings {
    String host = "localhost";
    int retries = 1;
  }

  private UpdateAnObject() {}

  public static void main(String[] args) {
    Gson gson = new Gson();
    Settings settings = new Settings();
    gson.readInto("{\"retries\":3}", settings);
    System.out.println(gson.toJson(settings));
  }
}
