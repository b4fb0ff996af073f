package io.github.gsonextend.metrics;

/** The libraries that are compared. */
public enum Library {
  GSON("Gson"),
  EXTEND("gson-extend"),
  JACKSON("Jackson 2"),
  JACKSON3("Jackson 3, Blackbird"),
  FASTJSON2("fastjson2");

  final String title;

  Library(String title) {
    this.title = title;
  }
}
