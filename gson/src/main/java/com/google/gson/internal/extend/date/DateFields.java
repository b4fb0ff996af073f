package com.google.gson.internal.extend.date;

import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Month;
import java.time.MonthDay;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.chrono.IsoChronology;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalField;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The fields that a text has, put together as a date, a time and a zone. */
final class DateFields {
  private static final String DAYS = "dDFWwEec";
  private static final String HOURS = "HkKhNA";

  private final List<DateScan.Sighting> sightings;
  private final int start;
  private final int end;
  private final Map<TemporalField, Long> values = new HashMap<>();
  private final List<ZonePart.ZoneWord> zones = new ArrayList<>();
  private @Nullable ZoneOffset offset;
  private boolean hasDate;
  private boolean hasTime;

  DateFields(List<DateScan.Sighting> sightings, int start, int end) {
    this.sightings = sightings;
    this.start = start;
    this.end = end;
    for (DateScan.Sighting found : sightings) {
      if (found.value instanceof ZonePart.ZoneWord) {
        zones.add((ZonePart.ZoneWord) found.value);
      } else if (found.value instanceof ZoneOffset) {
        if (offset != null && !offset.equals(found.value)) {
          throw new DateScan.Unreal(found.position, "the same offset as before");
        }
        offset = (ZoneOffset) found.value;
      } else if (found.value instanceof Long) {
        TemporalField field = ((FieldPart) found.part).field;
        // Of two fractions the larger is the finer one; other repeats must agree anyway.
        values.merge(field, (Long) found.value, Math::max);
        hasDate |= field.isDateBased();
        hasTime |= field.isTimeBased();
      }
    }
    Long yearOfEra = values.remove(ChronoField.YEAR_OF_ERA);
    if (yearOfEra != null) {
      values.put(ChronoField.YEAR, get(ChronoField.ERA, 1) == 1 ? yearOfEra : 1 - yearOfEra);
    }
  }

  boolean hasZone() {
    return offset != null || !zones.isEmpty();
  }

  @Nullable ZoneOffset offset() {
    return offset;
  }

  /** A {@code LocalDate}, a {@code LocalTime} or a smaller part of a date. */
  Object part(Class<?> type) {
    // A day that does not exist is refused, even where only the time is wanted.
    LocalDate date = type == LocalDate.class ? date() : hasDate ? wholeDate() : null;
    if (type == LocalTime.class) {
      return time();
    } else if (date != null) {
      return DateKind.part(type, date);
    } else if (type == DayOfWeek.class) {
      return checked(DayOfWeek.of(need(ChronoField.DAY_OF_WEEK, "a weekday")));
    } else if (type == Year.class) {
      return checked(Year.of(need(ChronoField.YEAR, "a year")));
    }
    Month month = Month.of(need(ChronoField.MONTH_OF_YEAR, "a month"));
    if (type == YearMonth.class) {
      return checked(YearMonth.of(need(ChronoField.YEAR, "a year"), month));
    } else if (type == Month.class) {
      return checked(month);
    }
    int day = need(ChronoField.DAY_OF_MONTH, "a day");
    if (day > month.maxLength()) {
      throw unreal(DAYS, "a day that exists");
    }
    return checked(MonthDay.of(month, day));
  }

  /** The date and time as written; {@code clockOnly} lets the date be missing, not the time. */
  WallTime wallTime(boolean clockOnly) {
    if (clockOnly && !hasDate) {
      return new WallTime(WallTime.EPOCH.atTime(time()), true);
    }
    // An hour of 1 to 12 without AM or PM must fail, not become midnight.
    return new WallTime(date().atTime(hasTime ? time() : LocalTime.MIDNIGHT), hasTime);
  }

  /** The moment, in {@code home} if the text has no zone. */
  ZonedDateTime moment(boolean clockOnly, ZoneId home) {
    ZonedDateTime moment = wallTime(clockOnly).place(zones, offset, home);
    if (moment != null) {
      return moment;
    }
    for (ZonePart.ZoneWord zone : zones) {
      if (zone.names != null) {
        throw unreal(
            "zv",
            "a zone's name that has exactly one offset at that time. If several zones share the"
                + " name, give yours as the pattern's zone");
      }
    }
    throw unreal(hasTime ? HOURS : DAYS, "a time that the zone's clocks do not skip");
  }

  /** A failure of the text as a whole. */
  DateScan.Unreal unreal(String expected) {
    return new DateScan.Unreal(start, expected);
  }

  /** A failure at the first of the letters that the text has. */
  private DateScan.Unreal unreal(String letters, String expected) {
    for (int i = 0; i < letters.length(); i++) {
      for (DateScan.Sighting found : sightings) {
        if (found.part.letter == letters.charAt(i)) {
          return new DateScan.Unreal(found.position, expected);
        }
      }
    }
    return unreal(expected);
  }

  private LocalDate date() {
    LocalDate date = wholeDate();
    if (date == null) {
      throw new DateScan.Unreal(end, "a whole date, with year, month and day");
    }
    return date;
  }

  private @Nullable LocalDate wholeDate() {
    Long year = values.get(ChronoField.YEAR);
    Long month = values.get(ChronoField.MONTH_OF_YEAR);
    Long day = values.get(ChronoField.DAY_OF_MONTH);
    try {
      if (year != null && month != null && day != null) {
        return checked(LocalDate.of(year.intValue(), month.intValue(), day.intValue()));
      }
      // A week needs its weekday, which may itself have to be resolved first.
      TemporalAccessor date = resolveLocalFields();
      date = date != null ? date : resolveLocalFields();
      if (date == null) {
        date = IsoChronology.INSTANCE.resolveDate(new HashMap<>(values), ResolverStyle.STRICT);
      }
      return date == null ? null : checked(LocalDate.from(date));
    } catch (DateTimeException | ArithmeticException e) {
      throw unreal(DAYS, "a day that exists");
    }
  }

  /** Resolves the fields that the ISO chronology does not know, such as the locale's weeks. */
  private @Nullable TemporalAccessor resolveLocalFields() {
    for (DateScan.Sighting found : sightings) {
      TemporalField field = found.part instanceof FieldPart ? ((FieldPart) found.part).field : null;
      if (field != null && !(field instanceof ChronoField) && values.containsKey(field)) {
        TemporalAccessor date = field.resolve(values, WallTime.EPOCH, ResolverStyle.STRICT);
        if (date != null) {
          return date;
        }
      }
    }
    return null;
  }

  LocalTime time() {
    if (values.containsKey(ChronoField.NANO_OF_DAY)) {
      return checked(LocalTime.ofNanoOfDay(get(ChronoField.NANO_OF_DAY, 0)));
    }
    long nanos = get(ChronoField.NANO_OF_SECOND, -1);
    if (values.containsKey(ChronoField.MILLI_OF_DAY)) {
      long millis = get(ChronoField.MILLI_OF_DAY, 0);
      return checked(LocalTime.ofNanoOfDay(millis * 1_000_000 + Math.max(nanos, 0) % 1_000_000));
    }
    int second = nanos >= 0 ? need(ChronoField.SECOND_OF_MINUTE, "a second") : 0;
    boolean hasSecond = values.containsKey(ChronoField.SECOND_OF_MINUTE);
    int minute = hasSecond ? need(ChronoField.MINUTE_OF_HOUR, "a minute") : 0;
    LocalTime withinHour =
        LocalTime.of(
            0,
            (int) get(ChronoField.MINUTE_OF_HOUR, minute),
            (int) get(ChronoField.SECOND_OF_MINUTE, second),
            (int) Math.max(nanos, 0));
    long hour = get(ChronoField.HOUR_OF_DAY, get(ChronoField.CLOCK_HOUR_OF_DAY, -1));
    return checked(hour >= 0 ? withinHour.withHour((int) hour % 24) : inHalfDay(withinHour));
  }

  /**
   * Of the two times that a clock of twelve hours may mean, the one that the text's words allow.
   */
  private LocalTime inHalfDay(LocalTime withinHour) {
    long hour = get(ChronoField.HOUR_OF_AMPM, get(ChronoField.CLOCK_HOUR_OF_AMPM, -1));
    if (hour < 0) {
      throw new DateScan.Unreal(end, "an hour");
    }
    LocalTime morning = withinHour.withHour((int) hour % 12);
    LocalTime afternoon = morning.plusHours(12);
    if (contradiction(morning) != null) {
      return afternoon;
    } else if (contradiction(afternoon) == null) {
      throw new DateScan.Unreal(end, "AM or PM");
    }
    return morning;
  }

  /** Returns the value, if every field of the text that it has is true of it. */
  private <T extends TemporalAccessor> T checked(T value) {
    DateScan.Sighting wrong = contradiction(value);
    if (wrong != null) {
      String noun = ((FieldPart) wrong.part).noun;
      throw new DateScan.Unreal(wrong.position, noun + " that agrees with the rest");
    }
    return value;
  }

  private DateScan.@Nullable Sighting contradiction(TemporalAccessor value) {
    for (DateScan.Sighting found : sightings) {
      if (found.part instanceof FieldPart
          && found.part.canWrite(value)
          && !((FieldPart) found.part).agrees(found.value, value)) {
        return found;
      }
    }
    return null;
  }

  private long get(TemporalField field, long otherwise) {
    Long value = values.get(field);
    return value != null ? value : otherwise;
  }

  private int need(TemporalField field, String noun) {
    Long value = values.get(field);
    if (value == null) {
      throw new DateScan.Unreal(end, noun);
    }
    return value.intValue();
  }
}
