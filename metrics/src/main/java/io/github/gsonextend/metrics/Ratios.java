package io.github.gsonextend.metrics;

import java.util.Collection;
import java.util.Locale;
import java.util.function.Function;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.results.RunResult;

/** Lays out, as Markdown, a benchmark whose contestants are a baseline and then its variants. */
final class Ratios {
  private Ratios() {}

  static String format(
      Collection<RunResult> results,
      Class<? extends Timed> benchmark,
      int variants,
      String heading,
      Function<BenchmarkParams, String> row) {
    StringBuilder rows = new StringBuilder();
    Rounds.of(results, benchmark, 1 + variants, row)
        .forEach(
            (title, rounds) -> {
              rows.append("| ").append(title);
              for (int variant = 1; variant <= variants; variant++) {
                rows.append(String.format(Locale.ROOT, " | %.2f", rounds.ratio(variant, 0)));
              }
              rows.append(" |\n");
            });
    String rule = "|---".repeat(heading.split("\\|").length);
    return rows.isEmpty() ? "" : "\n| " + heading + " |\n" + rule + "|\n" + rows;
  }
}
