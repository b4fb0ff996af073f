package com.google.gson.extras.internal.time;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** ISO-8601 text, where the JDK's {@code toString} and {@code parse} do not do the job. */
final class IsoText {
  private static final DateTimeFormatter YEAR = DateTimeFormatter.ofPattern("uuuu", Locale.ROOT);
  private static final Pattern YEAR_AND_MONTH = Pattern.compile("([-+]?\\d{4,9})-(\\d\\d)");
  private static final Pattern ANY_YEAR = Pattern.compile("[-+]?\\d{1,9}");
  private static final Pattern MINUS_A_FRACTION = Pattern.compile("(?i)-0[.,]\\d{0,9}S$");

  private static final Pattern SHORT_OFFSET = Pattern.compile("(?<=[\\d.])([-+]\\d\\d)(\\d\\d)?$");

  private IsoText() {}

  static String format(Object value) {
    if (value instanceof Year) {
      return YEAR.format((Year) value);
    }
    if (value instanceof YearMonth) {
      // toString leaves out the sign that ISO asks for after the year 9999.
      return (((YearMonth) value).getYear() > 9999 ? "+" : "") + value;
    }
    String text = value.toString();
    boolean hasTime =
        value instanceof LocalTime
            || value instanceof LocalDateTime
            || value instanceof OffsetTime
            || value instanceof OffsetDateTime
            || value instanceof ZonedDateTime;
    // toString leaves out zero seconds, which RFC 3339 requires.
    int afterMinutes = text.indexOf(':') + 3;
    return hasTime && !text.startsWith(":", afterMinutes)
        ? text.substring(0, afterMinutes) + ":00" + text.substring(afterMinutes)
        : text;
  }

  /** Also takes a short or unsigned year, as {@code toString} writes for the key of a map. */
  static Year year(String text) {
    return ANY_YEAR.matcher(text).matches() ? Year.of(Integer.parseInt(text)) : Year.parse(text);
  }

  /** Also takes an unsigned long year, as {@code toString} writes for the key of a map. */
  static YearMonth yearMonth(String text) {
    Matcher parts = YEAR_AND_MONTH.matcher(text);
    return parts.matches()
        ? YearMonth.of(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)))
        : YearMonth.parse(text);
  }

  static LocalDateTime localDateTime(String text) {
    return LocalDateTime.parse(extended(text));
  }

  static OffsetDateTime offsetDateTime(String text) {
    return OffsetDateTime.parse(extended(text));
  }

  static OffsetTime offsetTime(String text) {
    return OffsetTime.parse(extended(text));
  }

  /** {@code Instant.parse} needs seconds, and before Java 12 takes no offset but Z. */
  static Instant instant(String text) {
    String extended = extended(text);
    try {
      return Instant.parse(extended);
    } catch (DateTimeException e) {
      return OffsetDateTime.parse(extended).toInstant();
    }
  }

  /** The offset fixes the instant. Java 8 ignores it in an hour that occurs twice. */
  static ZonedDateTime zonedDateTime(String text) {
    int bracket = text.indexOf('[');
    if (bracket < 0 || !text.endsWith("]")) {
      return offsetDateTime(text).toZonedDateTime();
    }
    ZoneId zone = zone(text.substring(bracket + 1, text.length() - 1));
    return offsetDateTime(text.substring(0, bracket)).atZoneSameInstant(zone);
  }

  static ZoneOffset offset(String text) {
    return ZoneOffset.of(text.toUpperCase(Locale.ROOT));
  }

  /** A zone's id in any case. */
  static ZoneId zone(String text) {
    try {
      return ZoneId.of(text);
    } catch (DateTimeException e) {
      for (String id : ZoneId.getAvailableZoneIds()) {
        if (id.equalsIgnoreCase(text)) {
          return ZoneId.of(id);
        }
      }
      return ZoneId.of(text.toUpperCase(Locale.ROOT));
    }
  }

  /** The text with T for a space, and +01:00 for +0100 or +01. The JDK itself ignores case. */
  private static String extended(String text) {
    String joined = text.replace(' ', 'T');
    Matcher offset = SHORT_OFFSET.matcher(joined);
    if (!offset.find(Math.max(0, joined.length() - "+0100".length()))) {
      return joined;
    }
    String minutes = offset.group(2);
    return joined.substring(0, offset.end(1)) + ":" + (minutes == null ? "00" : minutes);
  }

  /** Java 8 drops the sign of "-0.5S", so that is read as "-1.5S" and a second is given back. */
  static Duration duration(String text) {
    Matcher seconds = MINUS_A_FRACTION.matcher(text);
    if (!seconds.find()) {
      return Duration.parse(text);
    }
    String shifted =
        text.substring(0, seconds.start()) + "-1" + text.substring(seconds.start() + 2);
    return Duration.parse(shifted).plusSeconds(text.startsWith("-") ? -1 : 1);
  }
}
