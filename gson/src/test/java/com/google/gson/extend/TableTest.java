package com.google.gson.extend;

import static com.google.common.truth.Truth.assertThat;
import static com.google.gson.extend.Checks.assertReadFails;
import static com.google.gson.extend.Checks.assertReads;
import static com.google.gson.extend.Checks.assertRefused;
import static com.google.gson.extend.Checks.assertRoundTrip;
import static com.google.gson.extend.Checks.assertWriteFails;
import static com.google.gson.extend.Checks.assertWrites;
import static com.google.gson.extend.Checks.json;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializer;
import com.google.gson.LongSerializationPolicy;
import com.google.gson.annotations.SerializedName;
import com.google.gson.extend.annotations.Convert;
import com.google.gson.extend.annotations.Convert.On;
import com.google.gson.extend.annotations.Fallback;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.junit.Test;

public class TableTest {
  static final int GONE = 410;

  enum Color {
    RED,
    @SerializedName("g")
    GREEN,
    @Fallback
    BLUE {}
  }

  record Married(@Convert(table = "[true: 'Married', false: 'Single']") boolean v) {}

  record Coded(@Convert(table = "[RED: 1, 'GREEN': 2.5, Color.BLUE: -3]") Color v) {}

  @Test
  public void bothDirections() {
    assertRoundTrip(new Married(true), "{'v':'Married'}");
    assertRoundTrip(new Married(false), "{'v':'Single'}");
    assertRoundTrip(new Coded(Color.RED), "{'v':1}");
    assertRoundTrip(new Coded(Color.GREEN), "{'v':2.5}");
    assertRoundTrip(new Coded(Color.BLUE), "{'v':-3}");
    assertRoundTrip(new Coded(null), "{}");
    assertReads("{'v':null}", new Coded(null));
  }

  @Test
  public void anythingElseIsAnError() {
    for (String value : List.of("'MARRIED'", "true", "1", "['Married']", "{}")) {
      assertReadFails("{'v':" + value + "}", Married.class, "$.v", json("['Married', 'Single']"));
    }
    assertReadFails("{'v':'1'}", Coded.class, "$.v", "[1, 2.5, -3]");
    assertReadFails("{'v':7}", Coded.class, "$.v", "[1, 2.5, -3]");
    record Pin(@Convert(table = "['a': 1]") String v) {}
    assertThat(assertWriteFails(new Pin("hunter2"), "no row"))
        .hasMessageThat()
        .doesNotContain("hunter2");
  }

  @Test
  public void numbersCompareByValue() {
    assertReads("{'v':1.000}", new Coded(Color.RED));
    assertReads("{'v':25e-1}", new Coded(Color.GREEN));
    record Kinds(
        @Convert(table = "[1: 'a', TableTest.GONE: 'b']") short s,
        @Convert(table = "[0.1: 'a']") float f,
        @Convert(table = "[1.5: 9223372036854775807]") BigDecimal d,
        @Convert(table = "['x': Color.GREEN]") char c,
        @Convert(table = "['00000000-0000-0000-0000-000000000001': true]") UUID u) {}
    String text = "{'s':'b','f':'a','d':9223372036854775807,'c':'g','u':true}";
    assertRoundTrip(
        new Kinds((short) GONE, 0.1f, new BigDecimal("1.5"), 'x', new UUID(0, 1)), text);
    assertWrites(new Kinds((short) GONE, 0.1f, new BigDecimal("1.500"), 'x', new UUID(0, 1)), text);
  }

  @Test
  public void nullOnEitherSide() {
    record Key(@Convert(table = "[true: 'y', false: 'n', null: '?']") Boolean v) {}
    assertRoundTrip(new Key(null), "{'v':'?'}");
    record Value(@Convert(table = "[true: 'y', false: null]") Boolean v) {}
    assertRoundTrip(new Value(false), "{'v':null}");
    assertWriteFails(new Value(null), "no row");
    record Values(
        @Convert(on = On.ELEMENTS, table = "[true: 1, false: null]") Map<String, Boolean> v) {}
    assertRoundTrip(new Values(Map.of("a", false)), "{'v':{'a':null}}");
    record Never(@Convert(table = "['a': 1]", convertNull = true) String v) {}
    assertReadFails("{'v':null}", Never.class, "$.v", "[1]");
    assertWriteFails(new Never(null), "no row");
  }

  @Test
  public void elementsKeysAndWrappers() {
    record Parts(
        @Convert(on = On.KEYS, table = "[RED: 1, GREEN: true, BLUE: 'b']")
            @Convert(on = On.ELEMENTS, table = "[true: 'y', false: 'n']")
            Map<Color, Boolean> v) {}
    assertRoundTrip(new Parts(Map.of(Color.RED, true)), "{'v':{'1':'y'}}");
    assertRoundTrip(new Parts(Map.of(Color.GREEN, false)), "{'v':{'true':'n'}}");
    assertReads("{'v':{'1.0':'y'}}", new Parts(Map.of(Color.RED, true)));
    assertReadFails("{'v':{'2':'y'}}", Parts.class, "$.v.2", "expected one of");
    record Wrapped(
        @Convert(table = "[RED: 1, GREEN: 2, BLUE: 3, null: 0]") Optional<Color> a,
        @Convert(table = "[true: 1, false: 0]") OptionalField<Boolean> b) {}
    assertRoundTrip(
        new Wrapped(Optional.of(Color.GREEN), OptionalField.of(false)), "{'a':2,'b':0}");
    assertRoundTrip(new Wrapped(Optional.empty(), OptionalField.absent()), "{'a':0}");
  }

  @Test
  public void noAdapterChangesWhatTheTableSays() {
    record Flag(@Convert(table = "[true: 5000000000, false: 'no']") boolean v) {}
    Gson gson =
        new GsonBuilder()
            .setLongSerializationPolicy(LongSerializationPolicy.STRING)
            .registerTypeAdapter(
                String.class,
                (JsonSerializer<String>) (s, t, c) -> new JsonPrimitive("<" + s + ">"))
            .create();
    assertRoundTrip(gson, new Flag(true), "{'v':5000000000}");
    assertRoundTrip(gson, new Flag(false), "{'v':'no'}");
  }

  @Test
  public void mistakesFailBeforeAnyData() {
    record M1(@Convert(table = "[true: 1, false: 1.0]") boolean v) {}
    assertRefused(M1.class, "cannot be reversed");
    record M2(@Convert(table = "[1: 'a', 1.0: 'b']") int v) {}
    assertRefused(M2.class, "repeated");
    record M3(@Convert(table = "[RED: 1, Color.RED: 2]") Color v) {}
    assertRefused(M3.class, "repeated");
    record M4(@Convert(table = "[RED: 1]") Color v) {}
    assertRefused(M4.class, "no row for [GREEN, BLUE]");
    record M5(@Convert(table = "[RDE: 1]") Color v) {}
    assertRefused(M5.class, "does not fit");
    record M6(@Convert(table = "[true: 1]") Boolean v) {}
    assertRefused(M6.class, "no row for [false]");
    record M7(@Convert(table = "[300: 1]") byte v) {}
    assertRefused(M7.class, "does not fit");
    record M8(@Convert(table = "[1.5: 1]") int v) {}
    assertRefused(M8.class, "does not fit");
    record M9(@Convert(table = "['1': 1]") int v) {}
    assertRefused(M9.class, "does not fit");
    record M10(@Convert(table = "[1: 1]") String v) {}
    assertRefused(M10.class, "does not fit");
    record M11(@Convert(table = "[null: 1]") int v) {}
    assertRefused(M11.class, "does not fit");
    record M12(@Convert(table = "['a': 1]") StringBuilder v) {}
    assertRefused(M12.class, "do not equal");
    record M13(@Convert(table = "[1, 2]") int v) {}
    assertRefused(M13.class, "map of literals");
    record M14(@Convert(table = "[1: field]") int v) {}
    assertRefused(M14.class, "no literal");
    record M15(@Convert(table = "[1: Math.random()]") int v) {}
    assertRefused(M15.class, "only literals");
    record M16(@Convert(table = "[1: 'a'") int v) {}
    assertRefused(M16.class, "column");
    record M17(@Convert(table = "['a': 1]") List<String> v) {}
    assertRefused(M17.class, "ELEMENTS");
    record M18(@Convert(table = "['a': 1, 'b': '1']", on = On.KEYS) Map<String, String> v) {}
    assertRefused(M18.class, "cannot be reversed");
    record M19(@Convert(table = "['a': null]", on = On.KEYS) Map<String, String> v) {}
    assertRefused(M19.class, "name of a member");
    record M20(@Convert(table = "[1: 2]", toJsonExpression = "field") int v) {}
    assertRefused(M20.class, "two conversions");
    record M21(@Convert(table = "[1: 2]", jsonType = String.class) int v) {}
    assertRefused(M21.class, "jsonType");
  }
}
