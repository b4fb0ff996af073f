package io.github.gsonextend.consumers;

import static com.google.common.truth.Truth.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;
import org.junit.runners.Parameterized.Parameter;
import org.junit.runners.Parameterized.Parameters;

/**
 * A program that ProGuard or R8 shrank, optimised and obfuscated with the rules in our jar, and
 * those that the manual leaves to the user.
 */
@RunWith(Parameterized.class)
public final class ShrinkerIT {
  @Parameters(name = "{0} {1}")
  public static List<Object[]> cases() {
    List<Object[]> cases = new ArrayList<>();
    for (Shrinker shrinker : Shrinker.available()) {
      for (Variant variant : Variant.values()) {
        cases.add(new Object[] {shrinker, variant});
      }
    }
    return cases;
  }

  @Parameter(0)
  public Shrinker shrinker;

  @Parameter(1)
  public Variant variant;

  private static final String DIALECT =
      """
      package app;
      import com.google.gson.extend.annotations.Convert;
      public final class MainDialect {
        @Convert(dialect = Convert.Dialect.MVEL, toJsonExpression = "n = 0; foreach (i : field) { n += Math.abs(i) }; n")
        int sum = 100;
        public static void main(String[] args) {
          System.out.print(new %s.Gson().toJson(new MainDialect()));
        }
      }
      """;

  @Test
  public void stillConverts() throws Exception {
    Program program =
        shrinker
            .prepare(variant.program("features"))
            .with("app/MainDialect.java", DIALECT.formatted(variant.root));
    List<Path> inputs = new ArrayList<>(List.of(program.compile(variant.libraries())));
    inputs.addAll(List.of(variant.libraries()));
    if (variant == Variant.DROP_IN) {
      inputs.add(Jars.MVEL);
    }
    Path shrunk =
        shrinker.shrink(
            "shrunk.jar",
            inputs,
            shrinker == Shrinker.R8 ? "-keep class app.Document { *; }" : "",
            "-keep class app.Prices { *; }",
            "-keep class * implements app.Shape { *; }");

    assertThat(Program.run(shrunk).success()).isEqualTo(program.expected());
    assertThat(Command.java("-cp", shrunk.toString(), "app.MainDialect").success())
        .isEqualTo("{\"sum\":5050}");
    String renamed = Files.readString(shrunk.resolveSibling("mapping.txt"));
    assertThat(renamed).containsMatch("app.Stamp -> [a-z]+[.][a-zA-Z0-9]{1,2}:");
    assertThat(renamed).containsMatch(variant.root + ".stream.JsonReader -> moved[.]\\w+:");
    assertThat(renamed).doesNotContain(variant.root + ".JsonStreamParser ->");
  }
}
