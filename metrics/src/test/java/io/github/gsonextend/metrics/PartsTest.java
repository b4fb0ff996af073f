package io.github.gsonextend.metrics;

import static com.google.common.truth.Truth.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.Test;

public class PartsTest {
  @Test
  public void arrayLargerThanTheHeapComesBack() throws Exception {
    assertThat(LargeArray.run(300_000, 12))
        .startsWith("300,000 converted records, 20 MB, heap of 12 MB");
  }

  @Test
  public void growingDocumentsComeBack() {
    for (Growth.Kind kind : Growth.Kind.values()) {
      Growth growth = new Growth();
      growth.kind = kind;
      growth.size = 2000;
      growth.prepare();
      assertThat(growth.roundTrip().length()).isGreaterThan(10 * growth.size);
    }
  }

  @Test
  public void everySpeedPatchIsMeasured() throws Exception {
    List<String> inSeries =
        Files.readAllLines(Path.of("../patches/series")).stream()
            .filter(line -> line.startsWith("perf/") && !line.startsWith("perf/open-"))
            .toList();
    assertThat(Arrays.stream(Patches.Patch.values()).map(p -> "perf/" + p.fileName() + ".patch"))
        .containsAtLeastElementsIn(inSeries);
  }
}
