package com.google.gson.internal.extend.date;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.MonthDay;
import java.time.OffsetTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQuery;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The types that a pattern can stand for, and which parts each needs from it. */
enum DateKind {
  /** A point in time: needs a date; the time of day defaults to the start of the day. */
  MOMENT,
  /** {@code java.sql.Time}: a point in time on 1 January 1970, unless the text has a date. */
  CLOCK,
  LOCAL_DATE_TIME,
  OFFSET_TIME,
  /** A part of a date or time, which {@code java.time} takes from the parsed text by itself. */
  PART;

  private static final Map<Class<?>, TemporalQuery<?>> PARTS = new HashMap<>();

  static {
    PARTS.put(LocalDate.class, LocalDate::from);
    PARTS.put(LocalTime.class, LocalTime::from);
    PARTS.put(Year.class, Year::from);
    PARTS.put(YearMonth.class, YearMonth::from);
    PARTS.put(MonthDay.class, MonthDay::from);
    PARTS.put(Month.class, Month::from);
    PARTS.put(DayOfWeek.class, DayOfWeek::from);
  }

  /** The kind of a declared type, or null if it is no date or time. */
  static @Nullable DateKind of(Class<?> type) {
    if (PARTS.containsKey(type)) {
      return PART;
    } else if (type == LocalDateTime.class) {
      return LOCAL_DATE_TIME;
    } else if (type == OffsetTime.class) {
      return OFFSET_TIME;
    } else if (type.getName().equals("java.sql.Time")) {
      return CLOCK;
    }
    return Moments.canMake(type) || type.getName().equals(Moments.SQL_DATE) ? MOMENT : null;
  }

  static Object part(Class<?> type, TemporalAccessor from) {
    return from.query(Objects.requireNonNull(PARTS.get(type)));
  }
}
