package com.google.gson.internal.extend.date;

import java.sql.Time;
import java.sql.Timestamp;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.Date;

/** The types of {@code java.sql}. Loaded only for one of them, since a runtime may lack them. */
@SuppressWarnings("JavaUtilDate") // They extend it.
final class JdbcValues {
  private static final long DAY_IN_MILLIS = 86_400_000;

  private JdbcValues() {}

  static int nanos(Object timestamp) {
    return ((Timestamp) timestamp).getNanos();
  }

  static Object ofMillis(long millis, Class<?> type) {
    if (type == Timestamp.class) {
      return new Timestamp(millis);
    }
    return type == Time.class ? new Time(millis) : new java.sql.Date(millis);
  }

  static Object ofInstant(Instant instant, Class<?> type) {
    // Also for a Timestamp, whose from() would overflow unnoticed.
    long millis = instant.toEpochMilli();
    return type == Timestamp.class ? Timestamp.from(instant) : ofMillis(millis, type);
  }

  /** The day and time that JDBC sees: in the JVM's zone, and Julian before 1582. */
  static LocalDateTime toLocal(Date value) {
    LocalDateTime local = new Timestamp(value.getTime()).toLocalDateTime();
    if (Math.abs(Timestamp.valueOf(local).getTime() - value.getTime()) > DAY_IN_MILLIS) {
      throw new DateTimeException("JDBC drops the era");
    }
    return local;
  }

  /** The reverse of {@link #toLocal}. Without a time, the day may start later than midnight. */
  static Object ofLocal(LocalDateTime local, boolean hasTime, Class<?> type) {
    Timestamp stamp = Timestamp.valueOf(local);
    LocalDateTime held = stamp.toLocalDateTime();
    if (hasTime ? !held.equals(local) : !held.toLocalDate().equals(local.toLocalDate())) {
      throw new DateTimeException("JDBC's calendar skips this day or time");
    }
    return ofMillis(stamp.getTime(), type);
  }
}
