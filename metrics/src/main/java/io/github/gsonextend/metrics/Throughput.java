package io.github.gsonextend.metrics;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Reads or writes a workload with each library in turn. */
@State(Scope.Thread)
@Warmup(iterations = 30, time = 250, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 125, time = 20, timeUnit = TimeUnit.MILLISECONDS)
@SuppressWarnings("NullAway.Init")
public class Throughput extends Timed {
  @Param public Workload input;

  @Param({"read", "write"})
  public String direction;

  @Override
  protected List<Callable<?>> contestants() throws Exception {
    String document = input.document(new Documents(corpus));
    List<Callable<?>> all = new ArrayList<>();
    for (Library library : Library.values()) {
      all.add(Operations.of(library, input, document).get(direction));
    }
    return all;
  }
}
