package com.google.gson.extras.internal.time;

import com.google.gson.JsonSyntaxException;
import com.google.gson.TypeAdapter;
import com.google.gson.internal.extend.error.Messages;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.JsonWriter;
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
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Writes one type of {@code java.time} as a string, and reads that or Gson's object form. */
public final class IsoAdapter<T> extends TypeAdapter<T> {
  private static final IsoAdapter<?>[] ALL = {
    new IsoAdapter<>(Duration.class, "PT1H30M", IsoText::duration, ObjectForm::duration),
    new IsoAdapter<>(Instant.class, "2024-02-29T13:45:00Z", IsoText::instant, ObjectForm::instant),
    new IsoAdapter<>(LocalDate.class, "2024-02-29", LocalDate::parse, ObjectForm::date),
    new IsoAdapter<>(LocalTime.class, "13:45:00", LocalTime::parse, ObjectForm::time),
    new IsoAdapter<>(
        LocalDateTime.class, "2024-02-29T13:45:00", IsoText::localDateTime, ObjectForm::dateTime),
    new IsoAdapter<>(MonthDay.class, "--02-29", MonthDay::parse, ObjectForm::monthDay),
    new IsoAdapter<>(
        OffsetDateTime.class,
        "2024-02-29T13:45:00+01:00",
        IsoText::offsetDateTime,
        ObjectForm::offsetDateTime),
    new IsoAdapter<>(
        OffsetTime.class, "13:45:00+01:00", IsoText::offsetTime, ObjectForm::offsetTime),
    new IsoAdapter<>(Period.class, "P1Y2M3D", Period::parse, ObjectForm::period),
    new IsoAdapter<>(Year.class, "2024", IsoText::year, ObjectForm::year),
    new IsoAdapter<>(YearMonth.class, "2024-02", IsoText::yearMonth, ObjectForm::yearMonth),
    new IsoAdapter<>(
        ZonedDateTime.class,
        "2024-02-29T13:45:00+01:00[Europe/Paris]",
        IsoText::zonedDateTime,
        ObjectForm::zonedDateTime),
    // Before ZoneId, which it extends.
    new IsoAdapter<>(ZoneOffset.class, "+01:00", IsoText::offset, ObjectForm::offset),
    new IsoAdapter<>(ZoneId.class, "Europe/Paris", IsoText::zone, ObjectForm::zone),
  };

  private final Class<T> type;
  private final String example;
  private final Function<String, T> fromText;
  private final Function<ObjectForm, T> fromObject;

  private IsoAdapter(
      Class<T> type,
      String example,
      Function<String, T> fromText,
      Function<ObjectForm, T> fromObject) {
    this.type = type;
    this.example = example;
    this.fromText = fromText;
    this.fromObject = fromObject;
  }

  @SuppressWarnings("unchecked") // The adapter's type is T, or ZoneId for its private subclass.
  public static <T> @Nullable IsoAdapter<T> of(Class<? super T> type) {
    for (IsoAdapter<?> adapter : ALL) {
      if (adapter.type.isAssignableFrom(type)) {
        return (IsoAdapter<T>) adapter;
      }
    }
    return null;
  }

  @Override
  public void write(JsonWriter out, @Nullable T value) throws IOException {
    out.value(value == null ? null : IsoText.format(value));
  }

  @Override
  public @Nullable T read(JsonReader in) throws IOException {
    JsonToken token = in.peek();
    if (token == JsonToken.NULL) {
      in.nextNull();
      return null;
    }
    if (token == JsonToken.BEGIN_OBJECT) {
      ObjectForm object = ObjectForm.read(in);
      try {
        return fromObject.apply(object);
      } catch (DateTimeException | ArithmeticException e) {
        String reason = Messages.shorten(String.valueOf(e.getMessage()), 80);
        throw error("an object that is not Gson's form (" + reason + ")", in.getPreviousPath(), e);
      }
    }
    if (token != JsonToken.STRING && !(token == JsonToken.NUMBER && type == Year.class)) {
      throw error(Messages.describe(token), in.getPath(), null);
    }
    String text = in.nextString();
    try {
      return fromText.apply(text);
    } catch (DateTimeException | ArithmeticException e) {
      throw error(Messages.quote(text), in.getPreviousPath(), e);
    }
  }

  /** What this reads, for a message. */
  public String expected() {
    return String.format("a valid %s such as \"%s\"", type.getSimpleName(), example);
  }

  private JsonSyntaxException error(String found, String path, @Nullable Throwable cause) {
    return new JsonSyntaxException(
        String.format(
            "Expected %s but was %s at path %s%s",
            expected(), found, path, Messages.see("bad-time")),
        cause);
  }
}
