package io.github.gsonextend.metrics.model;

import com.alibaba.fastjson2.JSONReader;
import com.alibaba.fastjson2.JSONWriter;
import com.alibaba.fastjson2.annotation.JSONField;
import com.alibaba.fastjson2.reader.ObjectReader;
import com.alibaba.fastjson2.writer.ObjectWriter;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import com.fasterxml.jackson.databind.util.StdConverter;
import com.google.gson.TypeAdapter;
import com.google.gson.annotations.JsonAdapter;
import com.google.gson.extend.annotations.Convert;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.lang.reflect.Type;

/** {@link Person} with {@code married} written as words, in each library's own way. */
@SuppressWarnings("NullAway.Init")
public final class Married {
  public static final String YES = "Married";
  public static final String NO = "Not Married";

  private Married() {}

  public static class ByExpression {
    public String name;
    public int age;

    @Convert(
        toJsonExpression = "field ? 'Married' : 'Not Married'",
        fromJsonExpression = "field == 'Married'")
    public boolean married;

    public String city;
  }

  public record AsRecord(
      String name,
      int age,
      @Convert(
              toJsonExpression = "field ? 'Married' : 'Not Married'",
              fromJsonExpression = "field == 'Married'")
          boolean married,
      String city) {}

  public static class ByScript {
    public String name;
    public int age;

    @Convert(
        toJsonExpression = "if (field) { return 'Married'; } else { return 'Not Married'; }",
        fromJsonExpression = "if (field == 'Married') { return true; } else { return false; }")
    public boolean married;

    public String city;
  }

  public static class ByGsonAdapter {
    public String name;
    public int age;

    @JsonAdapter(GsonAdapter.class)
    public boolean married;

    public String city;
  }

  public static class ByJacksonConverter {
    public String name;
    public int age;

    @JsonSerialize(converter = JacksonToWords.class)
    @JsonDeserialize(converter = JacksonFromWords.class)
    @tools.jackson.databind.annotation.JsonSerialize(converter = Jackson3ToWords.class)
    @tools.jackson.databind.annotation.JsonDeserialize(converter = Jackson3FromWords.class)
    public boolean married;

    public String city;
  }

  public static class ByFastjsonCodec {
    public String name;
    public int age;

    // fastjson2 ignores a field's own codec unless the type is a reference.
    @JSONField(serializeUsing = FastjsonWords.class, deserializeUsing = FastjsonWords.class)
    public Boolean married;

    public String city;
  }

  public static class GsonAdapter extends TypeAdapter<Boolean> {
    @Override
    public void write(JsonWriter out, Boolean married) throws IOException {
      out.value(married ? YES : NO);
    }

    @Override
    public Boolean read(JsonReader in) throws IOException {
      return in.nextString().equals(YES);
    }
  }

  public static class JacksonToWords extends StdConverter<Boolean, String> {
    @Override
    public String convert(Boolean married) {
      return married ? YES : NO;
    }
  }

  public static class JacksonFromWords extends StdConverter<String, Boolean> {
    @Override
    public Boolean convert(String words) {
      return words.equals(YES);
    }
  }

  public static class Jackson3ToWords
      extends tools.jackson.databind.util.StdConverter<Boolean, String> {
    @Override
    public String convert(Boolean married) {
      return married ? YES : NO;
    }
  }

  public static class Jackson3FromWords
      extends tools.jackson.databind.util.StdConverter<String, Boolean> {
    @Override
    public Boolean convert(String words) {
      return words.equals(YES);
    }
  }

  public static class FastjsonWords implements ObjectWriter<Boolean>, ObjectReader<Boolean> {
    @Override
    public void write(JSONWriter out, Object married, Object name, Type type, long features) {
      out.writeString((Boolean) married ? YES : NO);
    }

    @Override
    public Boolean readObject(JSONReader in, Type type, Object name, long features) {
      return in.readString().equals(YES);
    }

    @Override
    public long getFeatures() {
      return 0;
    }
  }
}
