package com.google.gson.extend.differential;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.Assert.assertThrows;

import com.google.gson.Gson;
import java.io.IOException;
import java.util.List;
import org.junit.Test;

/** The harness really runs two Gsons, and notices each kind of difference between them. */
public final class HarnessTest {
  /** Behaves differently, in the named way, where Gson has our annotation. */
  record Tell(String way) implements Probe {
    @Override
    public void run(Dice dice, Transcript out) {
      boolean ours = isExtended();
      out.given("input", "[1]");
      out.attempt(
          way,
          () ->
              switch (way) {
                case "sign" ->
                    new Models.PrimitiveRecord(
                        true, (byte) 0, (short) 0, 'a', 0, 0, 0, ours ? 0.0 : -0.0, "");
                case "class" -> List.of(ours ? (Object) 1 : (Object) 1L);
                case "type" -> throw ours ? new IOException("x") : new IllegalStateException("x");
                case "message" -> throw new IOException("column " + (ours ? 1 : 2));
                case "cause" -> throw new IOException("x", new IOException(ours ? "a" : "b"));
                default -> dice.bits();
              });
      if (way.equals("length") && ours) {
        out.note("more", 1);
      }
    }

    private static boolean isExtended() {
      try {
        Class.forName(
            "com.google.gson.extend.annotations.Convert", false, Gson.class.getClassLoader());
        return true;
      } catch (ClassNotFoundException e) {
        return false;
      }
    }
  }

  @Test
  public void passesOnTheSameBehaviour() {
    assertThat(Differential.compare(Tell.class, 3, "none").returned()).isGreaterThan(0);
  }

  @Test
  public void failsOnEachKindOfDifference() {
    for (String way : List.of("sign", "class", "type", "message", "cause", "length")) {
      AssertionError e =
          assertThrows(way, AssertionError.class, () -> Differential.compare(Tell.class, 1, way));
      assertThat(e).hasMessageThat().startsWith("Tell differs from stock Gson.");
    }
  }

  @Test
  public void takesEachAnswerFromOneReleaseAlone() {
    String[][] stockNewerOurs = {
      {
        "saw LinkedTreeMap at path $.",
        "saw LinkedHashMap at path $.k",
        "saw LinkedTreeMap at path $.k"
      },
      {"saw LinkedTreeMap offset -2", "saw LinkedHashMap offset 3", "saw LinkedTreeMap offset 3"},
      {"threw duplicate key: k", "threw Duplicate key 'k'", "threw duplicate key: k"},
    };
    for (String[] lines : stockNewerOurs) {
      List<String> stock = List.of(lines[0]);
      List<String> newer = List.of(lines[1]);
      assertThat(Oracles.judge(stock, newer, List.of(lines[2]))).isNull();
      assertThat(Oracles.judge(stock, newer, stock) == null).isEqualTo(lines[0].equals(lines[2]));
      assertThat(Oracles.judge(stock, newer, newer)).isNotNull();
    }
  }

  @Test
  public void failsWhereTheReleasesDifferForNoKnownReason() {
    assertThat(Oracles.judge(List.of("a"), List.of("b"), List.of("a"))).isNotNull();
    assertThat(Oracles.judge(List.of("a"), List.of("b"), List.of("b"))).isNotNull();
  }

  @Test
  public void reportsTheInputAndBothOutcomes() {
    AssertionError e =
        assertThrows(AssertionError.class, () -> Differential.compare(Tell.class, 1, "message"));
    assertThat(e).hasMessageThat().contains("-Ddifferential.case=");
    assertThat(e)
        .hasMessageThat()
        .contains(
            """
            given input: '[1]'
            stock: threw message: java.io.IOException: column 2
            ours:  threw message: java.io.IOException: column 1\
            """);
  }
}
