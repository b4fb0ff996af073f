package io.github.gsonextend.metrics.codec;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.reflect.TypeToken;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.Writer;
import java.lang.reflect.Type;

/** Ours or stock Gson, whichever this class's loader has. */
public record GsonCodec(Gson gson, Type type, boolean hasUtf8) implements Codec {
  @Override
  public Object read(String json) {
    return gson.fromJson(json, type);
  }

  @Override
  public Object read(Reader json) {
    return gson.fromJson(json, type);
  }

  @Override
  public String write(Object value) {
    return gson.toJson(value, type);
  }

  @Override
  public void write(Object value, Writer out) {
    gson.toJson(value, type, out);
  }

  @Override
  public Object read(InputStream utf8) throws IOException {
    return hasUtf8
        ? gson.fromUtf8(utf8, TypeToken.get(type))
        : read(new InputStreamReader(utf8, UTF_8));
  }

  @Override
  public void write(Object value, OutputStream utf8) throws IOException {
    if (hasUtf8) {
      gson.toUtf8(value, type, utf8);
      return;
    }
    try (Writer out = new BufferedWriter(new OutputStreamWriter(utf8, UTF_8))) {
      write(value, out);
    }
  }
}
