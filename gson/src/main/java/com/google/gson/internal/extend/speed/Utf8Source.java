package com.google.gson.internal.extend.speed;

import com.google.gson.stream.MalformedJsonException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Decodes UTF-8, and refuses anything else with its offset. The JDK widens all bytes to characters
 * at once; only the sequences outside ASCII are then put right one by one.
 */
public final class Utf8Source extends OwnSource {
  private static final int STREAM_BUFFER = 8192;
  private static final int SHORT_TEXT = 512;
  private static final int LONGEST_SEQUENCE = 4;
  private static final long HIGH_BITS = 0x8080808080808080L;

  private final CharsetDecoder widener = StandardCharsets.ISO_8859_1.newDecoder();
  private final byte[] bytes;
  private final ByteBuffer view;

  /** Null once there is nothing beyond {@link #bytes}. */
  private @Nullable InputStream in;

  /** What is thrown once the text before it has been read. */
  private @Nullable Exception failure;

  private int next;
  private int end;

  /** The offset in the input of the first of {@link #bytes}. */
  private long offset;

  /** The second half of a pair for which there was no room, or 0. */
  private char low;

  private Utf8Source(byte[] bytes, int end, @Nullable InputStream in) {
    this.bytes = bytes;
    this.view = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    this.end = end;
    this.in = in;
  }

  public static Reader of(byte[] json) {
    int seen = json.length > SHORT_TEXT ? -1 : 0;
    for (int i = 0; seen >= 0 && i < json.length; i++) {
      seen = json[i];
    }
    return seen >= 0
        ? new StringSource(new String(json, StandardCharsets.ISO_8859_1))
        : new Utf8Source(json, json.length, null);
  }

  public static Reader of(InputStream json) {
    return new Utf8Source(
        new byte[STREAM_BUFFER], 0, Objects.requireNonNull(json, "json must not be null"));
  }

  /** A stream's first bytes tell whether it is long. */
  @Override
  int likelyLength(int usual) {
    if (in == null) {
      return end;
    }
    try {
      return hold(1) ? Math.max(end, usual) : 0;
    } catch (IOException | RuntimeException e) {
      failure = e;
      return usual;
    }
  }

  /**
   * Fills the buffer as a {@code StringReader} would, as far as that needs no waiting, since the
   * column of one strict error depends on it.
   */
  @Override
  public int read(char[] chars, int start, int length) throws IOException {
    int count = 0;
    try {
      while (failure == null && count < length && (count == 0 || isAtHand())) {
        int more = readSome(chars, start + count, length - count);
        if (more < 0) {
          return count == 0 ? -1 : count;
        }
        count += more;
      }
    } catch (IOException | RuntimeException e) {
      failure = e;
    }
    if (count > 0 || failure == null) {
      return count;
    } else if (failure instanceof IOException) {
      throw (IOException) failure;
    }
    throw (RuntimeException) failure;
  }

  private boolean isAtHand() {
    try {
      return low != 0 || next < end || (in != null && in.available() > 0);
    } catch (IOException cannotTell) {
      return false;
    }
  }

  private int readSome(char[] chars, int start, int length) throws IOException {
    if (low != 0) {
      chars[start] = low;
      low = 0;
      return 1;
    } else if (!hold(1)) {
      return -1;
    }
    int count = decode(chars, start, Math.min(length, end - next));
    if (count > 0) {
      return count;
    }
    // The first sequence is wrong, or lies partly beyond what was taken.
    int lead = bytes[next] & 0xff;
    boolean whole = hold(lead >= 0xf0 ? LONGEST_SEQUENCE : lead >= 0xe0 ? 3 : 2);
    int letter = whole ? letterAt(next, end) : -1;
    if (letter < 0) {
      throw new MalformedJsonException(
          "The input is not UTF-8: a bad sequence starts at byte offset "
              + (offset + next)
              + "\nIt may be in UTF-16 or a legacy code page. See gson-extend's docs/bytes.md");
    }
    next += lengthOf(letter);
    boolean isPair = letter > Character.MAX_VALUE;
    chars[start] = isPair ? Character.highSurrogate(letter) : (char) letter;
    low = isPair ? Character.lowSurrogate(letter) : 0;
    return 1;
  }

  /** Decodes up to so many bytes, as far as they are whole sequences, and counts the characters. */
  private int decode(char[] chars, int start, int count) {
    int from = next;
    int stop = from + count;
    ((Buffer) view).limit(stop).position(from);
    widener.decode(view, CharBuffer.wrap(chars, start, count), false);
    int shift = start - from;
    int to = start;
    while (from < stop) {
      int run = asciiEnd(from, stop) - from;
      if (to != from + shift) {
        System.arraycopy(chars, from + shift, chars, to, run);
      }
      to += run;
      from += run;
      while (from < stop && bytes[from] < 0) {
        int letter = letterAt(from, stop);
        if (letter < 0) {
          stop = from;
        } else if (letter <= Character.MAX_VALUE) {
          chars[to++] = (char) letter;
          from += letter < 0x800 ? 2 : 3;
        } else {
          to += Character.toChars(letter, chars, to);
          from += LONGEST_SEQUENCE;
        }
      }
    }
    next = from;
    return to - start;
  }

  private int asciiEnd(int from, int stop) {
    int at = from;
    for (; at <= stop - 2 * Long.BYTES; at += 2 * Long.BYTES) {
      if (((view.getLong(at) | view.getLong(at + Long.BYTES)) & HIGH_BITS) != 0) {
        break;
      }
    }
    while (at < stop && bytes[at] >= 0) {
      at++;
    }
    return at;
  }

  /** The code point of a sequence outside ASCII; negative unless it is whole and well formed. */
  private int letterAt(int at, int stop) {
    int lead = bytes[at] & 0xff;
    int length = lead >= 0xf0 ? LONGEST_SEQUENCE : lead >= 0xe0 ? 3 : 2;
    if (lead < 0xc0 || lead > 0xf4 || length > stop - at || bytes[at + 1] >= -0x40) {
      return -1;
    }
    int letter = (lead & (0x7f >> length)) << 6 | (bytes[at + 1] & 0x3f);
    if (length == 2) {
      return letter >= 0x80 ? letter : -1;
    } else if (bytes[at + 2] >= -0x40) {
      return -1;
    }
    letter = letter << 6 | (bytes[at + 2] & 0x3f);
    if (length == 3) {
      return letter >= 0x800 && !Character.isSurrogate((char) letter) ? letter : -1;
    }
    letter = letter << 6 | (bytes[at + 3] & 0x3f);
    return bytes[at + 3] < -0x40 && Character.isSupplementaryCodePoint(letter) ? letter : -1;
  }

  private static int lengthOf(int letter) {
    return letter < 0x800 ? 2 : letter <= Character.MAX_VALUE ? 3 : LONGEST_SEQUENCE;
  }

  /** Returns whether so many bytes are at hand. It waits for no more than those. */
  private boolean hold(int count) throws IOException {
    while (end - next < count && in != null) {
      System.arraycopy(bytes, next, bytes, 0, end - next);
      offset += next;
      end -= next;
      next = 0;
      int read = in.read(bytes, end, bytes.length - end);
      if (read < 0) {
        in = null;
      } else {
        end += read;
      }
    }
    return end - next >= count;
  }

  /** The stream is the caller's to close. */
  @Override
  public void close() {}
}
