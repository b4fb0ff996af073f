package io.github.gsonextend.metrics.scaling;

import io.github.gsonextend.metrics.Rounds;
import io.github.gsonextend.metrics.Timed;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/**
 * Times each task at each size in turn under a 64 MB heap, and prints the table of {@code
 * docs/performance.md}. It takes JMH's options, such as {@code -p task=WRITE}.
 */
@State(Scope.Thread)
@Measurement(iterations = 60, time = 60, timeUnit = TimeUnit.MILLISECONDS)
@Fork(
    value = 1,
    jvmArgsAppend = {"-Xms64m", "-Xmx64m", "-XX:+UseParallelGC", "-XX:+AlwaysPreTouch"})
@SuppressWarnings("NullAway.Init")
public class Scaling extends Timed {
  private static final List<Size> SIZES = List.of(Size.values());

  @Param public Task task;

  @Override
  protected List<Callable<?>> contestants() {
    return SIZES.stream()
        .<Callable<?>>map(size -> task.prepare(size.chains, size.depth)::get)
        .toList();
  }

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
    System.out.println("| task | 25,000 values | against 2,500 | depth 250 | against depth 25 |");
    System.out.println("|---|---|---|---|---|");
    Rounds.of(results, Scaling.class, SIZES.size(), run -> run.getParam("task"))
        .forEach(
            (task, rounds) ->
                System.out.printf(
                    "| %s | %s | %s |%n",
                    task,
                    growth(rounds, SIZES.indexOf(Size.FEW), SIZES.indexOf(Size.MANY)),
                    growth(rounds, SIZES.indexOf(Size.SHALLOW), SIZES.indexOf(Size.DEEP))));
  }

  private static String growth(Rounds rounds, int small, int large) {
    return String.format(
        Locale.ROOT,
        "%.1f ms, %.1f MB | %.1f, %.1f",
        rounds.micros(large) / 1e3,
        rounds.bytes(large) / 1e6,
        rounds.ratio(large, small),
        rounds.bytes(large) / rounds.bytes(small));
  }
}
