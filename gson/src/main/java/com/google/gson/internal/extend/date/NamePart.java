package com.google.gson.internal.extend.date;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalField;
import java.util.ArrayList;
import java.util.List;

/** A field as a word of the locale: a month, a weekday, a quarter, an era or a part of the day. */
final class NamePart extends FieldPart {
  private static final LocalDateTime FIRST = LocalDateTime.of(2024, 1, 1, 0, 0);

  private final DateTimeFormatter printer;
  private final Lexicon<Long> names = new Lexicon<>();
  private final String expected;

  /** False if values share a name, as January and June share J. It is then only checked. */
  private final boolean decisive;

  NamePart(char letter, TemporalField field, String noun, DateTimeFormatter printer) {
    super(letter, field, noun);
    this.printer = printer;
    this.expected = noun + " such as \"" + printer.format(FIRST) + '"';
    boolean distinct = true;
    for (LocalDateTime sample : samples(field)) {
      long value = sample.getLong(field);
      distinct &= names.add(printer.format(sample), value) == value;
    }
    this.decisive = distinct;
  }

  /** Times that have every name of the field. */
  private static List<LocalDateTime> samples(TemporalField field) {
    List<LocalDateTime> samples = new ArrayList<>();
    if (field.isTimeBased()) {
      // Noon and midnight last for a minute.
      for (int hour = 0; hour < 24; hour++) {
        samples.add(FIRST.withHour(hour));
        samples.add(FIRST.withHour(hour).withMinute(1));
      }
    } else {
      for (long i = field.range().getMinimum(); i <= field.range().getMaximum(); i++) {
        samples.add(FIRST.with(field, i));
      }
    }
    return samples;
  }

  @Override
  void write(TemporalAccessor value, StringBuilder out) {
    printer.formatTo(value, out);
  }

  @Override
  int read(DateScan scan, int position) {
    String name = names.longest(scan.text, position, scan.end);
    if (name == null) {
      return scan.expected(position, expected);
    }
    scan.found(this, position, decisive ? names.get(name) : name);
    return position + name.length();
  }

  @Override
  boolean agrees(Object found, TemporalAccessor value) {
    return found.equals(decisive ? value.getLong(field) : Lexicon.fold(printer.format(value)));
  }
}
