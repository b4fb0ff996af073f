package io.github.gsonextend.examples;

import static com.google.common.truth.Truth.assertThat;

import org.junit.Test;

public class TableRecipesTest {
  @Test
  public void tables() throws Exception {
    assertThat(Printed.by(MapWithATable::main))
        .containsExactly("{'paid':'yes','size':2}", "refused at $.paid")
        .inOrder();
  }

  @Test
  public void enums() throws Exception {
    assertThat(Printed.by(ReadUnknownConstants::main)).containsExactly("[PUSH, OTHER, null]");
  }

  @Test
  public void gsonInAnExpression() throws Exception {
    assertThat(Printed.by(UseGsonInAnExpression::main))
        .containsExactly(
            "{'body':'{\\'commit_count\\':2}'}", "Event[type=push, data=Push[commitCount=2]]")
        .inOrder();
  }
}
