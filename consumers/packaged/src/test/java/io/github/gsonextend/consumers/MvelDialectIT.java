package io.github.gsonextend.consumers;

import static com.google.common.truth.Truth.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.Test;

/** Where each jar gets MVEL from. */
public final class MvelDialectIT {
  @Test
  public void theDropInJarUsesTheProgramsOrSaysWhatToAdd() throws Exception {
    Program program = Program.named("dialect");
    Path app = program.compile(Jars.DROP_IN);
    assertThat(Program.run(app, Jars.DROP_IN, Jars.MVEL).success()).isEqualTo(program.expected());
    String failure = Program.run(app, Jars.DROP_IN).failure();
    assertThat(failure).contains("org.mvel:mvel2:2.5.4.Final");
    assertThat(failure).contains("Gson.getAdapter");
  }

  @Test
  public void theDropInJarIsSmallForHavingNone() throws Exception {
    assertThat(Jars.read(Jars.DROP_IN).keySet().stream().filter(name -> name.contains("mvel2")))
        .isEmpty();
    assertThat(Files.size(Jars.DROP_IN)).isLessThan(1_000_000);
  }

  @Test
  public void theRelocatedJarUsesItsOwn() throws Exception {
    Program program = Variant.RELOCATED.program("dialect");
    Path app = program.compile(Jars.RELOCATED);
    assertThat(Program.run(app, Jars.RELOCATED).success()).isEqualTo(program.expected());
  }

  @Test
  public void theRelocatedCopyIsPrivate() throws Exception {
    Map<String, byte[]> files = Jars.read(Jars.RELOCATED);
    assertThat(files).containsKey("io/github/gsonextend/gson/internal/extend/mvel2/MVEL.class");
    files.forEach(
        (name, bytes) -> {
          assertThat(name).doesNotContainMatch("^org/|/mvel2/(jsr223|sh|asm)/|META-INF/services/");
          assertThat(ClassFile.mentions(bytes, "org/mvel2/")).isEmpty();
        });
  }

  @Test
  public void bothWorkAsModules() throws Exception {
    for (Variant variant : Variant.values()) {
      Program program = variant.program("dialect");
      String module = "module app { requires %1$s; requires java.logging; opens app to %1$s; }";
      Path app =
          program
              .with("module-info.java", module.formatted(variant.root))
              .compile(List.of("-p", variant.jar.toString()));
      String modules = Command.path(app, variant.jar);
      Command run =
          variant == Variant.RELOCATED
              ? Command.java("-p", modules, "-m", "app/app.Main")
              : Command.java(
                  "-p",
                  Command.path(app, variant.jar, Jars.MVEL),
                  "--add-modules",
                  "mvel2",
                  "-m",
                  "app/app.Main");
      assertThat(run.success()).isEqualTo(program.expected());
    }
  }
}
