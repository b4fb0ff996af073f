package com.google.gson.extras;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static com.google.gson.extras.Strictly.json;
import static com.google.gson.extras.Strictly.typeOf;
import static org.junit.Assert.assertThrows;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.LongSerializationPolicy;
import com.google.gson.Strictness;
import com.google.gson.annotations.SerializedName;
import com.google.gson.extend.GsonExtensionException;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.InetAddress;
import java.net.URI;
import java.sql.Time;
import java.sql.Timestamp;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Calendar;
import java.util.Collections;
import java.util.Currency;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicLongArray;
import org.junit.Test;

/** What strict reading's Gson writes, it reads. */
@SuppressWarnings("JavaUtilDate")
public class StrictRoundTripTest {
  private final Strictly strictly = new Strictly(new GsonBuilder());

  enum Color {
    @SerializedName("red")
    RED,
    GREEN {
      @Override
      public String toString() {
        return "grass";
      }
    }
  }

  enum Swapped {
    @SerializedName("B")
    A,
    @SerializedName("A")
    B
  }

  enum Shadowed {
    @SerializedName("B")
    A,
    B
  }

  record Point(int x) {}

  private static void comesBack(Gson gson, Type type, Object value) {
    Map<Object, Object> map = Map.of(value, value);
    Type mapType = typeOf(Map.class, type, type);
    String json = gson.toJson(map, mapType);
    assertWithMessage(json).that((Object) gson.fromJson(json, mapType)).isEqualTo(map);
    JsonElement tree = gson.toJsonTree(map, mapType);
    assertWithMessage(json).that((Object) gson.fromJson(tree, mapType)).isEqualTo(map);
  }

  @Test
  public void everyTypeComesBackAsValueAndAsKey() throws Exception {
    Instant moment = Instant.ofEpochSecond(1_700_000_000, 123_456_789);
    ZonedDateTime zoned = moment.atZone(ZoneId.of("Europe/Paris"));
    Calendar calendar = new GregorianCalendar(TimeZone.getTimeZone("GMT+01:00"));
    calendar.setTimeInMillis(1500);
    List<Object> dates =
        List.of(
            new Date(1500),
            Timestamp.from(moment),
            java.sql.Date.valueOf("2024-02-29"),
            Time.valueOf("13:45:00"));
    List<Object> values = new ArrayList<>(dates);
    Collections.addAll(values, "", 'x', true, (byte) -1, (short) 2, 3, Long.MIN_VALUE, -0.0, 1e300);
    Collections.addAll(values, Float.MAX_VALUE, Float.intBitsToFloat(0x15ae43fd), calendar);
    Collections.addAll(values, new BigDecimal("1E-8"), BigInteger.TWO.pow(200), new UUID(1, 2));
    Collections.addAll(values, URI.create("a:b"), Currency.getInstance("EUR"), Color.RED);
    Collections.addAll(values, Swapped.A, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}));
    Collections.addAll(values, moment, zoned, zoned.toOffsetDateTime(), zoned.toLocalDateTime());
    Collections.addAll(values, zoned.toLocalDate(), LocalTime.NOON, zoned.getOffset(), Year.of(5));
    Collections.addAll(values, YearMonth.of(12345, 1), MonthDay.of(2, 29), Period.ofDays(-1));
    Collections.addAll(values, Duration.ofMillis(-1), zoned.toOffsetDateTime().toOffsetTime());
    for (GsonBuilder builder :
        List.of(
            new GsonBuilder(),
            new GsonBuilder().enableComplexMapKeySerialization(),
            new GsonBuilder().setLongSerializationPolicy(LongSerializationPolicy.STRING))) {
      Gson gson = new Strictly(builder).gson;
      values.forEach(value -> comesBack(gson, value.getClass(), value));
      dates.forEach(value -> comesBack(gson, Date.class, value));
      comesBack(gson, Color.class, Color.GREEN);
      comesBack(gson, ZoneId.class, zoned.getZone());
    }
  }

  @Test
  public void everyLocaleComesBack() {
    for (Locale locale : Locale.getAvailableLocales()) {
      comesBack(strictly.gson, Locale.class, locale);
    }
    for (String tag : List.of("und-US", "de-1996", "sr-Latn", "en-u-nu-thai", "zh-Hant-TW-x-a")) {
      comesBack(strictly.gson, Locale.class, Locale.forLanguageTag(tag));
    }
  }

  @Test
  public void aKeyKeepsGsonsTextWhereThatComesBack() {
    Type colors = typeOf(Map.class, Color.class, Color.class);
    strictly.roundTrips("{'RED':'red'}", colors, Map.of(Color.RED, Color.RED));
    strictly.reads("{'red':'red'}", colors, Map.of(Color.RED, Color.RED));
    strictly.refuses("{'BLUE':'red','grass':'RED'}", colors, "$.BLUE", "$.grass");
    Type times = typeOf(Map.class, LocalTime.class, Integer.class);
    strictly.roundTrips("{'12:00':1}", times, Map.of(LocalTime.NOON, 1));
    assertThat(strictly.gson.toJson(Map.of(new Date(1500), 1)))
        .isEqualTo(json("{'1970-01-01T00:00:01.500Z':1}"));
    assertThat(new Gson().toJson(Map.of(new Date(0), 1))).contains(new Date(0).toString());
  }

  @Test
  public void whatWouldNotComeBackIsNotWritten() {
    GsonBuilder builder = new GsonBuilder().serializeSpecialFloatingPointValues();
    assertThrows(
        IllegalArgumentException.class, () -> new Strictly(builder).gson.toJson(Double.NaN));
    Gson gson = builder.setStrictness(Strictness.LENIENT).create();
    for (Object value :
        List.of(
            Double.NaN,
            Float.POSITIVE_INFINITY,
            new BigInteger("1".repeat(1024)),
            new BigDecimal("1e10000"),
            URI.create("null"),
            Shadowed.A,
            new java.sql.Date(400_000_000_000_000L))) {
      assertThat(assertThrows(GsonExtensionException.class, () -> gson.toJson(List.of(value))))
          .hasMessageThat()
          .contains("at path $[0]");
    }
    Type points = typeOf(Map.class, Point.class, Integer.class);
    assertThat(
            assertThrows(
                GsonExtensionException.class, () -> gson.toJson(Map.of(new Point(1), 1), points)))
        .hasMessageThat()
        .contains("enableComplexMapKeySerialization");
    Type numbers = typeOf(Map.class, Integer.class, Integer.class);
    assertThrows(
        GsonExtensionException.class,
        () -> gson.toJson(Collections.singletonMap(null, 1), numbers));
  }

  @Test
  public void atomicArraysAreStrict() {
    Gson gson = strictly.gson;
    assertThat(gson.fromJson("[1,9007199254740993.0]", AtomicLongArray.class).toString())
        .isEqualTo("[1, 9007199254740993]");
    assertThat(gson.toJson(gson.fromJson("[1,2]", AtomicIntegerArray.class))).isEqualTo("[1,2]");
    strictly.refuses(
        "['1',2,null,9223372036854775808,1.5]",
        AtomicLongArray.class,
        "$[0]",
        "$[2]",
        "$[3]",
        "$[4]");
    strictly.refuses("[1,'2',2147483648]", AtomicIntegerArray.class, "$[1]", "$[2]");
    strictly.refusesEach(AtomicLongArray.class, "null", "{}", "1");
    Gson quoted =
        new Strictly(new GsonBuilder().setLongSerializationPolicy(LongSerializationPolicy.STRING))
            .gson;
    assertThat(quoted.toJson(quoted.fromJson("[\"7\"]", AtomicLongArray.class)))
        .isEqualTo("[\"7\"]");
  }

  @Test
  public void anExponentAddsAtMostAThousandDigits() {
    strictly.reads("1e1000", BigInteger.class, BigInteger.TEN.pow(1000));
    strictly.reads("0e9999", BigInteger.class, BigInteger.ZERO);
    strictly.refusesEach(BigInteger.class, "1e1001", "1e9999", "1e-9999");
  }
}
