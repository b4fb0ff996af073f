package io.github.gsonextend.metrics.codec;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.SerializationFeature;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.Writer;
import java.lang.reflect.Type;

/** Jackson with a prepared reader and writer, leaving out null fields as the others do. */
public final class JacksonCodec implements Codec {
  private final ObjectReader reader;
  private final ObjectWriter writer;

  public JacksonCodec(Type type, boolean pretty) {
    ObjectMapper mapper =
        new ObjectMapper()
            .setDefaultPropertyInclusion(JsonInclude.Include.NON_NULL)
            .configure(SerializationFeature.INDENT_OUTPUT, pretty);
    reader = mapper.readerFor(mapper.constructType(type));
    writer = mapper.writerFor(mapper.constructType(type));
  }

  @Override
  public Object read(String json) throws IOException {
    return reader.readValue(json);
  }

  @Override
  public Object read(Reader json) throws IOException {
    return reader.readValue(json);
  }

  @Override
  public String write(Object value) throws IOException {
    return writer.writeValueAsString(value);
  }

  @Override
  public void write(Object value, Writer out) throws IOException {
    writer.writeValue(out, value);
  }

  @Override
  public Object read(InputStream utf8) throws IOException {
    return reader.readValue(utf8);
  }

  @Override
  public void write(Object value, OutputStream utf8) throws IOException {
    writer.writeValue(utf8, value);
  }
}
