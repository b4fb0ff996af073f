package io.github.gsonextend.metrics;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.results.RunResult;

/** Lays out the results of {@link Throughput} as Markdown. */
final class Tables {
  private record Key(Workload workload, Library library, String direction) {}

  private record Cost(double micros, double bytes) {}

  private interface Cell {
    String format(Library library, Cost cost, Cost stock);
  }

  private final Map<Key, Cost> costs = new HashMap<>();

  Tables(Collection<RunResult> results) {
    String prefix = Throughput.class.getName() + ".";
    Map<Key, List<Cost>> rounds = new HashMap<>();
    for (RunResult result : results) {
      BenchmarkParams run = result.getParams();
      if (run.getBenchmark().startsWith(prefix)) {
        rounds
            .computeIfAbsent(
                new Key(
                    Workload.valueOf(run.getParam("input")),
                    Library.valueOf(run.getParam("library")),
                    run.getBenchmark().substring(prefix.length())),
                key -> new ArrayList<>())
            .add(
                new Cost(
                    Timed.micros(result),
                    Objects.requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm"))
                        .getScore()));
      }
    }
    rounds.forEach(
        (key, all) ->
            costs.put(
                key,
                new Cost(
                    Timed.median(all.stream().map(Cost::micros).toList()),
                    Timed.median(all.stream().map(Cost::bytes).toList()))));
  }

  /** A library's speed as a multiple of stock Gson's, or NaN if either was not measured. */
  double speed(Workload workload, Library library, String direction) {
    Cost cost = costs.get(new Key(workload, library, direction));
    Cost stock = costs.get(new Key(workload, Library.GSON, direction));
    return cost == null || stock == null ? Double.NaN : stock.micros() / cost.micros();
  }

  String format() {
    if (costs.isEmpty()) {
      return "";
    }
    return table(
            "Speed, read / write: stock Gson in microseconds, the others as multiples of its speed",
            (library, cost, stock) ->
                library == Library.GSON
                    ? number(cost.micros())
                    : String.format(Locale.ROOT, "%.2f", stock.micros() / cost.micros()))
        + table(
            "Allocation, read / write: kB for each operation",
            (library, cost, stock) -> number(cost.bytes() / 1000));
  }

  private String table(String title, Cell cell) {
    StringBuilder table = new StringBuilder("\n" + title + "\n\n| workload |");
    for (Library library : Library.values()) {
      table.append(' ').append(library.title).append(" |");
    }
    table.append("\n|---|").append("---|".repeat(Library.values().length)).append('\n');
    for (Workload workload : Workload.values()) {
      if (costs.keySet().stream().anyMatch(key -> key.workload() == workload)) {
        table.append("| ").append(workload.title).append(" |");
        for (Library library : Library.values()) {
          table.append(' ').append(bothWays(workload, library, cell)).append(" |");
        }
        table.append('\n');
      }
    }
    return table.toString();
  }

  private String bothWays(Workload workload, Library library, Cell cell) {
    StringJoiner text = new StringJoiner(" / ");
    for (String direction : List.of("read", "write")) {
      Cost cost = costs.get(new Key(workload, library, direction));
      Cost stock = costs.get(new Key(workload, Library.GSON, direction));
      text.add(cost == null || stock == null ? "-" : cell.format(library, cost, stock));
    }
    return text.toString();
  }

  private static String number(double value) {
    return String.format(Locale.ROOT, value < 10 ? "%.2f" : "%,.0f", value);
  }
}
