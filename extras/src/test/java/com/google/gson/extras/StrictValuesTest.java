package com.google.gson.extras;

import static com.google.common.truth.Truth.assertThat;
import static com.google.gson.extras.Strictly.json;
import static com.google.gson.extras.Strictly.typeOf;
import static org.junit.Assert.assertThrows;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonSyntaxException;
import com.google.gson.LongSerializationPolicy;
import com.google.gson.annotations.SerializedName;
import com.google.gson.extend.NullableField;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.net.URL;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Calendar;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TimeZone;
import java.util.TreeSet;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.Test;

@SuppressWarnings("JavaUtilDate")
public class StrictValuesTest {
  private final Strictly strictly = new Strictly(new GsonBuilder());

  @Test
  public void booleansAndStrings() {
    strictly.roundTrips("true", boolean.class, true);
    strictly.refusesEach(Boolean.class, "'true'", "1", "null", "[true]");
    strictly.roundTrips("'1'", String.class, "1");
    strictly.refusesEach(String.class, "1", "true", "null", "{}");
    strictly.roundTrips("'x'", char.class, 'x');
    strictly.refusesEach(char.class, "1", "''", "'xy'");
    strictly.roundTrips("'00000000-0000-0001-0000-000000000002'", UUID.class, new UUID(1, 2));
    strictly.refusesEach(UUID.class, "'1-1-1-1-1'", "'x'");
    strictly.refusesEach(URI.class, "'a b'", "'null'");
    strictly.refusesEach(URL.class, "'no scheme'");
  }

  @Test
  public void wholeNumbersAreExact() {
    strictly.roundTrips("-2147483648", int.class, Integer.MIN_VALUE);
    strictly.roundTrips("9223372036854775807", long.class, Long.MAX_VALUE);
    strictly.reads("1e2", int.class, 100);
    strictly.reads("-0", int.class, 0);
    strictly.reads("9007199254740993.0", long.class, 9007199254740993L);
    strictly.reads("1e30", BigInteger.class, BigInteger.TEN.pow(30));
    strictly.reads("-128", byte.class, (byte) -128);
    strictly.refusesEach(int.class, "1.5", "'1'", "true", "null", "2147483648", "1e999999999");
    strictly.refusesEach(
        Long.class, "9223372036854775808", "1.00000000000000000001", "1e-999999999");
    strictly.refusesEach(byte.class, "128", "-129");
    strictly.refusesEach(short.class, "32768");
    strictly.refusesEach(BigInteger.class, "0.5", "'1'", "1e999999999");
    strictly.refusesEach(AtomicInteger.class, "'1'");
  }

  @Test
  public void aNumeralThatGsonsParserCannotTakeIsRefusedNotChanged() {
    assertThrows(
        JsonSyntaxException.class,
        () -> strictly.gson.fromJson("1".repeat(1024), BigInteger.class));
    strictly.reads("1" + "0".repeat(65), BigInteger.class, BigInteger.TEN.pow(65));
    strictly.reads("1".repeat(1023), BigInteger.class, new BigInteger("1".repeat(1023)));
  }

  @Test
  public void longsThatAreWrittenAsStringsAreReadBack() {
    Strictly quoted =
        new Strictly(new GsonBuilder().setLongSerializationPolicy(LongSerializationPolicy.STRING));
    quoted.roundTrips("'9007199254740993'", long.class, 9007199254740993L);
    quoted.refusesEach(long.class, "'1.5'", "'+1'", "' 1'");
    quoted.refusesEach(int.class, "'1'");
  }

  @Test
  public void decimalsAreFinite() {
    strictly.roundTrips("0.1", double.class, 0.1);
    strictly.reads("1", float.class, 1f);
    strictly.roundTrips("0.10", BigDecimal.class, new BigDecimal("0.10"));
    strictly.refusesEach(double.class, "'1'", "'NaN'", "1e999");
    strictly.refusesEach(float.class, "1e39");
    strictly.refusesEach(BigDecimal.class, "'1'");
    strictly.refusesEach(Number.class, "'1'");
  }

  enum Color {
    @SerializedName(value = "red", alternate = "rouge")
    RED,
    GREEN {
      @Override
      public String toString() {
        return "grass";
      }
    }
  }

  @Test
  public void anEnumTakesOnlyItsNames() {
    strictly.roundTrips(
        "['red','GREEN']", typeOf(List.class, Color.class), List.of(Color.values()));
    strictly.reads("'rouge'", Color.class, Color.RED);
    strictly.refusesEach(Color.class, "'RED'", "'grass'", "0", "null");
    strictly.refuses("'green'", Color.class, "$: expected one of [red, GREEN] but was 'green'");
  }

  @Test
  public void sequences() {
    strictly.refusesEach(typeOf(List.class, String.class), "'a'", "{}", "null");
    strictly.refuses("[1,null,2,'3']", int[].class, "$[1]", "$[3]");
    strictly.refuses("[[1,'a'],0,[[]]]", int[][].class, "$[0][1]", "$[1]", "$[2][0]");
    strictly.refuses("['a',1,null]", typeOf(TreeSet.class, String.class), "$[1]", "$[2]");
    strictly.roundTrips(
        "[null,1]",
        typeOf(List.class, typeOf(NullableField.class, Integer.class)),
        List.of(NullableField.ofNull(), NullableField.of(1)));
  }

  static class Switches extends LinkedHashMap<Boolean, Integer> {
    private static final long serialVersionUID = 1L;
  }

  @Test
  public void mapsCheckKeysAndValues() {
    Type numbers = typeOf(Map.class, Integer.class, Color.class);
    strictly.roundTrips("{'1':'red'}", numbers, Map.of(1, Color.RED));
    strictly.refusesEach(numbers, "[]", "[[1,'red']]", "null");
    strictly.refuses(
        "{'x':{'a':[]},'01':'red','2':null,'3':'red','3.0':'red','4':'?'}",
        numbers,
        "$.x",
        "$.01",
        "$.2",
        "$.3.0",
        "$.4");
    strictly.roundTrips(
        "{'true':1}", typeOf(Map.class, Boolean.class, Integer.class), Map.of(true, 1));
    strictly.refuses("{'yes':1,'true':'1','TRUE':1}", Switches.class, "$.yes", "$.true", "$.TRUE");
    strictly.refusesEach(Map.class, "[]");
  }

  record Point(int x) {}

  @Test
  public void pairsAreReadOnlyWhereTheyAreWritten() {
    Type type = typeOf(Map.class, Point.class, Integer.class);
    strictly.refusesEach(type, "[[{'x':1},2]]");
    Strictly complex = new Strictly(new GsonBuilder().enableComplexMapKeySerialization());
    complex.roundTrips("[[{'x':1},2]]", type, Map.of(new Point(1), 2));
    complex.refuses("[[{},2],[{'x':1},'2']]", type, "$[0][0].x", "$[1][1]");
    complex.refusesEach(typeOf(Map.class, String.class, Integer.class), "[]");
  }

  record Meeting(LocalDate day, ZoneId zone, Duration length) {}

  @Test
  public void timesAreIsoStrings() {
    Strictly withIso = new Strictly(new GsonBuilder().registerTypeAdapterFactory(IsoTime.FACTORY));
    for (Strictly each : List.of(strictly, withIso)) {
      each.roundTrips(
          "{'day':'2024-02-29','zone':'Europe/Paris','length':'PT1H'}",
          Meeting.class,
          new Meeting(LocalDate.of(2024, 2, 29), ZoneId.of("Europe/Paris"), Duration.ofHours(1)));
      each.refusesEach(
          LocalDate.class, "'2023-02-29'", "'29.02.2024'", "{'year':2024,'month':2,'day':29}", "0");
      each.refusesEach(LocalDateTime.class, "'2024-02-29'", "'2024-02-29T13:45:00Z'");
    }
  }

  @Test
  public void theOlderDateTypesAreIsoStringsToo() {
    strictly.roundTrips("'1970-01-01T00:00:01.500Z'", Date.class, new Date(1500));
    strictly.refusesEach(
        Date.class,
        "'Feb 29, 2024, 1:45:00 PM'",
        "'2023-02-29T00:00:00Z'",
        "0",
        "'2024-02-29T13:45:00'",
        "'2024-02-29T13:45:00.0001Z'");
    java.sql.Timestamp stamp = java.sql.Timestamp.from(Instant.ofEpochSecond(1, 5));
    strictly.roundTrips("'1970-01-01T00:00:01.000000005Z'", java.sql.Timestamp.class, stamp);
    strictly.roundTrips("'2024-02-29'", java.sql.Date.class, java.sql.Date.valueOf("2024-02-29"));
    strictly.roundTrips("'13:45:00'", java.sql.Time.class, java.sql.Time.valueOf("13:45:00"));
    strictly.refusesEach(java.sql.Time.class, "'13:45:00.5'");
    Calendar calendar = new GregorianCalendar(TimeZone.getTimeZone("GMT+01:00"));
    calendar.setTimeInMillis(0);
    strictly.roundTrips("'1970-01-01T01:00:00+01:00'", Calendar.class, calendar);
  }

  @Test
  public void aDateFormatOfTheUsersStays() {
    Gson gson = new Strictly(new GsonBuilder().setDateFormat("dd.MM.yyyy")).gson;
    assertThat(gson.toJson(gson.fromJson(json("'29.02.2024'"), Date.class)))
        .isEqualTo(json("'29.02.2024'"));
  }

  static class Base {
    int a = 1;
  }

  static class Derived extends Base {
    Object plain = new Object();
    Number number = 2L;
  }

  @Test
  public void otherValuesAreWrittenAsInGson() {
    Base[] values = {new Base(), new Derived(), null};
    assertThat(strictly.gson.toJson(values)).isEqualTo(new Gson().toJson(values));
  }
}
