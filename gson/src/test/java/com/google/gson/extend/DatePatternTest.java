package com.google.gson.extend;

import static com.google.common.truth.Truth.assertThat;
import static com.google.gson.extend.Checks.GSON;
import static com.google.gson.extend.Checks.NULLS;
import static com.google.gson.extend.Checks.assertReadFails;
import static com.google.gson.extend.Checks.assertReads;
import static com.google.gson.extend.Checks.assertRefused;
import static com.google.gson.extend.Checks.assertRoundTrip;
import static com.google.gson.extend.Checks.assertWriteFails;
import static com.google.gson.extend.Checks.assertWrites;
import static com.google.gson.extend.Checks.read;
import static org.junit.Assume.assumeFalse;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import com.google.gson.annotations.SerializedName;
import com.google.gson.extend.annotations.Convert;
import com.google.gson.extend.annotations.DatePattern;
import com.google.gson.extend.annotations.Exclude;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Calendar;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TimeZone;
import org.junit.After;
import org.junit.Before;
import org.junit.Test;

@SuppressWarnings("JavaUtilDate")
public class DatePatternTest {
  private static final Instant NOON = Instant.parse("2024-02-29T12:34:56Z");
  private static final String FULL = "yyyy-MM-dd HH:mm:ss";

  private final TimeZone zone = TimeZone.getDefault();
  private final Locale locale = Locale.getDefault();

  @Before
  public void moveTheJvmFarAway() {
    TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Kiritimati"));
    Locale.setDefault(Locale.forLanguageTag("th-TH-u-nu-thai"));
  }

  @After
  public void moveItBack() {
    TimeZone.setDefault(zone);
    Locale.setDefault(locale);
  }

  @Test
  public void twoDatesOfOneClass() {
    record Two(
        @DatePattern("yyyy-MM-dd") Date day,
        @DatePattern(value = "d. MMMM yyyy HH:mm:ss", zone = "Europe/Berlin", locale = "de")
            Date at) {}
    assertRoundTrip(
        new Two(Date.from(Instant.parse("2024-02-29T00:00:00Z")), Date.from(NOON)),
        "{'day':'2024-02-29','at':'29. Februar 2024 13:34:56'}");
    assertRoundTrip(NULLS, new Two(null, null), "{'day':null,'at':null}");
  }

  @Test
  public void everyType() {
    record Moments(
        @DatePattern(FULL) Instant a,
        @DatePattern(FULL) LocalDateTime b,
        @DatePattern(FULL + "Z") OffsetDateTime c,
        @DatePattern(FULL + " VV") ZonedDateTime d,
        @DatePattern(FULL + ".SSSSSS") java.sql.Timestamp e) {}
    assertRoundTrip(
        new Moments(
            NOON,
            LocalDateTime.ofInstant(NOON, ZoneOffset.UTC),
            NOON.atOffset(ZoneOffset.ofHours(-5)),
            NOON.atZone(ZoneId.of("Asia/Tokyo")),
            java.sql.Timestamp.from(NOON.plusNanos(1000))),
        "{'a':'2024-02-29 12:34:56','b':'2024-02-29 12:34:56','c':'2024-02-29 07:34:56-0500',"
            + "'d':'2024-02-29 21:34:56 Asia/Tokyo','e':'2024-02-29 12:34:56.000001'}");
    record Parts(
        @DatePattern("yyyyMMdd") LocalDate a,
        @DatePattern("h:mm a") LocalTime b,
        @DatePattern("HH:mmXXX") OffsetTime c,
        @DatePattern("yyyy") Year d,
        @DatePattern("MM/yyyy") YearMonth e,
        @DatePattern("d MMM") MonthDay f,
        @DatePattern("MMMM") Month g,
        @DatePattern("EEE") DayOfWeek h,
        @DatePattern("yyyy-MM-dd") java.sql.Date i,
        @DatePattern("HH:mm") java.sql.Time j) {}
    assertRoundTrip(
        new Parts(
            LocalDate.of(2024, 2, 29),
            LocalTime.of(13, 5),
            OffsetTime.parse("01:02-03:00"),
            Year.of(2024),
            YearMonth.of(2024, 2),
            MonthDay.of(2, 29),
            Month.MAY,
            DayOfWeek.MONDAY,
            java.sql.Date.valueOf("1970-01-02"),
            java.sql.Time.valueOf("01:01:00")),
        "{'a':'20240229','b':'1:05 PM','c':'01:02-03:00','d':'2024','e':'02/2024','f':'29 Feb',"
            + "'g':'May','h':'Mon','i':'1970-01-02','j':'01:01'}");
  }

  @Test
  public void calendars() {
    record Model(@DatePattern(value = FULL, zone = "+08:00") Calendar v) {}
    Calendar buddhist = Calendar.getInstance(Locale.forLanguageTag("th-TH"));
    buddhist.setTime(Date.from(NOON));
    assertWrites(new Model(buddhist), "{'v':'2024-02-29 20:34:56'}");
    assertThat(read("{'v':'2024-02-29 20:34:56'}", Model.class).v().toInstant()).isEqualTo(NOON);
  }

  @Test
  public void withoutAZoneInTheTextTheMomentIsKept() {
    record Model(@DatePattern(FULL) OffsetDateTime v) {}
    record Local(@DatePattern(value = FULL + "Z", zone = "+01:00") LocalDateTime v) {}
    assertWrites(new Model(NOON.atOffset(ZoneOffset.ofHours(9))), "{'v':'2024-02-29 12:34:56'}");
    assertReads("{'v':'2024-01-01 00:00:00+0000'}", new Local(LocalDateTime.of(2024, 1, 1, 1, 0)));
  }

  @Test
  public void namesOfZones() {
    record China(@DatePattern(value = FULL + " z", zone = "Asia/Shanghai") Instant v) {}
    record Anywhere(@DatePattern(FULL + " z") Instant v) {}
    assertRoundTrip(new China(NOON), "{'v':'2024-02-29 20:34:56 CST'}");
    assertRoundTrip(new Anywhere(NOON), "{'v':'2024-02-29 12:34:56 UTC'}");
    assertReads("{'v':'2024-02-29 14:34:56 GMT+02:00'}", new Anywhere(NOON));
    assertReads("{'v':'2024-02-29 13:34:56 Europe/Paris'}", new Anywhere(NOON));
    assertReads(
        "{'v':'2023-11-05 01:30:00 PDT'}", new Anywhere(Instant.parse("2023-11-05T08:30:00Z")));
    assertReads(
        "{'v':'2023-11-05 01:30:00 PST'}", new Anywhere(Instant.parse("2023-11-05T09:30:00Z")));
    assertReads(
        "{'v':'2023-07-01 01:30:00 PST'}", new Anywhere(Instant.parse("2023-07-01T09:30:00Z")));
    assertReadFails("{'v':'2023-01-01 01:30:00 CEST'}", Anywhere.class, "$.v", "#bad-date");
  }

  @Test
  public void insideContainers() {
    record Model(@DatePattern("MM/yyyy") Map<Long, List<NullableField<YearMonth>>> v) {}
    assertRoundTrip(
        new Model(
            Map.of(1L, List.of(NullableField.of(YearMonth.of(2024, 2)), NullableField.ofNull()))),
        "{'v':{'1':['02/2024',null]}}");
    assertReadFails("{'v':{'1':['02/2024','13/2024']}}", Model.class, "$.v.1[1]");
  }

  @Test
  public void insideOptionals() {
    record Model(@DatePattern("MM/yyyy") Optional<YearMonth> v) {}
    record Listed(@DatePattern("MM/yyyy") List<Optional<YearMonth>> v) {}
    Optional<YearMonth> february = Optional.of(YearMonth.of(2024, 2));
    assertRoundTrip(new Model(february), "{'v':'02/2024'}");
    assertWrites(new Model(Optional.empty()), "{}");
    assertRoundTrip(Checks.NULLS, new Model(Optional.empty()), "{'v':null}");
    assertRoundTrip(new Listed(List.of(february, Optional.empty())), "{'v':['02/2024',null]}");
    assertReadFails("{'v':'13/2024'}", Model.class, "$.v", "#bad-date");
  }

  @Test
  public void besideAConversion() {
    record Epoch(
        @DatePattern(FULL)
            @Convert(
                toJsonExpression = "Instant.ofEpochSecond(field)",
                fromJsonExpression = "field.epochSecond",
                jsonType = Instant.class)
            long v) {}
    record Blank(
        @DatePattern("dd.MM.yyyy") @Convert(fromJsonExpression = "field == '' ? null : field")
            LocalDate v) {}
    record Listed(
        @DatePattern("yyyy") @Convert(toJsonExpression = "[field]", fromJsonExpression = "field[0]")
            Year v) {}
    assertRoundTrip(new Epoch(NOON.getEpochSecond()), "{'v':'2024-02-29 12:34:56'}");
    assertRoundTrip(new Blank(LocalDate.of(2024, 2, 1)), "{'v':'01.02.2024'}");
    assertReads("{'v':''}", new Blank(null));
    assertRoundTrip(new Listed(Year.of(2024)), "{'v':['2024']}");
  }

  @Test
  public void readingIsStrict() {
    record Model(@DatePattern(value = "yyyy-MM-dd[ HH:mm]", zone = "Europe/Berlin") Date v) {}
    for (String bad :
        List.of(
            "'2024-02-30'", "'2023-02-29'", "'2024-01-01x'", "''", "[1]", "'2024-03-31 02:30'")) {
      assertReadFails("{'v':" + bad + "}", Model.class, "$.v", "#bad-date");
    }
    record Digits(@DatePattern("yyyyMMdd") LocalDate v) {}
    record Hour(@DatePattern("yyyy-MM-dd HH") Instant v) {}
    assertReads("{'v':20240229}", new Digits(LocalDate.of(2024, 2, 29)));
    assertRoundTrip(new Hour(Instant.parse("2024-02-29T12:00:00Z")), "{'v':'2024-02-29 12'}");
    assertWriteFails(new Digits(LocalDate.of(-43, 3, 15)), "needs uuuu");
  }

  @Test
  public void patternsThatCannotGiveTheType() {
    record NoDate(@DatePattern("HH:mm") Date v) {}
    record NoDay(@DatePattern("yyyy-MM") LocalDate v) {}
    record NoTime(@DatePattern("yyyy-MM-dd HH:mm") LocalDate v) {}
    record HalfDay(@DatePattern("yyyy-MM-dd hh:mm") Date v) {}
    record WeekYear(@DatePattern("YYYY-MM-dd") LocalDate v) {}
    record Letter(@DatePattern("yyyy-MM-ddTHH") Date v) {}
    record Zone(@DatePattern(value = FULL, zone = "Mars") Date v) {}
    record Language(@DatePattern(value = FULL, locale = "german") Date v) {}
    for (Class<?> type :
        List.of(
            NoDate.class,
            NoDay.class,
            NoTime.class,
            HalfDay.class,
            WeekYear.class,
            Letter.class,
            Zone.class,
            Language.class)) {
      assertRefused(type, "#bad-date-pattern");
    }
    record Whole(@DatePattern(FULL) int v) {}
    record Span(@DatePattern(FULL) List<Duration> v) {}
    assertRefused(Whole.class, "int is no date or time");
    assertRefused(Span.class, "#misplaced-feature");
  }

  @Test
  public void aFieldThatIsNeverReadMayHaveAnyPattern() {
    record Shown(@Exclude(serialize = false) @DatePattern("MMM yyyy") Instant v) {}
    assertWrites(new Shown(NOON), "{'v':'Feb 2024'}");
  }

  record Tweet(
      @SerializedName("created_at") @DatePattern("EEE MMM dd HH:mm:ss Z yyyy") Date createdAt) {}

  @Test
  public void tweets() throws IOException {
    String corpus = System.getProperty("corpus", "");
    assumeFalse(corpus.isEmpty());
    JsonElement all = JsonParser.parseString(Files.readString(Path.of(corpus, "twitter.json")));
    JsonArray statuses = all.getAsJsonObject().getAsJsonArray("statuses");
    assertThat(statuses).isNotEmpty();
    for (JsonElement status : statuses) {
      JsonElement again = GSON.toJsonTree(GSON.fromJson(status, Tweet.class));
      assertThat(again.getAsJsonObject().get("created_at"))
          .isEqualTo(status.getAsJsonObject().get("created_at"));
    }
  }

  record Clock(@DatePattern("[yyyy-MM-dd ]HH:mm") LocalTime at) {}

  @Test
  public void aDayThatIsNotKeptMustExistAllTheSame() {
    Checks.assertReads("{'at':'2021-02-28 10:00'}", new Clock(LocalTime.of(10, 0)));
    Checks.assertFails(
        () -> Checks.read("{'at':'2021-02-30 10:00'}", Clock.class), "a day that exists");
  }
}
