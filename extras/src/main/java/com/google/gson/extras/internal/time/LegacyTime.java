package com.google.gson.extras.internal.time;

import com.google.gson.TypeAdapter;
import com.google.gson.internal.extend.date.ZonedMoments;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Calendar;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * ISO-8601 for {@code Date}, {@code Calendar} and the types of {@code java.sql}. Gson's own forms
 * depend on the JVM's zone, and read February 30 as a day in March.
 */
@SuppressWarnings("JavaUtilDate") // It exists to adapt Date.
public final class LegacyTime<T> extends TypeAdapter<T> {
  private static final String MOMENT = "a time such as \"2024-02-29T13:45:00.123Z\"";
  private static final Pattern DAY = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");
  private static final Pattern TIME = Pattern.compile("\\d\\d:\\d\\d:\\d\\d");

  /** What this reads, for a message. */
  public final String expected;

  private final Function<Object, String> format;
  private final Function<String, Object> parse;

  private LegacyTime(
      String expected, Function<Object, String> format, Function<String, Object> parse) {
    this.expected = expected;
    this.format = format;
    this.parse = parse;
  }

  /** Returns null for any other type. Those of {@code java.sql} go by name: it may be absent. */
  public static <T> @Nullable LegacyTime<T> of(Class<? super T> type) {
    switch (type.getName()) {
      case "java.util.Date":
        return new LegacyTime<>(
            MOMENT,
            date -> Instant.ofEpochMilli(((Date) date).getTime()).toString(),
            LegacyTime::parseDate);
      case "java.util.Calendar":
      case "java.util.GregorianCalendar":
        return new LegacyTime<>(MOMENT, LegacyTime::formatCalendar, LegacyTime::parseCalendar);
      case "java.sql.Timestamp":
        return new LegacyTime<>(
            MOMENT,
            stamp -> ((Date) stamp).toInstant().toString(),
            text -> make(type, "from", inRange(IsoText.instant(text))));
      case "java.sql.Date":
        return new LegacyTime<>(
            "a date such as \"2024-02-29\"",
            Object::toString,
            text -> sqlValue(type, LocalDate.parse(text)));
      case "java.sql.Time":
        return new LegacyTime<>(
            "a time such as \"13:45:00\"",
            Object::toString,
            text -> sqlValue(type, LocalTime.parse(text)));
      default:
        return null;
    }
  }

  /** A field of type {@code Date} may hold a type of {@code java.sql}, written in its own form. */
  private static Object parseDate(String text) {
    if (DAY.matcher(text).matches()) {
      return sqlValue(sqlType("Date"), LocalDate.parse(text));
    } else if (TIME.matcher(text).matches()) {
      return sqlValue(sqlType("Time"), LocalTime.parse(text));
    }
    Instant instant = inRange(IsoText.instant(text));
    boolean isFiner = !instant.equals(Instant.ofEpochMilli(instant.toEpochMilli()));
    boolean isTimestamp = isFiner && instant.toString().equals(text);
    return isTimestamp ? make(sqlType("Timestamp"), "from", instant) : new Date(millis(instant));
  }

  private static Class<?> sqlType(String name) {
    try {
      return Class.forName("java.sql." + name);
    } catch (ClassNotFoundException e) {
      throw new DateTimeException("Only java.sql." + name + " can hold this value", e);
    }
  }

  /** False for a {@code java.sql.Date} whose {@code toString()} cuts the year or drops the era. */
  public boolean hasText(Object value) {
    if (!value.getClass().getName().equals("java.sql.Date")) {
      return true;
    }
    GregorianCalendar day = new GregorianCalendar();
    day.setTime((Date) value);
    return day.get(Calendar.ERA) == GregorianCalendar.AD && day.get(Calendar.YEAR) <= 9999;
  }

  private static Instant inRange(Instant instant) {
    long unused = instant.toEpochMilli();
    return instant;
  }

  private static long millis(Instant instant) {
    if (!instant.equals(Instant.ofEpochMilli(instant.toEpochMilli()))) {
      throw new DateTimeException("The type holds no less than a millisecond");
    }
    return instant.toEpochMilli();
  }

  private static String formatCalendar(Object value) {
    Calendar calendar = (Calendar) value;
    int offset = calendar.getTimeZone().getOffset(calendar.getTimeInMillis());
    return IsoText.format(calendar.toInstant().atOffset(ZoneOffset.ofTotalSeconds(offset / 1000)));
  }

  private static Calendar parseCalendar(String text) {
    ZonedDateTime time = IsoText.zonedDateTime(text);
    Calendar calendar = new GregorianCalendar(ZonedMoments.timeZone(time));
    calendar.setTimeInMillis(millis(time.toInstant()));
    return calendar;
  }

  /** These types drop a fraction of a second, and move a day that their calendar lacks. */
  private static Object sqlValue(Class<?> type, Object local) {
    Object value = make(type, "valueOf", local);
    if (!value.toString().equals(IsoText.format(local))) {
      throw new DateTimeException(type.getName() + " cannot hold this value");
    }
    return value;
  }

  private static Object make(Class<?> type, String method, Object argument) {
    try {
      return type.getMethod(method, argument.getClass()).invoke(null, argument);
    } catch (ReflectiveOperationException e) {
      throw new DateTimeException(type.getName() + " cannot hold this value", e);
    }
  }

  @Override
  public void write(JsonWriter out, @Nullable T value) throws IOException {
    out.value(value == null ? null : format.apply(value));
  }

  @Override
  @SuppressWarnings("unchecked") // Each parser was chosen by the type's name.
  public @Nullable T read(JsonReader in) throws IOException {
    if (in.peek() == JsonToken.NULL) {
      in.nextNull();
      return null;
    }
    return (T) parse.apply(in.nextString());
  }
}
