package com.google.gson.internal.extend.date;

import com.google.gson.internal.extend.error.Fault;
import com.google.gson.internal.extend.error.Problem;
import java.time.temporal.TemporalAccessor;

/** One piece of a pattern: a run of one letter, fixed text, or the start of a section. */
abstract class DatePart {
  /** The pattern's letter; 0 for a part that stands for no field. */
  final char letter;

  DatePart(char letter) {
    this.letter = letter;
  }

  /** Whether values of this one's class have what the part prints. */
  abstract boolean canWrite(TemporalAccessor value);

  abstract void write(TemporalAccessor value, StringBuilder out) throws Fault;

  /** Tells the scan what stands at the position, and returns its end; or -1 if it does not fit. */
  abstract int read(DateScan scan, int position);

  /** The part itself, without its padding. */
  DatePart bare() {
    return this;
  }

  /** The start of an optional section, which holds the next {@code size} parts. */
  static final class OptionalStart extends DatePart {
    final int size;

    OptionalStart(int size) {
      super('\0');
      this.size = size;
    }

    @Override
    boolean canWrite(TemporalAccessor value) {
      return true;
    }

    @Override
    void write(TemporalAccessor value, StringBuilder out) {}

    @Override
    int read(DateScan scan, int position) {
      return position;
    }
  }

  /** Text that stands for itself. */
  static final class FixedText extends DatePart {
    private final String text;
    private final String folded;
    private final String expected;

    FixedText(String text) {
      super('\0');
      this.text = text;
      this.folded = Lexicon.fold(text);
      this.expected = folded.equals(" ") ? "a space" : '"' + text + '"';
    }

    @Override
    boolean canWrite(TemporalAccessor value) {
      return true;
    }

    @Override
    void write(TemporalAccessor value, StringBuilder out) {
      out.append(text);
    }

    @Override
    int read(DateScan scan, int position) {
      int next = position;
      for (int i = 0; i < folded.length(); i++) {
        char wanted = folded.charAt(i);
        // The spaces around the text are cut off, those that the pattern asks for too.
        boolean cutOff = wanted == ' ' && (next == scan.start || next == scan.end);
        if (scan.has(next, wanted)) {
          next++;
        } else if (!cutOff) {
          return scan.expected(position, expected);
        }
      }
      return next;
    }
  }

  /** A part after {@code p}, which spaces on its left fill up to a width. */
  static final class SpacePadded extends DatePart {
    private final DatePart part;
    private final int width;

    SpacePadded(DatePart part, int width) {
      super(part.letter);
      this.part = part;
      this.width = width;
    }

    @Override
    DatePart bare() {
      return part;
    }

    @Override
    boolean canWrite(TemporalAccessor value) {
      return part.canWrite(value);
    }

    @Override
    void write(TemporalAccessor value, StringBuilder out) throws Fault {
      int start = out.length();
      part.write(value, out);
      if (out.length() - start > width) {
        throw new Fault(Problem.BAD_DATE, letter + " is wider than its padding of " + width);
      }
      while (out.length() - start < width) {
        out.insert(start, ' ');
      }
    }

    @Override
    int read(DateScan scan, int position) {
      int limit = position + width;
      int next = position;
      while (next < limit - 1 && scan.has(next, ' ')) {
        next++;
      }
      int end = scan.end;
      scan.end = Math.min(end, limit);
      next = part.read(scan, next);
      scan.end = end;
      return next;
    }
  }
}
