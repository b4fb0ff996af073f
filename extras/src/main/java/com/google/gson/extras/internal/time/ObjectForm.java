package com.google.gson.extras.internal.time;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.gson.extras.internal.lookahead.Trees;
import com.google.gson.stream.JsonReader;
import java.io.IOException;
import java.time.DateTimeException;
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

/**
 * A {@code java.time} value as Gson 2.14 writes it. Gson's own adapters take a missing member as
 * zero, which would turn any foreign object into 1970; here it is a {@link DateTimeException}.
 */
final class ObjectForm {
  private final JsonObject object;

  private ObjectForm(JsonObject object) {
    this.object = object;
  }

  static ObjectForm read(JsonReader in) throws IOException {
    return new ObjectForm(Trees.ADAPTER.read(in).getAsJsonObject());
  }

  Duration duration() {
    return Duration.ofSeconds(whole("seconds"), whole("nanos"));
  }

  Instant instant() {
    return Instant.ofEpochSecond(whole("seconds"), whole("nanos"));
  }

  LocalDate date() {
    return LocalDate.of(small("year"), small("month"), small("day"));
  }

  LocalTime time() {
    return LocalTime.of(small("hour"), small("minute"), small("second"), small("nano"));
  }

  LocalDateTime dateTime() {
    return LocalDateTime.of(part("date").date(), part("time").time());
  }

  MonthDay monthDay() {
    return MonthDay.of(small("month"), small("day"));
  }

  OffsetDateTime offsetDateTime() {
    return OffsetDateTime.of(part("dateTime").dateTime(), part("offset").offset());
  }

  OffsetTime offsetTime() {
    return OffsetTime.of(part("time").time(), part("offset").offset());
  }

  Period period() {
    return Period.of(small("years"), small("months"), small("days"));
  }

  Year year() {
    return Year.of(small("year"));
  }

  YearMonth yearMonth() {
    return YearMonth.of(small("year"), small("month"));
  }

  ZonedDateTime zonedDateTime() {
    return offsetDateTime().atZoneSameInstant(part("zone").zone());
  }

  ZoneOffset offset() {
    return ZoneOffset.ofTotalSeconds(small("totalSeconds"));
  }

  ZoneId zone() {
    return object.has("totalSeconds") ? offset() : ZoneId.of(text("id"));
  }

  private ObjectForm part(String name) {
    JsonElement part = object.get(name);
    if (part == null || !part.isJsonObject()) {
      throw new DateTimeException("no object \"" + name + "\"");
    }
    return new ObjectForm(part.getAsJsonObject());
  }

  private String text(String name) {
    JsonElement value = object.get(name);
    if (value == null || !value.isJsonPrimitive()) {
      throw new DateTimeException("no value for \"" + name + "\"");
    }
    return value.getAsString();
  }

  private long whole(String name) {
    try {
      return new JsonPrimitive(text(name)).getAsBigDecimal().longValueExact();
    } catch (NumberFormatException | ArithmeticException e) {
      throw new DateTimeException("\"" + name + "\" is not a whole number", e);
    }
  }

  private int small(String name) {
    return Math.toIntExact(whole(name));
  }
}
