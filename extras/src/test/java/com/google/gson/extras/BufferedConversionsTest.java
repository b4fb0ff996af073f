package com.google.gson.extras;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;
import static org.junit.Assert.assertThrows;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonParseException;
import com.google.gson.TypeAdapter;
import com.google.gson.extend.FieldConverter;
import com.google.gson.extend.NullableField;
import com.google.gson.extend.annotations.Convert;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import org.junit.Test;

/** What a conversion buffers reads as the document does, however large or deep it is. */
public class BufferedConversionsTest {
  private static final Gson PLAIN = new Gson();
  private static final Gson STRICT =
      StrictJson.configure(new GsonBuilder().enableComplexMapKeySerialization()).create();

  record Point(int x) {}

  record Points(@Convert(fromJsonExpression = "field") List<Point> a) {}

  private static List<String> paths(String json, Class<?> type) {
    return assertThrows(JsonValidationException.class, () -> STRICT.fromJson(json, type))
        .getErrors()
        .stream()
        .map(error -> error.getPath())
        .toList();
  }

  @Test
  public void longArraysKeepTheirElementsAndPaths() {
    for (int size : new int[] {63, 64, 65, 128, 129, 300}) {
      String all =
          IntStream.range(0, size).mapToObj(i -> "{\"x\":" + -i + "}").collect(joining(","));
      List<Point> points = IntStream.range(0, size).mapToObj(i -> new Point(-i)).toList();
      assertThat(STRICT.fromJson("{\"a\":[" + all + "]}", Points.class).a).isEqualTo(points);
      assertThat(paths("{\"a\":[" + all + ",{\"x\":[]},null]}", Points.class))
          .containsExactly("$.a[" + size + "].x", "$.a[" + (size + 1) + "]");
    }
  }

  record Parts(Object whole, Object inner, List<Object> made, Object values, int sum) {}

  record Apart(
      @Convert(
              fromJsonExpression =
                  "['whole': field, 'inner': field.list, 'made': [['k': field.map]],"
                      + " 'values': field.values(), 'sum': field.map.n + field.size()]")
          Parts a) {}

  private static void assertPlain(Object value) {
    if (value instanceof Map<?, ?> map) {
      assertThat(map.getClass()).isEqualTo(LinkedHashMap.class);
      map.values().forEach(BufferedConversionsTest::assertPlain);
    } else if (value instanceof Collection<?> list) {
      assertThat(list.getClass()).isEqualTo(ArrayList.class);
      list.forEach(BufferedConversionsTest::assertPlain);
    }
  }

  @Test
  public void whatIsKeptHasThePlainClasses() {
    Parts parts = PLAIN.fromJson("{'a':{'list':[[{'b':{}}]],'map':{'n':5}}}", Apart.class).a;
    assertThat(parts.toString())
        .isEqualTo(
            "Parts[whole={list=[[{b={}}]], map={n=5}}, inner=[[{b={}}]], made=[{k={n=5}}],"
                + " values=[[[{b={}}]], {n=5}], sum=7]");
    List.of(parts.whole, parts.inner, parts.made, parts.values)
        .forEach(BufferedConversionsTest::assertPlain);
  }

  record Looks(
      @Convert(
              fromJsonExpression =
                  "'' + (field instanceof java.util.LinkedHashMap) + field.p.isEmpty()"
                      + " + (['n': field.p.n] == field.q) + new java.util.HashMap(field.r) + field.s")
          String a,
      @Convert(fromJsonExpression = "field.missing()") String b,
      @Convert(fromJsonExpression = "field") List<Integer> c) {}

  @Test
  public void anExpressionSeesOrdinaryMaps() {
    String json = "{'a':{'p':{'n':1},'q':{'n':1},'r':{'n':-0},'s':{'n':1.50}}}";
    assertThat(PLAIN.fromJson(json, Looks.class).a).isEqualTo("truefalsetrue{n=0}{n=1.50}");
    for (String bad : List.of("{'b':{}}", "{'c':[{}]}")) {
      assertThat(assertThrows(JsonParseException.class, () -> PLAIN.fromJson(bad, Looks.class)))
          .hasMessageThat()
          .doesNotContain("Unopened");
    }
  }

  record Chain(int width, @Convert(fromJsonExpression = "field") Optional<Chain> inner) {}

  private static Chain readChain(Gson gson, int depth, int stack) throws Exception {
    String json = "{\"width\":1,\"inner\":".repeat(depth - 1) + "{\"width\":1" + "}".repeat(depth);
    JsonReader in = new JsonReader(new StringReader(json));
    in.setNestingLimit(depth);
    FutureTask<Chain> task = new FutureTask<>(() -> gson.fromJson(in, Chain.class));
    new Thread(null, task, "reader", stack).start();
    return task.get();
  }

  @Test
  public void aStackThatRunsOutIsALimit() throws Exception {
    Gson lenient = new GsonBuilder().registerTypeAdapterFactory(OptionalAdapters.FACTORY).create();
    for (Gson gson : List.of(STRICT, lenient)) {
      assertThat(readChain(gson, 250, 1 << 20).inner).isPresent();
      Throwable failure = assertThrows(Exception.class, () -> readChain(gson, 5000, 1 << 18));
      assertThat(failure.getCause()).isInstanceOf(JsonParseException.class);
      assertThat(failure.getCause()).hasMessageThat().contains("Nesting limit");
    }
  }

  record Nested(@Convert(fromJsonExpression = "field") Collection<List<Object>> a) {}

  record Wrapped(
      @Convert(on = Convert.On.ELEMENTS, fromJsonExpression = "field")
          NullableField<List<Point>> a) {}

  record Named(
      @Convert(on = Convert.On.ELEMENTS, fromJsonExpression = "field") Map<String, Point> a) {}

  record Paired(
      @Convert(on = Convert.On.ELEMENTS, fromJsonExpression = "field") Map<Point, Integer> a) {}

  record Counted(@Convert(using = Count.class) int a) {}

  static final class Count implements FieldConverter<Integer, Map<Thread.State, Object>> {
    @Override
    public Map<Thread.State, Object> toJson(Integer value) {
      return Map.of();
    }

    @Override
    public Integer fromJson(Map<Thread.State, Object> json) {
      return json.size();
    }
  }

  @Test
  public void strictErrorsStandWhereTheyDoWithoutAConversion() {
    assertThat(paths("{\"a\":[[],null]}", Nested.class)).containsExactly("$.a[1]");
    assertThat(paths("{\"a\":[{},null,{}]}", Wrapped.class))
        .containsExactly("$.a[0].x", "$.a[1]", "$.a[2].x")
        .inOrder();
    assertThat(paths("{\"a\":[[]]}", Named.class)).containsExactly("$.a");
    assertThat(paths("{\"a\":[[{\"x\":1},1],[{\"x\":1},2]]}", Paired.class)).containsExactly("$.a");
    assertThat(paths("{\"a\":{\"NEW\":1,\"stray\":2}}", Counted.class))
        .containsExactly("$.a.stray");
  }

  record Wild(
      List<? extends Point> plain,
      @Convert(on = Convert.On.ELEMENTS, toJsonExpression = "field", fromJsonExpression = "field")
          List<? extends Point> converted) {}

  @Test
  public void aWildcardHasItsOwnAdapter() {
    TypeAdapter<Point> asNumber =
        new TypeAdapter<>() {
          @Override
          public void write(JsonWriter out, Point point) throws IOException {
            out.value(point.x);
          }

          @Override
          public Point read(JsonReader in) throws IOException {
            return new Point(in.nextInt());
          }
        };
    Gson gson = new GsonBuilder().registerTypeAdapter(Point.class, asNumber).create();
    Wild wild = new Wild(List.of(new Point(1)), List.of(new Point(1)));
    var json = gson.toJsonTree(wild).getAsJsonObject();
    assertThat(json.get("converted")).isEqualTo(json.get("plain"));
    assertThat(gson.fromJson("{plain:[{x:1}],converted:[{x:1}]}", Wild.class)).isEqualTo(wild);
  }
}
