package io.github.gsonextend.metrics.codec;

import com.alibaba.fastjson2.JSON;
import com.alibaba.fastjson2.JSONWriter;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.Writer;
import java.lang.reflect.Type;

/** fastjson2 with its defaults. It holds the whole text in memory even for a Reader or Writer. */
public record FastjsonCodec(Type type, boolean pretty) implements Codec {
  @Override
  public Object read(String json) {
    return JSON.parseObject(json, type);
  }

  @Override
  public Object read(Reader json) {
    return JSON.parseObject(json, type);
  }

  @Override
  public String write(Object value) {
    return pretty
        ? JSON.toJSONString(value, JSONWriter.Feature.PrettyFormatWith2Space)
        : JSON.toJSONString(value);
  }

  @Override
  public void write(Object value, Writer out) {
    try (JSONWriter writer = JSONWriter.of()) {
      writer.writeAny(value);
      writer.flushTo(out);
    }
  }

  @Override
  public Object read(InputStream utf8) {
    return JSON.parseObject(utf8, type);
  }

  @Override
  public void write(Object value, OutputStream utf8) {
    JSON.writeTo(utf8, value);
  }
}
