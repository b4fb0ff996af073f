package io.github.gsonextend.check;

import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.List;

/**
 * The build check for any build tool. Run it on the application's class path:
 *
 * <pre>{@code
 * java -cp gson-extend-maven-plugin.jar:LIBRARIES io.github.gsonextend.check.Main CLASSES --out FOLDER
 * }</pre>
 *
 * <p>{@code CLASSES} are folders or jars, as a path or as several arguments. The exit status is 1
 * after a mistake in the application, and 2 if the check could not run.
 */
public final class Main {
  private static final String USAGE =
      "Usage: io.github.gsonextend.check.Main CLASSES [--out FOLDER]";

  private Main() {}

  public static void main(String[] args) {
    // A static initializer of the application may have started a thread.
    System.exit(run(args, System.out, System.err));
  }

  static int run(String[] args, PrintStream out, PrintStream err) {
    List<Path> classes = new ArrayList<>();
    Path folder = null;
    for (int i = 0; i < args.length; i++) {
      if (args[i].equals("--out") && i + 1 < args.length) {
        folder = Paths.get(args[++i]);
      } else if (args[i].startsWith("--")) {
        err.println(USAGE);
        return 2;
      } else {
        for (String entry : args[i].split(File.pathSeparator, -1)) {
          if (!entry.isEmpty()) {
            classes.add(Paths.get(entry));
          }
        }
      }
    }
    if (classes.isEmpty()) {
      err.println(USAGE);
      return 2;
    }
    try (URLClassLoader loader = BuildCheck.loader(classes, Main.class.getClassLoader())) {
      BuildCheck check = BuildCheck.run(classes, loader);
      if (!check.mistakes.isEmpty()) {
        check.mistakes.forEach(err::println);
        err.println(check.summary());
        return 1;
      }
      if (folder != null) {
        check.write(folder, check.packageName());
      }
      out.println(check.summary());
      return 0;
    } catch (IOException e) {
      err.println("The check could not run: " + e);
      return 2;
    }
  }
}
