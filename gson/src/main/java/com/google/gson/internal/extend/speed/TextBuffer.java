package com.google.gson.internal.extend.speed;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.google.gson.internal.bind.TextChunks;
import com.google.gson.internal.extend.stream.WrittenText;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An unsynchronized {@code Writer} that formats JSON's values in place. It either collects a
 * string, or batches text for another {@code Writer}.
 */
public final class TextBuffer extends Writer implements WrittenText {
  /** The most that a buffer grows to, and so the most that the pool retains of one. */
  static final int CAPACITY = 8192;

  /** A buffer of this size costs less to make than to borrow. Those of the pool are larger. */
  static final int SHORT = 72;

  /** After an escape, so many characters are copied singly, in case another follows. */
  private static final int SHORT_RUN = 8;

  private static final int LONGEST_ESCAPE = 6;

  /** How far a string is then copied ahead of the search for escapes. */
  private static final int SLICE = 128;

  private static final char[] NONE = new char[0];

  private static final char[] LINE_BREAK = "\n                                ".toCharArray();

  /** Never read: it keeps the loads of a prefetch from being optimised away. */
  public int prefetched;

  private @Nullable NameCache names;
  private int namesWritten;

  private final @Nullable Writer target;

  /** Whether the target is a caller's, who can tell when it gets its text. */
  private final boolean isBatch;

  private char[] chars;
  private int size;

  /** How much of {@link #chars} has held text beyond the present size. */
  private int used;

  /** Without a target, the text that came before what is in {@link #chars}. */
  private @Nullable List<String> chunks;

  /** Collects text for {@link #finish}. */
  public TextBuffer() {
    this.target = null;
    this.isBatch = false;
    this.chars = new char[SHORT];
  }

  /** Holds text back from {@code target} until the buffer is full, or until {@link #drain}. */
  public TextBuffer(Writer target, boolean isBatch) {
    this.target = target;
    this.isBatch = isBatch;
    this.chars = NONE;
  }

  /** The writer for which this is a batch. */
  public @Nullable Writer target() {
    return isBatch ? target : null;
  }

  @Override
  public void write(int c) throws IOException {
    reserve(1);
    chars[size++] = (char) c;
  }

  @Override
  public void write(String text) throws IOException {
    if (text.length() == 1) {
      write(text.charAt(0));
    } else {
      write(text, 0, text.length());
    }
  }

  @Override
  public void write(String text, int offset, int length) throws IOException {
    while (length > 0) {
      int count = Math.min(length, CAPACITY);
      reserve(count);
      text.getChars(offset, offset + count, chars, size);
      size += count;
      offset += count;
      length -= count;
    }
  }

  @Override
  public void write(char[] text, int offset, int length) throws IOException {
    if (length > CAPACITY) {
      write(new String(text, offset, length));
    } else {
      reserve(length);
      System.arraycopy(text, offset, chars, size, length);
      size += length;
    }
  }

  @CanIgnoreReturnValue
  @Override
  public Writer append(@Nullable CharSequence text) throws IOException {
    write(String.valueOf(text));
    return this;
  }

  /** Writes a short text from an index on. */
  public void writePrefix(char[] prefix, int start) throws IOException {
    int length = prefix.length - start;
    reserve(length);
    System.arraycopy(prefix, start, chars, size, length);
    size += length;
  }

  public void writeBoolean(boolean value) throws IOException {
    reserve(5);
    char[] chars = this.chars;
    int at = size;
    if (value) {
      chars[at++] = 't';
      chars[at++] = 'r';
      chars[at++] = 'u';
    } else {
      chars[at++] = 'f';
      chars[at++] = 'a';
      chars[at++] = 'l';
      chars[at++] = 's';
    }
    chars[at] = 'e';
    size = at + 1;
  }

  public void writeLong(long value) throws IOException {
    reserve(Digits.MAX_LENGTH);
    size = Digits.write(value, chars, size);
  }

  /** Writes what {@link Double#toString(double)} gives. */
  public void writeDouble(double value) throws IOException {
    reserve(DoublePrinter.MAX_LENGTH);
    int end = DoublePrinter.write(value, chars, size);
    if (end == DoublePrinter.DECLINED) {
      write(Double.toString(value));
    } else {
      size = end;
    }
  }

  /**
   * Writes a JSON string.
   *
   * @param escapes for each ASCII character, what stands for it, or null if it stands for itself
   */
  public void writeQuoted(String value, @Nullable String[] escapes) throws IOException {
    int mode = escapes['<'] == null ? PlainText.WRITING : PlainText.WRITING_HTML_SAFE;
    int length = value.length();
    int count = Math.min(length, CAPACITY - 1 - PlainText.MARGIN);
    reserve(1 + count + PlainText.MARGIN);
    char[] chars = this.chars;
    int start = size + 1;
    chars[start - 1] = '"';
    value.getChars(0, count, chars, start);
    chars[start + count] = '"';
    int end = PlainText.skip(chars, start, start + count, mode);
    size = end + 1;
    if (end - start < length) {
      size = end;
      used = Math.max(used, start + count + 1);
      writeEscaped(value, end - start, escapes, mode);
    }
  }

  /** Writes a name and its colon. In a long text, one that comes again is copied as it was. */
  public void writeName(String name, boolean afterComma, @Nullable String[] escapes)
      throws IOException {
    char[] prefix = names == null ? null : names.prefixOf(name);
    if (prefix != null) {
      writePrefix(prefix, afterComma ? 0 : 1);
      return;
    }
    if (afterComma) {
      write(',');
    }
    writeQuoted(name, escapes);
    write(':');
    if (names == null && ++namesWritten == NameCache.FIRST_NAMES) {
      names = new NameCache();
    }
  }

  private void writeEscaped(String value, int from, @Nullable String[] escapes, int mode)
      throws IOException {
    int length = value.length();
    while (from < length) {
      int stop = from + Math.min(length - from, SLICE);
      reserve(LONGEST_ESCAPE * (stop - from));
      char[] chars = this.chars;
      int at = size;
      int run = 0;
      for (; from < stop && run < SHORT_RUN; from++) {
        char c = value.charAt(from);
        if (PlainText.stops(c, mode)) {
          at = escape(c, escapes, chars, at);
          run = 0;
        } else {
          chars[at++] = c;
          run++;
        }
      }
      size = at;
      for (int copied = run == SHORT_RUN ? SLICE : 0; copied == SLICE; from += copied) {
        copied = copyPlain(value, from, Math.min(length - from, SLICE), mode);
      }
    }
    write('"');
  }

  private static int escape(char c, @Nullable String[] escapes, char[] chars, int at) {
    String text =
        c < 128 ? Objects.requireNonNull(escapes[c]) : c == 0x2028 ? "\\u2028" : "\\u2029";
    chars[at] = '\\';
    chars[at + 1] = text.charAt(1);
    if (text.length() == 2) {
      return at + 2;
    }
    chars[at + 5] = text.charAt(5);
    chars[at + 4] = text.charAt(4);
    chars[at + 3] = text.charAt(3);
    chars[at + 2] = text.charAt(2);
    return at + LONGEST_ESCAPE;
  }

  /** Copies up to {@code count} characters, stopping at an escape, and returns how many. */
  private int copyPlain(String value, int from, int count, int mode) throws IOException {
    reserve(count + PlainText.MARGIN);
    int start = size;
    value.getChars(from, from + count, chars, start);
    used = Math.max(used, start + count);
    size = PlainText.skip(chars, start, start + count, mode);
    return size - start;
  }

  /** Ends a line, and indents the next by two spaces for each level. */
  public void writeLineBreak(int depth) throws IOException {
    int length = 1 + 2 * depth;
    if (length <= LINE_BREAK.length) {
      write(LINE_BREAK, 0, length);
    } else {
      writeLineBreak(0);
      for (int level = 0; level < depth; level++) {
        write(LINE_BREAK, 1, 2);
      }
    }
  }

  private void reserve(int count) throws IOException {
    if (count > chars.length - size) {
      makeRoom(count);
    }
  }

  private void makeRoom(int count) throws IOException {
    if (chars.length <= SHORT) {
      char[] pooled = BufferPool.take();
      System.arraycopy(chars, 0, pooled, 0, size);
      chars = pooled;
    }
    if (size + count > CAPACITY) {
      spill();
    }
    if (size + count > chars.length) {
      chars = Arrays.copyOf(chars, Math.min(2 * (size + count), CAPACITY));
    }
  }

  private void spill() throws IOException {
    int count = size;
    size = 0; // Before the target can fail, so that nothing is ever sent twice.
    used = Math.max(used, count);
    if (target != null) {
      target.write(chars, 0, count);
    } else {
      if (chunks == null) {
        chunks = new ArrayList<>();
      }
      chunks.add(new String(chars, 0, count));
    }
  }

  /** Hands the target all that was held back. */
  public void handOver() throws IOException {
    if (target != null && size > 0) {
      spill();
    }
  }

  /** As {@link #handOver}, and gives up the buffer. Writing may still go on afterwards. */
  public void drain() throws IOException {
    try {
      handOver();
    } finally {
      release();
    }
  }

  @Override
  public @Nullable String textSoFar() {
    String earlier =
        !isBatch && target instanceof WrittenText ? ((WrittenText) target).textSoFar() : null;
    return earlier != null ? earlier + text() : target == null ? text() : null;
  }

  /** Returns the collected text, and starts afresh. */
  public String finish() {
    String text = text();
    chunks = null;
    release();
    return text;
  }

  private String text() {
    String last = new String(chars, 0, size);
    if (chunks == null) {
      return last;
    }
    List<String> all = new ArrayList<>(chunks);
    all.add(last);
    return TextChunks.join(all);
  }

  private void release() {
    if (chars.length > SHORT) {
      // The pool lives as long as the program, and the text may be secret.
      Arrays.fill(chars, 0, Math.max(used, size), '\0');
      BufferPool.give(chars);
    }
    chars = NONE;
    size = 0;
    used = 0;
  }

  @Override
  public void flush() throws IOException {
    if (target != null) {
      drain();
      target.flush();
    }
  }

  @Override
  public void close() throws IOException {
    if (target != null) {
      drain();
      target.close();
    }
  }
}
