package io.github.gsonextend.metrics;

import java.util.List;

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

  /** Its place among the contestants of {@link Throughput}. */
  int index() {
    return List.of(values()).indexOf(this);
  }
}
