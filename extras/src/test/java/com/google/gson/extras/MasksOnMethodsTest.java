package com.google.gson.extras;

import static com.google.common.truth.Truth.assertThat;
import static com.google.gson.extras.Shaped.GSON;
import static com.google.gson.extras.Shaped.mistaken;
import static com.google.gson.extras.Shaped.writes;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.extend.annotations.Convert;
import com.google.gson.extend.annotations.Exclude;
import com.google.gson.extend.annotations.Property;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;
import org.junit.Test;

/** A mask or exclusion on a method holds, or the model is refused. */
public final class MasksOnMethodsTest {
  private static final Gson ACCESSORS = new GsonBuilder().preferAccessors().create();

  @Retention(RetentionPolicy.RUNTIME)
  @Convert(toJsonExpression = "'***'")
  @interface Masked {}

  interface Hiding {
    @Exclude
    String getPin();
  }

  interface Guarded {
    @Exclude
    void setRole(String role);
  }

  interface Masking {
    @Masked
    String pin();
  }

  static final class Computed implements Hiding {
    @Property
    @Override
    public String getPin() {
      return "1234";
    }
  }

  static final class Stored implements Hiding {
    String pin = "1234";

    @Override
    public String getPin() {
      return pin;
    }
  }

  static final class Account implements Guarded {
    String role = "user";

    @Override
    public void setRole(String role) {
      this.role = role;
    }
  }

  static final class OnGetter {
    String pin = "1234";

    @Masked
    String getPin() {
      return pin;
    }
  }

  static final class OnBoth {
    @Masked String pin = "1234";

    @Masked
    String getPin() {
      return pin;
    }

    @Masked
    String describe() {
      return pin;
    }
  }

  record Card(String pin) implements Masking {}

  @Test
  public void anExclusionIsInherited() {
    writes(GSON, new Computed(), "{}");
    for (Gson gson : List.of(GSON, ACCESSORS)) {
      mistaken(gson, Stored.class, "getPin", "@Exclude");
      mistaken(gson, Account.class, "setRole", "@Exclude");
    }
  }

  @Test
  public void aMaskOfTheUsersOnAGetterThatIsNotUsedIsRefused() {
    mistaken(GSON, OnGetter.class, "getPin", "@Masked does nothing");
    mistaken(GSON, Card.class, "pin", "@Masked does nothing");
    assertThat(ACCESSORS.toJson(new OnGetter())).contains("***");
    writes(GSON, new OnBoth(), "{'pin':'***'}");
  }
}
