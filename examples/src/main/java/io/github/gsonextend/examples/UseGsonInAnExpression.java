package io.github.gsonextend.examples;

import com.google.gson.FieldNamingPolicy;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.extend.annotations.Convert;

/** Keeps a bean inside a JSON string, and reads a payload whose class a sibling names. */
public final class UseGsonInAnExpression {
  private UseGsonInAnExpression() {}

  record Push(int commitCount) {}

  record Issue(String title) {}

  record Envelope(
      @Convert(
              toJsonExpression = "gson.toJson(field)",
              fromJsonExpression = "gson.fromJson(field, Push)")
          Push body) {}

  record Event(
      String type,
      @Convert(
              fromJsonExpression =
                  "gson.fromJson(gson.toJsonTree(field), object.type == 'push' ? Push : Issue)")
          Object data) {}

  public static void main(String[] args) {
    Gson gson =
        new GsonBuilder()
            .setFieldNamingPolicy(FieldNamingPolicy.LOWER_CASE_WITH_UNDERSCORES)
            .create();
    System.out.println(gson.toJson(new Envelope(new Push(2))));
    System.out.println(
        gson.fromJson("{\"data\":{\"commit_count\":2},\"type\":\"push\"}", Event.class));
  }
}
