package model;

import com.google.gson.extend.Convertor;
import com.google.gson.extend.FieldConverter;
import com.google.gson.extend.annotations.Convert;

public final class Converted {
  @Convert(using = Hex.class)
  int colour;

  @Convert(toJsonConvertor = "Length")
  String pin;

  static final class Hex implements FieldConverter<Integer, String> {
    @Override
    public String toJson(Integer value) {
      return "#" + Integer.toHexString(value);
    }

    @Override
    public Integer fromJson(String json) {
      return Integer.parseInt(json, 16);
    }
  }

  static final class Length implements Convertor<String, Integer> {
    @Override
    public Integer Convert(String value) {
      return value.length();
    }
  }
}
