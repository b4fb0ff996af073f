package io.github.gsonextend.check;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;

/** One run of the check: its mistakes, or else what the application must keep. */
final class BuildCheck {
  final Set<String> mistakes = new LinkedHashSet<>();

  private final Application application;
  private final ModelGraph graph;
  private final List<Class<?>> models = new ArrayList<>();

  private BuildCheck(List<Path> classes, ClassLoader loader) throws IOException {
    application = new Application(classes, loader, mistakes);
    graph = new ModelGraph(application);
  }

  static URLClassLoader loader(Collection<Path> entries, @Nullable ClassLoader parent)
      throws IOException {
    List<URL> urls = new ArrayList<>();
    for (Path entry : entries) {
      urls.add(entry.toUri().toURL());
    }
    return new URLClassLoader(urls.toArray(new URL[0]), parent);
  }

  static BuildCheck run(List<Path> classes, ClassLoader loader) throws IOException {
    FutureTask<BuildCheck> task =
        new FutureTask<>(
            () -> {
              BuildCheck check = new BuildCheck(classes, loader);
              check.checkAll();
              return check;
            });
    // Gson follows the types of fields by recursion, and reflection adds to each level here.
    Thread thread = new Thread(null, task, "gson-extend check", 256L << 20);
    thread.setContextClassLoader(loader);
    thread.start();
    try {
      return task.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("it was interrupted", e);
    } catch (ExecutionException e) {
      throw e.getCause() instanceof IOException
          ? (IOException) e.getCause()
          : new IOException(e.getCause());
    }
  }

  private void checkAll() throws IOException {
    GsonLibrary library = GsonLibrary.find(application, mistakes);
    if (library == null) {
      return;
    }
    for (Class<?> type : application.classes) {
      if (type.isAnnotation()) {
        Unmeant.inCarrier(type, library.hasKotlin(), mistakes);
      } else if (Marks.isModel(type) || Marks.hasGsons(type)) {
        graph.addRoot(type);
      }
    }
    application.labelled().forEach(graph::addRoot);
    Set<String> passed = new HashSet<>();
    // Binding a model finds what its expressions make, and that may be another model.
    for (Class<?> type = graph.next(); type != null; type = graph.next()) {
      if (Marks.isModel(type)) {
        models.add(type);
        if (!passed.contains(type.getName())) {
          TrialBinding trial = new TrialBinding(library, application, type, mistakes);
          graph.addNotes(trial.run());
          passed.addAll(trial.passed);
        }
        graph.addUnbound(type);
      }
    }
    models.forEach(type -> Unmeant.inModel(type, library.hasKotlin(), mistakes));
  }

  String summary() {
    int count = mistakes.size();
    return "gson-extend checked "
        + models.size()
        + (models.size() == 1 ? " class" : " classes")
        + " and found "
        + (count == 0 ? "no mistake." : count == 1 ? "1 mistake." : count + " mistakes.");
  }

  /** A name for the files that another module of the application is unlikely to have. */
  String packageName() {
    String first = application.classes.isEmpty() ? "" : application.classes.get(0).getName();
    return first.contains(".") ? first.substring(0, first.lastIndexOf('.')) : "models";
  }

  /** Writes both files at the places that they must have in a jar. */
  void write(Path folder, String name) throws IOException {
    save(
        folder.resolve("META-INF/proguard/gson-extend-" + name.replace('/', '-') + ".pro"),
        KeepRules.of(graph.kept));
    // In a folder of its own, since the application may have a file of this name too.
    save(
        folder.resolve("META-INF/native-image/" + name + "/gson-extend/reachability-metadata.json"),
        ImageMetadata.of(graph.kept, application));
  }

  private static void save(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    Files.write(file, text.getBytes(StandardCharsets.UTF_8));
  }
}
