package io.github.gsonextend.consumers;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.Assume.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;
import org.junit.runners.Parameterized.Parameter;
import org.junit.runners.Parameterized.Parameters;

/** What holds for both self-contained jars. */
@RunWith(Parameterized.class)
public final class PublishedJarsIT {
  @Parameters(name = "{1}")
  public static List<Object[]> jars() {
    return List.of(
        new Object[] {Jars.DROP_IN, "com/google/gson/"},
        new Object[] {Jars.RELOCATED, "io/github/gsonextend/gson/"});
  }

  @Parameter(0)
  public Path jar;

  @Parameter(1)
  public String root;

  @Test
  public void bytecodeIsForJava8() throws Exception {
    Map<String, byte[]> files = Jars.read(jar);
    files.keySet().removeIf(name -> !name.endsWith(".class") || name.startsWith("META-INF/"));
    assertThat(files).containsKey(root + "Gson.class");
    files.forEach(
        (name, bytes) -> assertWithMessage(name).that(ClassFile.majorVersion(bytes)).isAtMost(52));
  }

  @Test
  public void anotherUserCanReadIt() throws Exception {
    assumeTrue(jar.getFileSystem().supportedFileAttributeViews().contains("posix"));
    assertThat(Files.getPosixFilePermissions(jar)).contains(PosixFilePermission.OTHERS_READ);
  }

  @Test
  public void publishedPomNeedsNothing() throws Exception {
    String pom = Files.readString(jar.getParent().resolveSibling(".flattened-pom.xml"));
    assertThat(pom).contains("<version>" + Jars.VERSION + "</version>");
    assertThat(pom).contains("<name>Apache-2.0</name>");
    String unforced = "(?s)<dependency>((?!</dependency>).)*(<optional>true|<scope>provided)<";
    assertThat(pom.replaceAll(unforced, "")).doesNotContain("<dependency>");
    assertThat(pom.contains("<artifactId>mvel2<")).isEqualTo(jar.equals(Jars.DROP_IN));
    assertThat(pom).doesNotContain("<parent>");
  }

  @Test
  public void holdsOnlyOurPackagesAndMetadata() throws Exception {
    for (String name : Jars.read(jar).keySet()) {
      assertThat(name).containsMatch("^(META-INF/|com/google/gson/extend/|" + root + ")");
    }
  }

  @Test
  public void carriesTheLicenceAndNotice() throws Exception {
    for (Path archive : List.of(jar, Jars.classified(jar, "sources"))) {
      for (String name : List.of("LICENSE", "NOTICE")) {
        assertThat(Jars.text(archive, "META-INF/" + name))
            .isEqualTo(Files.readString(Jars.CHECKOUT.resolve(name)));
      }
    }
  }

  @Test
  public void sourcesAreThePatchedTreeAndCompile() throws Exception {
    Path sources = Jars.classified(jar, "sources");
    assertThat(Jars.text(sources, root + "internal/bind/ReflectiveTypeAdapterFactory.java"))
        .startsWith("// Modified by gson-extend");
    Map<String, byte[]> files = Jars.read(sources);
    assertThat(files.keySet().stream().filter(name -> name.startsWith(".git")).toList()).isEmpty();
    files.remove("module-info.java");

    Path compiled =
        Program.of(files)
            .compile(
                Jars.containing(org.jspecify.annotations.Nullable.class),
                Jars.containing(com.google.errorprone.annotations.InlineMe.class));
    assertThat(topLevelClasses(compiled)).containsExactlyElementsIn(topLevelClasses(jar));
  }

  @Test
  public void javadocCoversThePublicApi() throws Exception {
    Set<String> pages = Jars.read(Jars.classified(jar, "javadoc")).keySet();
    assertThat(pages)
        .containsAtLeast(
            "index.html",
            root + "Gson.html",
            root + "extend/GsonExtensionException.html",
            "com/google/gson/extend/annotations/Convert.html");
    assertThat(pages.stream().filter(page -> page.contains("/internal/")).toList()).isEmpty();
  }

  private static Set<String> topLevelClasses(Path jar) throws Exception {
    Set<String> names = Jars.read(jar).keySet();
    names.removeIf(name -> !name.matches("[\\w/]+\\.class") || name.contains("/mvel2/"));
    return names;
  }
}
