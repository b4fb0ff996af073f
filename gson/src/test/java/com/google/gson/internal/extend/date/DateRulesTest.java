package com.google.gson.internal.extend.date;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static com.google.gson.internal.extend.date.Patterns.format;
import static com.google.gson.internal.extend.date.Patterns.refusal;
import static org.junit.Assert.assertThrows;

import com.google.gson.internal.extend.error.Fault;
import java.sql.Time;
import java.sql.Timestamp;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.TimeZone;
import org.junit.After;
import org.junit.Test;

@SuppressWarnings("JavaUtilDate")
public class DateRulesTest {
  private static final LocalDate DAY = LocalDate.of(2021, 3, 4);
  private static final LocalDateTime MORNING = LocalDateTime.of(2024, 1, 5, 9, 5);

  private final TimeZone zone = TimeZone.getDefault();

  @After
  public void restoreTheZone() {
    TimeZone.setDefault(zone);
  }

  @Test
  public void everyLetterIsWrittenAsTheJdkWritesItAndReadsBack() throws Fault {
    List<String> patterns =
        List.of(
            "yyyyMMddHHmmssSSSSSSSSSXX",
            "u-M-d'T'H:m:s.n X",
            "G yyy MMMM d, EEEE h:mm:ss a nnnnnnnnn xxx",
            "GGGG yyyy QQQ qq LLL dd EEEEE kk:mm:ss.n O",
            "YYYY-'W'ww-e K:mm:ss a n OOOO",
            "yyyy-MM W c N ZZZZ",
            "yyyy-DDD A n ZZZZZ",
            "g hh 'o''clock' mm''ss n B Z",
            "ppd/ppM/yyyy F D ppH:mm:ss n xxxxx",
            "[yyyy[-MM[-dd]]][ HH:mm[:ss[.n]]][XXX");
    Random random = new Random(1);
    for (String tag : List.of("en", "de-CH", "fr", "ru", "tr", "el", "ja", "ar")) {
      for (String pattern : patterns) {
        PatternFormat format = format(pattern, "locale", tag);
        format.check(OffsetDateTime.class, true);
        DateTimeFormatter jdk = DateTimeFormatter.ofPattern(pattern, Locale.forLanguageTag(tag));
        for (int i = 0; i < 40; i++) {
          OffsetDateTime value =
              Instant.ofEpochSecond(random.nextInt() * 20L, random.nextInt(1_000_000_000))
                  .atOffset(ZoneOffset.ofTotalSeconds(random.nextInt(-48, 57) * 900));
          String text = format.format(value);
          assertThat(text).isEqualTo(jdk.format(value));
          for (String typed : List.of(text, " " + upperCase(text) + "\n")) {
            assertWithMessage("%s in %s", typed, tag)
                .that(format.parse(typed, OffsetDateTime.class))
                .isEqualTo(value);
          }
        }
      }
    }
  }

  /** Letter by letter: String.toUpperCase makes three of one in the Greek for May. */
  private static String upperCase(String text) {
    return new String(text.chars().map(Character::toUpperCase).toArray(), 0, text.length());
  }

  @Test
  public void yearsOfAnySizeReadBack() throws Fault {
    for (String pattern : List.of("uuuuMMdd", "u/M/d", "dd.MM.yyyy G")) {
      for (int year : new int[] {-999_999_999, -43, 0, 1, 999, 10_000, 999_999_999}) {
        PatternFormat format = format(pattern);
        LocalDate day = DAY.withYear(year);
        assertThat(format.parse(format.format(day), LocalDate.class)).isEqualTo(day);
      }
    }
  }

  @Test
  public void whatIsUnambiguousIsForgiven() throws Fault {
    for (String text :
        List.of("05 JAN 2024 09:05", "5 jan 2024 9:5", "\t05\u00a0Jan\u202f2024 09:05\u00a0")) {
      assertThat(format("dd MMM yyyy HH:mm").parse(text, LocalDateTime.class)).isEqualTo(MORNING);
    }
    assertThat(format("h:mm\u202fa ").parse("9:05 am", LocalTime.class))
        .isEqualTo(MORNING.toLocalTime());
    assertThat(format("yyyy-MM-dd'T'HH:mmXXX").parse("2024-1-5t9:05+5:30", OffsetDateTime.class))
        .isEqualTo(MORNING.atOffset(ZoneOffset.ofHoursMinutes(5, 30)));
    assertThat(format("yyyyMMdd HH:mm").parse("20240105 9:05", LocalDateTime.class))
        .isEqualTo(MORNING);
  }

  @Test
  public void theErrorGivesTheColumnAndWhatWasExpected() throws Fault {
    String[][] cases = {
      {"dd/MM/yyyy", "04/03/21", "7, expected a year in 4 digits"},
      {"dd/MM/yy", "04/03/1", "7, expected a year in 2 digits"},
      {"dd/MM/yy", "04/03/2021", "9, expected the end of the text"},
      {"yyyyMMdd", "2024111", "7, expected a day from 1 to 31 in 2 digits"},
      {"yyyy-MM-dd HHmm", "2024-01-05 130", "14, expected a minute from 0 to 59 in 2 digits"},
      {"yyyy-MM-dd HH:mm:ss.SSS", "2024-01-05 09:05:00.5", "21, expected a fraction in 3 digits"},
      {"yyyy-MM-dd", "  2024-13-01", "8, expected a month from 1 to 12"},
      {"yyyy-MM-dd", "2023-02-29", "9, expected a day that exists"},
      {"yyyy-MM-dd", "2023/02/01", "5, expected \"-\""},
      {"yyyy-MM-dd", "", "1, expected a year in 4 digits"},
      {"y-M-d", "9".repeat(100_000), "1, expected a year"},
      {"d MMM yyyy", "5 Jam 2024", "3, expected a month such as \"Jan\""},
      {"EEE d MMM yyyy", "Mon 5 Jan 2024", "1, expected a weekday that agrees with the rest"},
      {"yyyy-MM-dd[ HH:mm]", "2024-01-05T09:05", "11, expected a space or the end of the text"},
      {"yyyy-MM-dd hh:mm[ a]", "2024-01-05 09:05", "17, expected AM or PM"},
      {"yyyy-MM-ddXXX", "2024-01-05+19:00", "11, expected an offset such as \"+01:00\""},
      {"[yyyy-]MM-dd", "01-05", "6, expected a whole date, with year, month and day"},
      {
        "yyyy-MM-dd HH:mm VV",
        "2024-03-31 02:30 Europe/Paris",
        "12, expected a time that the zone's clocks do not skip"
      },
    };
    for (String[] each : cases) {
      assertThat(refusal(format(each[0]), each[1], Instant.class))
          .isEqualTo("at column " + each[2]);
    }
    assertThat(refusal(format("MM-dd"), "02-30", MonthDay.class)).contains("a day that exists");
  }

  @Test
  public void ofSectionsWithTheSameFieldsOneIsWritten() throws Fault {
    OffsetDateTime value = MORNING.withNano(120_000_000).atOffset(ZoneOffset.ofHours(1));
    String[][] cases = {
      {"[yyyy-MM-dd][dd/MM/uuuu][yyyy-DDD]", "2024-01-05"},
      {"[HH:mm][h:mm a]", "09:05"},
      {"HH:mm:ss[.SSSSSS][.SSS][XXX][X]", "09:05:00.120000+01:00"},
      {"[MMM ]dd[ MMM]", "Jan 05"},
      {"dd['T'][ ][HH]['Z']", "05T09Z"},
      {"[yyyy-MM-dd][yyyy-MM-dd HH:mm]", "2024-01-05 09:05"},
      {"[hh:mm][ a]", "09:05 AM"},
    };
    for (String[] each : cases) {
      assertThat(format(each[0], "zone", "+01:00").format(value)).isEqualTo(each[1]);
    }
    assertThat(format("[yyyy-MM-dd HH:mm][dd/MM/yyyy]").format(DAY)).isEqualTo("04/03/2021");
  }

  @Test
  public void anyOfTheSectionsIsReadAndSoAreAllAtOnce() throws Fault {
    for (String text : List.of("2021-03-04", "4/3/2021", "2021-03-0404/03/2021")) {
      assertThat(format("[yyyy-MM-dd][dd/MM/yyyy]").parse(text, LocalDate.class)).isEqualTo(DAY);
    }
    for (String text : List.of("10:15:30.123456", "10:15:30.123.123456")) {
      assertThat(format("HH:mm:ss[.SSS][.SSSSSS]").parse(text, LocalTime.class))
          .isEqualTo(LocalTime.of(10, 15, 30, 123_456_000));
    }
    assertThat(refusal(format("[yyyy-MM-dd][dd/MM/yyyy]"), "2021-03-0405/03/2021", LocalDate.class))
        .contains("agrees with the rest");
  }

  @Test
  public void alternatesAreReadInOrderAndAnExactMatchWins() throws Fault {
    PatternFormat format = format("dd/MM/yyyy", "alternates", new String[] {"M/d/yyyy", "yyMMdd"});
    format.check(LocalDate.class, true);
    assertThat(format.format(DAY)).isEqualTo("04/03/2021");
    for (String text : List.of("04/03/2021", "3/4/2021", "210304")) {
      assertThat(format.parse(text, LocalDate.class)).isEqualTo(DAY);
    }
    for (String alternate : List.of("yyyy-MM", "yyyy-MM-ddTHH")) {
      assertThat(mistake("yyyy-MM-dd", "alternates", new String[] {alternate}))
          .startsWith("in the alternate \"" + alternate + '"');
    }
  }

  @Test
  public void firstYearPlacesTwoDigitsAndOtherYearsAreNotWritten() throws Fault {
    for (int first : new int[] {1800, 1950, 2000}) {
      PatternFormat format =
          first == 2000 ? format("yyMMdd") : format("yyMMdd", "firstYear", first);
      format.check(LocalDate.class, true);
      for (int year = first; year < first + 100; year++) {
        LocalDate day = DAY.withYear(year);
        assertThat(format.parse(format.format(day), LocalDate.class)).isEqualTo(day);
      }
      for (int year : new int[] {first - 1, first + 100}) {
        Fault fault = assertThrows(Fault.class, () -> format.format(DAY.withYear(year)));
        assertThat(fault).hasMessageThat().contains(first + " to " + (first + 99));
        assertThat(fault).hasMessageThat().doesNotContain("" + year);
      }
    }
    assertThat(mistake("yyMMdd", "firstYear", 0)).contains("firstYear");
  }

  @Test
  public void aPatternThatCannotReadItsOwnTextIsAMistake() {
    assertThat(mistake("d MMMMM yyyy")).contains("cannot give");
    assertThat(mistake("ppdMMyyyy")).contains("padded");
    assertThat(mistake("yyyyMd")).contains("cannot give");
    assertThat(mistake("d/M/y[HHmm]")).contains("another value");
  }

  @Test
  public void anUnknownLocaleIsAMistake() throws Fault {
    for (String tag : List.of("", "xx", "ger", "german", "de-XY", "de-Abcd", "de CH", "de-swiss")) {
      assertThat(mistake("d MMM yyyy", "locale", tag)).contains("the locale \"" + tag + '"');
    }
    for (String tag : List.of("de_AT", "de-JP", "DE-latn", "de-u-nu-latn")) {
      assertThat(format("MMMM", "locale", tag).format(DAY)).isEqualTo("März");
    }
  }

  private static String mistake(String pattern, Object... attributes) {
    return assertThrows(Fault.class, () -> format(pattern, attributes).check(Date.class, true))
        .getMessage();
  }

  @Test
  public void jdbcsDayAndTimeAreLocalInEveryZone() throws Fault {
    PatternFormat days = format("yyyy-MM-dd");
    PatternFormat times = format("HH:mm:ss");
    for (String id : ZoneId.getAvailableZoneIds()) {
      TimeZone.setDefault(TimeZone.getTimeZone(ZoneId.of(id)));
      // Sao Paulo's 2018-11-04 has no midnight.
      for (String day : List.of("2001-05-20", "2018-11-04", "1880-01-01", "1500-03-01")) {
        assertThat(days.format(java.sql.Date.valueOf(day))).isEqualTo(day);
        assertThat(days.parse(day, java.sql.Date.class)).isEqualTo(java.sql.Date.valueOf(day));
      }
      assertThat(times.format(Time.valueOf("23:45:10"))).isEqualTo("23:45:10");
      assertThat(times.parse("23:45:10", Time.class)).isEqualTo(Time.valueOf("23:45:10"));
    }
    assertThat(refusal(days, "1582-10-10", java.sql.Date.class)).contains("can hold");
  }

  @Test
  public void withAZoneJdbcsTypesAreMoments() throws Fault {
    TimeZone.setDefault(TimeZone.getTimeZone("Europe/Berlin"));
    java.sql.Date day = java.sql.Date.valueOf("2001-05-20");
    assertThat(format("yyyy-MM-dd", "zone", "UTC").format(day)).isEqualTo("2001-05-19");
    assertThat(format("yyyy-MM-dd").format(new Timestamp(day.getTime()))).isEqualTo("2001-05-19");
    PatternFormat withOffset = format("yyyy-MM-dd HH:mmXXX");
    assertThat(withOffset.format(day)).isEqualTo("2001-05-20 00:00+02:00");
    assertThat(withOffset.parse("2001-05-19 22:00Z", java.sql.Date.class)).isEqualTo(day);
  }

  @Test
  public void theSystemZoneIsTheJvmsAtTheTimeOfUse() throws Fault {
    PatternFormat format = format("yyyy-MM-dd HH:mm", "zone", "system");
    TimeZone.setDefault(TimeZone.getTimeZone("Asia/Tokyo"));
    assertThat(format.format(Instant.EPOCH)).isEqualTo("1970-01-01 09:00");
    TimeZone.setDefault(TimeZone.getTimeZone("America/New_York"));
    assertThat(format.parse("1969-12-31 19:00", Instant.class)).isEqualTo(Instant.EPOCH);
  }
}
