package io.github.gsonextend.check;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** Has real Maven build {@code src/test/sample}, with the entry that the manual gives. */
public final class SampleProjectIT {
  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Test
  public void typosStopTheBuild() throws Exception {
    Path project =
        sample(
            Map.of(
                "toUpperCase", "toUppercase",
                "yyyy-MM", "YYYY-MM",
                "getTitle", "getTitel",
                "field.label", "field.lable"));

    String log = maven(project, 1);

    assertThat(log).containsMatch("ERROR.* field shop.Basket.articles .*'lable'.*'label'");
    assertThat(log).containsMatch("ERROR.* field shop.Buyer.name .*'getTitel'.*'getTitle'");
    assertThat(log).containsMatch("ERROR.* field shop.models.Parcel.code .*column 7");
    assertThat(log).containsMatch("ERROR.*unmeant: field shop.models.Parcel.sent .*column 1");
    assertThat(log).contains("checked 4 classes and found 4 mistakes.");
  }

  @Test
  public void theJarGetsRulesAndMetadata() throws Exception {
    Path project = sample(Map.of());

    assertThat(maven(project, 0)).contains("checked 4 classes and found no mistake.");

    try (FileSystem jar = FileSystems.newFileSystem(project.resolve("app/target/app-1.jar"))) {
      String rules = Files.readString(jar.getPath("META-INF/proguard/gson-extend-shop-app.pro"));
      assertThat(rules).containsMatch("class shop.Article \\{[^}]* label\\(\\);");
      assertThat(rules).containsMatch("class shop.Paid.DefaultImpls \\{[^}]* getCard.annotations");
      assertThat(rules).containsMatch("class shop.Buyer \\{[^}]* getTitle\\(\\);");
      assertThat(rules).containsMatch("class shop.models.Parcel \\{[^}]* sent;");
      String metadata =
          Files.readString(
              jar.getPath("META-INF/native-image/shop/app/gson-extend/reachability-metadata.json"));
      assertThat(metadata).contains("\"shop.Article\"");
      assertThat(ImageSchema.violations(metadata)).isEmpty();
    }
  }

  private Path sample(Map<String, String> typos) throws IOException {
    String manual = Files.readString(Path.of("../docs/check.md"));
    String entry = manual.substring(manual.indexOf("<plugin>\n"), manual.indexOf("</plugin>") + 9);
    Path source = Path.of("src/test/sample");
    Path project = folder.newFolder().toPath();
    try (Stream<Path> walk = Files.walk(source)) {
      for (Path file : walk.filter(Files::isRegularFile).toList()) {
        String text = Files.readString(file).replace("<!-- the check -->", entry);
        for (Map.Entry<String, String> typo : typos.entrySet()) {
          text = text.replace(typo.getKey(), typo.getValue());
        }
        Path copy = project.resolve(source.relativize(file));
        Files.createDirectories(copy.getParent());
        Files.writeString(copy, text);
      }
    }
    return project;
  }

  private static String maven(Path project, int status) throws Exception {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("maven.home"), "bin", "mvn").toString());
    command.addAll(List.of("--batch-mode", "--no-transfer-progress", "package"));
    command.add("-Dmaven.repo.local=" + System.getProperty("sample.repository"));
    command.add("-Dcache=" + Path.of(System.getProperty("maven.repository")).toUri());
    for (String name : List.of("our.version", "sample.kotlin", "sample.lombok")) {
      command.add("-D" + name + "=" + System.getProperty(name));
    }
    Path log = project.resolve("build.log");
    ProcessBuilder builder = new ProcessBuilder(command).directory(project.toFile());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().merge("MAVEN_OPTS", " -XX:TieredStopAtLevel=1", String::concat);
    Process process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    if (!process.waitFor(10, TimeUnit.MINUTES)) {
      process.destroyForcibly().waitFor();
    }
    String output = Files.readString(log);
    assertWithMessage(output).that(process.exitValue()).isEqualTo(status);
    return output;
  }
}
