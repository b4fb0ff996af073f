package io.github.gsonextend.metrics.codec;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.Writer;

/** One library's way to read and write one type. */
public interface Codec {
  Object read(String json) throws IOException;

  Object read(Reader json) throws IOException;

  String write(Object value) throws IOException;

  void write(Object value, Writer out) throws IOException;

  Object read(InputStream utf8) throws IOException;

  void write(Object value, OutputStream utf8) throws IOException;
}
