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
    for (int i = 0; i < spelling.length; i++) {
      if (text[start + i] != spelling[i]) {
        return ABSENT;
      }
    }
    return start + spelling.length;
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
