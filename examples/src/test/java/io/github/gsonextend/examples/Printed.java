package io.github.gsonextend.examples;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.List;

/** Runs a recipe and takes what it prints. */
public final class Printed {
  /** A recipe's {@code main}. */
  public interface Recipe {
    void run(String[] arguments) throws Exception;
  }

  private Printed() {}

  /** The lines, with ' in place of ". */
  public static List<String> by(Recipe recipe) throws Exception {
    PrintStream console = System.out;
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    System.setOut(new PrintStream(output, true, UTF_8));
    try {
      recipe.run(new String[0]);
    } finally {
      System.setOut(console);
    }
    return output.toString(UTF_8).replace('"', '\'').lines().toList();
  }
}
