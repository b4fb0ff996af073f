package com.google.gson.extras;

import com.google.gson.extras.internal.encoding.DecodingReader;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/**
 * Opens JSON as it was saved: in UTF-8, UTF-16 or UTF-32, of either byte order, with or without a
 * byte-order mark.
 *
 * <pre>{@code
 * try (Reader reader = JsonInput.reader(path)) {
 *   return gson.fromJson(reader, Config.class);
 * }
 * }</pre>
 *
 * <p>No byte is ever replaced by U+FFFD. On reaching bytes that do not fit the encoding, the reader
 * throws a {@link CharConversionException} that names the offset, the line and the likely cause.
 */
public final class JsonInput {
  private JsonInput() {}

  /**
   * Returns a buffered reader of the stream's text, without the byte-order mark. This reads the
   * first bytes. Closing the reader closes the stream.
   */
  public static Reader reader(InputStream in) throws IOException {
    return new DecodingReader(Objects.requireNonNull(in, "in"), "The input");
  }

  /** Opens the file as {@link #reader(InputStream)} does. Errors name the file. */
  public static Reader reader(Path file) throws IOException {
    InputStream in = Files.newInputStream(file);
    try {
      return new DecodingReader(in, file.toString());
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }
}
