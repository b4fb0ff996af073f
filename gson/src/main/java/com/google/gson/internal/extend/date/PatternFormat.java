package com.google.gson.internal.extend.date;

import com.google.gson.extend.annotations.DatePattern;
import com.google.gson.internal.extend.error.Fault;
import com.google.gson.internal.extend.error.Problem;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetTime;
import java.time.Year;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.Arrays;
import java.util.Calendar;
import java.util.Date;
import java.util.Locale;
import java.util.Objects;

/** One {@link DatePattern}. Its signatures are free of {@code java.time}, for old Android. */
public final class PatternFormat {
  // Every part differs from the others, and the hour is in the afternoon.
  private static final LocalDateTime SAMPLE =
      LocalDateTime.of(2023, 11, 25, 14, 36, 47, 123_456_789);

  private final DateTimeFormatter formatter;
  private final ZoneId zone;
  private final Resolver resolver;
  private final boolean hasZone;
  private final boolean assumesEra;

  public PatternFormat(DatePattern pattern) throws Fault {
    String letters = pattern.value().replaceAll("'[^']*'", "");
    Locale locale = locale(pattern.locale());
    this.zone = zone(pattern.zone());
    this.hasZone = hasAny(letters, "VvzOXxZ");
    this.assumesEra = hasAny(letters, "y") && !hasAny(letters, "G");
    this.resolver = new Resolver(zone, locale, hasAny(letters, "z"));
    DateTimeFormatterBuilder builder = new DateTimeFormatterBuilder();
    try {
      builder.appendPattern(pattern.value());
    } catch (IllegalArgumentException e) {
      throw new Fault(Problem.BAD_DATE_PATTERN, String.valueOf(e.getMessage()), e);
    }
    if (assumesEra) {
      builder.parseDefaulting(ChronoField.ERA, 1);
    }
    this.formatter = builder.toFormatter(locale).withResolverStyle(ResolverStyle.STRICT);
  }

  /** Compiles the annotation, or says what is wrong with it. */
  public static PatternFormat of(DatePattern annotation) throws Fault {
    return new PatternFormat(annotation);
  }

  /** Whether a pattern can stand for this declared type. */
  public static boolean supports(Class<?> type) {
    return Kind.of(type) != null;
  }

  /** Whether a pattern can stand for this value. */
  public static boolean supportsValue(Object value) {
    return value instanceof Date || value instanceof Calendar || supports(value.getClass());
  }

  /** Checks that values of the type can be written and, if that is needed, read back. */
  public void check(Class<?> type, boolean reads) throws Fault {
    String text;
    try {
      text = formatter.format(temporal(sample(type)));
    } catch (DateTimeException e) {
      String detail = "it cannot write " + type.getName() + " (" + e.getMessage() + ")";
      throw new Fault(Problem.BAD_DATE_PATTERN, detail, e);
    }
    try {
      if (reads) {
        Object unused = resolve(text, type);
      }
    } catch (DateTimeException e) {
      String detail =
          "text such as \""
              + text
              + "\" cannot give "
              + type.getName()
              + ". Is a part missing? A date needs yyyy, MM and dd; a time HH, or hh with a";
      throw new Fault(Problem.BAD_DATE_PATTERN, detail, e);
    }
  }

  public String format(Object value) throws Fault {
    try {
      TemporalAccessor temporal = temporal(value);
      if (assumesEra
          && temporal.isSupported(ChronoField.YEAR)
          && Year.from(temporal).getValue() < 1) {
        throw new Fault(Problem.BAD_DATE, "a year before 1 needs uuuu, or G beside yyyy");
      }
      return formatter.format(temporal);
    } catch (DateTimeException | ArithmeticException e) {
      throw new Fault(Problem.BAD_DATE, "the pattern cannot write this value", e);
    }
  }

  public Object parse(String text, Class<?> type) throws Fault {
    try {
      return resolve(text, type);
    } catch (DateTimeException | ArithmeticException | IllegalArgumentException e) {
      throw new Fault(Problem.BAD_DATE, "it is not a real date or time in this pattern", e);
    }
  }

  private Object sample(Class<?> type) {
    ZonedDateTime moment = SAMPLE.atZone(zone);
    switch (Objects.requireNonNull(Kind.of(type))) {
      case PART:
        return Kind.part(type, moment);
      case LOCAL_DATE_TIME:
        return SAMPLE;
      case OFFSET_TIME:
        return OffsetTime.from(moment);
      default:
        return ZonedMoments.fromZoned(moment, type);
    }
  }

  /** What to format. Without a zone in the text, everything must be in the field's zone. */
  private TemporalAccessor temporal(Object value) {
    Kind kind = Kind.of(value.getClass());
    if (kind == Kind.PART) {
      return (TemporalAccessor) value;
    } else if (kind == Kind.LOCAL_DATE_TIME) {
      return hasZone ? Resolver.existing((LocalDateTime) value, zone) : (LocalDateTime) value;
    } else if (kind == Kind.OFFSET_TIME) {
      return hasZone ? (OffsetTime) value : ((OffsetTime) value).withOffsetSameInstant(offset());
    }
    return ZonedMoments.toZoned(value, zone, hasZone);
  }

  private Object resolve(String text, Class<?> type) {
    TemporalAccessor parsed = formatter.parse(text);
    Kind kind = Objects.requireNonNull(Kind.of(type));
    boolean zoned = parsed.query(TemporalQueries.zone()) != null;
    switch (kind) {
      case PART:
        return Kind.part(type, parsed);
      case LOCAL_DATE_TIME:
        return zoned
            ? resolver.moment(parsed, text, false).withZoneSameInstant(zone).toLocalDateTime()
            : Resolver.local(parsed);
      case OFFSET_TIME:
        return zoned ? OffsetTime.from(parsed) : LocalTime.from(parsed).atOffset(offset());
      default:
        return ZonedMoments.fromZoned(resolver.moment(parsed, text, kind == Kind.CLOCK), type);
    }
  }

  private ZoneOffset offset() {
    if (!zone.getRules().isFixedOffset()) {
      throw new DateTimeException("the offset of " + zone + " depends on the date");
    }
    return zone.getRules().getOffset(Instant.EPOCH);
  }

  private static ZoneId zone(String id) throws Fault {
    try {
      return ZoneId.of(id);
    } catch (DateTimeException e) {
      String detail = "the zone \"" + id + "\" is not one such as Europe/Paris or +08:00";
      throw new Fault(Problem.BAD_DATE_PATTERN, detail, e);
    }
  }

  private static Locale locale(String tag) throws Fault {
    Locale locale = Locale.forLanguageTag(tag.replace('_', '-'));
    String language = locale.getLanguage();
    // An unknown language would silently give other names.
    if (language.length() != 3 && !Arrays.asList(Locale.getISOLanguages()).contains(language)) {
      String detail = "the locale \"" + tag + "\" is not a language tag such as en or de-CH";
      throw new Fault(Problem.BAD_DATE_PATTERN, detail);
    }
    return locale;
  }

  private static boolean hasAny(String letters, String wanted) {
    return letters.chars().anyMatch(letter -> wanted.indexOf(letter) >= 0);
  }
}
