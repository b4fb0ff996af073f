package com.google.gson.internal.extend.speed;

import com.google.gson.internal.extend.stream.WrittenText;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Encodes JSON text as UTF-8, for a stream or an array. A lone surrogate becomes an escape. */
public final class Utf8Sink extends Writer implements WrittenText {
  /** After so many ASCII characters in a row, the JDK's encoder takes the rest of the run. */
  private static final int SHORT_RUN = 6;

  /** A shorter text is not worth making that encoder for. */
  private static final int SHORT_TEXT = 200;

  private static final int BUFFER = 16384;

  /** The most bytes for a character that is no surrogate. */
  private static final int WIDEST = 3;

  /** The most that one step adds: two escapes. */
  private static final int STEP = 12;

  private final @Nullable OutputStream out;
  private final List<byte[]> chunks = new ArrayList<>();
  private @Nullable CharsetEncoder narrower;
  private byte[] bytes = {};
  private int size;

  /** A high surrogate that waits for its other half, or 0. */
  private char high;

  /** Without a stream, the bytes are kept for {@link #toBytes}. */
  public Utf8Sink(@Nullable OutputStream out) {
    this.out = out;
  }

  @Override
  public void write(char[] chars, int start, int length) throws IOException {
    int wanted = Math.min(WIDEST * Math.min(length, BUFFER) + 2 * STEP, BUFFER);
    if (bytes.length < wanted) {
      bytes = Arrays.copyOf(bytes, size == 0 ? wanted : BUFFER);
    }
    int stop = start + length;
    CharBuffer text = length < SHORT_TEXT ? null : CharBuffer.wrap(chars, start, length);
    ByteBuffer view = text == null ? null : ByteBuffer.wrap(bytes);
    int at = start;
    while (at < stop) {
      if (bytes.length - size < 2 * STEP) {
        spill();
      }
      if (high != 0 || Character.isSurrogate(chars[at])) {
        size = surrogate(chars[at], size);
        at += Character.isSurrogate(chars[at]) ? 1 : 0;
        continue;
      }
      int end = Math.min(stop, at + (bytes.length - size) / WIDEST);
      at = encode(chars, at, end, text == null ? Integer.MAX_VALUE : SHORT_RUN);
      if (text != null && view != null && at < end && chars[at] < 0x80) {
        narrower = narrower != null ? narrower : StandardCharsets.US_ASCII.newEncoder();
        ((Buffer) text).position(at);
        ((Buffer) view).position(size);
        narrower.encode(text, view, false);
        at = text.position();
        size = view.position();
      }
    }
  }

  /** Encodes up to a surrogate, or until a run of ASCII reaches a length. There must be room. */
  private int encode(char[] chars, int from, int stop, int longestRun) {
    byte[] to = bytes;
    int end = size;
    int at = from;
    int run = 0;
    while (at < stop) {
      char c = chars[at];
      if (c < 0x80) {
        if (run++ == longestRun) {
          break;
        }
        to[end++] = (byte) c;
      } else if (c < 0x800) {
        to[end++] = (byte) (0xc0 | c >> 6);
        to[end++] = (byte) (0x80 | (c & 0x3f));
        run = 0;
      } else if (Character.isSurrogate(c)) {
        break;
      } else {
        do {
          to[end + 2] = (byte) (0x80 | (c & 0x3f));
          to[end + 1] = (byte) (0x80 | (c >> 6 & 0x3f));
          to[end] = (byte) (0xe0 | c >> 12);
          end += 3;
          c = ++at < stop ? chars[at] : 0;
        } while (c >= 0x800 && c < Character.MIN_SURROGATE);
        run = 0;
        continue;
      }
      at++;
    }
    size = end;
    return at;
  }

  /** Deals with a waiting high surrogate, and with {@code c} if that is a surrogate. */
  private int surrogate(char c, int at) {
    char first = high;
    high = Character.isHighSurrogate(c) ? c : 0;
    if (first != 0 && Character.isLowSurrogate(c)) {
      int letter = Character.toCodePoint(first, c);
      bytes[at] = (byte) (0xf0 | letter >> 18);
      for (int i = 1; i < 4; i++) {
        bytes[at + i] = (byte) (0x80 | (letter >> (18 - 6 * i) & 0x3f));
      }
      return at + 4;
    }
    int end = first != 0 ? escape(first, at) : at;
    return Character.isLowSurrogate(c) ? escape(c, end) : end;
  }

  private int escape(char c, int at) {
    String text = "\\u" + Integer.toHexString(c);
    for (int i = 0; i < text.length(); i++) {
      bytes[at + i] = (byte) text.charAt(i);
    }
    return at + text.length();
  }

  private void spill() throws IOException {
    int count = size;
    size = 0; // Before the stream can fail, so that nothing is ever sent twice.
    if (out != null) {
      out.write(bytes, 0, count);
    } else {
      chunks.add(Arrays.copyOf(bytes, count));
    }
  }

  /** Ends the text: what is held back goes to the stream, which is flushed. */
  public void finish() throws IOException {
    if (high != 0) {
      write(' ');
      size--;
    }
    flush();
  }

  /** The bytes so far, if there is no stream. */
  public byte[] toBytes() {
    long length = size;
    for (byte[] chunk : chunks) {
      length += chunk.length;
    }
    byte[] all = new byte[(int) Math.min(length, Integer.MAX_VALUE)];
    int at = 0;
    for (byte[] chunk : chunks) {
      System.arraycopy(chunk, 0, all, at, chunk.length);
      at += chunk.length;
    }
    System.arraycopy(bytes, 0, all, at, size);
    return all;
  }

  @Override
  public @Nullable String textSoFar() {
    return out == null ? new String(toBytes(), StandardCharsets.UTF_8) : null;
  }

  @Override
  public void flush() throws IOException {
    if (out != null) {
      spill();
      out.flush();
    }
  }

  /** The stream is the caller's to close. */
  @Override
  public void close() throws IOException {
    flush();
  }
}
