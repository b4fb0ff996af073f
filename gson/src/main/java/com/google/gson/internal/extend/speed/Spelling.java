package com.google.gson.internal.extend.speed;

/**
 * A name between its quotation marks, packed four characters to a word. Most names are then
 * compared without a loop, which would cost more to set up than to run.
 */
final class Spelling {
  private static final int UNROLLED = 16;
  private static final long[] NONE = {};

  final int length;

  private final long first;
  private final long second;
  private final long third;
  private final long fourth;
  private final long[] further;

  /** May overlap the word before it. It has the whole of a text shorter than a word. */
  private final long last;

  Spelling(String name) {
    length = name.length() + 2;
    char[] text = new char[length + UNROLLED];
    text[0] = '"';
    name.getChars(0, name.length(), text, 1);
    text[length - 1] = '"';
    first = word(text, 0);
    second = word(text, 4);
    third = word(text, 8);
    fourth = word(text, 12);
    further = length <= UNROLLED + 4 ? NONE : new long[(length - UNROLLED - 1) / 4];
    for (int i = 0; i < further.length; i++) {
      further[i] = word(text, UNROLLED + 4 * i);
    }
    last = word(text, Math.max(length - 4, 0));
  }

  /** Whether it stands at {@code at}. It must have two more characters after it. */
  boolean standsAt(char[] text, int at, int limit) {
    int count = length;
    if (count + 2 > limit - at) {
      return false;
    } else if (count < 4) {
      return ((word(text, at) ^ last) << (Character.SIZE * (4 - count))) == 0;
    } else if (word(text, at + count - 4) != last || word(text, at) != first) {
      return false;
    } else if (count <= 8) {
      return true;
    } else if (word(text, at + 4) != second) {
      return false;
    } else if (count <= 12) {
      return true;
    } else if (word(text, at + 8) != third) {
      return false;
    } else if (count <= 16) {
      return true;
    }
    return word(text, at + 12) == fourth && (count <= 20 || goesOn(text, at + UNROLLED));
  }

  private boolean goesOn(char[] text, int at) {
    for (int i = 0; i < further.length; i++) {
      if (word(text, at + 4 * i) != further[i]) {
        return false;
      }
    }
    return true;
  }

  private static long word(char[] text, int at) {
    return (long) text[at + 3] << 48
        | text[at]
        | (long) text[at + 1] << 16
        | (long) text[at + 2] << 32;
  }
}
