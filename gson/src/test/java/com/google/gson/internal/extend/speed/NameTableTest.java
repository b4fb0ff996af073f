package com.google.gson.internal.extend.speed;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.util.stream.IntStream;
import org.junit.Test;

public final class NameTableTest {
  private static final String LETTERS = "ab\u00e9\u4e16\uffffcdefghijklmnopqrstuvwxyz0123456789";

  /** The name at each index has that length. */
  private final NameTable table =
      new NameTable(
          IntStream.rangeClosed(0, LETTERS.length())
              .mapToObj(length -> LETTERS.substring(0, length))
              .toArray(String[]::new));

  private static char[] member(int length) {
    return ("{\"" + LETTERS.substring(0, length) + "\":1}").toCharArray();
  }

  @Test
  public void findsANameOfEachLength() {
    for (int length = 0; length <= LETTERS.length(); length++) {
      char[] text = member(length);
      assertThat(table.match(length, text, 1, text.length)).isEqualTo(length + 3);
      assertThat(table.find(text, 1, text.length)).isEqualTo(length);
    }
  }

  @Test
  public void everyBitOfEveryCharacterCounts() {
    for (int length = 0; length <= LETTERS.length(); length++) {
      for (int at = 1; at < length + 3; at++) {
        for (int bit = 0; bit < Character.SIZE; bit++) {
          char[] text = member(length);
          text[at] = (char) (text[at] ^ (1 << bit));
          assertWithMessage("bit %s at %s of %s", bit, at, length)
              .that(table.match(length, text, 1, text.length))
              .isEqualTo(NameTable.ABSENT);
        }
      }
    }
  }

  @Test
  public void textBeyondTheLimitDoesNotCount() {
    for (int length = 0; length <= LETTERS.length(); length++) {
      for (int limit = 0; limit < length + 3; limit++) {
        assertThat(table.match(length, member(length), 1, limit)).isEqualTo(NameTable.ABSENT);
        assertThat(table.find(member(length), 1, limit)).isEqualTo(NameTable.ABSENT);
      }
    }
  }
}
