package shop.models;

import com.google.gson.extend.annotations.Convert;
import com.google.gson.extend.annotations.DatePattern;
import java.time.LocalDate;

public final class Parcel {
  @Convert(toJsonExpression = "field.toUpperCase()")
  private String code;

  @DatePattern("yyyy-MM-dd")
  private LocalDate sent;
}
