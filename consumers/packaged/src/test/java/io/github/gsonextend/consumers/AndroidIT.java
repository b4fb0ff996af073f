package io.github.gsonextend.consumers;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.codehaus.mojo.animal_sniffer.Clazz;
import org.codehaus.mojo.animal_sniffer.SignatureChecker;
import org.codehaus.mojo.animal_sniffer.logging.PrintWriterLogger;
import org.junit.BeforeClass;
import org.junit.Test;

/** What Android has at API level 23, the level that Gson checks, is enough. */
public final class AndroidIT {
  /** Classes that load only for a type or a feature that the manual says needs more. */
  private static final String EXEMPT =
      String.join(
          "|",
          "internal/extend/date/",
          "internal/extend/reflect/Optionals",
          "extras/(Iso|JsonInput|Optional|ClassSerializer|Serializer|Strict)",
          "extras/internal/(hibernate|optional|registry|strict|time)/");

  private static Map<String, Clazz> android;

  @BeforeClass
  public static void readSignature() throws Exception {
    try (InputStream in = Files.newInputStream(Jars.ANDROID_23)) {
      android = SignatureChecker.loadClasses(in);
    }
  }

  @Test
  public void animalSnifferFindsNewerApiOnlyInTheExemptClasses() throws Exception {
    for (Path jar : List.of(Jars.DROP_IN, Jars.EXTRAS)) {
      List<String> findings = sniff(jar);
      assertThat(findings.stream().anyMatch(line -> line.contains("java.time.Instant"))).isTrue();
      String exempt = ".*com/google/gson/(" + EXEMPT + ").*";
      assertThat(findings.stream().filter(line -> !line.matches(exempt)).toList()).isEmpty();
    }
  }

  /** The exempt classes must stay out of the way, which no look at signatures can tell. */
  @Test
  public void aProgramRunsWhereOnlyThoseClassesExist() throws Exception {
    Program program = Program.named("android");
    Path app = program.compile(Jars.DROP_IN, Jars.EXTRAS);
    try (URLClassLoader loader = new OldPlatform(app, Jars.DROP_IN, Jars.EXTRAS)) {
      Object main = loader.loadClass("app.Main").getConstructor().newInstance();
      assertThat(main.toString()).isEqualTo(program.expected());
    }
  }

  private static List<String> sniff(Path jar) throws Exception {
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    PrintWriterLogger logger = new PrintWriterLogger(new PrintStream(log, true, UTF_8));
    SignatureChecker checker = new SignatureChecker(android, Set.of("com.google.gson.*"), logger);
    checker.setAnnotationTypes(List.of("com.google.gson.internal.bind.IgnoreJRERequirement"));
    checker.setSourcePath(List.of());
    checker.process(jar.toFile());
    return log.toString(UTF_8).lines().distinct().toList();
  }

  private static final class OldPlatform extends URLClassLoader {
    OldPlatform(Path... jars) throws Exception {
      super(new URL[0], ClassLoader.getPlatformClassLoader());
      for (Path jar : jars) {
        addURL(jar.toUri().toURL());
      }
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
      // The JVM's own machinery for lambdas and reflection, for which Android has its own.
      boolean machinery = name.startsWith("java.lang.invoke.") || name.startsWith("jdk.internal.");
      if (name.matches("javax?[.].*")
          && !machinery
          && !android.containsKey(name.replace('.', '/'))) {
        throw new ClassNotFoundException(name);
      }
      return super.loadClass(name, resolve);
    }
  }
}
