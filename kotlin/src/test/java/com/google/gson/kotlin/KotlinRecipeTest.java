package com.google.gson.kotlin;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assume.assumeTrue;

import com.google.gson.Gson;
import com.google.gson.kotlin.recipe.RecipeKt;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import kotlin.Metadata;
import kotlin.metadata.KmClass;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** The manual's recipe prints what its comments say, also after ProGuard. */
public class KotlinRecipeTest {
  private static final Path SOURCE = Path.of("src/test/kotlin/com/google/gson/kotlin/Recipe.kt");
  private static final String CLASS_PATH = System.getProperty("java.class.path");

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private static String java(String classPath, String... arguments) throws Exception {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-cp", classPath));
    command.addAll(List.of(arguments));
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertWithMessage(printed).that(process.waitFor()).isEqualTo(0);
    return printed;
  }

  private static void assertRuns(String classPath) throws Exception {
    List<String> promised =
        Pattern.compile("println.* // (.*)")
            .matcher(Files.readString(SOURCE))
            .results()
            .map(comment -> comment.group(1))
            .toList();
    assertThat(promised).hasSize(3);
    assertThat(java(classPath, RecipeKt.class.getName()).lines().toList()).isEqualTo(promised);
  }

  private static String input(Class<?> from, String filter) throws Exception {
    Path place = Path.of(from.getProtectionDomain().getCodeSource().getLocation().toURI());
    return "-injars '" + place + "'(" + filter + ")";
  }

  @Test
  public void theManualShowsIt() throws Exception {
    String source = Files.readString(SOURCE);
    assertThat(Files.readString(Path.of("../docs/kotlin.md")))
        .contains(source.substring(source.indexOf("@Convert")));
    assertRuns(CLASS_PATH);
  }

  @Test
  public void afterProGuard() throws Exception {
    File shrunk = new File(folder.getRoot(), "shrunk.jar");
    String classes = "!module-info.class,!META-INF/versions/**,**.class";
    Path rules = folder.newFile("rules.pro").toPath();
    Files.write(
        rules,
        List.of(
            input(RecipeKt.class, "**/recipe/**"),
            input(Gson.class, classes),
            input(KotlinClasses.class, classes),
            input(Metadata.class, classes),
            input(KmClass.class, classes + ",META-INF/services/**"),
            "-outjars '" + shrunk + "'",
            "-libraryjars '" + baseClasses() + "'(!**.jar;!module-info.class)",
            "-include '" + Path.of("../proguard.cfg").toAbsolutePath() + "'",
            "-include '"
                + Path.of("src/main/resources/META-INF/proguard/gson-extend-kotlin.pro")
                    .toAbsolutePath()
                + "'",
            "-keep class **.RecipeKt { public static void main(java.lang.String[]); }",
            "-keep class **.recipe.User { *; }",
            "-dontnote",
            // Optimizing Kotlin's library would take a minute.
            "-dontoptimize"));
    java(CLASS_PATH, "proguard.ProGuard", "@" + rules);
    assertRuns(shrunk.toString());
  }

  private static Path baseClasses() {
    Path base = Path.of(System.getProperty("java.home"), "jmods", "java.base.jmod");
    assumeTrue(
        "ProGuard 7.7 reads the classes of JDK 24 at most",
        Runtime.version().feature() <= 24 && Files.exists(base));
    return base;
  }
}
