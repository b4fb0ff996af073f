package com.google.gson.internal.extend.date;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Words with their meanings, found in a text whatever their case and kind of space. */
final class Lexicon<V> {
  private final Map<String, V> words = new HashMap<>();
  private final NavigableSet<Integer> lengths = new TreeSet<>(Collections.reverseOrder());

  /** The text in lower case and with plain spaces, each character where it was. */
  static String fold(String text) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      char c = chars[i];
      if (c > '~' || c < ' ' || (c >= 'A' && c <= 'Z')) {
        boolean space = Character.isWhitespace(c) || Character.isSpaceChar(c);
        chars[i] = space ? ' ' : Character.toLowerCase(Character.toUpperCase(c));
      }
    }
    return new String(chars);
  }

  /** Adds the word unless it is known, and returns its meaning. */
  @CanIgnoreReturnValue
  V add(String word, V meaning) {
    lengths.add(word.length());
    return words.computeIfAbsent(fold(word), unknown -> meaning);
  }

  boolean contains(String folded) {
    return words.containsKey(folded);
  }

  /** The meaning of a word that {@link #longest} gave. */
  V get(String folded) {
    return Objects.requireNonNull(words.get(folded));
  }

  /** The longest word at the position of a folded text; null if there is none. */
  @Nullable String longest(String text, int position, int end) {
    for (int length : lengths.tailSet(end - position, true)) {
      String word = text.substring(position, position + length);
      if (words.containsKey(word)) {
        return word;
      }
    }
    return null;
  }
}
