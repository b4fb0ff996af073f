package com.google.gson.internal.extend.speed;

import java.util.Arrays;

/** The member names of one class, to be found in a reader's buffer without making strings. */
public final class NameTable {
  public static final int ABSENT = -1;

  /** Equals no text that ends in a quotation mark. */
  private static final char[] UNMATCHABLE = {'\\'};

  private final String[] names;

  /** Each name with its closing quotation mark, then an entry for the index past the last. */
  private final char[][] spellings;

  /** Indexes of names, by hash, with linear probing. */
  private final int[] slots;

  public NameTable(String[] names) {
    this.names = names;
    spellings = new char[names.length + 1][];
    Arrays.fill(spellings, UNMATCHABLE);
    slots = new int[Integer.highestOneBit(names.length + 1) * 8];
    Arrays.fill(slots, ABSENT);
    for (int index = 0; index < names.length; index++) {
      String name = names[index];
      if (name != null && PlainText.isPlain(name, PlainText.READING)) {
        spellings[index] = name.concat("\"").toCharArray();
        int slot = firstSlot(name.hashCode());
        while (slots[slot] != ABSENT) {
          slot = (slot + 1) & (slots.length - 1);
        }
        slots[slot] = index;
      }
    }
  }

  /** Whether the character stands for itself between double quotation marks, in every mode. */
  public static boolean isPlain(char c) {
    return c >= ' ' && c != '"' && c != '\\';
  }

  public String name(int index) {
    return names[index];
  }

  /**
   * If the name of this index and a quotation mark stand at {@code start}, returns the position
   * after them, else {@link #ABSENT}. The index may be one past the last.
   */
  public int match(int index, char[] text, int start, int limit) {
    char[] spelling = spellings[index];
    if (spelling.length > limit - start || spelling == UNMATCHABLE) {
      return ABSENT;
    }
    int last = spelling.length - 4;
    if (last < 0) {
      // One to three characters, so the first, the middle and the last are all of them.
      int middle = spelling.length >> 1;
      int differences =
          (text[start] ^ spelling[0])
              | (text[start + middle] ^ spelling[middle])
              | (text[start + last + 3] ^ '"');
      return differences == 0 ? start + spelling.length : ABSENT;
    }
    // Four at a time; the last four may overlap those before. A loop would cost more to enter.
    int differences =
        differences(spelling, last, text, start) | differences(spelling, 0, text, start);
    if (last > 4) {
      differences |= differences(spelling, 4, text, start);
      if (last > 8) {
        differences |= differences(spelling, 8, text, start);
        for (int i = 12; i < last; i += 4) {
          differences |= differences(spelling, i, text, start);
        }
      }
    }
    return differences == 0 ? start + spelling.length : ABSENT;
  }

  private static int differences(char[] spelling, int i, char[] text, int start) {
    int at = start + i;
    return (text[at + 3] ^ spelling[i + 3])
        | (text[at] ^ spelling[i])
        | (text[at + 1] ^ spelling[i + 1])
        | (text[at + 2] ^ spelling[i + 2]);
  }

  /** The index of the name at {@code start}, whose {@link String#hashCode} is {@code hash}. */
  public int find(int hash, char[] text, int start, int limit) {
    int slot = firstSlot(hash);
    while (slots[slot] != ABSENT && match(slots[slot], text, start, limit) == ABSENT) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slots[slot];
  }

  private int firstSlot(int hash) {
    return ((hash * 0x9E3779B9) >>> 12) & (slots.length - 1);
  }
}
