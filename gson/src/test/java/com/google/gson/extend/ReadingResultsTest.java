package com.google.gson.extend;

import static com.google.common.truth.Truth.assertThat;
import static com.google.gson.extend.Checks.GSON;
import static com.google.gson.extend.Checks.assertFails;
import static com.google.gson.extend.Checks.assertReadFails;
import static com.google.gson.extend.Checks.assertReads;
import static com.google.gson.extend.Checks.json;
import static com.google.gson.extend.Checks.read;
import static org.junit.Assert.assertThrows;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonDeserializer;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonSerializer;
import com.google.gson.JsonSyntaxException;
import com.google.gson.annotations.SerializedName;
import com.google.gson.extend.annotations.Convert;
import com.google.gson.extend.annotations.DatePattern;
import com.google.gson.extend.annotations.Required;
import com.google.gson.stream.JsonReader;
import java.io.StringReader;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.junit.Test;

/** An object of the document goes to its adapter; anything else is fitted by its Java value. */
public class ReadingResultsTest {
  enum Color {
    @SerializedName("red")
    RED
  }

  record Line(@Required BigDecimal rate, Color color, String note) {}

  record Order(
      @Convert(fromJsonExpression = "field instanceof List ? field : [field]") List<Line> lines) {}

  private static final Line ONE = new Line(BigDecimal.ONE, null, null);

  @Test
  public void anObjectThatIsHandedOnKeepsGsonsRulesAndItsText() {
    assertReads("{'lines':{'rate':1,'color':'teal'}}", new Order(List.of(ONE)));
    assertReads(
        "{'lines':[{'rate':1,'note':1e2}]}",
        new Order(List.of(new Line(BigDecimal.ONE, null, "1e2"))));
    JsonSyntaxException error =
        assertThrows(JsonSyntaxException.class, () -> read("{'lines':{'rate':'x'}}", Order.class));
    assertThat(error).hasMessageThat().contains("$.lines.rate");
  }

  @Test
  public void itKeepsItsPathWhereverItIsMoved() {
    record Moved(
        @Convert(fromJsonExpression = "['k': [field.b[1], field.a]]") Map<String, List<Line>> v) {}
    record Late(@Convert(fromJsonExpression = "field[object.at]") Line v, int at) {}
    assertReadFails("{'lines':[{'rate':1},{}]}", Order.class, "$.lines[1].rate");
    assertReadFails("{'lines':{}}", Order.class, "$.lines.rate");
    assertReadFails("{'lines':[{'rate':1},[]]}", Order.class, "$.lines[1]");
    assertReadFails("{'v':{'a':{'rate':1},'b':[0,{}]}}", Moved.class, "$.v.b[1].rate");
    assertReadFails("[{'v':[0,{}],'at':1}]", Late[].class, "$[0].v[1].rate");
  }

  @Test
  public void noSerializerRuns() {
    JsonSerializer<Object> failing =
        (value, type, context) -> {
          throw new AssertionError();
        };
    Gson gson =
        new GsonBuilder()
            .registerTypeAdapter(BigDecimal.class, failing)
            .registerTypeAdapter(Long.class, failing)
            .registerTypeAdapter(Line.class, failing)
            .create();
    record Made(@Convert(fromJsonExpression = "['rate': field]") Line v) {}
    assertReads(gson, "{'lines':{'rate':1}}", new Order(List.of(ONE)));
    assertReads(gson, "{'v':1}", new Made(ONE));
  }

  static class Renaming implements Convertor<Map<String, Object>, Object> {
    @Override
    @SuppressWarnings({"unchecked", "MemberName"})
    public Object Convert(Map<String, Object> json) {
      Map<String, Object> line = (Map<String, Object>) json.get("line");
      line.put("rate", line.remove("old"));
      return json;
    }
  }

  @Test
  public void aChangeToTheInputIsNeverLost() {
    record Pair(Line line, Line other) {}
    record Changed(@Convert(fromJsonConvertor = "Renaming") Pair v) {}
    assertReads(
        "{'v':{'line':{'old':1},'other':{'rate':1,'color':'teal'}}}",
        new Changed(new Pair(ONE, ONE)));
    assertReadFails("{'v':{'line':{'old':1,'color':'teal'}}}", Changed.class, "$.v", "no known");
  }

  @Test
  public void passingFieldOnChangesNoValue() {
    record Same(
        @Convert(fromJsonExpression = "field") double zero,
        @Convert(fromJsonExpression = "field") List<Float> zeros,
        @Convert(fromJsonExpression = "field") String text,
        @Convert(fromJsonExpression = "field") JsonElement tree,
        @Convert(fromJsonExpression = "field") NullableField<JsonElement> wrapped) {}
    assertReads(
        "{'zero':-0.0,'zeros':[-0.0],'text':1e2,'tree':null,'wrapped':null}",
        new Same(-0.0, List.of(-0.0f), "1e2", JsonNull.INSTANCE, NullableField.ofNull()));

    record Picked(@Convert(fromJsonExpression = "field[0]") double v) {}
    assertReads("{'v':[-0.0]}", new Picked(-0.0));

    JsonDeserializer<String> trimming = (json, type, context) -> json.getAsString().trim();
    record Trimmed(
        @Convert(fromJsonExpression = "field") String one,
        @Convert(fromJsonExpression = "field") List<String> many,
        @Convert(fromJsonExpression = "field + ' '") String made) {}
    assertReads(
        new GsonBuilder().registerTypeAdapter(String.class, trimming).create(),
        "{'one':' a','many':[' b'],'made':'c'}",
        new Trimmed("a", List.of("b"), "c "));
  }

  @Test
  public void untypedTargetsKeepExactNumbers() {
    record Untyped(@Convert(fromJsonExpression = "field") Map<String, Object> v) {}
    assertReads("{'v':{'a':9007199254740993}}", new Untyped(Map.of("a", 9007199254740993L)));
  }

  @Test
  public void wrappersHideNoLoss() {
    record Small(@Convert(fromJsonExpression = "field") List<NullableField<Byte>> v) {}
    record Maybe(@Convert(fromJsonExpression = "[field, null]") List<Optional<Short>> v) {}
    assertReads(
        "{'v':[1,null]}", new Small(List.of(NullableField.of((byte) 1), NullableField.ofNull())));
    assertReadFails("{'v':[1,200]}", Small.class, "$.v[1]", "out of range");
    assertReads("{'v':1}", new Maybe(List.of(Optional.of((short) 1), Optional.empty())));
    assertReadFails("{'v':40000}", Maybe.class, "$.v", "out of range");
  }

  @Test
  public void aMomentFitsAMomentAndNoOtherKind() {
    record Moment(@Convert(fromJsonExpression = "OffsetDateTime.parse(field)") Instant v) {}
    record Local(@Convert(fromJsonExpression = "LocalDate.parse(field)") Instant v) {}
    record Span(@Convert(fromJsonExpression = "Period.parse(field)") Duration v) {}
    record Patterned(
        @DatePattern("yyyy-MM-dd") @Convert(fromJsonExpression = "LocalDateTime.parse(field)")
            Instant v) {}
    record FromMap(@Convert(fromJsonExpression = "['millis': field]") Instant v) {}
    record AsNumber(@Convert(fromJsonExpression = "Instant.ofEpochMilli(field)") Number v) {}
    assertReadFails("{'v':5}", FromMap.class, "$.v", "no place for the member millis");
    assertReadFails("{'v':5}", AsNumber.class, "$.v", "is no java.lang.Number");
    Instant midnight = Instant.parse("2024-05-17T00:00:00Z");
    assertReads("{'v':'2024-05-17T01:00+01:00'}", new Moment(midnight));
    assertReadFails("{'v':'2024-05-17'}", Local.class, "$.v", "point in time");
    assertReadFails("{'v':'P1M'}", Span.class, "$.v", "another kind");
    assertReads("{'v':'2024-05-17T00:00'}", new Patterned(midnight));
    assertReadFails("{'v':'2024-05-17T00:01'}", Patterned.class, "$.v", "point in time");
  }

  record Point(int x, int y) {}

  record Reply(String agreed, @DatePattern("dd.MM.yyyy") LocalDate day) {}

  record Answer(
      @Convert(toJsonExpression = "field ? 'yes' : 'no'", fromJsonExpression = "field == 'yes'")
          boolean agreed,
      @DatePattern("dd.MM.yyyy") LocalDate day) {}

  @Test
  public void aBeanFitsAnotherByItsJavaValues() {
    record Wide(long y, long x, String more) {}
    record Narrow(int x) {}
    record Widened(@Convert(fromJsonExpression = "new Point(field, 2)") Wide v) {}
    record Narrowed(@Convert(fromJsonExpression = "new Point(field, 2)") Narrow v) {}
    record AsMap(@Convert(fromJsonExpression = "new Point(field, 2)") Map<String, Object> v) {}
    record AsTree(@Convert(fromJsonExpression = "new Point(field, 2)") JsonObject v) {}
    assertReads("{'v':1}", new Widened(new Wide(2, 1, null)));
    assertReadFails("{'v':1}", Narrowed.class, "$.v", "no place for the member y");
    assertReads("{'v':1}", new AsMap(Map.of("x", 1L, "y", 2L)));
    assertReads("{'v':1}", new AsTree(JsonParser.parseString("{x:1,y:2}").getAsJsonObject()));

    record Twin(
        @Convert(fromJsonExpression = "field == 'ja'") boolean agreed,
        @DatePattern("yyyyMMdd") LocalDate day) {}
    record Copied(
        @Convert(fromJsonExpression = "new Reply('ja', LocalDate.parse(field))") Twin v) {}
    assertReads("{'v':'2024-02-29'}", new Copied(new Twin(true, LocalDate.of(2024, 2, 29))));
  }

  @Test
  public void aMapsMembersGoThroughTheBeansOwnFeatures() {
    record Made(
        @Convert(fromJsonExpression = "['agreed': 'yes', 'day': LocalDate.parse(field), 'x': 1]")
            Answer v) {}
    assertReads("{'v':'2024-02-29'}", new Made(new Answer(true, LocalDate.of(2024, 2, 29))));
  }

  @Test
  public void aValueFitsAStringOnlyByItsOwnText() {
    record Texts(
        @Convert(
                fromJsonExpression =
                    "[Color.RED, field.charAt(0), UUID.fromString(field), Duration.ZERO, 1.50B]")
            List<String> v) {}
    record Dated(@Convert(fromJsonExpression = "new Date(field)") String v) {}
    String id = new UUID(0, 1).toString();
    assertReads("{'v':'" + id + "'}", new Texts(List.of("red", "0", id, "PT0S", "1.50")));
    assertReadFails("{'v':1}", Dated.class, "$.v", "no text of its own");
  }

  static class Describing<T> implements Convertor<T, String> {
    @Override
    @SuppressWarnings("MemberName")
    public String Convert(T json) {
      return json.toString();
    }
  }

  static class Longs extends Describing<List<Long>> {}

  static class Flags extends Describing<Map<String, Boolean>> {}

  static class Colors extends Describing<List<Color>> {}

  static class Orders extends Describing<Order> {}

  @Test
  public void anErrorDeepInAConvertersInputKeepsItsPath() {
    record Deep(@Convert(fromJsonConvertor = "Orders") String v) {}
    assertReadFails("{'v':{'lines':[{'note':[]}]}}", Deep.class, "$.v.lines[0].note");
  }

  @Test
  public void aConvertersInputIsExact() {
    record Inputs(
        @Convert(fromJsonConvertor = "Longs") String longs,
        @Convert(fromJsonConvertor = "Flags") String flags,
        @Convert(fromJsonConvertor = "Colors") String colors) {}
    assertReads(
        "{'longs':[9007199254740993.0,null],'flags':{'a':'TRUE'},'colors':['red']}",
        new Inputs("[9007199254740993, null]", "{a=true}", "[RED]"));
    assertReadFails("{'longs':[9223372036854775808]}", Inputs.class, "$.longs[0]", "#wrong-input");
    assertReadFails("{'flags':{'a':'yes'}}", Inputs.class, "$.flags.a", "neither true nor");
    assertReadFails("{'colors':['teal']}", Inputs.class, "$.colors[0]", "no known value");
    assertFails(() -> read("{'flags':{'a':true,'a':false}}", Inputs.class), "duplicate key");
    JsonDeserializer<Long> cents = (json, type, context) -> json.getAsLong() * 100;
    assertReads(
        new GsonBuilder().registerTypeAdapter(Long.class, cents).create(),
        "{'longs':[2]}",
        new Inputs("[200]", null, null));
  }

  @Test
  public void aBooleanThatIsConvertedOnlyOnWritingRefusesOtherWords() {
    record OneWay(
        @Convert(toJsonExpression = "field ? 'Y' : 'N'") boolean one,
        @Convert(toJsonExpression = "field ? 'Y' : 'N'", on = Convert.On.ELEMENTS)
            List<Boolean> many) {}
    assertReads(
        "{'one':'true','many':[true,'FALSE',null]}",
        new OneWay(true, Arrays.asList(true, false, null)));
    assertReadFails("{'one':'Y'}", OneWay.class, "$.one", "only on writing");
    assertReadFails("{'many':[true,'Y']}", OneWay.class, "$.many[1]", "only on writing");
  }

  @Test
  public void anExponentAddsAtMostAThousandDigits() {
    record Big(@Convert(fromJsonExpression = "field") BigInteger v) {}
    assertReads("{'v':1e1000}", new Big(BigInteger.TEN.pow(1000)));
    assertReadFails("{'v':1e1001}", Big.class, "$.v", "#limit-exceeded");
  }

  static class Keeping implements Convertor<Object, Object> {
    static final List<Object> SEEN = new ArrayList<>();

    @Override
    @SuppressWarnings("MemberName")
    public Object Convert(Object json) {
      SEEN.add(json);
      return json;
    }
  }

  record Tree(@Convert(fromJsonConvertor = "Keeping") List<Tree> kids) {}

  @Test
  public void nestedConversionsShareOneBuffer() {
    Keeping.SEEN.clear();
    assertThat(read("{'kids':[{'kids':[]}]}", Tree.class))
        .isEqualTo(new Tree(List.of(new Tree(List.of()))));
    Map<?, ?> kid = (Map<?, ?>) ((List<?>) Keeping.SEEN.get(0)).get(0);
    assertThat(Keeping.SEEN.get(1)).isSameInstanceAs(kid.get("kids"));
  }

  @Test
  public void theReadersNestingLimitHolds() {
    String deep = json("{'kids':[".repeat(150) + "]}".repeat(150));
    JsonReader generous = new JsonReader(new StringReader(deep));
    generous.setNestingLimit(300);
    assertThat(GSON.<Tree>fromJson(generous, Tree.class).kids()).hasSize(1);
    JsonReader tight = new JsonReader(new StringReader(deep));
    tight.setNestingLimit(299);
    assertThat(assertThrows(JsonSyntaxException.class, () -> GSON.fromJson(tight, Tree.class)))
        .hasMessageThat()
        .contains("Nesting limit 299");
  }

  @Test
  public void aResultThatContainsItselfIsRefused() {
    record Node(List<Node> kids) {}
    record Looped(@Convert(fromJsonExpression = "field.put('kids', [field]); field") Node v) {}
    assertFails(() -> read("{'v':{}}", Looped.class), "#limit-exceeded");
  }
}
