package io.github.gsonextend.metrics;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.results.RunResult;

/** Lays out, as Markdown, a benchmark that runs each row as a baseline and as a variant. */
final class Ratios {
  private Ratios() {}

  static String format(
      Collection<RunResult> results,
      Class<?> benchmark,
      String heading,
      Function<BenchmarkParams, String> row,
      Predicate<BenchmarkParams> isVariant) {
    Map<String, List<Double>> baselines = new LinkedHashMap<>();
    Map<String, List<Double>> variants = new LinkedHashMap<>();
    for (RunResult result : results) {
      BenchmarkParams run = result.getParams();
      if (run.getBenchmark().startsWith(benchmark.getName() + ".")) {
        (isVariant.test(run) ? variants : baselines)
            .computeIfAbsent(row.apply(run), title -> new ArrayList<>())
            .add(Timed.micros(result));
      }
    }
    StringBuilder rows = new StringBuilder();
    variants.forEach(
        (title, micros) -> {
          double ratio =
              Timed.median(micros)
                  / Timed.median(baselines.getOrDefault(title, List.of(Double.NaN)));
          rows.append(String.format(Locale.ROOT, "| %s | %.2f |\n", title, ratio));
        });
    String rule = "|---".repeat(heading.split("\\|").length);
    return rows.isEmpty() ? "" : "\n| " + heading + " |\n" + rule + "|\n" + rows;
  }
}
