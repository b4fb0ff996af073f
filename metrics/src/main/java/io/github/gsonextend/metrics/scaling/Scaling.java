package io.github.gsonextend.metrics.scaling;

import java.util.Collection;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/**
 * Times each task at each size under a 64 MB heap, and prints the table of {@code docs/extras.md}.
 * It takes JMH's options, such as {@code -p task=WRITE}.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 6, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 400, timeUnit = TimeUnit.MILLISECONDS)
@Fork(
    value = 1,
    jvmArgsAppend = {"-Xms64m", "-Xmx64m", "-XX:+UseParallelGC", "-XX:+AlwaysPreTouch"})
@SuppressWarnings("NullAway.Init")
public class Scaling {
  @Param public Task task;
  @Param public Size size;

  private Supplier<Object> operation;

  @Setup
  public void prepare() {
    operation = task.prepare(size.chains, size.depth);
  }

  @Benchmark
  public Object run() {
    return operation.get();
  }

  private record Cost(double millis, double bytes) {}

  public static void main(String[] arguments) throws Exception {
    Collection<RunResult> results =
        new Runner(
                new OptionsBuilder()
                    .parent(new CommandLineOptions(arguments))
                    .include(Scaling.class.getName())
                    .addProfiler(GCProfiler.class)
                    .shouldFailOnError(true)
                    .build())
            .run();
    Map<Task, Map<Size, Cost>> costs = new EnumMap<>(Task.class);
    for (RunResult result : results) {
      double millis = result.getPrimaryResult().getStatistics().getPercentile(50);
      double bytes =
          Objects.requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm")).getScore();
      costs
          .computeIfAbsent(
              Task.valueOf(result.getParams().getParam("task")), task -> new EnumMap<>(Size.class))
          .put(Size.valueOf(result.getParams().getParam("size")), new Cost(millis, bytes));
    }
    System.out.println("| task | 25,000 values | against 2,500 | depth 250 | against depth 25 |");
    System.out.println("|---|---|---|---|---|");
    costs.forEach(
        (task, cost) ->
            System.out.printf(
                "| %s | %s | %s |%n",
                task,
                growth(cost.get(Size.FEW), cost.get(Size.MANY)),
                growth(cost.get(Size.SHALLOW), cost.get(Size.DEEP))));
  }

  private static String growth(@Nullable Cost small, @Nullable Cost large) {
    if (small == null || large == null) {
      return "|";
    }
    return String.format(
        Locale.ROOT,
        "%.1f ms, %.1f MB | %.1f, %.1f",
        large.millis,
        large.bytes / 1e6,
        large.millis / small.millis,
        large.bytes / small.bytes);
  }
}
