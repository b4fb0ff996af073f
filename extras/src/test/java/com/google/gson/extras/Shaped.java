package com.google.gson.extras;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.Assert.assertThrows;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.extend.GsonExtensionException;
import java.io.StringWriter;

/** Checks for the shape of an object, by each route and on a warm adapter too. JSON has ' for ". */
final class Shaped {
  static final Gson GSON = new Gson();
  static final Gson NULLS = new GsonBuilder().serializeNulls().create();
  static final Gson STRICT = StrictJson.configure(new GsonBuilder()).create();

  private Shaped() {}

  static String json(String text) {
    return text.replace('\'', '"');
  }

  static void writes(Gson gson, Object value, String expected) {
    for (int i = 0; i < 3; i++) {
      assertThat(gson.toJson(value)).isEqualTo(json(expected));
    }
    assertThat(gson.toJson(gson.toJsonTree(value))).isEqualTo(json(expected));
    StringWriter text = new StringWriter();
    gson.toJson(value, text);
    assertThat(text.toString()).isEqualTo(json(expected));
  }

  static void reads(Gson gson, String text, Object expected) {
    for (int i = 0; i < 3; i++) {
      assertThat(gson.fromJson(json(text), expected.getClass())).isEqualTo(expected);
    }
    assertThat(gson.fromJson(JsonParser.parseString(json(text)), expected.getClass()))
        .isEqualTo(expected);
  }

  /** Writes and reads, plainly and strictly. */
  static void both(Object value, String text) {
    for (Gson gson : new Gson[] {GSON, STRICT}) {
      writes(gson, value, text);
      reads(gson, text, value);
    }
  }

  static <T> T read(Gson gson, String text, Class<T> type) {
    return gson.fromJson(json(text), type);
  }

  static void refuses(Gson gson, String text, Class<?> type, String... words) {
    JsonParseException e = assertThrows(JsonParseException.class, () -> read(gson, text, type));
    for (String word : words) {
      assertThat(e).hasMessageThat().contains(json(word));
    }
  }

  static void unwritable(Gson gson, Object value, String words) {
    assertThat(assertThrows(JsonParseException.class, () -> gson.toJson(value)))
        .hasMessageThat()
        .contains(json(words));
  }

  static void mistaken(Gson gson, Class<?> type, String... words) {
    GsonExtensionException e =
        assertThrows(GsonExtensionException.class, () -> gson.getAdapter(type));
    for (String word : words) {
      assertThat(e).hasMessageThat().contains(word);
    }
  }
}
