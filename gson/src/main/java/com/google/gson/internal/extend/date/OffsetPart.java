package com.google.gson.internal.extend.date;

import java.text.ParsePosition;
import java.time.DateTimeException;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.Locale;
import java.util.regex.Pattern;

/** An offset from UTC in the form of {@code X}, {@code x}, {@code Z} or {@code O}. */
final class OffsetPart extends DatePart {
  /** Longer than an offset with any locale's word for GMT. */
  private static final int MAX_LENGTH = 32;

  private static final Pattern SHORT_HOUR = Pattern.compile("^(\\D*[-+])(\\d:)");

  /** Whether it prints the seconds that offsets had before standard time. */
  final boolean hasSeconds;

  private final DateTimeFormatter formatter;
  private final String expected;

  OffsetPart(String letters, Locale locale) {
    super(letters.charAt(0));
    this.hasSeconds = letter == 'O' || letters.length() >= 4;
    this.formatter =
        new DateTimeFormatterBuilder()
            .parseCaseInsensitive()
            .appendPattern(letters)
            .toFormatter(locale);
    this.expected = "an offset such as \"" + formatter.format(ZoneOffset.ofHours(1)) + '"';
  }

  @Override
  boolean canWrite(TemporalAccessor value) {
    return value.isSupported(ChronoField.OFFSET_SECONDS);
  }

  @Override
  void write(TemporalAccessor value, StringBuilder out) {
    formatter.formatTo(value, out);
  }

  @Override
  int read(DateScan scan, int position) {
    String rest = scan.text.substring(position, Math.min(scan.end, position + MAX_LENGTH));
    String padded = scan.forgiving ? SHORT_HOUR.matcher(rest).replaceFirst("$10$2") : rest;
    int end = read(scan, position, padded);
    if (end >= 0 && padded.length() > rest.length() && end > padded.indexOf(':')) {
      end--;
    }
    return end < 0 ? scan.expected(position, expected) : position + end;
  }

  private int read(DateScan scan, int position, String rest) {
    ParsePosition end = new ParsePosition(0);
    try {
      TemporalAccessor parsed = formatter.parseUnresolved(rest, end);
      if (parsed == null) {
        return -1;
      }
      scan.found(this, position, ZoneOffset.from(parsed));
      return end.getIndex();
    } catch (DateTimeException | IndexOutOfBoundsException e) {
      // Beyond 18 hours; and Java 8 reads past the end of a short offset after GMT.
      return -1;
    }
  }
}
