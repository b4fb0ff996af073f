package com.google.gson.extend;

import static com.google.common.truth.Truth.assertThat;
import static com.google.gson.extend.Checks.GSON;
import static com.google.gson.extend.Checks.assertFails;
import static com.google.gson.extend.Checks.assertReadFails;
import static com.google.gson.extend.Checks.assertReads;
import static com.google.gson.extend.Checks.read;
import static org.junit.Assert.assertThrows;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonSyntaxException;
import com.google.gson.annotations.SerializedName;
import com.google.gson.extend.annotations.Convert;
import com.google.gson.extend.annotations.Fallback;
import com.google.gson.extend.annotations.Required;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.Test;

public class EnumNamesTest {
  private static final Gson ANY_CASE = new GsonBuilder().ignoreNameCase().create();

  @Retention(RetentionPolicy.RUNTIME)
  @Fallback
  @interface Unknown {}

  enum Kind {
    @SerializedName(value = "aaa", alternate = "first")
    A,
    @Unknown
    OTHER {}
  }

  record Event(
      @Required Kind kind,
      List<Kind> all,
      Map<Kind, Integer> counts,
      @Convert(fromJsonExpression = "field.trim()") Kind trimmed) {}

  @Test
  public void anUnknownNameIsTheFallback() {
    assertReads(
        "{'kind':'x','all':['aaa','zzz','AAA'],'counts':{'y':1},'trimmed':' z '}",
        new Event(
            Kind.OTHER,
            List.of(Kind.A, Kind.OTHER, Kind.OTHER),
            Map.of(Kind.OTHER, 1),
            Kind.OTHER));
    assertThat(read("[null]", Kind[].class)[0]).isNull();
    assertReadFails("{'kind':null}", Event.class, "$.kind");
    assertThat(
            assertThrows(
                JsonSyntaxException.class,
                () -> read("{'kind':'x','counts':{'y':1,'z':2}}", Event.class)))
        .hasMessageThat()
        .contains("duplicate key");
  }

  enum Two {
    @Fallback
    A,
    @Fallback
    B
  }

  enum NoConstant {
    A;
    @Fallback static final NoConstant DEFAULT = A;
  }

  @Test
  public void mistakesFailBeforeAnyData() {
    assertFails(() -> GSON.getAdapter(Two.class), "is a @Fallback too");
    assertFails(() -> GSON.getAdapter(NoConstant.class), "NoConstant.DEFAULT");
  }

  enum Unit {
    MILLI,
    @SerializedName("mb")
    MILLIBIT,
    @SerializedName("MB")
    MEGABYTE
  }

  @Test
  public void anyCaseInAnyLocaleButNoGuess() {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr"));
    try {
      assertThat(ANY_CASE.fromJson("[milli, Milli, mb, MB, Mb, other]", Unit[].class))
          .asList()
          .containsExactly(Unit.MILLI, Unit.MILLI, Unit.MILLIBIT, Unit.MEGABYTE, null, null)
          .inOrder();
    } finally {
      Locale.setDefault(before);
    }
    assertThat(ANY_CASE.fromJson("[AAA, First, x]", Kind[].class))
        .asList()
        .containsExactly(Kind.A, Kind.A, Kind.OTHER)
        .inOrder();
    assertThat(GSON.fromJson("milli", Unit.class)).isNull();
  }
}
