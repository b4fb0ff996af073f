package com.google.gson.extend;

import static com.google.common.truth.Truth.assertThat;
import static com.google.gson.extend.Checks.assertReads;
import static com.google.gson.extend.Checks.assertRoundTrip;
import static com.google.gson.extend.Checks.assertWrites;
import static com.google.gson.extend.Checks.json;

import com.google.gson.FieldNamingPolicy;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.LongSerializationPolicy;
import com.google.gson.extend.annotations.Convert;
import com.google.gson.extend.annotations.Convert.Dialect;
import com.google.gson.extend.annotations.Default;
import com.google.gson.extend.annotations.OmitIf;
import java.util.List;
import java.util.Map;
import org.junit.Test;

public class GsonVariableTest {
  private static final Gson SNAKE =
      new GsonBuilder()
          .setFieldNamingPolicy(FieldNamingPolicy.LOWER_CASE_WITH_UNDERSCORES)
          .setLongSerializationPolicy(LongSerializationPolicy.STRING)
          .create();

  public record Bean(int userId) {}

  @Test
  public void jsonInsideAString() {
    record Exact(
        @Convert(
                toJsonExpression = "gson.toJson(field)",
                fromJsonExpression = "gson.fromJson(field, Bean)")
            Bean v) {}
    record Mvel(
        @Convert(
                dialect = Dialect.MVEL,
                toJsonExpression = "gson.toJson(field)",
                fromJsonExpression =
                    "gson.fromJson(field, com.google.gson.extend.GsonVariableTest$Bean)")
            Bean v) {}
    record Many(
        @Convert(
                toJsonExpression = "(gson.toJson($) in field)",
                fromJsonExpression = "(gson.fromJson($, Bean.class) in field)")
            List<Bean> v) {}
    assertRoundTrip(SNAKE, new Exact(new Bean(1)), "{'v':'{\\'user_id\\':1}'}");
    assertRoundTrip(SNAKE, new Mvel(new Bean(1)), "{'v':'{\\'user_id\\':1}'}");
    assertRoundTrip(SNAKE, new Many(List.of(new Bean(1))), "{'v':['{\\'user_id\\':1}']}");
  }

  @Test
  public void aPayloadKeepsDigitsAndNulls() {
    record Message(
        @Convert(
                fromJsonExpression =
                    "gson.fromJson(gson.toJsonTree(field), object.type == 'bean' ? Bean : com.google.gson.JsonObject)")
            Object data,
        String type,
        @Convert(dialect = Dialect.MVEL, fromJsonExpression = "gson.toJson(field)") String raw) {}
    assertReads(
        SNAKE, "{'data':{'user_id':7},'type':'bean'}", new Message(new Bean(7), "bean", null));
    String data =
        json("{'a':null,'b':[12345678901234567890.10,1,-0.0,0.00000001,null],'c':{'d':null}}");
    Message message = SNAKE.fromJson("{data:" + data + ",raw:" + data + "}", Message.class);
    assertThat(message.data().toString()).isEqualTo(data);
    assertThat(message.raw()).isEqualTo(data);
  }

  @Test
  public void inOtherAnnotations() {
    record Holder(
        @Default("gson.fromJson('{user_id: 3}', Bean)")
            @OmitIf("gson.toJson(field) contains '\"user_id\":3'")
            Bean v) {}
    assertRoundTrip(SNAKE, new Holder(new Bean(3)), "{}");
  }

  record Library(String gson) {}

  @Test
  public void everyOtherMeaningOfTheNameWins() {
    record Own(
        @Convert(toJsonExpression = "gson = field + 1; gson") int variable,
        @Convert(toJsonExpression = "def f(gson) { gson * 2 }; f(field)") int parameter,
        @Convert(toJsonExpression = "isdef gson") int undefined,
        @Convert(toJsonExpression = "(gson.trim() in field)") List<Library> member,
        @Convert(toJsonExpression = "(gson in field)") List<Map<String, Integer>> key,
        @Convert(dialect = Dialect.MVEL, toJsonExpression = "int gson = field; gson") int typed,
        @Convert(dialect = Dialect.MVEL, toJsonExpression = "def gson(x) { x + 1 }; gson(field)")
            int function,
        @Convert(dialect = Dialect.MVEL, toJsonExpression = "def f(gson) { gson + 1 }; f(field)")
            int argument,
        @Convert(
                dialect = Dialect.MVEL,
                toJsonExpression = "gson = new com.google.gson.Gson(); gson.toJson(field)")
            long other) {}
    assertWrites(
        SNAKE,
        new Own(1, 2, 0, List.of(new Library("x ")), List.of(Map.of("gson", 5)), 6, 1, 2, 7),
        "{'variable':2,'parameter':4,'undefined':false,'member':['x'],'key':[5],'typed':6,'function':2,'argument':3,'other':'7'}");
  }
}
