package com.google.gson.internal.extend.date;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The names of all zones in one locale and style, and what each means at a given time. The JDK's
 * parser will not do: it takes any one zone that has the name, and may forget summer time.
 */
final class ZoneNames {
  private static final Map<String, ZoneNames> CACHE = new ConcurrentHashMap<>();
  private static final Instant FUTURE = Instant.parse("2100-01-01T00:00:00Z");

  /** The zones of RFC 2822, by the first letter of their names: one more hour west for each. */
  private static final String AMERICAN_LETTERS = "ecmp";

  private static final int EASTERN_HOURS = -5;
  private static final List<ZoneId> AMERICAN_ZONES =
      Arrays.asList(
          ZoneId.of("America/New_York"),
          ZoneId.of("America/Chicago"),
          ZoneId.of("America/Denver"),
          ZoneId.of("America/Los_Angeles"));

  /** Zones that define their names: stale data gives EET to Amman too, which is an hour ahead. */
  private static final List<ZoneId> EUROPEAN_ZONES =
      Arrays.asList(ZoneId.of("WET"), ZoneId.of("CET"), ZoneId.of("EET"));

  /** JDK 17 also writes these for Arabia and Bougainville, which JDK 25 no longer knows. */
  private static final List<String> SHARED = Arrays.asList("ast", "bst");

  private final DateTimeFormatter printer;
  private final Lexicon<Meaning> meanings = new Lexicon<>();

  /** For generic names such as PT, the specific ones such as PST, which are read too. */
  private final @Nullable ZoneNames specific;

  private ZoneNames(String letters, Locale locale) {
    this.printer = DateTimeFormatter.ofPattern(letters, locale);
    this.specific = letters.startsWith("v") ? of(letters.replace('v', 'z'), locale) : null;
    for (String id : ZoneId.getAvailableZoneIds()) {
      ZoneId zone = ZoneId.of(id);
      add(zone, false);
      add(zone, true);
    }
    for (int i = 0; specific == null && i < AMERICAN_ZONES.size(); i++) {
      meaning(AMERICAN_LETTERS.charAt(i) + "st").fix(AMERICAN_ZONES.get(i), EASTERN_HOURS - i);
      meaning(AMERICAN_LETTERS.charAt(i) + "dt").fix(AMERICAN_ZONES.get(i), EASTERN_HOURS - i + 1);
    }
  }

  /** The names that these letters of a pattern print. */
  static ZoneNames of(String letters, Locale locale) {
    String style = letters.length() < 4 ? letters.substring(0, 1) : letters;
    String key = style + " " + locale.toLanguageTag();
    // Not computeIfAbsent: generic names ask for the specific ones.
    ZoneNames names = CACHE.get(key);
    if (names == null) {
      names = new ZoneNames(style, locale);
      CACHE.put(key, names);
    }
    return names;
  }

  private void add(ZoneId zone, boolean summer) {
    ZoneRules rules = zone.getRules();
    Instant at = FUTURE;
    while (rules.isDaylightSavings(at) != summer) {
      ZoneOffsetTransition before = rules.previousTransition(at);
      if (before == null) {
        return;
      }
      at = before.getInstant().minusSeconds(1);
    }
    Meaning meaning = meaning(printer.format(at.atZone(zone)));
    (summer ? meaning.inSummer : meaning.inWinter).add(zone);
    meaning.zones.add(zone);
  }

  private Meaning meaning(String name) {
    return meanings.add(name, new Meaning(name));
  }

  /** The longest name at the position of a folded text. */
  @Nullable String longest(String text, int position, int end) {
    String name = meanings.longest(text, position, end);
    String other = specific == null ? null : specific.longest(text, position, end);
    return other != null && (name == null || other.length() > name.length()) ? other : name;
  }

  /**
   * The moment that a name gives to a local time.
   *
   * @param id the zone whose id is spelt like the name, if there is one
   * @param home the zone that goes first: CST is China's as well as Chicago's
   * @return null if the name has no offset then, or several
   */
  @Nullable ZonedDateTime place(String name, @Nullable ZoneId id, WallTime time, ZoneId home) {
    if (specific != null && !meanings.contains(name)) {
      return specific.place(name, id, time, home);
    }
    Meaning meaning = meanings.get(name);
    ZonedDateTime moment = meaning.in(home, time);
    if (moment != null) {
      return moment;
    } else if (id != null && id.getRules().isFixedOffset()) {
      return time.in(id);
    } else if (meaning.offset != null) {
      return meaning.inUsualZone(time.local.atZone(meaning.offset));
    }
    return SHARED.contains(name) ? null : meaning.anywhere(time);
  }

  /** The moment in a zone that has the name and the moment's offset then; else as it is. */
  ZonedDateTime withZone(String name, ZonedDateTime moment) {
    return specific != null && !meanings.contains(name)
        ? specific.withZone(name, moment)
        : meanings.get(name).inUsualZone(moment);
  }

  /** The zones that have one name. */
  private final class Meaning {
    final String name;
    final Set<ZoneId> zones = new HashSet<>();
    final Set<ZoneId> inWinter = new HashSet<>();
    final Set<ZoneId> inSummer = new HashSet<>();

    /** What RFC 2822 says. */
    @Nullable ZoneOffset offset;

    private volatile @Nullable ZoneId usual;

    Meaning(String name) {
      this.name = name;
    }

    void fix(ZoneId zone, int hours) {
      usual = zone;
      offset = ZoneOffset.ofHours(hours);
    }

    /** The time in the zone, if that has this name then. */
    @Nullable ZonedDateTime in(ZoneId zone, WallTime time) {
      if (!zones.contains(zone)) {
        return null;
      }
      for (ZonedDateTime moment : time.candidates(zone)) {
        boolean summer = zone.getRules().isDaylightSavings(moment.toInstant());
        if ((summer ? inSummer : inWinter).contains(zone)) {
          return time.hasClock ? moment : time.in(zone);
        }
      }
      return null;
    }

    /** The time under this name, if the zones that have it agree on the offset. */
    @Nullable ZonedDateTime anywhere(WallTime time) {
      ZonedDateTime usually = in(usual(), time);
      if (usually != null
          && (defines(AMERICAN_ZONES, usually) || defines(EUROPEAN_ZONES, usually))) {
        return usually;
      }
      Set<ZoneOffset> offsets = new HashSet<>();
      for (ZoneId zone : zones) {
        ZonedDateTime moment = in(zone, time);
        if (moment != null && (usually == null || isAsToday(moment) || moment.equals(usually))) {
          offsets.add(moment.getOffset());
        }
      }
      return offsets.size() == 1 && !hasRival(time, offsets)
          ? inUsualZone(time.local.atZone(offsets.iterator().next()))
          : null;
    }

    private boolean defines(List<ZoneId> defining, ZonedDateTime moment) {
      for (ZoneId zone : defining) {
        if (zones.contains(zone)
            && zone.getRules().getOffset(moment.toInstant()).equals(moment.getOffset())) {
          return true;
        }
      }
      return false;
    }

    /** Whether the other season has another offset: BST in January is not surely Bougainville's. */
    private boolean hasRival(WallTime time, Set<ZoneOffset> offsets) {
      WallTime otherSeason = new WallTime(time.local.minusMonths(6), true);
      for (ZoneId zone : zones) {
        ZonedDateTime moment = in(zone, time) == null ? in(zone, otherSeason) : null;
        if (moment != null && isAsToday(moment) && !offsets.contains(moment.getOffset())) {
          return true;
        }
      }
      return false;
    }

    /** The JDK gives today's names to all of the past, also to a zone that has since moved. */
    private boolean isAsToday(ZonedDateTime moment) {
      ZoneRules rules = moment.getZone().getRules();
      return rules.getStandardOffset(moment.toInstant()).equals(rules.getStandardOffset(FUTURE));
    }

    ZonedDateTime inUsualZone(ZonedDateTime moment) {
      ZonedDateTime there = moment.withZoneSameInstant(usual());
      return there.getOffset().equals(moment.getOffset()) ? there : moment;
    }

    /** The zone that the JDK takes the name for, such as Europe/Paris for CET; else UTC. */
    private ZoneId usual() {
      ZoneId zone = usual;
      if (zone == null) {
        try {
          zone = printer.parse(name, ZoneId::from);
        } catch (DateTimeException unknownToTheParser) {
          zone = ZoneOffset.UTC;
        }
        usual = zone;
      }
      return zone;
    }
  }
}
