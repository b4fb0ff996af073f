package com.google.gson.kotlin.benchmark;

import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.module.kotlin.ExtensionsKt;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.kotlin.KotlinClasses;
import com.squareup.moshi.JsonAdapter;
import com.squareup.moshi.Moshi;
import com.squareup.moshi.kotlin.reflect.KotlinJsonAdapterFactory;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Reads 100 orders from a string into data classes. About half of the defaults are needed. */
@State(Scope.Benchmark)
public class ReadOrders {
  private interface Reading {
    Orders from(String json) throws IOException;
  }

  private static final List<String> LIBRARIES = List.of("gson-extend", "moshi", "jackson");

  private final List<Reading> readings = new ArrayList<>();
  private Reading reading;
  private int turn;
  private String json;

  @Setup
  public void prepare() throws IOException {
    Random random = new Random(1);
    List<Order> orders = new ArrayList<>();
    for (int i = 0; i < 100; i++) {
      List<Line> lines = new ArrayList<>();
      for (int n = random.nextInt(5); n >= 0; n--) {
        String note = random.nextBoolean() ? "gift wrap" : null;
        lines.add(
            new Line(
                "SKU-" + random.nextInt(99999),
                1 + random.nextInt(2),
                random.nextInt(9999) / 100.0,
                note));
      }
      Customer customer =
          new Customer(
              i, "Customer " + i, i % 3 == 0 ? null : i + "@example.com", random.nextBoolean());
      orders.add(
          new Order(
              1_000_000L + i, customer, lines, List.of("web", "new"), i % 2 == 0 ? "EUR" : "USD"));
    }
    json =
        new Gson()
            .toJson(new Orders(orders))
            .replaceAll(",\"(quantity\":1|active\":true|currency\":\"EUR\")", "");
    for (String library : LIBRARIES) {
      Reading each = reading(library);
      if (!each.from(json).getOrders().equals(orders)) {
        throw new IllegalStateException(library + " reads other values");
      }
      readings.add(each);
    }
  }

  @Setup(Level.Iteration)
  public void nextTurn() {
    reading = readings.get(turn++ % readings.size());
  }

  private static Reading reading(String library) {
    if (library.equals("moshi")) {
      JsonAdapter<Orders> adapter =
          new Moshi.Builder().addLast(new KotlinJsonAdapterFactory()).build().adapter(Orders.class);
      return adapter::fromJson;
    } else if (library.equals("jackson")) {
      ObjectReader reader = ExtensionsKt.jacksonObjectMapper().readerFor(Orders.class);
      return reader::readValue;
    }
    Gson gson = KotlinClasses.configure(new GsonBuilder()).create();
    return text -> gson.fromJson(text, Orders.class);
  }

  @Benchmark
  public Orders read() throws IOException {
    return reading.from(json);
  }

  /** The libraries take turns in one JVM, so that a machine whose speed drifts slows them alike. */
  public static void main(String[] arguments) throws RunnerException {
    int rounds = Integer.getInteger("rounds", 25);
    int count = LIBRARIES.size();
    Options options =
        new OptionsBuilder()
            .include(ReadOrders.class.getName())
            .forks(1)
            .warmupIterations(6 * count)
            .warmupTime(TimeValue.milliseconds(500))
            .measurementIterations(rounds * count)
            .measurementTime(TimeValue.milliseconds(50))
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT)
            .build();
    double[] speeds =
        new Runner(options)
            .runSingle().getBenchmarkResults().stream()
                .flatMap(fork -> fork.getIterationResults().stream())
                .mapToDouble(iteration -> iteration.getPrimaryResult().getScore())
                .toArray();
    for (int rival = 1; rival < count; rival++) {
      double[] ratios = new double[rounds];
      for (int round = 0; round < rounds; round++) {
        ratios[round] = speeds[round * count] / speeds[round * count + rival];
      }
      Arrays.sort(ratios);
      System.out.printf(
          Locale.ROOT,
          "%.2f times as fast as %s (median of %d rounds, from %.2f to %.2f)%n",
          ratios[rounds / 2],
          LIBRARIES.get(rival),
          rounds,
          ratios[0],
          ratios[rounds - 1]);
    }
  }
}
