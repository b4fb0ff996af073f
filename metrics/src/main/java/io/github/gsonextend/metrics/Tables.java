package io.github.gsonextend.metrics;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.BiFunction;
import org.openjdk.jmh.results.RunResult;

/** Lays out the results of {@link Throughput} as Markdown. */
final class Tables {
  private record Key(Workload workload, String direction) {}

  private static final int STOCK = Library.GSON.index();

  private final Map<Key, Rounds> results;

  Tables(Collection<RunResult> runs) {
    results =
        Rounds.of(
            runs,
            Throughput.class,
            Library.values().length,
            run -> new Key(Workload.valueOf(run.getParam("input")), run.getParam("direction")));
  }

  /** A library's speed as a multiple of stock Gson's, or NaN if that was not measured. */
  double speed(Workload workload, Library library, String direction) {
    Rounds rounds = results.get(new Key(workload, direction));
    return rounds == null ? Double.NaN : rounds.ratio(STOCK, library.index());
  }

  String format() {
    if (results.isEmpty()) {
      return "";
    }
    return table(
            "Speed, read / write: stock Gson in microseconds, the others as multiples of its speed",
            (library, rounds) ->
                number(
                    library == Library.GSON
                        ? rounds.micros(STOCK)
                        : rounds.ratio(STOCK, library.index())))
        + table(
            "Allocation, read / write: kB for each operation",
            (library, rounds) -> number(rounds.bytes(library.index()) / 1000));
  }

  private String table(String title, BiFunction<Library, Rounds, String> cell) {
    StringBuilder table = new StringBuilder("\n" + title + "\n\n| workload |");
    for (Library library : Library.values()) {
      table.append(' ').append(library.title).append(" |");
    }
    table.append("\n|---|").append("---|".repeat(Library.values().length)).append('\n');
    for (Workload workload : Workload.values()) {
      if (results.keySet().stream().anyMatch(key -> key.workload() == workload)) {
        table.append("| ").append(workload.title).append(" |");
        for (Library library : Library.values()) {
          StringJoiner text = new StringJoiner(" / ", " ", " |");
          for (String direction : List.of("read", "write")) {
            Rounds rounds = results.get(new Key(workload, direction));
            text.add(rounds == null ? "-" : cell.apply(library, rounds));
          }
          table.append(text);
        }
        table.append('\n');
      }
    }
    return table.toString();
  }

  private static String number(double value) {
    return String.format(Locale.ROOT, value < 20 ? "%.2f" : "%,.0f", value);
  }
}
