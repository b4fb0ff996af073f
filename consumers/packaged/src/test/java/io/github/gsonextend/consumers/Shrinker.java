package io.github.gsonextend.consumers;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Shrinks, optimises and obfuscates a program with the rules in its libraries. */
public enum Shrinker {
  PROGUARD {
    @Override
    String run(Path output, List<Path> inputs, List<String> rules) throws Exception {
      List<String> all = new ArrayList<>();
      for (Path input : inputs) {
        all.add("-injars '" + input + "'(**.class)");
        for (String name : Jars.read(input).keySet()) {
          if (name.startsWith("META-INF/proguard/")) {
            rules.add(Jars.text(input, name));
          }
        }
      }
      all.add("-outjars '" + output + "' -libraryjars '" + javaBase() + "'");
      all.addAll(rules);
      String classPath = System.getProperty("java.class.path");
      return Command.tool("-cp", classPath, "proguard.ProGuard", "@" + write(output, all))
          .success();
    }
  },

  /** Runs if the property {@code r8.jar} names a jar that has it. */
  R8 {
    @Override
    Program prepare(Program program) {
      // R8 3.3 refuses sealed classes.
      return program.forOldJava();
    }

    @Override
    String run(Path output, List<Path> inputs, List<String> rules) throws Exception {
      List<String> command = new ArrayList<>(List.of("-cp", R8_JAR, "com.android.tools.r8.R8"));
      command.addAll(isDex(output) ? List.of("--min-api", "23") : List.of("--classfile"));
      command.addAll(List.of("--release", "--lib", javaBase() + "", "--output", output + ""));
      // The copy of the platform lacks them.
      rules.add("-dontwarn jdk.internal.**,sun.**");
      command.addAll(List.of("--pg-conf", write(output, rules).toString()));
      inputs.forEach(input -> command.add(input.toString()));
      return Command.tool(command.toArray(String[]::new)).success();
    }
  };

  private static final String R8_JAR = System.getProperty("r8.jar", "");

  /** Returns the program in a form that this shrinker takes. */
  Program prepare(Program program) {
    return program;
  }

  /** Returns the shrunk jar, beside which stands {@code mapping.txt}. R8 makes dex for a zip. */
  Path shrink(String name, List<Path> inputs, String... ownRules) throws Exception {
    Path output = Program.scratch().resolve(name);
    List<String> rules = new ArrayList<>(List.of(ownRules));
    rules.add("-repackageclasses moved -allowaccessmodification");
    rules.add("-printmapping '" + output.resolveSibling("mapping.txt") + "'");
    rules.add("-keep class app.Main* { public static void main(java.lang.String[]); }");
    String log = run(output, inputs, rules);
    if (this == PROGUARD) {
      assertThat(log).doesNotContain("Warning");
    }
    return output;
  }

  abstract String run(Path output, List<Path> inputs, List<String> rules) throws Exception;

  private static boolean isDex(Path output) {
    return output.toString().endsWith(".zip");
  }

  private static Path write(Path output, List<String> rules) throws IOException {
    return Files.write(output.resolveSibling("app.pro"), rules);
  }

  /** The platform's classes, copied once. */
  private static Path javaBase() {
    return Platform.JAR;
  }

  private static final class Platform {
    static final Path JAR = copy();

    /** Not every JDK has jmods, and ProGuard 7.7.0 refuses the class version of Java 25. */
    private static Path copy() {
      Path module = FileSystems.getFileSystem(URI.create("jrt:/")).getPath("/modules/java.base");
      try {
        Map<String, byte[]> classes = Program.files(module);
        classes.putAll(Program.files(module.resolveSibling("java.logging")));
        classes.putAll(Program.files(module.resolveSibling("java.sql")));
        classes.keySet().removeIf(name -> !name.matches("java/.*\\.class"));
        classes.values().forEach(bytes -> ByteBuffer.wrap(bytes).putShort(6, (short) 61));
        return Jars.write(Program.scratch().resolve("java.base.jar"), classes);
      } catch (IOException e) {
        throw new AssertionError(e);
      }
    }
  }

  /** R8 is left out unless the property names it. */
  static Shrinker[] available() {
    return R8_JAR.isEmpty() ? new Shrinker[] {PROGUARD} : values();
  }
}
