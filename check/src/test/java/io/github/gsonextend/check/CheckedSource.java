package io.github.gsonextend.check;

import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;

/** What {@link Main} made of some classes in the package {@code app}. */
record CheckedSource(int status, String output, Path out) {
  private static final String HEAD =
      """
      package app;
      import com.google.gson.extend.*;
      import com.google.gson.extend.annotations.*;
      import com.google.gson.annotations.*;
      import com.google.gson.typeadapters.*;
      import java.lang.annotation.*;
      import java.time.*;
      import java.util.*;
      """;

  static CheckedSource of(Path folder, String source) throws IOException {
    return run(folder, compile(folder, source).toString());
  }

  static Path compile(Path folder, String source) throws IOException {
    Path file = Files.writeString(folder.resolve("Source.java"), HEAD + source);
    Path classes = folder.resolve("classes");
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, log, log, "-proc:none", "-d", classes.toString(), file.toString());
    assertWithMessage(log.toString(UTF_8)).that(status).isEqualTo(0);
    return classes;
  }

  static CheckedSource run(Path folder, String classes) {
    Path out = folder.resolve("out");
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    PrintStream print = new PrintStream(log, true, UTF_8);
    int status = Main.run(new String[] {classes, "--out", out.toString()}, print, print);
    return new CheckedSource(status, log.toString(UTF_8), out);
  }

  /** Checks that there is one mistake for each pattern, and no other. */
  void hasMistakes(String... patterns) {
    List<String> mistakes =
        output.lines().filter(line -> !line.matches("See .*|gson-extend checked .*")).toList();
    for (String pattern : patterns) {
      assertWithMessage("%s in\n%s", pattern, output)
          .that(mistakes.stream().filter(line -> line.matches(".*" + pattern + ".*")).count())
          .isEqualTo(1);
    }
    assertWithMessage(output).that(mistakes).hasSize(patterns.length);
    assertWithMessage(output).that(status).isEqualTo(patterns.length == 0 ? 0 : 1);
  }

  String rules() throws IOException {
    hasMistakes();
    return Files.readString(out.resolve("META-INF/proguard/gson-extend-app.pro"));
  }

  String metadata() throws IOException {
    hasMistakes();
    return Files.readString(
        out.resolve("META-INF/native-image/app/gson-extend/reachability-metadata.json"));
  }
}
