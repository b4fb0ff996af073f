package com.google.gson.internal.extend.date;

import com.google.gson.internal.extend.error.Fault;
import com.google.gson.internal.extend.error.Problem;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalField;
import java.time.temporal.ValueRange;

/** A field as a number. */
final class DigitsPart extends FieldPart {
  private static final long TOO_LARGE = Long.MAX_VALUE / 100;
  private static final int NANO_DIGITS = 9;

  /** How the number is laid out, given the count of its letters. */
  enum Form {
    /** As many digits as letters; a zero may be missing if no other digit touches it. */
    FIXED,
    /** At least as many digits as letters. */
    OPEN,
    /** As {@link #OPEN}, and it may be negative. */
    SIGNED,
    /** As many digits as letters, or more after a sign. */
    FULL_YEAR,
    /** The last two digits of one of the hundred years from {@code firstYear}. */
    SHORT_YEAR,
    /** The first digits of the nanoseconds. */
    FRACTION
  }

  private final Form form;
  private final int width;
  private final int firstYear;
  private final long unit;
  private final String expected;

  /** How many of the digits in a row belong to the parts that follow. */
  private int reserved;

  DigitsPart(char letter, TemporalField field, String noun, Form form, int width, int firstYear) {
    super(letter, field, noun);
    this.form = form;
    this.width = width;
    this.firstYear = firstYear;
    this.unit = form == Form.FRACTION ? (long) Math.pow(10, NANO_DIGITS - width) : 1;
    ValueRange range = field.range();
    this.expected =
        noun
            + (range.getMaximum() < 1000
                ? " from " + range.getMinimum() + " to " + range.getMaximum()
                : "");
  }

  /** Leaves the digits of the next part to it, if their number is known. */
  void precede(DigitsPart next) {
    reserved = next.isOpen() ? 0 : next.width + next.reserved;
  }

  private boolean isOpen() {
    return form == Form.OPEN || form == Form.SIGNED;
  }

  @Override
  void write(TemporalAccessor value, StringBuilder out) throws Fault {
    long number = value.getLong(field) / unit;
    if (form == Form.SHORT_YEAR) {
      if (number < firstYear || number > firstYear + 99) {
        String window = firstYear + " to " + (firstYear + 99);
        throw new Fault(
            Problem.BAD_DATE,
            "two digits hold only the years " + window + "; use yyyy or another firstYear");
      }
      number %= 100;
    }
    String digits = Long.toString(Math.abs(number));
    if (number < 0) {
      out.append('-');
    } else if (form == Form.FULL_YEAR && digits.length() > width) {
      out.append('+');
    }
    for (int i = digits.length(); i < width; i++) {
      out.append('0');
    }
    out.append(digits);
  }

  @Override
  int read(DateScan scan, int position) {
    boolean negative = (form == Form.SIGNED || form == Form.FULL_YEAR) && scan.has(position, '-');
    boolean signed = negative || (form == Form.FULL_YEAR && scan.has(position, '+'));
    int first = signed ? position + 1 : position;
    int run = scan.digits(first);
    int count = signed || isOpen() ? Math.max(width, run - reserved) : width;
    if (run < count) {
      if (run == 0 || !mayBeShort(scan, position)) {
        String digits = width == 1 ? "" : " in " + width + " digits";
        return scan.expected(position, expected + digits);
      }
      count = run;
    }
    long number = 0;
    for (int i = first; i < first + count; i++) {
      if (number >= TOO_LARGE) {
        return scan.expected(position, expected);
      }
      number = number * 10 + (scan.text.charAt(i) - '0');
    }
    number = (negative ? -number : number) * unit;
    if (form == Form.SHORT_YEAR) {
      number = firstYear + Math.floorMod(number - firstYear, 100L);
    }
    if (!field.range().isValidValue(number)) {
      return scan.expected(position, expected);
    }
    scan.found(this, position, number);
    return first + count;
  }

  private boolean mayBeShort(DateScan scan, int position) {
    return scan.forgiving && form == Form.FIXED && scan.digits(position - 1) == 0;
  }

  @Override
  boolean agrees(Object found, TemporalAccessor value) {
    return value.getLong(field) / unit == (Long) found / unit;
  }
}
