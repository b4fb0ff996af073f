package io.github.gsonextend.consumers;

import static com.google.common.truth.Truth.assertThat;

import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import org.junit.Test;

/** The drop-in jar stands in for Gson's. */
public final class DropInJarIT {
  @Test
  public void isGsonsModuleWithTwoMorePackages() {
    ModuleDescriptor ours = module(Jars.DROP_IN);
    ModuleDescriptor stock = module(Jars.STOCK);
    assertThat(ours.isAutomatic()).isFalse();
    assertThat(ours.name()).isEqualTo(stock.name());
    assertThat(ours.exports()).containsAtLeastElementsIn(stock.exports());
    assertThat(
            ours.exports().stream()
                .filter(export -> !stock.exports().contains(export) && !export.isQualified())
                .map(ModuleDescriptor.Exports::toString)
                .toList())
        .containsExactly("com.google.gson.extend", "com.google.gson.extend.annotations");
    assertThat(
            ours.requires().stream()
                .filter(r -> !r.modifiers().contains(ModuleDescriptor.Requires.Modifier.STATIC))
                .map(ModuleDescriptor.Requires::name)
                .toList())
        .containsExactly("java.base");
  }

  @Test
  public void isGsonsBundle() throws Exception {
    Attributes ours = manifest(Jars.DROP_IN);
    Attributes stock = manifest(Jars.STOCK);
    for (String header : List.of("Bundle-SymbolicName", "Require-Capability", "Multi-Release")) {
      assertThat(ours.getValue(header)).isEqualTo(stock.getValue(header));
    }
    assertThat(ours.getValue("Bundle-Version")).startsWith(stock.getValue("Bundle-Version") + ".");
    assertThat(exports(ours)).containsAtLeastElementsIn(exports(stock));
    String version = ";version=\"" + Jars.GSON_VERSION + "\"";
    assertThat(exports(ours))
        .containsAtLeast(
            "com.google.gson.extend" + version, "com.google.gson.extend.annotations" + version);
  }

  @Test
  public void hasEveryTopLevelClassOfGson() throws Exception {
    Set<String> classes = Jars.read(Jars.STOCK).keySet();
    classes.removeIf(name -> !name.matches("com/[\\w/]+\\.class"));
    assertThat(Jars.read(Jars.DROP_IN).keySet()).containsAtLeastElementsIn(classes);
  }

  @Test
  public void carriesShrinkerRulesWhereGsonDoes() throws Exception {
    String name = "META-INF/proguard/gson.pro";
    assertThat(Jars.read(Jars.STOCK)).containsKey(name);
    assertThat(Jars.text(Jars.DROP_IN, name))
        .isEqualTo(Files.readString(Jars.CHECKOUT.resolve("proguard.cfg")));
  }

  @Test
  public void aPlainProgramLoadsNeitherMvelNorTheBridgeToAHost() throws Exception {
    Path app = Program.named("plain").compile(Jars.STOCK);
    String log =
        Command.java("-verbose:class", "-cp", Command.path(app, Jars.DROP_IN), "app.Main")
            .success();
    assertThat(log).contains("{\"user_id\":7,\"state\":\"on\"}");
    assertThat(log).doesNotContain(".mvel");
    assertThat(log.lines().filter(line -> line.contains(".internal.extend.host.")).toList())
        .hasSize(1);
  }

  @Test
  public void aProgramCompilesWithoutWarningsAgainstTheJarAlone() throws Exception {
    Program.named("plain").compile(List.of("-Xlint:all", "-Werror", "-cp", Jars.DROP_IN + ""));
  }

  private static ModuleDescriptor module(Path jar) {
    return ModuleFinder.of(jar).findAll().iterator().next().descriptor();
  }

  private static Attributes manifest(Path jar) throws Exception {
    try (JarFile file = new JarFile(jar.toFile())) {
      return file.getManifest().getMainAttributes();
    }
  }

  private static List<String> exports(Attributes manifest) {
    return List.of(
        manifest.getValue("Export-Package").replaceAll(";uses:=\"[^\"]*\"", "").split(","));
  }
}
