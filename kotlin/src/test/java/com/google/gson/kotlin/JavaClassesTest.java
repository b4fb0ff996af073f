package com.google.gson.kotlin;

import static com.google.common.truth.Truth.assertThat;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.extend.annotations.AfterRead;
import com.google.gson.extend.annotations.Convert;
import java.util.List;
import java.util.Map;
import org.junit.Test;

public class JavaClassesTest {
  static class Plain {
    int id = 1;
    String name = "guest";
    List<String> tags;
    Map<String, Integer> counts;
  }

  static class Featured extends Plain {
    @Convert(toJsonExpression = "'***'")
    String pin = "1234";

    @AfterRead
    void count() {
      id++;
    }
  }

  record Point(int id, String name) {}

  private static String outcome(Gson gson, String json, Class<?> type) {
    try {
      return gson.toJson(gson.fromJson(json, type));
    } catch (RuntimeException e) {
      return e.toString();
    }
  }

  @Test
  public void behaveAsWithoutTheModule() {
    Gson with = KotlinClasses.configure(new GsonBuilder()).create();
    for (Class<?> type : List.of(Plain.class, Featured.class, Point.class)) {
      for (String json :
          List.of("{}", "{id:null,name:null}", "{tags:[null],counts:{a:null}}", "{id:x}", "[]")) {
        assertThat(outcome(with, json, type)).isEqualTo(outcome(new Gson(), json, type));
      }
    }
  }
}
