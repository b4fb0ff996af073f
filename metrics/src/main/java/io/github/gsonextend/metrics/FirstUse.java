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
  private static final int LAUNCHES = 201;

  private FirstUse() {}

  static String table() throws IOException, InterruptedException {
    StringBuilder table = new StringBuilder("\n| first use | Gson | gson-extend | ratio |\n");
    table.append("|---|---|---|---|\n");
    for (String model : List.of("plain", "converted")) {
      for (String call : List.of("toJson", "fromJson")) {
        double[] stock = new double[LAUNCHES];
        double[] ours = new double[LAUNCHES];
        double[] ratios = new double[LAUNCHES];
        for (int i = 0; i < LAUNCHES; i++) {
          stock[i] = millis(GsonLoader.stockJar(), call, "plain");
          ours[i] = millis(GsonLoader.locationOf(Gson.class), call, model);
          ratios[i] = ours[i] / stock[i];
        }
        table.append(
            String.format(
                Locale.ROOT,
                "| `%s` of a %s | %.1f ms | %.1f ms | %.2f |\n",
                call,
                model.equals("plain") ? "plain class" : "class with one `@Convert`",
                median(stock),
                median(ours),
                median(ratios)));
      }
    }
    return table.toString();
  }

  private static double millis(Path jar, String call, String model)
      throws IOException, InterruptedException {
    return Long.parseLong(Jvm.run(jar, List.of(), Call.class, call, model)) / 1e6;
  }

  private static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }

  /** Prints the nanoseconds that the call took. */
  static final class Call {
    private Call() {}

    private static void converted(boolean writes) {
      Married.ByExpression person = new Married.ByExpression();
      person.name = "Ada";
      String json = "{\"name\":\"Ada\",\"married\":\"" + Married.YES + "\"}";

      long start = System.nanoTime();
      boolean right =
          writes
              ? new Gson().toJson(person).contains(Married.NO)
              : new Gson().fromJson(json, Married.ByExpression.class).married;
      System.out.println(System.nanoTime() - start);
      System.exit(right ? 0 : 1);
    }

    public static void main(String[] arguments) {
      if (arguments[1].equals("converted")) {
        converted(arguments[0].equals("toJson"));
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
