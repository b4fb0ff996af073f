package com.google.gson.internal.extend.date;

import com.google.gson.internal.extend.error.Fault;
import com.google.gson.internal.extend.error.Problem;
import java.time.LocalDate;
import java.time.OffsetTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The parts of a pattern that are written for one class of value. */
final class DateLayout {
  private final List<DatePart> parts;
  private final List<ZonePart> zones = new ArrayList<>();
  private final Set<Character> fields;
  private final boolean hasDate;
  private final boolean lacksEra;
  private boolean dropsOffsetSeconds;

  DateLayout(List<DatePart> pattern, TemporalAccessor sample) {
    this.parts = select(pattern, sample);
    this.fields = fields(parts);
    this.hasDate = uses(parts, "yuYg");
    this.lacksEra = uses(parts, "y") && !uses(parts, "G");
    for (DatePart part : parts) {
      if (part.bare() instanceof ZonePart) {
        zones.add((ZonePart) part.bare());
      } else if (part.bare() instanceof OffsetPart) {
        dropsOffsetSeconds |= !((OffsetPart) part.bare()).hasSeconds;
      }
    }
  }

  static boolean uses(List<DatePart> parts, String letters) {
    return parts.stream().anyMatch(part -> letters.indexOf(part.letter) >= 0);
  }

  /** Writes the value so that it reads back the same where {@code home} is the pattern's zone. */
  String write(TemporalAccessor value, ZoneId home) throws Fault {
    TemporalAccessor shown = value;
    if (dropsOffsetSeconds) {
      shown = withoutOffsetSeconds(value);
    } else if (value instanceof ZonedDateTime && !zones.isEmpty() && !fields.contains('X')) {
      ZonedDateTime moment = (ZonedDateTime) value;
      shown = readsBack(moment, home) ? moment : moment.withZoneSameInstant(moment.getOffset());
    }
    if (lacksEra && shown.get(ChronoField.ERA) == 0) {
      throw new Fault(Problem.BAD_DATE, "a year before 1 needs uuuu, or G beside yyyy");
    }
    StringBuilder out = new StringBuilder(32);
    for (DatePart part : parts) {
      part.write(shown, out);
    }
    return out.toString();
  }

  /** The same moment at an offset of whole minutes, if the text can show the difference. */
  private TemporalAccessor withoutOffsetSeconds(TemporalAccessor value) {
    int seconds = value.get(ChronoField.OFFSET_SECONDS);
    if (seconds % 60 == 0 || !fields.contains('s')) {
      return value;
    }
    ZoneOffset offset = ZoneOffset.ofTotalSeconds(seconds / 60 * 60);
    return value instanceof OffsetTime
        ? ((OffsetTime) value).withOffsetSameInstant(offset)
        : ((ZonedDateTime) value).withZoneSameInstant(offset);
  }

  /** Whether the zone's names and ids lead back to the moment's offset. */
  private boolean readsBack(ZonedDateTime moment, ZoneId home) {
    List<ZonePart.ZoneWord> words = new ArrayList<>();
    for (ZonePart zone : zones) {
      ZonePart.ZoneWord word = zone.reread(moment);
      if (word == null) {
        return false;
      }
      words.add(word);
    }
    boolean hasClock = fields.contains('H');
    LocalDate day = hasClock && !hasDate ? WallTime.EPOCH : moment.toLocalDate();
    WallTime time = new WallTime(day.atTime(moment.toLocalTime()), hasClock);
    ZonedDateTime back = time.place(words, null, home);
    ZonedDateTime meant = hasClock ? moment : time.in(moment.getZone());
    return back != null && meant != null && back.getOffset().equals(meant.getOffset());
  }

  /** The parts to write: those of a section only if it can be written and no other replaces it. */
  private static List<DatePart> select(List<DatePart> pattern, TemporalAccessor sample) {
    List<Stretch> stretches = new ArrayList<>();
    int row = 0;
    for (int i = 0; i < pattern.size(); i++) {
      DatePart part = pattern.get(i);
      if (part instanceof DatePart.OptionalStart) {
        int size = ((DatePart.OptionalStart) part).size;
        List<DatePart> inner = select(pattern.subList(i + 1, i + 1 + size), sample);
        if (!inner.isEmpty() && inner.stream().allMatch(each -> each.canWrite(sample))) {
          stretches.add(new Stretch(inner, stretches.size(), row));
        }
        i += size;
      } else {
        stretches.add(new Stretch(Collections.singletonList(part), stretches.size(), -1));
        row++;
      }
    }
    List<DatePart> selected = new ArrayList<>();
    for (Stretch stretch : stretches) {
      if (stretches.stream().noneMatch(other -> other.replaces(stretch))) {
        selected.addAll(stretch.parts);
      }
    }
    return selected;
  }

  /** What the parts tell, with one letter for all ways of telling it. */
  private static Set<Character> fields(List<DatePart> parts) {
    Set<Character> fields = new HashSet<>();
    for (DatePart part : parts) {
      for (char field : told(part.letter).toCharArray()) {
        fields.add(field);
      }
    }
    // These add nothing to the year, day or hour that they stand beside.
    for (String pair : Arrays.asList("yG", "dE", "Ha")) {
      if (fields.contains(pair.charAt(0))) {
        fields.remove(pair.charAt(1));
      }
    }
    return fields;
  }

  private static String told(char letter) {
    switch (letter) {
      case '\0':
        return "";
      case 'u':
        return "y";
      case 'q':
        return "Q";
      case 'L':
        return "M";
      case 'D':
        return "Md";
      case 'g':
        return "yMd";
      case 'e':
      case 'c':
        return "E";
      case 'B':
        return "a";
      case 'h':
      case 'k':
      case 'K':
        return "H";
      case 'n':
        return "S";
      case 'A':
      case 'N':
        return "HmsS";
      case 'x':
      case 'Z':
      case 'O':
        return "X";
      case 'v':
        return "z";
      default:
        return String.valueOf(letter);
    }
  }

  /** An optional section, or one part outside any. */
  private static final class Stretch {
    final List<DatePart> parts;
    final Set<Character> fields;
    final int index;

    /** The same for sections with nothing between them; -1 if this is no section. */
    final int row;

    Stretch(List<DatePart> parts, int index, int row) {
      this.parts = parts;
      this.fields = fields(parts);
      this.index = index;
      this.row = row;
    }

    boolean replaces(Stretch other) {
      if (row < 0 || other.row < 0) {
        return false;
      } else if (other.fields.isEmpty()) {
        // A choice of separators, as in ['T'][ ].
        return fields.isEmpty() && index + 1 == other.index;
      } else if (fields.equals(other.fields)) {
        return index < other.index;
      }
      return row == other.row && fields.containsAll(other.fields);
    }
  }
}
