package com.google.gson.extras;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.Assert.assertThrows;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.extend.annotations.Convert;
import java.util.List;
import java.util.Map;
import org.junit.Test;

/** A pair that lacks its key or value has the same path with and without a conversion. */
public class ShortPairsTest {
  record Key(int a) {}

  record Plain(Map<Key, Integer> m) {}

  record Keys(@Convert(on = Convert.On.KEYS, fromJsonExpression = "field") Map<Key, Integer> m) {}

  record Values(
      @Convert(on = Convert.On.ELEMENTS, fromJsonExpression = "field") Map<Key, Integer> m) {}

  @Test
  public void eachShortPairIsNamed() {
    GsonBuilder builder = new GsonBuilder().enableComplexMapKeySerialization();
    Gson gson = StrictJson.configure(builder).create();
    String json = "{\"m\":[[],[{\"a\":1}]]}";
    for (Class<?> type : List.of(Plain.class, Keys.class, Values.class)) {
      JsonValidationException e =
          assertThrows(JsonValidationException.class, () -> gson.fromJson(json, type));
      assertThat(e.getErrors().stream().map(error -> error.getPath()).toList())
          .containsExactly("$.m[0]", "$.m[1]");
    }
  }
}
