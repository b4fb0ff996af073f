package com.google.gson.internal.extend.date;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A date and time as a text has it, before a zone makes it a moment. */
final class WallTime {
  /** The day of a {@code java.sql.Time}. */
  static final LocalDate EPOCH = LocalDate.of(1970, 1, 1);

  final LocalDateTime local;

  /** False for a day alone, which stands for its start. */
  final boolean hasClock;

  WallTime(LocalDateTime local, boolean hasClock) {
    this.local = hasClock ? local : local.toLocalDate().atStartOfDay();
    this.hasClock = hasClock;
  }

  /** The moment in the zone: the first if the time comes twice, null if the clocks skip it. */
  @Nullable ZonedDateTime in(ZoneId zone) {
    ZonedDateTime moment = hasClock ? local.atZone(zone) : local.toLocalDate().atStartOfDay(zone);
    boolean skipped =
        hasClock
            ? !moment.toLocalDateTime().equals(local)
            : !moment.toLocalDate().equals(local.toLocalDate());
    return skipped ? null : moment;
  }

  /** The moments at which a zone's name for this time may have been taken, in order. */
  List<ZonedDateTime> candidates(ZoneId zone) {
    ZonedDateTime first = in(zone);
    if (first == null) {
      return Collections.emptyList();
    }
    return Arrays.asList(
        first, hasClock ? first.withLaterOffsetAtOverlap() : first.with(LocalTime.MAX));
  }

  /**
   * The moment that this is beside the zones of a text.
   *
   * @param home the zone for text that has no id
   * @return null if the clocks skip this time, or a name leaves the offset in doubt
   */
  @Nullable ZonedDateTime place(
      List<ZonePart.ZoneWord> words, @Nullable ZoneOffset offset, ZoneId home) {
    ZoneId id = null;
    ZonePart.ZoneWord name = null;
    for (ZonePart.ZoneWord word : words) {
      if (word.names == null) {
        id = word.id;
      } else {
        name = word;
      }
    }
    ZoneNames names = name == null ? null : name.names;
    if (offset != null) {
      ZonedDateTime moment = ZonedDateTime.ofInstant(local, offset, id != null ? id : offset);
      return id == null && name != null && names != null
          ? names.withZone(name.text, moment)
          : moment;
    } else if (name == null || names == null) {
      return in(id != null ? id : home);
    }
    ZonedDateTime named = names.place(name.text, name.id, this, id != null ? id : home);
    if (id == null) {
      return named;
    }
    return named == null ? in(id) : named.withZoneSameInstant(id);
  }
}
