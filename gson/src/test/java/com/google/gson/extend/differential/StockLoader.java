package com.google.gson.extend.differential;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;

/** Loads a release of Gson, and the tests again on top of it. None of our classes is visible. */
final class StockLoader extends URLClassLoader {
  static final StockLoader INSTANCE = new StockLoader("stock");
  static final StockLoader NEWER = new StockLoader("newer");

  private StockLoader(String release) {
    super(
        release,
        new URL[] {
          jar(release + ".gson"),
          StockLoader.class.getProtectionDomain().getCodeSource().getLocation()
        },
        StockLoader.class.getClassLoader());
  }

  private static URL jar(String property) {
    Path jar = Path.of(System.getProperty(property, ""));
    if (!Files.isRegularFile(jar)) {
      throw new IllegalStateException(
          "Set the system property " + property + " to Gson's own jar.");
    }
    try {
      return jar.toUri().toURL();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  protected synchronized Class<?> loadClass(String name, boolean resolve)
      throws ClassNotFoundException {
    if (!name.startsWith("com.google.gson.")) {
      return super.loadClass(name, resolve);
    }
    Class<?> loaded = findLoadedClass(name);
    return loaded != null ? loaded : findClass(name);
  }
}
