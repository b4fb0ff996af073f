package com.google.gson.internal.extend.date;

import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalField;

/** A part that stands for a field of the date or the time. */
abstract class FieldPart extends DatePart {
  final TemporalField field;

  /** What it is called in a message, such as "a month". */
  final String noun;

  FieldPart(char letter, TemporalField field, String noun) {
    super(letter);
    this.field = field;
    this.noun = noun;
  }

  @Override
  final boolean canWrite(TemporalAccessor value) {
    return value.isSupported(field);
  }

  /** Whether what {@link #read} found is true of the value. */
  abstract boolean agrees(Object found, TemporalAccessor value);
}
