package io.github.gsonextend.examples;

import com.google.gson.Gson;
import com.google.gson.extend.annotations.Convert;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Gives a conversion a name, as an annotation of one's own. */
public final class ReuseAConversion {
  private ReuseAConversion() {}

  @Retention(RetentionPolicy.RUNTIME)
  @Convert(table = "[true: 'yes', false: 'no']")
  @interface YesNo {}

  record Account(@YesNo boolean active, @YesNo boolean verified) {}

  public static void main(String[] args) {
    Gson gson = new Gson();
    String json = gson.toJson(new Account(true, false));
    System.out.println(json);
    System.out.println(gson.fromJson(json, Account.class));
  }
}
