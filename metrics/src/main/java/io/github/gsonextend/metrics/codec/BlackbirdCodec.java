package io.github.gsonextend.metrics.codec;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.Writer;
import java.lang.reflect.Type;
import tools.jackson.databind.ObjectReader;
import tools.jackson.databind.ObjectWriter;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.module.blackbird.BlackbirdModule;

/** Jackson 3 with Blackbird, set as {@link JacksonCodec} is. */
public record BlackbirdCodec(ObjectReader reader, ObjectWriter writer) implements Codec {
  public static BlackbirdCodec of(Type type, boolean pretty) {
    JsonMapper mapper =
        JsonMapper.builder()
            .addModule(new BlackbirdModule())
            .changeDefaultPropertyInclusion(
                usual -> usual.withValueInclusion(JsonInclude.Include.NON_NULL))
            .configure(SerializationFeature.INDENT_OUTPUT, pretty)
            .build();
    return new BlackbirdCodec(
        mapper.readerFor(mapper.constructType(type)), mapper.writerFor(mapper.constructType(type)));
  }

  @Override
  public Object read(String json) {
    return reader.readValue(json);
  }

  @Override
  public String write(Object value) {
    return writer.writeValueAsString(value);
  }

  @Override
  public Object read(Reader json) {
    return reader.readValue(json);
  }

  @Override
  public void write(Object value, Writer out) {
    writer.writeValue(out, value);
  }

  @Override
  public Object read(InputStream utf8) {
    return reader.readValue(utf8);
  }

  @Override
  public void write(Object value, OutputStream utf8) {
    writer.writeValue(utf8, value);
  }
}
