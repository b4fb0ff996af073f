package com.google.gson.extend;

import static com.google.common.truth.Truth.assertThat;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializer;
import com.google.gson.extend.annotations.Convert;
import org.junit.Test;

public final class JsonTypeOrderTest {
  interface Written {}

  interface Read {}

  static final class Both implements Written, Read {}

  static final class ReadingFirst {
    @Convert(fromJsonExpression = "field", jsonType = Read.class)
    @Convert(toJsonExpression = "field[0]", jsonType = Written.class)
    Object value = new Object[] {new Both()};
  }

  static final class WritingFirst {
    @Convert(toJsonExpression = "field[0]", jsonType = Written.class)
    @Convert(fromJsonExpression = "field", jsonType = Read.class)
    Object value = new Object[] {new Both()};
  }

  private static JsonSerializer<Object> as(String text) {
    return (value, type, context) -> new JsonPrimitive(text);
  }

  @Test
  public void theTypeOfTheWritingConversionWinsInEitherOrder() {
    Gson gson =
        new GsonBuilder()
            .registerTypeAdapter(Written.class, as("written"))
            .registerTypeAdapter(Read.class, as("read"))
            .create();

    assertThat(gson.toJson(new WritingFirst())).isEqualTo("{\"value\":\"written\"}");
    assertThat(gson.toJson(new ReadingFirst())).isEqualTo("{\"value\":\"written\"}");
  }
}
