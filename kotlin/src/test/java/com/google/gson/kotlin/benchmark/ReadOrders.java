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
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Reads 100 orders from a string into data classes. About half of the defaults are needed. */
@State(Scope.Benchmark)
public class ReadOrders {
  private interface Reading {
    Orders from(String json) throws IOException;
  }

  @Param({"gson-extend", "moshi", "jackson"})
  public String library;

  private Reading reading;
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
    reading = reading(library);
    if (!reading.from(json).getOrders().equals(orders)) {
      throw new IllegalStateException(library + " reads other values");
    }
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

  /** The libraries take turns, each in a JVM of its own, so that a busy moment spoils one round. */
  public static void main(String[] arguments) throws RunnerException {
    int rounds = Integer.getInteger("rounds", 3);
    String[] rivals = {"moshi", "jackson"};
    double[][] ratios = new double[rivals.length][rounds];
    for (int round = 0; round < rounds; round++) {
      double ours = measure("gson-extend");
      for (int i = 0; i < rivals.length; i++) {
        ratios[i][round] = ours / measure(rivals[i]);
      }
    }
    for (int i = 0; i < rivals.length; i++) {
      Arrays.sort(ratios[i]);
      System.out.printf(
          Locale.ROOT,
          "%.2f times as fast as %s (median of %d rounds, from %.2f to %.2f)%n",
          ratios[i][rounds / 2],
          rivals[i],
          rounds,
          ratios[i][0],
          ratios[i][rounds - 1]);
    }
  }

  private static double measure(String library) throws RunnerException {
    return new Runner(
            new OptionsBuilder()
                .include(ReadOrders.class.getName())
                .param("library", library)
                .forks(1)
                .warmupIterations(3)
                .warmupTime(TimeValue.seconds(1))
                .measurementIterations(5)
                .measurementTime(TimeValue.milliseconds(250))
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build())
        .runSingle()
        .getPrimaryResult()
        .getStatistics()
        .getPercentile(50);
  }
}
