package io.github.gsonextend.consumers;

import static com.google.common.truth.Truth.assertWithMessage;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A finished process: its exit status, and its output and errors as one text. */
record Command(int status, String output) {
  private static final Path JDK =
      Path.of(System.getProperty("other.jdk", System.getProperty("java.home")));

  static Command run(Path directory, List<String> command)
      throws IOException, InterruptedException {
    return run(directory, Map.of(), command);
  }

  static Command run(Path directory, Map<String, String> environment, List<String> command)
      throws IOException, InterruptedException {
    Path log = Files.createTempFile("command", ".log");
    try {
      ProcessBuilder builder = new ProcessBuilder(command).directory(directory.toFile());
      builder.environment().putAll(environment);
      builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
      Process process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
      if (!process.waitFor(10, TimeUnit.MINUTES)) {
        process.destroyForcibly();
        throw new AssertionError("No end to " + command + ":\n" + Files.readString(log));
      }
      return new Command(process.exitValue(), Files.readString(log).replace("\r\n", "\n"));
    } finally {
      Files.delete(log);
    }
  }

  /** Starts the JVM for programs, in a zone and locale that do not vary. */
  static Command java(String... arguments) throws IOException, InterruptedException {
    return start(JDK, arguments);
  }

  /** Starts a JVM like the one that runs the tests. */
  static Command tool(String... arguments) throws IOException, InterruptedException {
    return start(Path.of(System.getProperty("java.home")), arguments);
  }

  /** The major version of the JVM for programs. */
  static int javaVersion() {
    return Version.MAJOR;
  }

  private static final class Version {
    static final int MAJOR = ask();

    /** Not every JDK has a {@code release} file. */
    private static int ask() {
      try {
        String settings = java("-XshowSettings:properties", "-version").success();
        Matcher version =
            Pattern.compile("java[.]specification[.]version = (?:1[.])?(\\d+)").matcher(settings);
        assertWithMessage(settings).that(version.find()).isTrue();
        return Integer.parseInt(version.group(1));
      } catch (IOException | InterruptedException e) {
        throw new AssertionError(e);
      }
    }
  }

  private static Command start(Path jdk, String... arguments)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(jdk.resolve("bin").resolve("java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
    command.addAll(List.of("-Duser.timezone=UTC", "-Duser.language=en"));
    command.addAll(List.of("-Dfile.encoding=UTF-8", "-Dstdout.encoding=UTF-8"));
    command.addAll(List.of(arguments));
    return run(Path.of("."), command);
  }

  static String path(Path... entries) {
    return Stream.of(entries).map(Path::toString).collect(Collectors.joining(File.pathSeparator));
  }

  /** Returns the output, having checked that the process succeeded. */
  String success() {
    assertWithMessage(output).that(status).isEqualTo(0);
    return output;
  }

  /** Returns the output, having checked that the process failed. */
  String failure() {
    assertWithMessage(output).that(status).isNotEqualTo(0);
    return output;
  }
}
