package com.google.gson.extras;

import static com.google.common.truth.Truth.assertThat;
import static java.util.Map.entry;
import static org.junit.Assert.assertThrows;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonSyntaxException;
import com.google.gson.reflect.TypeToken;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.Test;

public class IsoTimeTest {
  private static final LocalDateTime LEAP_DAY = LocalDateTime.of(2024, 2, 29, 13, 45);
  private static final ZoneId PARIS = ZoneId.of("Europe/Paris");
  private static final ZoneOffset PLUS_ONE = ZoneOffset.ofHours(1);
  private static final Map<Object, String> FORMS =
      Map.ofEntries(
          entry(Duration.ofMinutes(90), "PT1H30M"),
          entry(Duration.ofMillis(-500), "PT-0.5S"),
          entry(Duration.ofMillis(-60_500), "PT-1M-0.5S"),
          entry(Instant.ofEpochSecond(1, 5), "1970-01-01T00:00:01.000000005Z"),
          entry(Instant.MAX, "+1000000000-12-31T23:59:59.999999999Z"),
          entry(LEAP_DAY, "2024-02-29T13:45:00"),
          entry(LEAP_DAY.toLocalDate(), "2024-02-29"),
          entry(LocalDate.MIN, "-999999999-01-01"),
          entry(LEAP_DAY.toLocalTime(), "13:45:00"),
          entry(LocalTime.of(1, 2, 0, 120_000_000), "01:02:00.120"),
          entry(MonthDay.of(2, 29), "--02-29"),
          entry(LEAP_DAY.atOffset(PLUS_ONE), "2024-02-29T13:45:00+01:00"),
          entry(LEAP_DAY.atOffset(PLUS_ONE).toOffsetTime(), "13:45:00+01:00"),
          entry(Period.of(1, -2, 3), "P1Y-2M3D"),
          entry(Year.of(2024), "2024"),
          entry(Year.of(5), "0005"),
          entry(Year.of(-5), "-0005"),
          entry(Year.of(12345), "+12345"),
          entry(YearMonth.of(2024, 2), "2024-02"),
          entry(YearMonth.of(12345, 2), "+12345-02"),
          entry(LEAP_DAY.atZone(PARIS), "2024-02-29T13:45:00+01:00[Europe/Paris]"),
          entry(LEAP_DAY.atZone(ZoneOffset.UTC), "2024-02-29T13:45:00Z"),
          entry(
              LocalDateTime.of(2024, 10, 27, 2, 30).atZone(PARIS).withLaterOffsetAtOverlap(),
              "2024-10-27T02:30:00+01:00[Europe/Paris]"),
          entry(PLUS_ONE, "+01:00"),
          entry(PARIS, "Europe/Paris"));

  private final Gson gson = new GsonBuilder().registerTypeAdapterFactory(IsoTime.FACTORY).create();

  record Meeting(ZoneId zone, Object when, List<LocalDate> days, DayOfWeek day) {}

  @Test
  public void everyTypeRoundTripsAsAString() {
    FORMS.forEach(
        (value, text) -> {
          assertThat(gson.toJson(value)).isEqualTo('"' + text + '"');
          assertThat(gson.fromJson('"' + text + '"', typeOf(value))).isEqualTo(value);
          assertThat(gson.fromJson("null", typeOf(value))).isNull();
          assertThat(gson.toJson(null, typeOf(value))).isEqualTo("null");
        });
  }

  @Test
  public void gsonsObjectFormStillOpens() {
    for (Object value : FORMS.keySet()) {
      String stored = new Gson().toJson(value, typeOf(value));
      assertThat(stored).startsWith("{");
      assertThat(gson.fromJson(stored, typeOf(value))).isEqualTo(value);
    }
  }

  @Test
  public void everyTypeIsAMapKey() {
    for (Object value : FORMS.keySet()) {
      TypeToken<?> type = TypeToken.getParameterized(Map.class, typeOf(value), String.class);
      Map<Object, String> map = Map.of(value, "x");
      assertThat(gson.fromJson(gson.toJson(map, type.getType()), type)).isEqualTo(map);
    }
  }

  @Test
  public void fieldsAreWrittenByTheirValues() {
    Meeting meeting = new Meeting(PARIS, Year.of(2024), List.of(LocalDate.EPOCH), DayOfWeek.MONDAY);
    assertThat(gson.toJson(meeting))
        .isEqualTo(
            """
            {"zone":"Europe/Paris","when":"2024","days":["1970-01-01"],"day":"MONDAY"}\
            """);
  }

  @Test
  public void otherIsoSpellingsAreRead() {
    assertThat(gson.fromJson("'1970-01-01T01:00+01:00'", Instant.class)).isEqualTo(Instant.EPOCH);
    assertThat(gson.fromJson("'13:45'", LocalTime.class)).isEqualTo(LocalTime.of(13, 45));
    assertThat(gson.fromJson("2024", Year.class)).isEqualTo(Year.of(2024));
    assertThat(gson.fromJson("'-PT-0.5S'", Duration.class)).isEqualTo(Duration.ofMillis(500));
  }

  @Test
  public void theSpellingsOfServersAreRead() {
    OffsetDateTime meant = LEAP_DAY.atOffset(PLUS_ONE);
    for (String offset : List.of("+01:00", "+0100", "+01")) {
      for (String time : List.of("T13:45:00", " 13:45:00.000", "t13:45")) {
        String text = "'2024-02-29" + time + offset;
        assertThat(gson.fromJson(text + "'", Instant.class)).isEqualTo(meant.toInstant());
        assertThat(gson.fromJson(text + "'", OffsetDateTime.class)).isEqualTo(meant);
        assertThat(gson.fromJson(text + "'", ZonedDateTime.class))
            .isEqualTo(meant.toZonedDateTime());
        assertThat(gson.fromJson(text + "[europe/paris]'", ZonedDateTime.class))
            .isEqualTo(LEAP_DAY.atZone(PARIS));
        assertThat(gson.fromJson("'2024-02-29" + time + "'", LocalDateTime.class))
            .isEqualTo(LEAP_DAY);
      }
      assertThat(gson.fromJson("'13:45" + offset + "'", OffsetTime.class))
          .isEqualTo(meant.toOffsetTime());
      assertThat(gson.fromJson("'" + offset + "'", ZoneOffset.class)).isEqualTo(PLUS_ONE);
    }
    assertThat(gson.fromJson("'1969-12-31 20:30-0330'", Instant.class)).isEqualTo(Instant.EPOCH);
  }

  @Test
  public void everyTypeIsReadInLowerCase() {
    FORMS.forEach(
        (value, text) ->
            assertThat(gson.fromJson('"' + text.toLowerCase(Locale.ROOT) + '"', typeOf(value)))
                .isEqualTo(value));
    assertThat(gson.fromJson("z", ZoneOffset.class)).isEqualTo(ZoneOffset.UTC);
  }

  @Test
  public void aBrokenOffsetIsNotGuessed() {
    for (String end : List.of("", "+1", "+010", "+01000", " 0100", "+0160", "+19", "+01+01")) {
      assertThat(failure("'2024-02-29 13:45:00" + end + "'", Instant.class))
          .contains("valid Instant");
    }
    assertThat(failure("'2024-02-29'", Instant.class)).contains("valid Instant");
    assertThat(failure("'2024-02-29 13:45+01'", LocalDateTime.class)).contains("valid LocalDate");
  }

  @Test
  public void aBadValueNamesItsPath() {
    assertThat(failure("{days:['2024-01-01','2023-02-29']}", Meeting.class))
        .isEqualTo(
            "Expected a valid LocalDate such as \"2024-02-29\" but was \"2023-02-29\" at path"
                + " $.days[1]\nSee gson-extend's docs/extras.md#bad-time");
    assertThat(failure("{days:[20240101]}", Meeting.class)).contains("a number at path $.days[0]");
    assertThat(failure("{zone:'Mars/Base'}", Meeting.class)).contains("at path $.zone");
    assertThat(failure("'2024-02-29T13:45:00'", Instant.class)).contains("valid Instant");
    assertThat(failure("'2024-02-29T13:45:00Z'", LocalDate.class)).contains("valid LocalDate");
    assertThat(failure("x".repeat(99), Period.class)).contains('"' + "x".repeat(40) + "...\"");
  }

  @Test
  public void aForeignObjectIsNotTakenForZero() {
    assertThat(failure("{epochSecond:5,nano:0}", Instant.class)).contains("value for \"seconds\"");
    assertThat(failure("{seconds:1.5,nanos:0}", Duration.class)).contains("not a whole number");
    assertThat(failure("{days:[{year:2023,month:2,day:30}]}", Meeting.class))
        .contains("(Invalid date 'FEBRUARY 30') at path $.days[0]");
  }

  private String failure(String json, Class<?> type) {
    return assertThrows(JsonSyntaxException.class, () -> gson.fromJson(json, type)).getMessage();
  }

  private static Class<?> typeOf(Object value) {
    return value.equals(PARIS) ? ZoneId.class : value.getClass();
  }
}
