package com.google.gson.internal.extend.speed;

import org.jspecify.annotations.Nullable;

/**
 * The text of the names that come again in one long document. It lives for one call, since names
 * are the user's data.
 */
final class NameCache {
  /** So many names are written in the usual way, so that a small document pays nothing. */
  static final int FIRST_NAMES = 64;

  private static final int SLOTS = 512;
  private static final int PROBES = 3;
  private static final int MAX_LENGTH = 64;

  private final @Nullable String[] names = new String[SLOTS + PROBES];
  private final char[] @Nullable [] prefixes = new char[SLOTS + PROBES][];

  /** The keys of a dictionary never come again, so each miss costs credit and each hit earns it. */
  private int credit = SLOTS / 2;

  /** A comma, the quoted name and a colon; or null if the name must be written in the usual way. */
  @SuppressWarnings("ReferenceEquality")
  char @Nullable [] prefixOf(String name) {
    if (credit <= 0 || name.length() > MAX_LENGTH) {
      return null;
    }
    int first = ((name.hashCode() * 0x9E3779B9) >>> 16) & (SLOTS - 1);
    for (int slot = first; slot < first + PROBES; slot++) {
      if (name.equals(names[slot])) {
        // The latest string is the likeliest to come again, and is then equal at a glance.
        if (name != names[slot]) {
          names[slot] = name;
        }
        credit = Math.min(credit + 1, SLOTS / 2);
        return prefixes[slot];
      } else if (names[slot] == null) {
        return add(slot, name);
      }
    }
    return add(first, name);
  }

  private char @Nullable [] add(int slot, String name) {
    credit--;
    if (!PlainText.isPlain(name, PlainText.WRITING_HTML_SAFE)) {
      return null;
    }
    int end = name.length() + 2;
    char[] prefix = new char[end + 2];
    prefix[0] = ',';
    prefix[1] = '"';
    name.getChars(0, name.length(), prefix, 2);
    prefix[end] = '"';
    prefix[end + 1] = ':';
    names[slot] = name;
    prefixes[slot] = prefix;
    return prefix;
  }
}
