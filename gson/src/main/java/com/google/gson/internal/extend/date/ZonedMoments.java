package com.google.gson.internal.extend.date;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.Calendar;
import java.util.Date;
import java.util.SimpleTimeZone;
import java.util.TimeZone;

/** Moves between {@code ZonedDateTime} and the other types for a point in time. */
@SuppressWarnings("JavaUtilDate") // Users' fields have that type.
public final class ZonedMoments {
  private ZonedMoments() {}

  static int nanos(Object moment) {
    return toInstant(moment).get(ChronoField.NANO_OF_SECOND);
  }

  /** The same moment in another type, in its own zone if it has one. */
  static Object convert(Object moment, Class<?> type) {
    ZoneId zone = moment instanceof Calendar ? zoneOf((Calendar) moment) : ZoneOffset.UTC;
    return fromZoned(toZoned(moment, zone, true), type);
  }

  /** Returns the value in its own zone if it has one and that is wanted, else in {@code zone}. */
  static ZonedDateTime toZoned(Object value, ZoneId zone, boolean keepOwnZone) {
    if (keepOwnZone && (value instanceof ZonedDateTime || value instanceof OffsetDateTime)) {
      return ZonedDateTime.from((TemporalAccessor) value);
    }
    return toInstant(value).atZone(zone);
  }

  static Object fromZoned(ZonedDateTime moment, Class<?> type) {
    if (type == ZonedDateTime.class) {
      return moment;
    } else if (type == OffsetDateTime.class) {
      return moment.toOffsetDateTime();
    } else if (type == Instant.class) {
      return moment.toInstant();
    } else if (type == Date.class) {
      return Date.from(moment.toInstant());
    } else if (Calendar.class.isAssignableFrom(type)) {
      return Moments.calendar(moment.toInstant().toEpochMilli(), timeZone(moment));
    }
    return JdbcValues.ofInstant(moment.toInstant(), type);
  }

  private static Instant toInstant(Object value) {
    if (value instanceof Calendar) {
      return ((Calendar) value).toInstant();
    } else if (!(value instanceof Date)) {
      return Instant.from((TemporalAccessor) value);
    }
    Date date = (Date) value;
    return Moments.isJdbcLocal(date.getClass())
        ? Instant.ofEpochMilli(date.getTime())
        : date.toInstant();
  }

  /**
   * A zone that shows the moment's day and hour. {@code TimeZone} takes an id that it does not
   * know, such as UTC+08:00, for GMT, and has no offsets from before 1900.
   */
  public static TimeZone timeZone(ZonedDateTime moment) {
    long millis = moment.toInstant().toEpochMilli();
    int offset = moment.getOffset().getTotalSeconds() * 1000;
    TimeZone zone = TimeZone.getTimeZone(moment.getZone());
    if (zone.getOffset(millis) == offset) {
      return zone;
    }
    TimeZone fixed = TimeZone.getTimeZone(moment.getOffset());
    return fixed.getRawOffset() == offset
        ? fixed
        : new SimpleTimeZone(offset, "GMT" + moment.getOffset());
  }

  /** The calendar's zone, or its offset if the zone is hand-made and its id says something else. */
  private static ZoneId zoneOf(Calendar calendar) {
    TimeZone zone = calendar.getTimeZone();
    ZoneOffset offset =
        ZoneOffset.ofTotalSeconds(zone.getOffset(calendar.getTimeInMillis()) / 1000);
    try {
      ZoneId id = zone.toZoneId();
      return id.getRules().getOffset(calendar.toInstant()).equals(offset) ? id : offset;
    } catch (DateTimeException unknownId) {
      return offset;
    }
  }
}
