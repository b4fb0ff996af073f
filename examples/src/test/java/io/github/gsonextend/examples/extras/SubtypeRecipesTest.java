package io.github.gsonextend.examples.extras;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.function.Consumer;
import org.junit.Test;

public class SubtypeRecipesTest {
  private static List<String> linesOf(Consumer<String[]> recipe) {
    PrintStream console = System.out;
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    System.setOut(new PrintStream(output, true, UTF_8));
    try {
      recipe.accept(new String[0]);
    } finally {
      System.setOut(console);
    }
    return output.toString(UTF_8).replace('"', '\'').lines().toList();
  }

  @Test
  public void wrapSubtypes() {
    assertThat(linesOf(WrapSubtypes::main))
        .containsExactly(
            "[{'Push':{'branch':'main'}},{'Signal':'PING'}]",
            "{'type':'Push','data':{'branch':'main'}}",
            "PING")
        .inOrder();
  }

  @Test
  public void deduceSubtypes() {
    List<String> lines = linesOf(DeduceSubtypes::main);
    assertThat(lines.get(0)).isEqualTo("Transfer[cents=250, iban=XX00]");
    assertThat(lines.get(1)).endsWith("$: its members fit more than one of [Card, Transfer].");
  }
}
