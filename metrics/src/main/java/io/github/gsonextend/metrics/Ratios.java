package io.github.gsonextend.metrics;

import java.util.Collection;
import java.util.Locale;
import java.util.function.Function;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.results.RunResult;

/** Lays out, as Markdown, a benchmark whose two contestants are a baseline and a variant. */
final class Ratios {
  private Ratios() {}

  static String format(
      Collection<RunResult> results,
      Class<? extends Timed> benchmark,
      String heading,
      Function<BenchmarkParams, String> row) {
    StringBuilder rows = new StringBuilder();
    Rounds.of(results, benchmark, 2, row)
        .forEach(
            (title, rounds) ->
                rows.append(
                    String.format(Locale.ROOT, "| %s | %.2f |\n", title, rounds.ratio(1, 0))));
    String rule = "|---".repeat(heading.split("\\|").length);
    return rows.isEmpty() ? "" : "\n| " + heading + " |\n" + rule + "|\n" + rows;
  }
}
