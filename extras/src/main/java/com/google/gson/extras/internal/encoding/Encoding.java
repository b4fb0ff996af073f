package com.google.gson.extras.internal.encoding;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;

/** The encodings of JSON. A mark that starts with another comes before it. */
@SuppressWarnings("ImmutableEnumChecker") // The mark is never written to.
enum Encoding {
  UTF32_BIG("UTF-32BE", 0x00, 0x00, 0xFE, 0xFF),
  UTF32_LITTLE("UTF-32LE", 0xFF, 0xFE, 0x00, 0x00),
  UTF16_BIG("UTF-16BE", 0xFE, 0xFF),
  UTF16_LITTLE("UTF-16LE", 0xFF, 0xFE),
  UTF8("UTF-8", 0xEF, 0xBB, 0xBF);

  final String label;
  private final int[] mark;

  Encoding(String label, int... mark) {
    this.label = label;
    this.mark = mark;
  }

  /** Whether more bytes could change what {@link #detect} finds. */
  static boolean needsMore(ByteBuffer start) {
    // Two ASCII characters settle it, so that a short message on an open stream does not block.
    return start.limit() < 4 && !(at(start, 0) > 0 && at(start, 0) < 0x80 && at(start, 1) > 0);
  }

  /** Finds the encoding of the first bytes, and moves the buffer past a byte-order mark. */
  static Encoding detect(ByteBuffer start) {
    for (Encoding encoding : values()) {
      if (startsWith(start, encoding.mark)) {
        start.get(new byte[encoding.mark.length]);
        return encoding;
      }
    }
    // JSON starts with an ASCII character and never holds U+0000, so the zeros show the encoding.
    if (at(start, 0) == 0) {
      return at(start, 1) == 0 ? UTF32_BIG : UTF16_BIG;
    }
    if (at(start, 1) == 0) {
      return at(start, 2) == 0 && at(start, 3) == 0 ? UTF32_LITTLE : UTF16_LITTLE;
    }
    return UTF8;
  }

  static boolean startsWith(ByteBuffer start, int... bytes) {
    for (int i = 0; i < bytes.length; i++) {
      if (at(start, i) != bytes[i]) {
        return false;
      }
    }
    return true;
  }

  private static int at(ByteBuffer start, int index) {
    return index < start.limit() ? start.get(index) & 0xFF : -1;
  }

  /** Returns a decoder that reports what it cannot decode. */
  CharsetDecoder newDecoder() {
    Charset charset = Charset.forName(label);
    return this == UTF32_BIG || this == UTF32_LITTLE
        ? new Utf32Decoder(charset, this == UTF32_LITTLE)
        : charset.newDecoder();
  }

  /** The JDK's decoder lets surrogates through, which UTF-32 cannot hold. */
  private static final class Utf32Decoder extends CharsetDecoder {
    private final boolean littleEndian;

    Utf32Decoder(Charset charset, boolean littleEndian) {
      super(charset, 0.25f, 1);
      this.littleEndian = littleEndian;
    }

    @Override
    protected CoderResult decodeLoop(ByteBuffer in, CharBuffer out) {
      while (in.remaining() >= 4) {
        int unit = in.getInt(in.position());
        int codePoint = littleEndian ? Integer.reverseBytes(unit) : unit;
        if (!Character.isValidCodePoint(codePoint) || (codePoint >= 0xD800 && codePoint < 0xE000)) {
          return CoderResult.malformedForLength(4);
        }
        if (out.remaining() < Character.charCount(codePoint)) {
          return CoderResult.OVERFLOW;
        }
        if (Character.isBmpCodePoint(codePoint)) {
          out.put((char) codePoint);
        } else {
          out.put(Character.highSurrogate(codePoint)).put(Character.lowSurrogate(codePoint));
        }
        in.position(in.position() + 4);
      }
      return CoderResult.UNDERFLOW;
    }
  }
}
