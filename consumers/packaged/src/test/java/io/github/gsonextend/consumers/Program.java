package io.github.gsonextend.consumers;

import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assume.assumeFalse;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** A user's program from {@code src/test/programs}. Its entry point is {@code app.Main}. */
final class Program {
  private static final Path SCRATCH = Path.of("target", "programs").toAbsolutePath();

  private static final String OLD = "old-java";

  private final Map<String, byte[]> sources;

  private Program(Map<String, byte[]> sources) {
    this.sources = sources;
  }

  static Program named(String name) throws IOException {
    return of(files(Path.of("src/test/programs", name)));
  }

  static Program of(Map<String, byte[]> sources) {
    return new Program(new TreeMap<>(sources));
  }

  static Program empty() {
    return of(Map.of());
  }

  /**
   * Puts each {@code Name.java8} in the place of {@code Name.java}, and compiles for Java 11 or 8.
   */
  Program forOldJava() {
    Program copy = of(sources);
    sources.forEach((name, source) -> copy.sources.put(name.replace(".java8", ".java"), source));
    copy.sources.put(OLD, new byte[0]);
    return copy;
  }

  Program with(String file, String source) {
    Program copy = of(sources);
    copy.sources.put(file, source.getBytes(UTF_8));
    return copy;
  }

  /** Points the {@code app.Main*} classes, and not the model, at the relocated Gson. */
  Program relocated() {
    Program copy = of(sources);
    String moved = "import " + Jars.RELOCATED_PACKAGE + ".";
    copy.sources.replaceAll(
        (name, source) ->
            name.startsWith("app/Main")
                ? new String(source, UTF_8)
                    .replace("import com.google.gson.", moved)
                    .getBytes(UTF_8)
                : source);
    return copy;
  }

  /** Returns the jar of the program, compiled against a class path. */
  Path compile(Path... classPath) throws IOException {
    return compile(List.of("-cp", Command.path(classPath)));
  }

  Path compile(List<String> options) throws IOException {
    boolean old = sources.containsKey(OLD);
    if (!old && Command.javaVersion() < 17) {
      return forOldJava().compile(options);
    }
    // ProGuard 7.7.0 does not read the class files of Java 25.
    int release = Math.min(old ? 11 : 17, Command.javaVersion());
    assumeFalse("It needs modules", release == 8 && sources.containsKey("module-info.java"));
    Path folder = scratch();
    Path classes = Files.createDirectory(folder.resolve("classes"));
    List<String> arguments = new ArrayList<>(options);
    arguments.addAll(
        List.of("--release", String.valueOf(release), "-proc:none", "-encoding", "UTF-8"));
    arguments.addAll(List.of("-d", classes.toString()));
    for (Path source : writeTo(folder.resolve("src"))) {
      if (source.toString().endsWith(".java")) {
        arguments.add(source.toString());
      }
    }
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler().run(null, log, log, arguments.toArray(String[]::new));
    assumeFalse("It needs records", old && log.toString(UTF_8).contains("record "));
    assertWithMessage(log.toString(UTF_8)).that(status).isEqualTo(0);
    return Jars.write(folder.resolve("app.jar"), files(classes));
  }

  List<Path> writeTo(Path folder) throws IOException {
    List<Path> written = new ArrayList<>();
    for (Map.Entry<String, byte[]> source : sources.entrySet()) {
      Path file = folder.resolve(source.getKey());
      Files.createDirectories(file.getParent());
      written.add(Files.write(file, source.getValue()));
    }
    return written;
  }

  /** What a correct run prints: the program's {@code expected.txt}. */
  String expected() {
    return new String(sources.get("expected.txt"), UTF_8);
  }

  static Command run(Path... classPath) throws IOException, InterruptedException {
    return Command.java("-cp", Command.path(classPath), "app.Main");
  }

  /** Returns a new folder, which stays in {@code target} for a look after a failure. */
  static Path scratch() throws IOException {
    return Files.createTempDirectory(Files.createDirectories(SCRATCH), "");
  }

  static Map<String, byte[]> files(Path folder) throws IOException {
    Map<String, byte[]> files = new TreeMap<>();
    try (Stream<Path> walk = Files.walk(folder)) {
      for (Path file : walk.filter(Files::isRegularFile).toList()) {
        files.put(folder.relativize(file).toString().replace('\\', '/'), Files.readAllBytes(file));
      }
    }
    return files;
  }
}
