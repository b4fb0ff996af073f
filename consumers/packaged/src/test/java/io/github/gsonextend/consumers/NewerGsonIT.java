package io.github.gsonextend.consumers;

import static com.google.common.truth.Truth.assertThat;

import com.google.common.collect.Streams;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.Test;

/** What the manual lists as taken from Gson 2.15.0, and as different. */
public final class NewerGsonIT {
  @Test
  public void eachLineHasItsAnswerThenOursThenThatOfTheBase() throws Exception {
    Path newer = Jars.gson("2.15.0");
    Program program = Program.named("changes");
    Path app = program.compile(newer);
    String theirs = Program.run(app, newer).success();
    String ours = Program.run(app, Jars.DROP_IN).success();
    String stock = Program.run(app, Jars.STOCK).success();

    List<String> rows = beside(beside(theirs.lines(), ours), stock).toList();
    assertThat(rows).isEqualTo(program.expected().lines().toList());
  }

  private static Stream<String> beside(Stream<String> rows, String column) {
    return Streams.zip(rows, column.lines(), (a, b) -> a + " | " + b);
  }
}
