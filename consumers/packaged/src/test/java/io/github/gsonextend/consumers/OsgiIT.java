package io.github.gsonextend.consumers;

import static com.google.common.truth.Truth.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.apache.felix.framework.FrameworkFactory;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;
import org.junit.runners.Parameterized.Parameter;
import org.junit.runners.Parameterized.Parameters;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.launch.Framework;

/** A bundle that imports our packages, in Apache Felix. */
@RunWith(Parameterized.class)
public final class OsgiIT {
  @Parameters(name = "{0}")
  public static Variant[] variants() {
    return Variant.values();
  }

  @Parameter public Variant variant;

  @Test
  public void resolvesAndConverts() throws Exception {
    run(variant.program("features"), List.of());
  }

  @Test
  public void theMvelDialectRuns() throws Exception {
    run(
        variant.program("dialect"),
        variant == Variant.DROP_IN
            ? List.of(Jars.containing(org.objectweb.asm.Opcodes.class), Jars.MVEL)
            : List.of());
  }

  private void run(Program program, List<Path> others) throws Exception {
    Path app = bundle(program.compile(variant.libraries()));
    Framework felix =
        new FrameworkFactory()
            .newFramework(
                Map.of(
                    "org.osgi.framework.storage",
                    Program.scratch().toString(),
                    "felix.service.urlhandlers",
                    "false"));
    felix.start();
    try {
      BundleContext context = felix.getBundleContext();
      for (Path other : others) {
        context.installBundle(other.toUri().toString());
      }
      for (Path library : variant.libraries()) {
        context.installBundle(library.toUri().toString()).start();
      }
      assertThat(context.getBundle(others.size() + 1).getSymbolicName()).isEqualTo(variant.root);
      Bundle bundle = context.installBundle(app.toUri().toString());
      Supplier<?> main = (Supplier<?>) bundle.loadClass("app.Main").getConstructor().newInstance();
      assertThat(main.get()).isEqualTo(program.expected());
    } finally {
      felix.stop();
      felix.waitForStop(10_000);
    }
  }

  /** Imports what bnd would find in the program's classes, in the range it would choose. */
  private Path bundle(Path jar) throws Exception {
    Manifest manifest = new Manifest();
    Attributes headers = manifest.getMainAttributes();
    headers.putValue("Manifest-Version", "1.0");
    headers.putValue("Bundle-ManifestVersion", "2");
    headers.putValue("Bundle-SymbolicName", "app");
    String own = variant == Variant.RELOCATED ? variant.root + ".extend;" : "";
    headers.putValue(
        "Import-Package",
        own
            + (variant.root + ";" + variant.root + ".reflect;")
            + (variant.root + ".extras;" + variant.root + ".typeadapters;")
            + "com.google.gson.annotations;com.google.gson.extend;"
            + "com.google.gson.extend.annotations;version=\"[2.13,3)\"");
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    manifest.write(bytes);
    Map<String, byte[]> files = new LinkedHashMap<>();
    files.put(JarFile.MANIFEST_NAME, bytes.toByteArray());
    files.putAll(Jars.read(jar));
    return Jars.write(jar.resolveSibling("bundle.jar"), files);
  }
}
