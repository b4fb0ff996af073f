package com.google.gson.internal.extend.date;

import com.google.gson.internal.extend.error.Fault;
import com.google.gson.internal.extend.error.Problem;
import java.util.Calendar;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.TimeZone;

/**
 * Fits one date or time to the type of another. It loads {@code java.time} and {@code java.sql}
 * only for a value or a type from there, since a runtime may lack both.
 */
@SuppressWarnings("JavaUtilDate") // Users' fields have that type.
public final class Moments {
  static final String SQL_DATE = "java.sql.Date";
  static final String SQL_TIME = "java.sql.Time";
  static final String TIMESTAMP = "java.sql.Timestamp";

  private Moments() {}

  /** Whether it is a {@code Date}, a {@code Calendar}, or of {@code java.time} and no enum. */
  public static boolean isTemporal(Class<?> type) {
    return isLegacy(type) || (type.getName().startsWith("java.time.") && !type.isEnum());
  }

  /**
   * Returns the value itself if it is of the type, else the same moment in that type. A moment
   * without a zone of its own gets UTC.
   *
   * @throws Fault unless both are moments, and the type holds this one exactly
   */
  public static Object fit(Object value, Class<?> type) throws Fault {
    if (type.isInstance(value)) {
      return value;
    }
    boolean fromMoment = isMoment(value.getClass());
    if (!fromMoment || !canMake(type)) {
      String reason = ", another kind of value";
      if (fromMoment != isMoment(type)) {
        reason = ": only the " + (fromMoment ? "first" : "second") + " is a point in time";
      }
      throw refusal(value, type, reason);
    }
    try {
      boolean legacy = isLegacy(value.getClass()) && isLegacy(type);
      int nanos = legacy ? legacyNanos(value) : ZonedMoments.nanos(value);
      if (nanos % 1_000_000 != 0 && isLegacy(type) && !is(type, TIMESTAMP)) {
        throw refusal(value, type, ", which holds nothing finer than a millisecond");
      }
      return legacy ? fitLegacy(value, type) : ZonedMoments.convert(value, type);
    } catch (RuntimeException outOfRange) {
      // No cause: its message may quote the value.
      throw refusal(value, type, ", whose range is smaller");
    }
  }

  /** Whether this is one of the types for a point in time that we can create. */
  static boolean canMake(Class<?> type) {
    switch (type.getName()) {
      case "java.util.Date":
      case "java.util.Calendar":
      case "java.util.GregorianCalendar":
      case TIMESTAMP:
      case "java.time.Instant":
      case "java.time.OffsetDateTime":
      case "java.time.ZonedDateTime":
        return true;
      default:
        return false;
    }
  }

  /** Whether it is JDBC's day or time of day. */
  static boolean isJdbcLocal(Class<?> type) {
    return is(type, SQL_DATE) || is(type, SQL_TIME);
  }

  /** Whether the type is or extends the named class. */
  static boolean is(Class<?> type, String name) {
    for (Class<?> parent = type; parent != null; parent = parent.getSuperclass()) {
      if (parent.getName().equals(name)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isMoment(Class<?> type) {
    return isLegacy(type) ? !isJdbcLocal(type) : canMake(type);
  }

  private static boolean isLegacy(Class<?> type) {
    return Date.class.isAssignableFrom(type) || Calendar.class.isAssignableFrom(type);
  }

  private static int legacyNanos(Object value) {
    return is(value.getClass(), TIMESTAMP) ? JdbcValues.nanos(value) : 0;
  }

  private static Object fitLegacy(Object value, Class<?> type) {
    Calendar calendar = value instanceof Calendar ? (Calendar) value : null;
    long millis = calendar != null ? calendar.getTimeInMillis() : ((Date) value).getTime();
    if (Calendar.class.isAssignableFrom(type)) {
      return calendar(
          millis, calendar != null ? calendar.getTimeZone() : TimeZone.getTimeZone("UTC"));
    }
    return type == Date.class ? new Date(millis) : JdbcValues.ofMillis(millis, type);
  }

  /** A calendar with ISO's days and weeks, as {@code GregorianCalendar.from} makes it. */
  static Calendar calendar(long millis, TimeZone zone) {
    GregorianCalendar calendar = new GregorianCalendar(zone);
    calendar.setGregorianChange(new Date(Long.MIN_VALUE));
    calendar.setFirstDayOfWeek(Calendar.MONDAY);
    calendar.setMinimalDaysInFirstWeek(4);
    calendar.setTimeInMillis(millis);
    return calendar;
  }

  private static Fault refusal(Object value, Class<?> type, String reason) {
    return new Fault(
        Problem.DOES_NOT_FIT,
        "a " + value.getClass().getName() + " does not fit " + type.getName() + reason);
  }
}
