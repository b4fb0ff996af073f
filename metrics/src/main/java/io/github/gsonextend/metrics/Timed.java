package io.github.gsonextend.metrics;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * A benchmark whose contestants take turns in one JVM, an iteration each, so that a machine whose
 * speed drifts slows them alike. {@link Rounds} reads the results; JMH's own summary mixes them.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 20, time = 200, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 62, time = 20, timeUnit = TimeUnit.MILLISECONDS)
@Fork(
    value = 1,
    jvmArgsAppend = {"-Xms512m", "-Xmx512m", "-XX:+UseG1GC", "-XX:+AlwaysPreTouch"})
@SuppressWarnings("NullAway.Init")
public abstract class Timed {
  /** The folder of the public documents; without it, similar ones are generated. */
  @Param("")
  public String corpus = "";

  private List<Callable<?>> contestants;
  private Callable<?> current;
  private int turn;

  protected abstract List<Callable<?>> contestants() throws Exception;

  @Setup
  public void prepare() throws Exception {
    contestants = contestants();
  }

  @Setup(Level.Iteration)
  public void nextTurn() {
    current = contestants.get(turn++ % contestants.size());
  }

  @Benchmark
  public Object run() throws Exception {
    return current.call();
  }
}
