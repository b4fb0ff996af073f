package com.google.gson.typeadapters;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.Assert.assertThrows;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.util.List;
import org.junit.function.ThrowingRunnable;

/** The model that the tests of polymorphism share, and checks through text and trees alike. */
final class Shapes {
  interface Shape {}

  record Circle(int radius) implements Shape {}

  record Rectangle(int width, int height) implements Shape {}

  record Diamond(long x, BigDecimal size) implements Shape {}

  record Group(List<Shape> parts) implements Shape {}

  record Framed(Shape inner) implements Shape {}

  record Drawing(Shape bottom, Shape top) {}

  private Shapes() {}

  static RuntimeTypeAdapterFactory<Shape> shapeFactory() {
    return RuntimeTypeAdapterFactory.of(Shape.class)
        .registerSubtype(Circle.class)
        .registerSubtype(Rectangle.class)
        .registerSubtype(Diamond.class)
        .registerSubtype(Group.class)
        .registerSubtype(Framed.class);
  }

  static GsonBuilder builderWith(TypeAdapterFactory... factories) {
    GsonBuilder builder = new GsonBuilder();
    for (TypeAdapterFactory factory : factories) {
      builder.registerTypeAdapterFactory(factory);
    }
    return builder;
  }

  static Gson gson(TypeAdapterFactory... factories) {
    return builderWith(factories).create();
  }

  /** Wraps every adapter in one that only forwards. */
  static TypeAdapterFactory forwarder() {
    return new TypeAdapterFactory() {
      @Override
      public <T> TypeAdapter<T> create(Gson gson, TypeToken<T> type) {
        TypeAdapter<T> next = gson.getDelegateAdapter(this, type);
        return new TypeAdapter<T>() {
          @Override
          public void write(JsonWriter out, T value) throws IOException {
            next.write(out, value);
          }

          @Override
          public T read(JsonReader in) throws IOException {
            return next.read(in);
          }
        };
      }
    };
  }

  static String json(String singleQuoted) {
    return singleQuoted.replace('\'', '"');
  }

  static void assertWrites(Gson gson, Object value, Type type, String json) {
    assertThat(gson.toJson(value, type)).isEqualTo(json(json));
    assertThat(gson.toJsonTree(value, type).toString()).isEqualTo(json(json));
  }

  static void assertReads(Gson gson, String json, Type type, Object value) {
    assertThat((Object) gson.fromJson(json(json), type)).isEqualTo(value);
    JsonElement tree = JsonParser.parseString(json(json));
    assertThat((Object) gson.fromJson(tree, type)).isEqualTo(value);
    assertThat(tree).isEqualTo(JsonParser.parseString(json(json)));
  }

  static void assertRoundTrip(Gson gson, Object value, Type type, String json) {
    assertWrites(gson, value, type, json);
    assertReads(gson, json, type, value);
  }

  static void assertUnreadable(Gson gson, String json, Type type, String message) {
    JsonElement tree = JsonParser.parseString(json(json));
    assertFails(() -> gson.fromJson(json(json), type), message);
    assertFails(() -> gson.fromJson(tree, type), message);
  }

  static void assertUnwritable(Gson gson, Object value, Type type, String message) {
    assertFails(() -> gson.toJson(value, type), message);
    assertFails(() -> gson.toJson(value, type, new StringBuilder()), message);
    assertFails(() -> gson.toJson(value, type, new StringWriter()), message);
    assertFails(() -> gson.toJsonTree(value, type), message);
  }

  static void assertFails(ThrowingRunnable action, String message) {
    String actual = assertThrows(JsonParseException.class, action).getMessage();
    assertThat(actual.replaceAll("com\\.google\\.gson\\.typeadapters\\.\\w+\\$", ""))
        .contains(json(message));
  }
}
