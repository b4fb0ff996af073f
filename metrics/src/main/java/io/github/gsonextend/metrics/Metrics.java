package io.github.gsonextend.metrics;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/**
 * Checks that the libraries agree, times them, and prints the tables of {@code
 * docs/performance.md}. It takes JMH's options, and the names of the parts to run:
 *
 * <pre>java -jar metrics/target/metrics.jar Throughput -p corpus=FOLDER -p input=TWITTER,CITM</pre>
 *
 * <p>With the system property {@code runs}, it repeats JMH's part and pools the rounds. With {@code
 * chart}, it draws the speeds into that SVG file.
 */
public final class Metrics {
  private static final List<String> USUAL_PARTS =
      List.of("Throughput", "Growth", "FirstUse", "LargeArray");

  private Metrics() {}

  public static void main(String[] arguments) throws Exception {
    CommandLineOptions given = new CommandLineOptions(arguments);
    List<String> parts = given.getIncludes().isEmpty() ? USUAL_PARTS : given.getIncludes();
    StringBuilder report = new StringBuilder();
    if (parts.stream().anyMatch(part -> part.contains("Throughput"))) {
      checkData(given);
    }
    if (!List.of("FirstUse", "LargeArray").containsAll(parts)) {
      ChainedOptionsBuilder options =
          new OptionsBuilder().parent(given).addProfiler(GCProfiler.class).shouldFailOnError(true);
      if (given.getIncludes().isEmpty()) {
        options.include(Throughput.class.getName()).include(Growth.class.getName());
      }
      List<RunResult> results = new ArrayList<>();
      for (int run = Integer.getInteger("runs", 1); run > 0; run--) {
        results.addAll(new Runner(options.build()).run());
      }
      Tables tables = new Tables(results);
      report.append(tables.format());
      String chart = System.getProperty("chart");
      if (chart != null) {
        Files.writeString(Path.of(chart), Chart.draw(tables));
      }
      report.append(Growth.table(results)).append(Patches.table(results));
    }
    if (parts.contains("FirstUse")) {
      report.append(FirstUse.table());
    }
    if (parts.contains("LargeArray")) {
      report.append('\n').append(LargeArray.run(15_000_000, 64));
    }
    System.out.println(report);
  }

  private static void checkData(CommandLineOptions given) throws Exception {
    String corpus = given.getParameter("corpus").orElse(List.of("")).iterator().next();
    Collection<String> inputs =
        given
            .getParameter("input")
            .orElse(Arrays.stream(Workload.values()).map(Workload::name).toList());
    for (String input : inputs) {
      SameData.check(Workload.valueOf(input), new Documents(corpus));
    }
  }
}
