package app;

import com.google.gson.annotations.SerializedName;
import com.google.gson.extend.annotations.AfterRead;
import com.google.gson.extend.annotations.BeforeWrite;
import com.google.gson.extend.annotations.Convert;
import com.google.gson.extend.annotations.Default;
import com.google.gson.extend.annotations.Fallback;
import com.google.gson.extend.annotations.Flatten;
import com.google.gson.extend.annotations.MemberOrder;
import com.google.gson.extend.annotations.OmitIf;
import com.google.gson.extend.annotations.Property;
import com.google.gson.extend.annotations.Within;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.Map;

/** The shapes of objects. Each class has one reason alone for a shrinker to keep its members. */
final class Customers {
  private Customers() {}

  static final class Customer {
    @Default("'guest'")
    String name;

    @OmitIf("field == empty")
    String note = "";

    @Within("address")
    String city;

    @Convert(table = "[true: 'Married', false: 'Single']")
    boolean married;

    State state;
    Visits visits;
    Card card;
    Pair pair;
    Total total;

    @Flatten Map<String, String> rest;
  }

  enum State {
    OPEN,
    @Fallback
    UNKNOWN
  }

  static final class Visits {
    int count;

    @AfterRead
    private void arrive() {
      count += 10;
    }

    @BeforeWrite
    private void leave() {
      count *= 2;
    }
  }

  interface Masked {
    @Property
    default String getNumber() {
      return "****";
    }
  }

  static final class Card implements Masked {
    @SerializedName("no")
    String number;
  }

  static class First {
    int first;
  }

  @MemberOrder({"first", "third"})
  static final class Pair extends First {
    int second;
    int third;
  }

  @Retention(RetentionPolicy.RUNTIME)
  @Property
  @interface Computed {}

  static final class Total {
    int net;

    @Computed
    private int getGross() {
      return net + 1;
    }
  }

  /** Has only Gson's annotation, and accessors that only Gson calls. */
  static final class Login {
    @SerializedName("pin")
    private String secret;

    String getSecret() {
      return "#" + secret.length();
    }

    void setSecret(String value) {
      secret = value + value;
    }
  }
}
