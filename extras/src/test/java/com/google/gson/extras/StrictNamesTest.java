package com.google.gson.extras;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.Assert.assertThrows;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonParseException;
import com.google.gson.annotations.SerializedName;
import com.google.gson.extend.annotations.Convert;
import com.google.gson.extend.annotations.Fallback;
import java.util.List;
import java.util.Map;
import org.junit.Test;

/** Fallbacks, names in any case and tables, read strictly. */
public class StrictNamesTest {
  private final Gson strict = StrictJson.configure(new GsonBuilder()).create();
  private final Gson anyCase = StrictJson.configure(new GsonBuilder().ignoreNameCase()).create();

  enum Kind {
    PUSH,
    @Fallback
    OTHER
  }

  enum Unit {
    MILLI,
    @SerializedName("mb")
    MILLIBIT,
    @SerializedName("MB")
    MEGABYTE
  }

  private static <T> T read(Gson gson, String json, Class<T> type) {
    return gson.fromJson(json.replace('\'', '"'), type);
  }

  private static void assertRefused(Gson gson, String json, Class<?> type, String path) {
    assertThat(assertThrows(JsonParseException.class, () -> read(gson, json, type)))
        .hasMessageThat()
        .contains(path);
  }

  @Test
  public void aFallbackTakesAnyNameAndNothingElse() {
    record Event(Kind kind, Map<Kind, Integer> counts) {}
    assertThat(read(strict, "{'kind':'x','counts':{'y':1}}", Event.class))
        .isEqualTo(new Event(Kind.OTHER, Map.of(Kind.OTHER, 1)));
    assertRefused(strict, "{'kind':1,'counts':{}}", Event.class, "$.kind");
    assertRefused(strict, "{'kind':null,'counts':{}}", Event.class, "$.kind");
  }

  @Test
  public void anyCaseButNoGuess() {
    assertThat(read(anyCase, "['milli','MB']", Unit[].class))
        .asList()
        .containsExactly(Unit.MILLI, Unit.MEGABYTE);
    assertRefused(anyCase, "['Mb']", Unit[].class, "$[0]");
    assertRefused(strict, "['milli']", Unit[].class, "$[0]");
  }

  @Test
  public void tables() {
    record Flags(
        @Convert(table = "[true: 1, false: null]") boolean flag,
        @Convert(table = "[PUSH: 'p', OTHER: 'o']") Kind kind,
        @Convert(on = Convert.On.ELEMENTS, table = "[true: 1, false: null]") List<Boolean> all) {}
    Flags flags = new Flags(false, Kind.PUSH, List.of(true, false));
    assertThat(strict.fromJson(strict.toJson(flags), Flags.class)).isEqualTo(flags);
    assertRefused(strict, "{'flag':'1','kind':'p','all':[]}", Flags.class, "$.flag");
    assertRefused(strict, "{'flag':1,'kind':null,'all':[]}", Flags.class, "$.kind");
    assertRefused(strict, "{'flag':1,'kind':'p','all':[1,2]}", Flags.class, "$.all[1]");
  }
}
