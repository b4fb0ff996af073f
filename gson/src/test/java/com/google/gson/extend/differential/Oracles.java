package com.google.gson.extend.differential;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Holds one case's transcript to both releases at once: to 2.14.0 in all but the backports, and to
 * 2.15.0 in all but the changes that we leave. So what one is excused from, the other decides.
 *
 * <p>Some changes make a call end differently, after which that release is on another course. The
 * rest of the case is then held to the other alone.
 */
final class Oracles {
  /** The label of an input that a backport treats differently, where the transcript cannot tell. */
  static final String BACKPORTED = "backported";

  private static final Pattern OFFSET = Pattern.compile(" offset -?\\d+");
  private static final Pattern PATH =
      Pattern.compile("(?s)(?<=path |; at )\\$.*?(?=\nSee https| caused by | offset |\\z)");
  private static final Pattern NUMBER_PLACE =
      Pattern.compile(
          "(?s)Expected (?:an int|a long|a double) but was .*? caused by"
              + " java.lang.NumberFormatException: ");
  private static final Pattern LONG_NUMERAL = Pattern.compile("[1-9]\\d{20,}");

  private static final String REWORDED = "Expecting single character";

  /** What only 2.15.0 refuses, or refuses sooner: it tries a key in its map before the value. */
  private static final Pattern NEWLY_REFUSED =
      Pattern.compile(
          "Unpaired surrogate|(?s:non-ASCII characters: .* at path)|Duplicate key '"
              + "|^threw [^:]*: java.lang.(NullPointer|ClassCast)Exception$");

  /**
   * What only the default map of 2.14.0 refuses, its error for an owner of the wrong class under a
   * filter, and a key that we cut in a path.
   */
  private static final Pattern OURS_ALONE =
      Pattern.compile(
          "key == null| is not Comparable|Failed invoking canAccess|(?s:\\$\\S*\\..{255,}\\.\\.\\.)");

  /** The first line on which we differ from a release without a reason. */
  record Mismatch(String release, List<String> expected, int index) {}

  private Oracles() {}

  static @Nullable Mismatch judge(List<String> stock, List<String> newer, List<String> ours) {
    boolean followsStock = true;
    boolean followsNewer = true;
    int length = Math.max(ours.size(), Math.max(stock.size(), newer.size()));
    for (int i = 0; i < length; i++) {
      String our = line(ours, i);
      String old = line(stock, i);
      String young = line(newer, i);
      boolean same = followsStock && followsNewer && old.equals(young);
      if (followsStock && !our.equals(old) && (same || !asInStock(our).equals(asInStock(old)))) {
        if (same || !meetsBackport(stock, i)) {
          return new Mismatch("stock", stock, i);
        }
        followsStock = false;
      }
      if (followsNewer && !our.equals(young) && !asInNewer(our).equals(asInNewer(young))) {
        if (meetsChangeWeLeave(newer, i) || OURS_ALONE.matcher(our).find()) {
          followsNewer = false;
        } else if (!young.contains(REWORDED)) {
          return new Mismatch("newer", newer, i);
        }
      }
    }
    return null;
  }

  static String line(List<String> lines, int index) {
    return index < lines.size() ? lines.get(index) : "(nothing more)";
  }

  /** Without offsets, paths, the place of a string that is no number, and the call to get it. */
  private static String asInStock(String line) {
    String text = NUMBER_PLACE.matcher(line).replaceAll("");
    text = PATH.matcher(text).replaceAll("");
    return OFFSET.matcher(text).replaceAll("").replace("getPath ", "");
  }

  private static String asInNewer(String line) {
    return line.replace("LinkedTreeMap", "LinkedHashMap")
        .replaceAll("(?i)\\(Gson 2.14.0\\)", "(Gson 2.15.0)");
  }

  /** Only 2.14.0 can drop a second byte order mark. */
  private static boolean meetsChangeWeLeave(List<String> newer, int index) {
    return newer.stream()
        .limit(index + 1L)
        .anyMatch(line -> NEWLY_REFUSED.matcher(line).find() || line.contains("«\ufeff\ufeff"));
  }

  private static boolean meetsBackport(List<String> stock, int index) {
    return line(stock, index).contains("LazilyParsedNumber is not Comparable")
        || stock.stream()
            .limit(index)
            .anyMatch(line -> line.startsWith(Transcript.GIVEN + BACKPORTED) || overflows(line));
  }

  /** Whether a numeral goes on after digits that make a multiple of 2^64. */
  private static boolean overflows(String line) {
    Matcher numerals = LONG_NUMERAL.matcher(line);
    while (numerals.find()) {
      long value = 0;
      for (int i = numerals.start(); i < numerals.end() - 1; i++) {
        value = value * 10 + (line.charAt(i) - '0');
        if (value == 0) {
          return true;
        }
      }
    }
    return false;
  }
}
