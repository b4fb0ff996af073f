package com.google.gson.internal.extend.speed;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The member names of one class, to be found in a reader's buffer without making strings. */
public final class NameTable {
  public static final int ABSENT = -1;

  private final String[] names;

  /** Null for a name that needs escapes, and for the index past the last. */
  private final @Nullable Spelling[] spellings;

  /** Indexes of names, by hash, with linear probing. */
  private final int[] slots;

  public NameTable(String[] names) {
    this.names = names;
    spellings = new Spelling[names.length + 1];
    slots = new int[Integer.highestOneBit(names.length + 1) * 8];
    Arrays.fill(slots, ABSENT);
    for (int index = 0; index < names.length; index++) {
      String name = names[index];
      if (name != null && PlainText.isPlain(name, PlainText.READING)) {
        spellings[index] = new Spelling(name);
        int slot = firstSlot(name.hashCode());
        while (slots[slot] != ABSENT) {
          slot = (slot + 1) & (slots.length - 1);
        }
        slots[slot] = index;
      }
    }
  }

  public String name(int index) {
    return names[index];
  }

  /**
   * If the name of this index stands in quotation marks at {@code at}, and two more characters
   * follow, returns the position after the name; else {@link #ABSENT}. The index may be one past
   * the last.
   */
  public int match(int index, char[] text, int at, int limit) {
    Spelling spelling = spellings[index];
    return spelling != null && spelling.standsAt(text, at, limit) ? at + spelling.length : ABSENT;
  }

  /** The index of the name that would {@link #match} there, or {@link #ABSENT}. */
  public int find(char[] text, int at, int limit) {
    if (at >= limit || text[at] != '"') {
      return ABSENT;
    }
    int hash = 0;
    for (int i = at + 1; i < limit && text[i] != '"'; i++) {
      hash = 31 * hash + text[i];
    }
    int slot = firstSlot(hash);
    while (slots[slot] != ABSENT && match(slots[slot], text, at, limit) == ABSENT) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slots[slot];
  }

  private int firstSlot(int hash) {
    return ((hash * 0x9E3779B9) >>> 12) & (slots.length - 1);
  }
}
