package io.github.gsonextend.metrics;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.results.BenchmarkResult;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.RunResult;

/** The rounds of a {@link Timed} benchmark, each with one iteration of every contestant. */
public final class Rounds {
  record Cost(double micros, double bytes) {}

  private final List<List<Cost>> rounds = new ArrayList<>();

  /** The rounds of one benchmark by row, in the order of the run. Forks of one row are pooled. */
  public static <K> Map<K, Rounds> of(
      Collection<RunResult> results,
      Class<? extends Timed> benchmark,
      int contestants,
      Function<BenchmarkParams, K> row) {
    Map<K, Rounds> rows = new LinkedHashMap<>();
    for (RunResult result : results) {
      BenchmarkParams run = result.getParams();
      if (run.getBenchmark().startsWith(benchmark.getName() + ".")) {
        for (BenchmarkResult fork : result.getBenchmarkResults()) {
          rows.computeIfAbsent(row.apply(run), key -> new Rounds())
              .add(
                  fork.getIterationResults().stream().map(Rounds::cost).toList(),
                  run.getWarmup().getCount(),
                  contestants);
        }
      }
    }
    return rows;
  }

  private static Cost cost(IterationResult iteration) {
    return new Cost(
        iteration.getPrimaryResult().getScore(),
        Objects.requireNonNull(iteration.getSecondaryResults().get("gc.alloc.rate.norm"))
            .getScore());
  }

  /** Takes the whole rounds among the iterations that followed so many for warming up. */
  void add(List<Cost> iterations, int warmUps, int contestants) {
    int first = Math.floorMod(-warmUps, contestants);
    for (int at = first; at + contestants <= iterations.size(); at += contestants) {
      rounds.add(iterations.subList(at, at + contestants));
    }
  }

  public double micros(int contestant) {
    return median(round -> round.get(contestant).micros());
  }

  public double bytes(int contestant) {
    return median(round -> round.get(contestant).bytes());
  }

  /** How many times as long one contestant took as another: the median of the rounds' ratios. */
  public double ratio(int contestant, int other) {
    return median(round -> round.get(contestant).micros() / round.get(other).micros());
  }

  private double median(ToDoubleFunction<List<Cost>> figure) {
    double[] sorted = rounds.stream().mapToDouble(figure).sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }
}
