package io.github.gsonextend.consumers;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static io.github.gsonextend.consumers.Workshop.recipe;
import static org.junit.Assume.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.BeforeClass;
import org.junit.ClassRule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/**
 * Follows {@code docs/installing.md} from a fresh clone of the last commit, with projects outside
 * the checkout. Retrofit's converter is what brings stock Gson into them.
 */
public final class BuildRecipeIT {
  @ClassRule public static final TemporaryFolder folder = new TemporaryFolder();

  private static final String RETROFIT =
      "<dependency><groupId>com.squareup.retrofit2</groupId>"
          + "<artifactId>converter-gson</artifactId><version>3.0.0</version></dependency>";

  private static Workshop workshop;
  private static Path clone;
  private static Program person;

  @BeforeClass
  public static void cloneAndInstall() throws Exception {
    person = Program.named("person");
    workshop = new Workshop(folder.newFolder().toPath());
    clone = cloneCheckout();
    workshop.run(clone, recipe("install")).success();
  }

  @Test
  public void anotherFolderAndTimeZoneGiveTheSameBytes() throws Exception {
    Path second = cloneCheckout();
    String build = recipe("install").replace("install", "package");
    workshop.run(second, Map.of("TZ", "Pacific/Chatham"), build).success();
    for (Path jar : List.of(Jars.DROP_IN, Jars.EXTRAS, Jars.RELOCATED)) {
      for (Path file :
          List.of(jar, Jars.classified(jar, "sources"), Jars.classified(jar, "javadoc"))) {
        Path relative = Jars.CHECKOUT.relativize(file);
        assertWithMessage("offset of the first difference in %s", relative)
            .that(Files.mismatch(clone.resolve(relative), second.resolve(relative)))
            .isEqualTo(-1);
      }
    }
  }

  @Test
  public void exclusionsLeaveOnlyOurGson() throws Exception {
    Path project = project(person, recipe("exclusions"), "");
    assertThat(buildAndRun(workshop, project)).containsExactly(name(Jars.DROP_IN));
  }

  @Test
  public void oneManagedVersionReplacesGsonFromAnInHouseRepository() throws Exception {
    Path inHouse = folder.newFolder().toPath();
    String url = inHouse.toUri().toString();
    workshop.run(clone, recipe("deploy").replaceFirst("https://\\S+", url)).success();
    String stem = "gson-" + Jars.VERSION;
    assertThat(Program.files(inHouse.resolve("com/google/code/gson/gson/" + Jars.VERSION)).keySet())
        .containsAtLeast(
            stem + ".jar", stem + ".pom", stem + "-sources.jar", stem + "-javadoc.jar");

    String body =
        recipe("managed")
            + "<dependencies>%s</dependencies>".formatted(RETROFIT)
            + "<repositories><repository><id>in-house</id><url>%s</url></repository></repositories>"
                .formatted(url);
    Workshop colleague = new Workshop(folder.newFolder().toPath());
    assertThat(buildAndRun(colleague, project(person, body, ""))).containsExactly(stem + ".jar");
    // Deploying installs too.
    assertThat(buildAndRun(workshop, project(person, body.replaceAll("<repositories>.*", ""), "")))
        .containsExactly(stem + ".jar");
  }

  @Test
  public void theRelocatedJarRunsBesideATransitiveGson() throws Exception {
    String body = "<dependencies>" + RETROFIT + recipe("relocated") + "</dependencies>";
    assertThat(buildAndRun(workshop, project(person.relocated(), body, "")))
        .containsExactly("gson-2.13.1.jar", name(Jars.RELOCATED));
  }

  @Test
  public void gradleSubstitutesATransitiveGson() throws Exception {
    Path project = folder.newFolder().toPath();
    assumeTrue("gradle runs on this JDK", runsGradle(project));
    person.writeTo(project.resolve("src/main/java"));
    Files.writeString(
        project.resolve("build.gradle"),
        """
        apply plugin: 'java'
        compileJava.options.encoding = 'UTF-8'
        repositories { mavenLocal(); mavenCentral() }
        dependencies { implementation 'com.squareup.retrofit2:converter-gson:3.0.0' }
        %s
        task classPath(dependsOn: classes) {
          doLast { file('classpath').text = sourceSets.main.runtimeClasspath.asPath }
        }
        """
            .formatted(recipe("gradle")));
    gradle(project, "classPath").success();
    assertThat(run(Files.readString(project.resolve("classpath"))))
        .containsExactly(name(Jars.DROP_IN));
  }

  private static Path cloneCheckout() throws Exception {
    Path copy = folder.newFolder().toPath();
    Command.run(copy, List.of("git", "clone", Jars.CHECKOUT.toUri().toString(), ".")).success();
    return copy;
  }

  private static Path project(Program program, String body, String plugin) throws IOException {
    Path project = folder.newFolder().toPath();
    program.writeTo(project.resolve("src/main/java"));
    Files.writeString(
        project.resolve("pom.xml"),
        """
        <project>
          <modelVersion>4.0.0</modelVersion>
          <groupId>example</groupId><artifactId>app</artifactId><version>1</version>
          <properties>
            <maven.compiler.release>17</maven.compiler.release>
            <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
          </properties>
          %s
          <build><plugins>
            <plugin><artifactId>maven-resources-plugin</artifactId><version>3.5.0</version></plugin>
            <plugin><artifactId>maven-compiler-plugin</artifactId><version>3.16.0</version></plugin>
            <plugin><artifactId>maven-dependency-plugin</artifactId><version>3.11.0</version></plugin>
            %s
          </plugins></build>
        </project>
        """
            .formatted(body, plugin));
    return project;
  }

  private static List<String> buildAndRun(Workshop maven, Path project) throws Exception {
    maven
        .run(project, "mvn compile dependency:build-classpath -Dmdep.outputFile=classpath")
        .success();
    String libraries = Files.readString(project.resolve("classpath"));
    return run(project.resolve("target/classes") + File.pathSeparator + libraries);
  }

  /** Checks the Person example on a class path, and returns the Gson jars on it. */
  private static List<String> run(String classPath) throws Exception {
    assertThat(Command.tool("-cp", classPath, "app.Main").success()).isEqualTo(person.expected());
    return Stream.of(classPath.split(File.pathSeparator))
        .map(entry -> name(Path.of(entry)))
        .filter(name -> name.startsWith("gson-"))
        .toList();
  }

  private static boolean runsGradle(Path emptyProject) throws InterruptedException {
    try {
      Files.writeString(emptyProject.resolve("build.gradle"), "apply plugin: 'java'");
      return gradle(emptyProject, "help").status() == 0;
    } catch (IOException notInstalled) {
      return false;
    }
  }

  private static Command gradle(Path project, String task)
      throws IOException, InterruptedException {
    String local = "-Dmaven.repo.local=" + workshop.repository;
    return Command.run(project, List.of("gradle", "--no-daemon", local, "-g", "home", task));
  }

  private static String name(Path file) {
    return file.getFileName().toString();
  }
}
