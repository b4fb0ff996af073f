package com.google.gson.internal.extend.reflect;

import org.jspecify.annotations.Nullable;

/** Comparisons of names that do not depend on the JVM's locale. */
public final class Names {
  /** A longer name is no misspelling worth the search. */
  private static final int MAX_COMPARED = 64;

  private Names() {}

  /** The same text for two names that differ only in the case of their letters. */
  public static String fold(String name) {
    StringBuilder folded = new StringBuilder(name.length());
    for (int i = 0; i < name.length(); ) {
      int letter = name.codePointAt(i);
      folded.appendCodePoint(Character.toLowerCase(Character.toUpperCase(letter)));
      i += Character.charCount(letter);
    }
    return folded.toString();
  }

  /** The known name that the fewest edits lead to, or null if none is known. */
  public static @Nullable String nearest(String name, Iterable<String> known) {
    String given = fold(name.substring(0, Math.min(name.length(), MAX_COMPARED)));
    String best = null;
    int least = Integer.MAX_VALUE;
    for (String candidate : known) {
      int edits = edits(given, fold(candidate));
      if (edits < least) {
        least = edits;
        best = candidate;
      }
    }
    return best;
  }

  /** Insertions, deletions, changes and swaps of neighbours count as one each. */
  private static int edits(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int change = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
