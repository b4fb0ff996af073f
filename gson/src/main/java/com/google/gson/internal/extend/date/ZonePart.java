package com.google.gson.internal.extend.date;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A zone by its id ({@code VV}), or by its name ({@code z}, {@code v}) or id. */
final class ZonePart extends DatePart {
  private static final Pattern EXACT_OFFSET = offset("(\\d\\d):(\\d\\d)");
  private static final Pattern ANY_OFFSET = offset("(\\d\\d?)(?::?(\\d\\d))?");
  private static final Lexicon<ZoneId> IDS = ids();

  private final DateTimeFormatter printer;
  private final @Nullable ZoneNames names;

  ZonePart(String letters, Locale locale) {
    super(letters.charAt(0));
    this.printer = DateTimeFormatter.ofPattern(letters, locale);
    this.names = letter == 'V' ? null : ZoneNames.of(letters, locale);
  }

  private static Pattern offset(String hoursAndMinutes) {
    return Pattern.compile("(utc|gmt|ut|)([-+\u2212])" + hoursAndMinutes + "(?::(\\d\\d))?");
  }

  private static Lexicon<ZoneId> ids() {
    Lexicon<ZoneId> ids = new Lexicon<>();
    ids.add("Z", ZoneOffset.UTC);
    ids.add("UT", ZoneId.of("UT"));
    for (String id : ZoneId.getAvailableZoneIds()) {
      ids.add(id, ZoneId.of(id));
    }
    return ids;
  }

  @Override
  boolean canWrite(TemporalAccessor value) {
    return value.query(TemporalQueries.zoneId()) != null;
  }

  @Override
  void write(TemporalAccessor value, StringBuilder out) {
    printer.formatTo(value, out);
  }

  @Override
  int read(DateScan scan, int position) {
    ZoneWord word = word(scan.text, position, scan.end, scan.forgiving);
    if (word == null) {
      String example = names == null ? "id such as Europe/Paris" : "name, id or offset";
      return scan.expected(position, "a zone's " + example);
    }
    scan.found(this, position, word);
    return position + word.text.length();
  }

  /** What a reader would find where this part has written the moment; null if not all of it. */
  @Nullable ZoneWord reread(ZonedDateTime moment) {
    String text = Lexicon.fold(printer.format(moment));
    ZoneWord word = word(text, 0, text.length(), false);
    return word != null && word.text.equals(text) ? word : null;
  }

  /** The longest name, id or offset at the position. */
  private @Nullable ZoneWord word(String text, int position, int end, boolean forgiving) {
    String word = IDS.longest(text, position, end);
    ZoneId id = word == null ? null : IDS.get(word);
    Matcher offset = (forgiving ? ANY_OFFSET : EXACT_OFFSET).matcher(text).region(position, end);
    if (offset.lookingAt() && (word == null || offset.end() - position > word.length())) {
      word = offset.group();
      id = zone(offset);
      if (id == null) {
        return null;
      }
    }
    String name = names == null ? null : names.longest(text, position, end);
    if (name != null && (word == null || name.length() >= word.length())) {
      return new ZoneWord(name, name.equals(word) ? id : null, names);
    }
    return word == null ? null : new ZoneWord(word, id, null);
  }

  private static @Nullable ZoneId zone(Matcher offset) {
    int sign = offset.group(2).equals("+") ? 1 : -1;
    try {
      return ZoneId.ofOffset(
          offset.group(1).toUpperCase(Locale.ROOT),
          ZoneOffset.ofHoursMinutesSeconds(
              sign * number(offset, 3), sign * number(offset, 4), sign * number(offset, 5)));
    } catch (DateTimeException outOfRange) {
      return null;
    }
  }

  private static int number(Matcher matcher, int group) {
    String digits = matcher.group(group);
    return digits == null ? 0 : Integer.parseInt(digits);
  }

  /** A word that is a zone's id, one of the {@code names}, or both, as CET is. */
  static final class ZoneWord {
    final String text;
    final @Nullable ZoneId id;
    final @Nullable ZoneNames names;

    ZoneWord(String text, @Nullable ZoneId id, @Nullable ZoneNames names) {
      this.text = text;
      this.id = id;
      this.names = names;
    }
  }
}
