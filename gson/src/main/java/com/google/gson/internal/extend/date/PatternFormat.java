package com.google.gson.internal.extend.date;

import com.google.gson.extend.annotations.DatePattern;
import com.google.gson.internal.extend.error.Fault;
import com.google.gson.internal.extend.error.Problem;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.TemporalAccessor;
import java.time.zone.ZoneRules;
import java.util.ArrayList;
import java.util.Calendar;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** One {@link DatePattern}. Its signatures are free of {@code java.time}, for old Android. */
public final class PatternFormat {
  private static final int MAX_FIRST_YEAR = 9900;

  // Every part differs from the others, and the hour is in the afternoon.
  private static final LocalDateTime SAMPLE =
      LocalDateTime.of(2023, 11, 25, 14, 36, 47, 123_456_789);

  private final DatePattern annotation;

  /** The pattern, then its alternates. */
  private final List<List<DatePart>> patterns = new ArrayList<>();

  private final Map<Class<?>, DateLayout> layouts = new ConcurrentHashMap<>();

  /** Null for the JVM's zone, which may change. */
  private final @Nullable ZoneId zone;

  private final boolean zoneIsGiven;
  private final boolean printsZone;

  private PatternFormat(DatePattern annotation) throws Fault {
    this.annotation = annotation;
    this.zoneIsGiven = !annotation.zone().equals("UTC+00:00");
    this.zone =
        annotation.zone().equals("system") ? null : zone(zoneIsGiven ? annotation.zone() : "UTC");
    int firstYear = annotation.firstYear();
    if (firstYear < 1 || firstYear > MAX_FIRST_YEAR) {
      throw new Fault(Problem.BAD_DATE_PATTERN, "firstYear must be from 1 to " + MAX_FIRST_YEAR);
    }
    DateSyntax syntax = new DateSyntax(LocaleTags.find(annotation.locale()), firstYear);
    patterns.add(syntax.parse(annotation.value()));
    for (String alternate : annotation.alternates()) {
      try {
        patterns.add(syntax.parse(alternate));
      } catch (Fault fault) {
        throw inAlternate(fault, alternate);
      }
    }
    this.printsZone = DateLayout.uses(patterns.get(0), "VvzOXxZ");
  }

  /** Compiles the annotation, or says what is wrong with it. */
  public static PatternFormat of(DatePattern annotation) throws Fault {
    return new PatternFormat(annotation);
  }

  /** Whether a pattern can stand for this declared type. */
  public static boolean supports(Class<?> type) {
    return DateKind.of(type) != null;
  }

  /** Whether a pattern can stand for this value. */
  public static boolean supportsValue(Object value) {
    return value instanceof Date || value instanceof Calendar || supports(value.getClass());
  }

  /** Checks that values of the type can be written and, if that is needed, read back. */
  public void check(Class<?> type, boolean reads) throws Fault {
    // A year that two digits can hold.
    ZonedDateTime moment = SAMPLE.withYear(annotation.firstYear() + 23).atZone(zoneFor(type));
    String text;
    try {
      text = write(sample(moment, type));
    } catch (DateTimeException | Fault e) {
      String detail = "it cannot write " + type.getName() + " (" + e.getMessage() + ")";
      throw new Fault(Problem.BAD_DATE_PATTERN, detail, e);
    }
    if (!reads) {
      return;
    }
    // Only the digits: a word such as "in the morning" may stand beside a day alone.
    String again = format(readSample(text, 0, type));
    if (!again.replaceAll("\\D", "").equals(text.replaceAll("\\D", ""))) {
      String detail = "text such as \"" + text + "\" would be read as another value";
      throw new Fault(Problem.BAD_DATE_PATTERN, detail + ". Is a separator missing?");
    }
    for (int i = 1; i < patterns.size(); i++) {
      try {
        text = new DateLayout(patterns.get(i), moment).write(moment, moment.getZone());
        Object unused = readSample(text, i, type);
      } catch (Fault fault) {
        throw inAlternate(fault, annotation.alternates()[i - 1]);
      }
    }
  }

  private Object readSample(String text, int pattern, Class<?> type) throws Fault {
    try {
      return read(text, patterns.subList(pattern, pattern + 1), type);
    } catch (Fault fault) {
      String detail =
          "text such as \""
              + text
              + "\" cannot give "
              + type.getName()
              + " ("
              + fault.getMessage()
              + "). Is a part missing? A date needs yyyy, MM and dd; a time HH, or hh with a";
      throw new Fault(Problem.BAD_DATE_PATTERN, detail);
    }
  }

  private static Fault inAlternate(Fault fault, String alternate) {
    return fault.in("the alternate \"" + alternate + '"').as(Problem.BAD_DATE_PATTERN);
  }

  /** The text for a value that {@link #supportsValue} accepts. */
  public String format(Object value) throws Fault {
    try {
      return write(value);
    } catch (DateTimeException | ArithmeticException e) {
      // No cause: its message may quote the value.
      throw new Fault(Problem.BAD_DATE, "the pattern cannot write this value");
    }
  }

  /** The value of a type that {@link #supports} accepts. */
  public Object parse(String text, Class<?> type) throws Fault {
    return read(text, patterns, type);
  }

  private static Object sample(ZonedDateTime moment, Class<?> type) {
    switch (Objects.requireNonNull(DateKind.of(type))) {
      case PART:
        return DateKind.part(type, moment);
      case LOCAL_DATE_TIME:
        return moment.toLocalDateTime();
      case OFFSET_TIME:
        return OffsetTime.from(moment);
      default:
        return ZonedMoments.fromZoned(moment, type);
    }
  }

  private String write(Object value) throws Fault {
    TemporalAccessor temporal = temporal(value);
    DateLayout layout = layouts.get(temporal.getClass());
    if (layout == null) {
      layout = new DateLayout(patterns.get(0), temporal);
      layouts.put(temporal.getClass(), layout);
    }
    return layout.write(temporal, zone());
  }

  /** What to write. Without a zone in the text, everything must be in the field's zone. */
  private TemporalAccessor temporal(Object value) throws Fault {
    Class<?> type = value.getClass();
    DateKind kind = DateKind.of(type);
    if (kind == DateKind.PART || (kind == DateKind.LOCAL_DATE_TIME && !printsZone)) {
      return (TemporalAccessor) value;
    } else if (kind == DateKind.LOCAL_DATE_TIME) {
      ZonedDateTime moment = new WallTime((LocalDateTime) value, true).in(zone());
      if (moment == null) {
        throw new Fault(Problem.BAD_DATE, "the clocks skip this time in " + zone());
      }
      return moment;
    } else if (kind == DateKind.OFFSET_TIME) {
      return printsZone ? (OffsetTime) value : ((OffsetTime) value).withOffsetSameInstant(offset());
    } else if (isJdbcLocal(type) && !printsZone) {
      return JdbcValues.toLocal((Date) value);
    }
    return ZonedMoments.toZoned(value, zoneFor(type), printsZone);
  }

  private Object read(String text, List<List<DatePart>> accepted, Class<?> type) throws Fault {
    return DateScan.read(
        text,
        accepted,
        fields -> {
          try {
            return make(fields, type);
          } catch (DateTimeException | ArithmeticException | IllegalArgumentException e) {
            throw fields.unreal("a date or time that " + type.getName() + " can hold");
          }
        });
  }

  private Object make(DateFields fields, Class<?> type) {
    DateKind kind = Objects.requireNonNull(DateKind.of(type));
    switch (kind) {
      case PART:
        return fields.part(type);
      case LOCAL_DATE_TIME:
        return fields.hasZone()
            ? fields.moment(false, zone()).withZoneSameInstant(zone()).toLocalDateTime()
            : fields.wallTime(false).local;
      case OFFSET_TIME:
        ZoneOffset written = fields.offset();
        if (written == null && fields.hasZone()) {
          throw fields.unreal("a time with an offset, not with a zone");
        }
        return fields.time().atOffset(written != null ? written : offset());
      default:
        if (isJdbcLocal(type) && !fields.hasZone()) {
          WallTime time = fields.wallTime(kind == DateKind.CLOCK);
          return JdbcValues.ofLocal(time.local, time.hasClock, type);
        }
        return ZonedMoments.fromZoned(fields.moment(kind == DateKind.CLOCK, zone()), type);
    }
  }

  private boolean isJdbcLocal(Class<?> type) {
    return !zoneIsGiven && Moments.isJdbcLocal(type);
  }

  private ZoneId zoneFor(Class<?> type) {
    return isJdbcLocal(type) ? ZoneId.systemDefault() : zone();
  }

  private ZoneId zone() {
    return zone != null ? zone : ZoneId.systemDefault();
  }

  private ZoneOffset offset() {
    ZoneRules rules = zone().getRules();
    if (!rules.isFixedOffset()) {
      throw new DateTimeException("the offset of " + zone() + " depends on the date");
    }
    return rules.getOffset(Instant.EPOCH);
  }

  private static ZoneId zone(String id) throws Fault {
    try {
      return ZoneId.of(id);
    } catch (DateTimeException e) {
      String detail = "the zone \"" + id + "\" is not one such as Europe/Paris, +08:00 or system";
      throw new Fault(Problem.BAD_DATE_PATTERN, detail, e);
    }
  }
}
