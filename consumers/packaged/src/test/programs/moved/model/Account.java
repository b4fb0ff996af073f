package model;

import com.google.gson.annotations.SerializedName;
import com.google.gson.extend.annotations.AfterRead;
import com.google.gson.extend.annotations.Convert;
import com.google.gson.extend.annotations.DatePattern;
import com.google.gson.extend.annotations.Default;
import com.google.gson.extend.annotations.Exclude;
import com.google.gson.extend.annotations.Fallback;
import com.google.gson.extend.annotations.MemberOrder;
import com.google.gson.extend.annotations.Property;
import com.google.gson.extend.annotations.Within;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.time.LocalDate;
import java.util.Map;

/** Compiled apart from the application, and never relocated. */
@MemberOrder("state")
public final class Account {
  @Retention(RetentionPolicy.RUNTIME)
  @Convert(toJsonExpression = "'****'")
  @interface Masked {}

  enum State {
    OPEN,
    @Fallback
    UNKNOWN
  }

  @Exclude(deserialize = false)
  String password;

  @Masked
  @SerializedName("no")
  String card;

  @Convert(fromJsonExpression = "field * 100", jsonType = int.class)
  long cents;

  @Convert(toJsonExpression = "'#' + field", on = Convert.On.KEYS)
  @Convert(toJsonExpression = "field + 1", on = Convert.On.ELEMENTS)
  Map<String, Integer> tags;

  @DatePattern(value = "dd.MM.yy", alternates = "yy/MM/dd", firstYear = 1950)
  LocalDate born;

  @Within({"a", "b"})
  @Default("7")
  int depth;

  State state;
  private transient int reads;

  @AfterRead
  void count() {
    reads += password.length();
  }

  @Property
  void setBonus(int[] bonus) {
    reads += bonus[0];
  }

  @Property
  int getScore() {
    return reads;
  }
}
