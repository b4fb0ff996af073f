package com.google.gson.extend.differential;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Type;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The types that probes read and write: the models, and what {@link BeanSource} compiled. */
final class Catalogue {
  private final List<Class<?>> beans = new ArrayList<>(Models.ALL);
  private final List<Type> roots = new ArrayList<>();

  Catalogue(String folder) throws IOException, ClassNotFoundException {
    URL[] path = {Path.of(folder).toUri().toURL()};
    Class<?> outer =
        new URLClassLoader(path, getClass().getClassLoader()).loadClass(BeanSource.OUTER);
    Stream.of(outer.getDeclaredClasses())
        .sorted(Comparator.comparing(Class::getName))
        .forEach(beans::add);
    Stream.of(outer.getDeclaredFields()).map(Field::getGenericType).forEach(roots::add);
    roots.addAll(List.of(Object.class, JsonElement.class, int.class, double.class));
  }

  List<Class<?>> beans() {
    return beans;
  }

  /** Notes in the transcript if writing the value can meet the backport for wildcards. */
  void noteWildcard(Type type, @Nullable Object value, Transcript out) {
    String dump = Dump.of(value);
    // A field of type Object can hold any bean.
    Stream<Class<?>> held =
        beans.stream().filter(bean -> dump.contains("$" + bean.getSimpleName() + "("));
    if (Stream.<Type>concat(Stream.of(type), held)
        .anyMatch(each -> Shapes.reachesWildcard(each, new HashSet<>()))) {
      out.given(Oracles.BACKPORTED, "a wildcard");
    }
  }

  Type any(Dice dice) {
    return switch (dice.below(4)) {
      case 0 -> dice.from(roots);
      case 1 -> dice.from(Models.ALL);
      default -> dice.from(beans);
    };
  }
}
