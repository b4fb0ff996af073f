package com.google.gson.internal.extend.expression;

import static com.google.common.truth.Truth.assertThat;

import com.google.gson.Gson;
import com.google.gson.extend.annotations.Convert;
import org.junit.Test;

/** The classes have the shape that Kotlin compiles a companion and an {@code object} to. */
public class CompanionTest {
  static final class Util {
    @SuppressWarnings("VariableNameSameAsType") // As Kotlin names it.
    static final Companion Companion = new Companion();

    static final class Companion {
      final String suffix = "!";

      String shout(String text) {
        return text + suffix;
      }
    }
  }

  static final class Single {
    static final Single INSTANCE = new Single();

    String twice(String text) {
      return text + text;
    }
  }

  record Calls(
      @Convert(toJsonExpression = "Util.Companion.shout(field)") String call,
      @Convert(toJsonExpression = "CompanionTest.Util.Companion.suffix") String member,
      @Convert(toJsonExpression = "c = Util.Companion; c instanceof Util.Companion") String type,
      @Convert(toJsonExpression = "Single.INSTANCE.twice(field)") String single) {}

  @Test
  public void aStaticFieldHidesANestedClassWhereAValueStands() {
    assertThat(new Gson().toJson(new Calls("a", "", "", "b")).replace('"', '\''))
        .isEqualTo("{'call':'a!','member':'!','type':true,'single':'bb'}");
  }
}
