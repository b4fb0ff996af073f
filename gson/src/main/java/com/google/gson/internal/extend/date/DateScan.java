package com.google.gson.internal.extend.date;

import com.google.gson.internal.extend.error.Fault;
import com.google.gson.internal.extend.error.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Matches one text against patterns, trying each optional section both with and without. */
final class DateScan {
  /** The text, {@linkplain Lexicon#fold folded}. */
  final String text;

  /** Where the text starts and ends, without the spaces around it. */
  final int start;

  int end;

  /** Whether a leading zero may be missing, and an offset be short. */
  boolean forgiving;

  private final List<Sighting> sightings = new ArrayList<>();
  private final Function<DateFields, Object> maker;
  private int farthest = -1;
  private final List<String> expected = new ArrayList<>();
  private @Nullable Unreal unreal;

  private DateScan(String original, Function<DateFields, Object> maker) {
    this.text = Lexicon.fold(original);
    this.maker = maker;
    this.end = text.length();
    int first = 0;
    while (has(first, ' ')) {
      first++;
    }
    this.start = first;
    while (end > start && text.charAt(end - 1) == ' ') {
      end--;
    }
  }

  /**
   * The value of the first pattern that the text matches exactly, or else with forgiveness.
   *
   * @param maker gives the value for the fields of a match, or throws {@link Unreal}
   */
  static Object read(String text, List<List<DatePart>> patterns, Function<DateFields, Object> maker)
      throws Fault {
    DateScan scan = new DateScan(text, maker);
    Object value = scan.matchAny(patterns);
    if (value == null) {
      scan.forgiving = true;
      scan.farthest = -1;
      value = scan.matchAny(patterns);
    }
    if (value == null) {
      throw scan.fault();
    }
    return value;
  }

  private @Nullable Object matchAny(List<List<DatePart>> patterns) {
    for (List<DatePart> parts : patterns) {
      sightings.clear();
      Object value = match(parts, 0, start);
      if (value != null) {
        return value;
      }
    }
    return null;
  }

  private @Nullable Object match(List<DatePart> parts, int from, int at) {
    int position = at;
    for (int i = from; i < parts.size() && position >= 0; i++) {
      DatePart part = parts.get(i);
      int size = part instanceof DatePart.OptionalStart ? ((DatePart.OptionalStart) part).size : 0;
      if (size > 0) {
        int known = sightings.size();
        Object value = match(parts, i + 1, position);
        if (value != null) {
          return value;
        }
        sightings.subList(known, sightings.size()).clear();
        i += size;
      } else {
        position = part.read(this, position);
      }
    }
    if (position >= 0 && position < end) {
      position = expected(position, "the end of the text");
    }
    try {
      return position < 0 ? null : maker.apply(new DateFields(sightings, start, end));
    } catch (Unreal e) {
      unreal = unreal == null ? e : unreal;
      return null;
    }
  }

  private Fault fault() {
    int position = unreal != null ? unreal.position : farthest;
    String what = unreal != null ? unreal.expected : String.join(" or ", expected);
    return new Fault(Problem.BAD_DATE, "at column " + (position + 1) + ", expected " + what);
  }

  boolean has(int position, char c) {
    return position < end && text.charAt(position) == c;
  }

  /** How many digits stand in a row from the position. */
  int digits(int position) {
    int next = position;
    while (next >= 0 && next < end && text.charAt(next) >= '0' && text.charAt(next) <= '9') {
      next++;
    }
    return next - position;
  }

  void found(DatePart part, int position, Object value) {
    sightings.add(new Sighting(part, position, value));
  }

  /** Notes what would have fitted at the position, and returns -1. */
  int expected(int position, String what) {
    if (position > farthest) {
      farthest = position;
      expected.clear();
    }
    if (position == farthest && !expected.contains(what)) {
      expected.add(what);
    }
    return -1;
  }

  /** What a part has read. A {@code Long} is the value of its field. */
  static final class Sighting {
    final DatePart part;
    final int position;
    final Object value;

    Sighting(DatePart part, int position, Object value) {
      this.part = part;
      this.position = position;
      this.value = value;
    }
  }

  /** The text matches a pattern, but is no date or time of the type. */
  static final class Unreal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int position;
    private final String expected;

    Unreal(int position, String expected) {
      super(expected);
      this.position = position;
      this.expected = expected;
    }
  }
}
