package io.github.gsonextend.metrics;

import com.google.gson.Gson;
import io.github.gsonextend.metrics.model.Married;
import io.github.gsonextend.metrics.model.Person;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * Times the first call in a new JVM. This is outside JMH, whose harness would have loaded many of
 * the JDK's classes that the call needs.
 */
final class FirstUse {
  private static final int LAUNCHES = 41;

  private FirstUse() {}

  static String table() throws IOException, InterruptedException {
    StringBuilder table = new StringBuilder("\n| first use | Gson | gson-extend | ratio |\n");
    table.append("|---|---|---|---|\n");
    for (String call : List.of("toJson", "fromJson", "converted")) {
      double[] stock = new double[LAUNCHES];
      double[] ours = new double[LAUNCHES];
      for (int i = 0; i < LAUNCHES; i++) {
        stock[i] = millis(GsonLoader.stockJar(), call.equals("converted") ? "toJson" : call);
        ours[i] = millis(GsonLoader.locationOf(Gson.class), call);
      }
      table.append(
          String.format(
              Locale.ROOT,
              "| %s | %.1f ms | %.1f ms | %.2f |\n",
              call.equals("converted")
                  ? "`toJson` of a class with one expression"
                  : "`new Gson()." + call + "(x)`",
              median(stock),
              median(ours),
              median(ours) / median(stock)));
    }
    return table.toString();
  }

  private static double millis(Path jar, String call) throws IOException, InterruptedException {
    return Long.parseLong(Jvm.run(jar, List.of(), Call.class, call)) / 1e6;
  }

  private static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }

  /** Prints the nanoseconds that the call took. */
  static final class Call {
    private Call() {}

    private static void converted() {
      Married.ByExpression person = new Married.ByExpression();
      person.name = "Ada";
      long start = System.nanoTime();
      String json = new Gson().toJson(person);
      System.out.println(System.nanoTime() - start);
      System.exit(json.contains(Married.NO) ? 0 : 1);
    }

    public static void main(String[] arguments) {
      if (arguments[0].equals("converted")) {
        converted();
        return;
      }
      String json = "{\"name\":\"Ada\",\"age\":36,\"married\":true}";
      Person person = new Person();
      person.name = "Ada";
      person.age = 36;
      person.married = true;

      long start = System.nanoTime();
      boolean right =
          arguments[0].equals("toJson")
              ? new Gson().toJson(person).equals(json)
              : new Gson().fromJson(json, Person.class).age == person.age;
      System.out.println(System.nanoTime() - start);
      System.exit(right ? 0 : 1);
    }
  }
}
