package com.google.gson.internal.extend.date;

import com.google.gson.internal.extend.date.DigitsPart.Form;
import com.google.gson.internal.extend.error.Fault;
import com.google.gson.internal.extend.error.Problem;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.time.temporal.IsoFields;
import java.time.temporal.JulianFields;
import java.time.temporal.TemporalField;
import java.time.temporal.WeekFields;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;

/** Splits a pattern of {@code DateTimeFormatter} into its parts. */
final class DateSyntax {
  private final Locale locale;
  private final int firstYear;

  DateSyntax(Locale locale, int firstYear) {
    this.locale = locale;
    this.firstYear = firstYear;
  }

  List<DatePart> parse(String pattern) throws Fault {
    try {
      // The JDK decides which patterns are valid, so the rest need not.
      DateTimeFormatter unused = DateTimeFormatter.ofPattern(pattern, locale);
    } catch (IllegalArgumentException e) {
      throw new Fault(Problem.BAD_DATE_PATTERN, String.valueOf(e.getMessage()), e);
    } catch (ClassCastException e) {
      // How the JDK refuses this.
      throw new Fault(Problem.BAD_DATE_PATTERN, "a number cannot directly follow a padded one", e);
    }
    List<DatePart> parts = new ArrayList<>();
    Deque<Integer> open = new ArrayDeque<>();
    int padding = 0;
    for (int start = 0; start < pattern.length(); ) {
      char c = pattern.charAt(start);
      String token = pattern.substring(start, tokenEnd(pattern, start));
      start += token.length();
      if (c == '[') {
        open.push(parts.size());
        parts.add(new DatePart.OptionalStart(0));
      } else if (c == ']') {
        close(open.pop(), parts);
        // Keeps a number in the section from counting on the digits after it.
        parts.add(new DatePart.OptionalStart(0));
      } else if (c == '\'') {
        String text = token.substring(1, token.length() - 1).replace("''", "'");
        parts.add(new DatePart.FixedText(text.isEmpty() ? "'" : text));
      } else if (c == 'p') {
        padding = token.length();
      } else if (isLetter(c)) {
        parts.add(padding > 0 ? new DatePart.SpacePadded(part(token), padding) : part(token));
        padding = 0;
      } else {
        parts.add(new DatePart.FixedText(token));
      }
    }
    while (!open.isEmpty()) {
      close(open.pop(), parts);
    }
    for (int i = parts.size() - 1; i > 0; i--) {
      if (parts.get(i - 1) instanceof DigitsPart && parts.get(i) instanceof DigitsPart) {
        ((DigitsPart) parts.get(i - 1)).precede((DigitsPart) parts.get(i));
      }
    }
    return parts;
  }

  private static void close(int start, List<DatePart> parts) {
    parts.set(start, new DatePart.OptionalStart(parts.size() - start - 1));
  }

  private static int tokenEnd(String pattern, int start) {
    char c = pattern.charAt(start);
    int end = start + 1;
    if (c == '\'') {
      end = pattern.indexOf('\'', end) + 1;
      while (pattern.startsWith("'", end)) {
        end = pattern.indexOf('\'', end + 1) + 1;
      }
    }
    while (isLetter(c) && end < pattern.length() && pattern.charAt(end) == c) {
      end++;
    }
    return end;
  }

  private static boolean isLetter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
  }

  private DatePart part(String letters) throws Fault {
    int count = letters.length();
    WeekFields weeks = WeekFields.of(locale);
    switch (letters.charAt(0)) {
      case 'G':
        return name(letters, ChronoField.ERA, "an era");
      case 'y':
        return year(letters, ChronoField.YEAR_OF_ERA);
      case 'u':
        return year(letters, ChronoField.YEAR);
      case 'Y':
        return year(letters, weeks.weekBasedYear());
      case 'Q':
      case 'q':
        return numberOrName(letters, IsoFields.QUARTER_OF_YEAR, "a quarter");
      case 'M':
      case 'L':
        return numberOrName(letters, ChronoField.MONTH_OF_YEAR, "a month");
      case 'w':
        return number(letters, weeks.weekOfWeekBasedYear(), "a week");
      case 'W':
        return digits(letters, weeks.weekOfMonth(), "a week", Form.FIXED);
      case 'F':
        return number(letters, fieldOfF(), "a number");
      case 'D':
        Form form = count == 3 ? Form.FIXED : Form.OPEN;
        return digits(letters, ChronoField.DAY_OF_YEAR, "a day of the year", form);
      case 'd':
        return number(letters, ChronoField.DAY_OF_MONTH, "a day");
      case 'g':
        return digits(letters, JulianFields.MODIFIED_JULIAN_DAY, "a day", Form.SIGNED);
      case 'E':
      case 'e':
      case 'c':
        return count > 2 || letters.startsWith("E")
            ? name(letters, ChronoField.DAY_OF_WEEK, "a weekday")
            : digits(letters, weeks.dayOfWeek(), "a weekday", Form.FIXED);
      case 'a':
        return name(letters, ChronoField.AMPM_OF_DAY, "a half of the day");
      case 'B':
        return name(letters, ChronoField.MINUTE_OF_DAY, "a part of the day");
      case 'H':
        return number(letters, ChronoField.HOUR_OF_DAY, "an hour");
      case 'k':
        return number(letters, ChronoField.CLOCK_HOUR_OF_DAY, "an hour");
      case 'K':
        return number(letters, ChronoField.HOUR_OF_AMPM, "an hour");
      case 'h':
        return number(letters, ChronoField.CLOCK_HOUR_OF_AMPM, "an hour");
      case 'm':
        return number(letters, ChronoField.MINUTE_OF_HOUR, "a minute");
      case 's':
        return number(letters, ChronoField.SECOND_OF_MINUTE, "a second");
      case 'S':
        return digits(letters, ChronoField.NANO_OF_SECOND, "a fraction", Form.FRACTION);
      case 'n':
        return digits(letters, ChronoField.NANO_OF_SECOND, "nanoseconds", Form.OPEN);
      case 'N':
        return digits(letters, ChronoField.NANO_OF_DAY, "nanoseconds", Form.OPEN);
      case 'A':
        return digits(letters, ChronoField.MILLI_OF_DAY, "milliseconds", Form.OPEN);
      case 'X':
      case 'x':
      case 'Z':
      case 'O':
        return new OffsetPart(letters, locale);
      case 'V':
      case 'v':
      case 'z':
        return new ZonePart(letters, locale);
      default:
        throw new Fault(Problem.BAD_DATE_PATTERN, "the letters " + letters + " are not supported");
    }
  }

  /** What F means depends on the JDK. */
  private static TemporalField fieldOfF() {
    String fifteenth = DateTimeFormatter.ofPattern("F").format(WallTime.EPOCH.withDayOfMonth(15));
    return fifteenth.equals("3")
        ? ChronoField.ALIGNED_WEEK_OF_MONTH
        : ChronoField.ALIGNED_DAY_OF_WEEK_IN_MONTH;
  }

  private DatePart year(String letters, TemporalField field) {
    Form form = letters.length() < 4 ? Form.SIGNED : Form.FULL_YEAR;
    return digits(letters, field, "a year", letters.length() == 2 ? Form.SHORT_YEAR : form);
  }

  private DatePart numberOrName(String letters, TemporalField field, String noun) {
    return letters.length() > 2 ? name(letters, field, noun) : number(letters, field, noun);
  }

  private DatePart number(String letters, TemporalField field, String noun) {
    return digits(letters, field, noun, letters.length() == 1 ? Form.OPEN : Form.FIXED);
  }

  private DatePart digits(String letters, TemporalField field, String noun, Form form) {
    return new DigitsPart(letters.charAt(0), field, noun, form, letters.length(), firstYear);
  }

  private DatePart name(String letters, TemporalField field, String noun) {
    return new NamePart(
        letters.charAt(0), field, noun, DateTimeFormatter.ofPattern(letters, locale));
  }
}
