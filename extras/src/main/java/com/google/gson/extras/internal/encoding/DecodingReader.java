package com.google.gson.extras.internal.encoding;

import com.google.gson.internal.extend.error.Messages;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Locale;

/** Decodes a stream in the encoding of its first bytes, and knows where a bad byte is. */
public final class DecodingReader extends Reader {
  private static final int BUFFER_SIZE = 8192;

  private final InputStream in;
  private final String subject;
  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER_SIZE);
  private final CharBuffer chars = CharBuffer.allocate(BUFFER_SIZE);
  private final Encoding encoding;
  private final CharsetDecoder decoder;

  /** The offset in the stream of the first byte in the buffer. */
  private long offset;

  private long line = 1;
  private boolean ended;
  private boolean closed;

  public DecodingReader(InputStream in, String subject) throws IOException {
    this.in = in;
    this.subject = subject;
    bytes.limit(0);
    chars.limit(0);
    while (!ended && Encoding.needsMore(bytes)) {
      fill();
    }
    encoding = Encoding.detect(bytes);
    decoder = encoding.newDecoder();
  }

  @Override
  public int read(char[] target, int start, int length) throws IOException {
    if (closed) {
      throw new IOException("Stream closed");
    }
    if (length == 0) {
      return 0;
    }
    if (!chars.hasRemaining() && !decode()) {
      return -1;
    }
    int count = Math.min(length, chars.remaining());
    chars.get(target, start, count);
    return count;
  }

  @Override
  public void close() throws IOException {
    closed = true;
    in.close();
  }

  /** Decodes more text, or returns false at the end. Text before a bad byte is handed out first. */
  private boolean decode() throws IOException {
    if (offset == 0 && bytes.position() == 0 && Encoding.startsWith(bytes, 0x1F, 0x8B)) {
      throw error("It looks compressed with gzip. Decompress it first.");
    }
    while (true) {
      chars.clear();
      CoderResult result = decoder.decode(bytes, chars, false);
      chars.flip();
      if (chars.hasRemaining()) {
        countLines();
        return true;
      } else if (result.isError()) {
        throw error(likelyCause());
      } else if (!ended) {
        fill();
      } else if (bytes.hasRemaining()) {
        throw error(
            "It ends in the middle of a character, so it was probably cut short"
                + (encoding == Encoding.UTF8
                    ? ", or saved as Windows-1252 or another legacy code page."
                    : "."));
      } else {
        return false;
      }
    }
  }

  private void countLines() {
    char[] text = chars.array();
    for (int i = 0, end = chars.limit(); i < end; i++) {
      if (text[i] == '\n') {
        line++;
      }
    }
  }

  private void fill() throws IOException {
    offset += bytes.position();
    bytes.compact();
    bytes.flip();
    int count = in.read(bytes.array(), bytes.limit(), bytes.capacity() - bytes.limit());
    if (count < 0) {
      ended = true;
    } else {
      bytes.limit(bytes.limit() + count);
    }
  }

  private String likelyCause() {
    if (encoding != Encoding.UTF8) {
      return "It is probably damaged, or not text. Save it again as UTF-8.";
    }
    int at = bytes.position();
    if (bytes.get(at) == (byte) 0xED
        && bytes.remaining() > 1
        && (bytes.get(at + 1) & 0xE0) == 0xA0) {
      return "It holds an encoded surrogate, as CESU-8 and DataOutput.writeUTF produce. Save it as"
          + " standard UTF-8.";
    }
    return "It was probably saved as Windows-1252, ISO-8859-1 or another legacy code page. Save it"
        + " as UTF-8, or read it with an InputStreamReader for its charset.";
  }

  private CharConversionException error(String cause) {
    return new CharConversionException(
        String.format(
            Locale.ROOT,
            "%s is not valid %s: byte 0x%02X at offset %d, line %d. %s%s",
            subject,
            encoding.label,
            bytes.get(bytes.position()) & 0xFF,
            offset + bytes.position(),
            line,
            cause,
            Messages.see("wrong-encoding")));
  }
}
