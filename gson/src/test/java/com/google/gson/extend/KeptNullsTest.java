package com.google.gson.extend;

import static com.google.common.truth.Truth.assertThat;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonSerializer;
import com.google.gson.extend.annotations.Convert;
import com.google.gson.extend.annotations.SerializeNull;
import com.google.gson.reflect.TypeToken;
import java.lang.reflect.Type;
import java.util.Collections;
import java.util.Map;
import org.junit.Test;

/** A null that a model promises to write is written by every route. */
public class KeptNullsTest {
  static class Patch {
    @SerializeNull String annotated;
    String plain;
    NullableField<String> nullable = NullableField.ofNull();
    OptionalField<NullableField<String>> cleared = OptionalField.of(NullableField.ofNull());
    FieldMustBeNull must = FieldMustBeNull.INSTANCE;
    Map<String, NullableField<String>> map = Map.of("a", NullableField.ofNull());
    @SerializeNull JsonElement tree = JsonNull.INSTANCE;

    @SerializeNull
    @Convert(toJsonExpression = "field == '' ? null : field")
    String blank = "";
  }

  private static final String JSON =
      ("{'annotated':null,'nullable':null,'cleared':null,'must':null,'map':{'a':null},"
              + "'tree':null,'blank':null}")
          .replace('\'', '"');

  private final Gson gson = new Gson();

  @Test
  public void throughTreesAndTheirCopies() {
    JsonElement tree = gson.toJsonTree(new Patch());
    assertThat(gson.toJson(new Patch())).isEqualTo(JSON);
    assertThat(gson.toJson(tree)).isEqualTo(JSON);
    assertThat(gson.toJson(tree.deepCopy())).isEqualTo(JSON);
    assertThat(gson.toJson(gson.toJsonTree(tree))).isEqualTo(JSON);
    assertThat(tree).isEqualTo(JsonParser.parseString(JSON));
    assertThat(tree.hashCode()).isEqualTo(JsonParser.parseString(JSON).hashCode());
  }

  record Envelope(Patch patch) {}

  @Test
  public void throughASerializersContext() {
    JsonSerializer<Envelope> opener =
        (envelope, type, context) -> {
          JsonObject object = new JsonObject();
          object.add("patch", context.serialize(envelope.patch()));
          object.add("alone", context.serialize(NullableField.ofNull()));
          object.add("dropped", context.serialize(null));
          return object;
        };
    Gson custom = new GsonBuilder().registerTypeAdapter(Envelope.class, opener).create();
    assertThat(custom.toJson(new Envelope(new Patch())))
        .isEqualTo("{\"patch\":" + JSON + ",\"alone\":null}");
  }

  @Test
  public void inAComplexKey() {
    Type type = new TypeToken<Map<Patch, Integer>>() {}.getType();
    Gson complex = new GsonBuilder().enableComplexMapKeySerialization().create();
    assertThat(complex.toJson(Map.of(new Patch(), 1), type)).isEqualTo("[[" + JSON + ",1]]");
  }

  record Layers(
      @Convert(on = Convert.On.ELEMENTS, toJsonExpression = "field")
          @Convert(toJsonExpression = "['all': field, 'none': null]")
          Map<String, Patch> wrapped,
      @Convert(on = Convert.On.ELEMENTS, toJsonExpression = "field")
          @Convert(toJsonExpression = "field")
          Map<String, Patch> same) {}

  @Test
  public void throughTwoLayersOfConversions() {
    Map<String, Patch> map = Map.of("k", new Patch());
    String json =
        "{'wrapped':{'all':{'k':P}},'same':{'k':P}}".replace('\'', '"').replace("P", JSON);
    assertThat(gson.toJson(new Layers(map, map))).isEqualTo(json);
    assertThat(gson.toJson(gson.toJsonTree(new Layers(map, map)))).isEqualTo(json);
  }

  @Test
  public void anyOtherNullIsGsons() {
    Gson nulls = new GsonBuilder().serializeNulls().create();
    JsonObject tree = nulls.toJsonTree(new Patch()).getAsJsonObject();
    assertThat(tree.get("plain")).isSameInstanceAs(JsonNull.INSTANCE);
    assertThat(gson.toJson(tree)).isEqualTo(JSON);
    assertThat(gson.toJson(JsonParser.parseString(JSON))).isEqualTo("{\"map\":{}}");
    assertThat(gson.toJson(nulls.toJsonTree(Collections.singletonMap("a", null)))).isEqualTo("{}");
  }
}
