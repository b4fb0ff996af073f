package io.github.gsonextend.metrics;

import static com.google.common.truth.Truth.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.Test;

public class PartsTest {
  @Test
  public void arrayLargerThanTheHeapComesBack() throws Exception {
    assertThat(LargeArray.run(300_000, 12))
        .startsWith("300,000 converted records, 20 MB, heap of 12 MB");
  }

  @Test
  public void growingDocumentsComeBack() throws Exception {
    for (Growth.Kind kind : Growth.Kind.values()) {
      Growth growth = new Growth();
      growth.kind = kind;
      assertThat(growth.roundTrip(2000).call().length()).isGreaterThan(20_000);
    }
  }

  @Test
  public void roundsPairTheContestantsAfterAnyWarmUp() {
    Rounds rounds = new Rounds();
    // After three turns to warm up, the second contestant is next. The machine then slows down.
    rounds.add(
        DoubleStream.of(99, 1, 3, 10, 30, 100, 50, 99)
            .mapToObj(t -> new Rounds.Cost(t, 0))
            .toList(),
        3,
        2);

    assertThat(rounds.micros(0)).isEqualTo(10.0);
    assertThat(rounds.ratio(1, 0)).isEqualTo(3.0);
  }

  @Test
  public void everySpeedPatchIsMeasured() throws Exception {
    List<String> inSeries =
        Files.readAllLines(Path.of("../patches/series")).stream()
            .filter(line -> line.startsWith("perf/") && !line.startsWith("perf/open-"))
            // It speeds up a JVM's first call, which FirstUse measures.
            .filter(line -> !line.equals("perf/quick-start.patch"))
            .toList();
    assertThat(Arrays.stream(Patches.Patch.values()).map(p -> "perf/" + p.fileName() + ".patch"))
        .containsAtLeastElementsIn(inSeries);
  }
}
