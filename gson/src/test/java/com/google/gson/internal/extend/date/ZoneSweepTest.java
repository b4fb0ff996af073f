package com.google.gson.internal.extend.date;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static com.google.gson.internal.extend.date.Patterns.format;
import static com.google.gson.internal.extend.date.Patterns.refusal;

import com.google.gson.internal.extend.error.Fault;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.zone.ZoneOffsetTransition;
import java.util.ArrayList;
import java.util.Calendar;
import java.util.List;
import java.util.Locale;
import org.junit.Test;

/** Zones' names and ids, for every zone of the JDK that runs it. */
public class ZoneSweepTest {
  private static final String TIME = "yyyy/MM/dd HH:mm:ss ";

  @Test
  public void everyZoneReadsBackAsTheSameMoment() throws Fault {
    for (String letters : List.of("z", "zzzz", "v", "vvvv", "VV", "XXX", "z VV")) {
      PatternFormat inUtc = format(TIME + letters);
      for (String id : ZoneId.getAvailableZoneIds()) {
        for (PatternFormat format : List.of(inUtc, format(TIME + letters, "zone", id))) {
          for (ZonedDateTime moment : moments(ZoneId.of(id))) {
            String text = format.format(moment);
            assertWithMessage("%s in %s", text, id)
                .that(format.parse(text, Instant.class))
                .isEqualTo(moment.toInstant());
          }
        }
      }
    }
  }

  @Test
  public void aDayWithAZoneReadsBackAsThatDay() throws Fault {
    PatternFormat format = format("yyyy-MM-dd z", "locale", "de");
    for (String id : ZoneId.getAvailableZoneIds()) {
      for (ZonedDateTime moment : moments(ZoneId.of(id))) {
        String text = format.format(moment);
        assertWithMessage("%s in %s", text, id)
            .that(LocalDate.from((ZonedDateTime) format.parse(text, ZonedDateTime.class)))
            .isEqualTo(moment.toLocalDate());
      }
    }
  }

  /** Winter, summer, the days of local mean time, and both sides of the last two transitions. */
  private static List<ZonedDateTime> moments(ZoneId zone) {
    List<ZonedDateTime> moments = new ArrayList<>();
    for (String day : List.of("2024-01-15", "2024-07-15", "1995-07-15", "1880-01-15")) {
      moments.add(Instant.parse(day + "T04:00:00Z").atZone(zone));
    }
    ZoneOffsetTransition last =
        zone.getRules().previousTransition(Instant.parse("2025-01-01T00:00:00Z"));
    for (int i = 0; i < 2 && last != null; i++) {
      for (int seconds : new int[] {-1800, -1, 0, 1800}) {
        moments.add(last.getInstant().plusSeconds(seconds).atZone(zone));
      }
      last = zone.getRules().previousTransition(last.getInstant());
    }
    return moments;
  }

  @Test
  public void aNameMeansTheFieldsZoneFirst() throws Fault {
    assertThat(offset("Asia/Shanghai", "01/15", "CST")).isEqualTo("+08:00");
    assertThat(offset("Europe/London", "07/15", "bst")).isEqualTo("+01:00");
    assertThat(offset("Asia/Kolkata", "07/15", "IST")).isEqualTo("+05:30");
    assertThat(offset("Europe/London", "07/15", "GMT")).isEqualTo("Z");
  }

  @Test
  public void theNamesOfRfc2822HoldAllYear() throws Fault {
    for (String day : List.of("01/15", "07/15")) {
      List<String> offsets = new ArrayList<>();
      for (String name : "UT UTC GMT EST EDT CST CDT MST MDT PST PDT".split(" ", -1)) {
        offsets.add(offset("Asia/Tokyo", day, name));
      }
      assertThat(String.join(" ", offsets))
          .isEqualTo("Z Z Z -05:00 -04:00 -06:00 -05:00 -07:00 -06:00 -08:00 -07:00");
    }
  }

  @Test
  public void anotherNameMustGiveOneOffset() throws Fault {
    assertThat(offset("UTC", "07/15", "CEST")).isEqualTo("+02:00");
    assertThat(offset("UTC", "07/15", "CET")).isEqualTo("+01:00");
    assertThat(offset("UTC", "01/15", "EET")).isEqualTo("+02:00");
    assertThat(offset("UTC", "01/15", "jst")).isEqualTo("+09:00");
    assertThat(offset("UTC", "01/15", "GMT+2")).isEqualTo("+02:00");
    assertThat(offset("UTC", "01/15", "-0330")).isEqualTo("-03:30");
    for (String day : List.of("01/15", "07/15")) {
      for (String name : List.of("AST", "BST", "IST", "XYZ")) {
        assertThat(refusal(format(TIME + "z"), "2024/" + day + " 12:00:00 " + name, Instant.class))
            .startsWith("at column 21, expected a zone's name");
      }
    }
  }

  private static String offset(String zone, String day, String name) throws Fault {
    String text = "2024/" + day + " 12:00:00 " + name;
    Object read = format(TIME + "z", "zone", zone).parse(text, ZonedDateTime.class);
    return ((ZonedDateTime) read).getOffset().getId();
  }

  @Test
  public void theOffsetIsWrittenOnlyWhereTheNameWouldMislead() throws Fault {
    ZonedDateTime berlin = ZonedDateTime.parse("2024-10-27T02:30+02:00[Europe/Berlin]");
    ZonedDateTime again = berlin.withLaterOffsetAtOverlap();
    assertThat(format(TIME + "z").format(again)).endsWith(" CET");
    assertThat(format(TIME + "VV").format(berlin)).endsWith(" Europe/Berlin");
    assertThat(format(TIME + "VV").format(again)).endsWith(" +01:00");
    assertThat(format(TIME + "XXX VV").format(again)).endsWith(" +01:00 Europe/Berlin");
    assertThat(format(TIME + "z").format(berlin.withZoneSameLocal(ZoneId.of("Asia/Shanghai"))))
        .endsWith(" +08:00");
    assertThat(format(TIME + "v").format(berlin.withZoneSameLocal(ZoneId.of("America/New_York"))))
        .endsWith(" ET");
  }

  @Test
  public void aNameGivesItsUsualZoneAndAnOffsetBesideItWins() throws Fault {
    assertThat(format(TIME + "z").parse("2024/07/15 12:00:00 PDT", ZonedDateTime.class))
        .isEqualTo(ZonedDateTime.parse("2024-07-15T12:00-07:00[America/Los_Angeles]"));
    assertThat(format(TIME + "Z (z)").parse("2024/07/15 12:00:00 +0100 (BST)", Instant.class))
        .isEqualTo(Instant.parse("2024-07-15T11:00:00Z"));
  }

  @Test
  public void aCalendarShowsTheDayThatWasRead() throws Fault {
    for (String zone : List.of("UTC+08:00", "UT+8", "+08:00", "+08:00:30", "Asia/Shanghai")) {
      for (String day : List.of("2024-03-01", "1880-03-01")) {
        Calendar read = (Calendar) format("yyyy-MM-dd", "zone", zone).parse(day, Calendar.class);
        assertThat(String.format(Locale.ROOT, "%tF %<tT", read)).isEqualTo(day + " 00:00:00");
      }
    }
  }
}
