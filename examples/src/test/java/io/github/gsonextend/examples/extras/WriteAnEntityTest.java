package io.github.gsonextend.examples.extras;

import static com.google.common.truth.Truth.assertThat;

import io.github.gsonextend.examples.Printed;
import org.junit.Test;

public class WriteAnEntityTest {
  @Test
  public void printsWhatTheManualShows() throws Exception {
    assertThat(Printed.by(WriteAnEntity::main))
        .containsExactly("{'id':7,'books':[{'id':1,'published':'2024-02-29','author':7}]}");
  }
}
