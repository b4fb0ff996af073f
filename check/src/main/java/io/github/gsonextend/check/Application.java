package io.github.gsonextend.check;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Field;
import java.lang.reflect.Type;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.ProviderNotFoundException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The classes to check: the given ones, and those of the class path that they use directly. */
final class Application {
  private static final List<String> LIBRARIES =
      Arrays.asList("com.google.gson.", "io.github.gsonextend.gson.", "kotlin.", "org.mvel2.");

  final ClassLoader loader;

  /** The given ones first, each part by name. */
  final List<Class<?>> classes = new ArrayList<>();

  boolean usesOurAnnotations;

  private final Map<String, Set<String>> mentions = new TreeMap<>();

  Application(List<Path> roots, ClassLoader loader, Set<String> mistakes) throws IOException {
    this.loader = loader;
    for (Path root : roots) {
      if (Files.isDirectory(root)) {
        read(root);
      } else {
        try (FileSystem jar = FileSystems.newFileSystem(existing(root), (ClassLoader) null)) {
          read(jar.getPath("/"));
        } catch (ProviderNotFoundException e) {
          throw new IOException(root + " is no folder and no jar", e);
        }
      }
    }
    Set<String> used = new TreeSet<>();
    mentions.forEach(
        (name, others) -> {
          used.addAll(others);
          boolean annotated = others.stream().anyMatch(Marks::isOurs);
          usesOurAnnotations |= annotated;
          try {
            add(name);
          } catch (ClassNotFoundException | LinkageError | TypeNotPresentException e) {
            // Other classes may need libraries that are optional.
            if (annotated
                || e instanceof ClassFormatError
                || others.stream().anyMatch(this::isCarrier)) {
              mistakes.add("Cannot check class " + name + ": it does not load: " + e);
            }
          }
        });
    used.removeAll(mentions.keySet());
    for (String name : used) {
      Class<?> type = find(name);
      if (type != null && !isLibrary(type) && isReadable(type)) {
        classes.add(type);
      }
    }
  }

  private static Path existing(Path root) throws IOException {
    if (!Files.exists(root)) {
      throw new NoSuchFileException(root.toString());
    }
    return root;
  }

  private void read(Path root) throws IOException {
    List<Path> files;
    try (Stream<Path> walk = Files.walk(root)) {
      files = walk.filter(file -> file.toString().endsWith(".class")).collect(Collectors.toList());
    }
    for (Path file : files) {
      String name = root.relativize(file).toString().replaceAll("[/\\\\]", ".");
      if (!name.startsWith("META-INF.") && !name.endsWith("-info.class")) {
        try (InputStream in = Files.newInputStream(file)) {
          mentions.put(name.replaceFirst("\\.class$", ""), new ClassBytes(in).mentions());
        } catch (IOException e) {
          throw new IOException(file + ": " + e.getMessage(), e);
        }
      }
    }
  }

  private void add(String name) throws ClassNotFoundException {
    Class<?> type = Class.forName(name, false, loader);
    if (!isLibrary(type)) {
      resolve(type);
      classes.add(type);
    }
  }

  private boolean isCarrier(String name) {
    Class<?> type = find(name);
    return type != null && type.isAnnotation() && !Marks.on(type).isEmpty();
  }

  /** Whether the classes of its fields are there. */
  static boolean isReadable(Class<?> type) {
    try {
      resolve(type);
      return true;
    } catch (LinkageError | TypeNotPresentException missing) {
      return false;
    }
  }

  private static void resolve(Class<?> type) {
    for (Class<?> each : Marks.lineage(type)) {
      Type unusedParent = each.getGenericSuperclass();
      Field[] unusedFields = each.getDeclaredFields();
    }
  }

  /** The class of this name, not initialised, or null. */
  @Nullable Class<?> find(String name) {
    try {
      return Class.forName(name, false, loader);
    } catch (ClassNotFoundException | LinkageError absent) {
      return null;
    }
  }

  List<Class<?>> subtypes(Class<?> parent) {
    return classes.stream()
        .filter(type -> type != parent && parent.isAssignableFrom(type))
        .collect(Collectors.toList());
  }

  /** The sealed classes and the subtypes that are named where a factory for labels is used. */
  List<Class<?>> labelled() {
    List<Class<?>> labelled = new ArrayList<>();
    for (Set<String> names : mentions.values()) {
      if (names.stream().anyMatch(name -> name.endsWith(".RuntimeTypeAdapterFactory"))) {
        List<Class<?>> named =
            classes.stream()
                .filter(type -> names.contains(type.getName()))
                .collect(Collectors.toList());
        for (Class<?> type : named) {
          if (Marks.permitted(type).length > 0
              || named.stream().anyMatch(base -> base != type && base.isAssignableFrom(type))) {
            labelled.add(type);
          }
        }
      }
    }
    return labelled;
  }

  static boolean isPlatform(Class<?> type) {
    ClassLoader loader = type.getClassLoader();
    return loader == null
        || loader.equals(ClassLoader.getSystemClassLoader().getParent())
        || type.getName().startsWith("android.");
  }

  /** Whether it is the platform's, Gson's or a language's, and so is no model. */
  static boolean isLibrary(Class<?> type) {
    return isPlatform(type) || LIBRARIES.stream().anyMatch(type.getName()::startsWith);
  }
}
