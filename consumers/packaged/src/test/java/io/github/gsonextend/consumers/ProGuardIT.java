package io.github.gsonextend.consumers;

import static com.google.common.truth.Truth.assertThat;

import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.BeforeClass;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;
import org.junit.runners.Parameterized.Parameter;
import org.junit.runners.Parameterized.Parameters;

/**
 * A program that ProGuard shrank, optimised and obfuscated with the rules in our jar, and those
 * that the manual leaves to the user.
 */
@RunWith(Parameterized.class)
public final class ProGuardIT {
  @Parameters(name = "{0}")
  public static Variant[] variants() {
    return Variant.values();
  }

  @Parameter public Variant variant;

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

  private static Path javaBase;

  /** Not every JDK has jmods, and ProGuard 7.7.0 refuses the class version of Java 25. */
  @BeforeClass
  public static void copyJavaBase() throws Exception {
    Path module = FileSystems.getFileSystem(URI.create("jrt:/")).getPath("/modules/java.base");
    Map<String, byte[]> classes = Program.files(module);
    classes.putAll(Program.files(module.resolveSibling("java.logging")));
    classes.keySet().removeIf(name -> !name.matches("java/.*\\.class"));
    classes.values().forEach(bytes -> ByteBuffer.wrap(bytes).putShort(6, (short) 61));
    javaBase = Jars.write(Program.scratch().resolve("java.base.jar"), classes);
  }

  @Test
  public void buildsWithoutWarningsAndStillConverts() throws Exception {
    Program program =
        variant.program("features").with("app/MainDialect.java", DIALECT.formatted(variant.root));
    Path app = program.compile(variant.libraries());
    Path shrunk = app.resolveSibling("shrunk.jar");
    Path mapping = app.resolveSibling("mapping.txt");

    List<String> rules = new ArrayList<>();
    rules.add("-injars '" + app + "'");
    for (Path library : variant.libraries()) {
      // Every jar has a manifest, and one output cannot hold several.
      rules.add("-injars '" + library + "'" + (library.equals(variant.jar) ? "" : "(**.class)"));
    }
    if (variant == Variant.DROP_IN) {
      rules.add("-injars '" + Jars.MVEL + "'(**.class)");
    }
    rules.add("-outjars '" + shrunk + "'");
    rules.add("-libraryjars '" + javaBase + "'");
    rules.add("-repackageclasses moved -allowaccessmodification");
    rules.add("-printmapping '" + mapping + "'");
    rules.add("-keep class app.Main* { public static void main(java.lang.String[]); }");
    rules.add("-keep class app.Prices { *; }");
    rules.add("-keep class * implements app.Shape { *; }");
    rules.add(packedRules());
    Path configuration = Files.write(app.resolveSibling("app.pro"), rules);
    String log =
        Command.java(
                "-cp",
                System.getProperty("java.class.path"),
                "proguard.ProGuard",
                "@" + configuration)
            .success();

    assertThat(log).doesNotContain("Warning");
    assertThat(Program.run(shrunk).success()).isEqualTo(program.expected());
    assertThat(Command.java("-cp", shrunk.toString(), "app.MainDialect").success())
        .isEqualTo("{\"sum\":5050}");
    String renamed = Files.readString(mapping);
    assertThat(renamed).containsMatch("app.Stamp -> [a-z]+[.][a-zA-Z]{1,2}:");
    assertThat(renamed).containsMatch("String clerk -> [a-z]\\s");
    assertThat(renamed).containsMatch(variant.root + ".stream.JsonReader -> moved[.][a-zA-Z]+:");
    assertThat(renamed).doesNotContain(variant.root + ".JsonStreamParser ->");
  }

  private String packedRules() throws Exception {
    List<String> names =
        Jars.read(variant.jar).keySet().stream()
            .filter(name -> name.startsWith("META-INF/proguard/"))
            .toList();
    assertThat(names).hasSize(1);
    return Jars.text(variant.jar, names.get(0));
  }
}
