package com.google.gson.extend;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.Assert.assertThrows;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.extend.annotations.Convert;
import com.google.gson.extend.annotations.Exclude;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.List;
import java.util.Map;
import org.junit.Test;

/** Gson writes a key by {@code toString()}, which in a record shows every component. */
public final class MasksInKeysTest {
  record Login(String name, @Exclude String password) {}

  record Card(@Convert(toJsonExpression = "'***'") String number) {}

  @Retention(RetentionPolicy.RUNTIME)
  @Target(ElementType.METHOD)
  @Convert(toJsonExpression = "'***'")
  @interface Masked {}

  record Pin(@Masked String digits) {}

  record Wallet(List<Card> cards, Wallet spare) {}

  record Trimmed(@Convert(fromJsonExpression = "field.trim()") String name) {}

  record Discreet(String name, @Exclude String password) {
    @Override
    public String toString() {
      return name;
    }
  }

  record Counts(
      @Convert(on = Convert.On.ELEMENTS, toJsonExpression = "field + 1") Map<Object, Integer> by) {}

  @Test
  public void aRecordThatWouldShowItsSecretIsRefused() {
    Card card = new Card("secret");
    for (Object key : List.of(new Login("a", "secret"), card, new Wallet(List.of(card), null))) {
      for (Object owner : List.of(Map.of(key, 1), new Counts(Map.of(key, 1)))) {
        String message =
            assertThrows(GsonExtensionException.class, () -> new Gson().toJson(owner)).getMessage();
        assertThat(message).containsMatch("(password|number).* in a map's key");
        assertThat(message).doesNotContain("secret");
      }
    }
  }

  record Pair<A, B>(A first, B second) {}

  record InPair(Map<Pair<Card, String>, Integer> by) {}

  record InList(Map<List<Card>, Integer> by) {}

  @Test
  public void soIsOneInsideAKey() {
    Card card = new Card("secret");
    for (Object owner :
        List.of(
            new InPair(Map.of(new Pair<>(card, ""), 1)), new InList(Map.of(List.of(card), 1)))) {
      assertThrows(GsonExtensionException.class, () -> new Gson().toJson(owner));
      assertThrows(
          IllegalStateException.class, () -> GsonExtend.verify(new Gson(), owner.getClass()));
    }
  }

  @Test
  public void otherKeysAreWrittenAsInGson() {
    assertThat(new Gson().toJson(Map.of(new Discreet("a", "secret"), 1))).isEqualTo("{\"a\":1}");
    assertThat(new Gson().toJson(Map.of(new Trimmed("a"), 1))).contains("Trimmed[name");
  }

  @Test
  public void aMaskThatOnlyReachesTheAccessorCounts() {
    Pin pin = new Pin("secret");
    assertThat(new Gson().toJson(pin)).isEqualTo("{\"digits\":\"***\"}");
    assertThrows(GsonExtensionException.class, () -> new Gson().toJson(Map.of(pin, 1)));
  }

  @Test
  public void aComplexKeyIsMasked() {
    Gson gson = new GsonBuilder().enableComplexMapKeySerialization().create();
    assertThat(gson.toJson(Map.of(new Card("secret"), 1))).isEqualTo("[[{\"number\":\"***\"},1]]");
  }
}
