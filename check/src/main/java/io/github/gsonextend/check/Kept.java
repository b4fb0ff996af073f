package io.github.gsonextend.check;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** What must survive shrinking, and stay open to reflection in a native image. */
final class Kept {
  /** One class that keeps its name, or one of the platform's, and its own members. */
  static final class Entry {
    final Class<?> type;
    final Set<Field> fields = new TreeSet<>(Comparator.comparing(Field::getName));
    final Set<Executable> methods = new TreeSet<>(Comparator.comparing(Executable::toString));

    /** Whether Gson may make an instance without a constructor. */
    boolean allocated;

    Entry(Class<?> type) {
      this.type = type;
    }
  }

  /** Members that only the data can find: by name, in every subtype of a class. */
  static final class Guess {
    final Class<?> parent;
    final Set<String> fields = new TreeSet<>();
    final Set<String> methods = new TreeSet<>();

    Guess(Class<?> parent) {
      this.parent = parent;
    }
  }

  final Map<String, Entry> entries = new TreeMap<>();
  final Map<String, Guess> guesses = new TreeMap<>();

  /** The names under which a property may be read or set. */
  static Set<String> accessors(String property) {
    Set<String> names = getters(property);
    names.add("set" + capitalized(property));
    names.add("set" + property);
    if (property.matches("is\\p{Lu}.*")) {
      names.add("set" + property.substring(2));
    }
    return names;
  }

  static Set<String> getters(String property) {
    Set<String> names = new TreeSet<>();
    Collections.addAll(
        names, property, "get" + capitalized(property), "is" + capitalized(property));
    // JavaBeans spells the getter of xPos as getxPos.
    if (property.length() > 1 && Character.isUpperCase(property.charAt(1))) {
      Collections.addAll(names, "get" + property, "is" + property);
    }
    return names;
  }

  private static String capitalized(String name) {
    return Character.toUpperCase(name.charAt(0)) + name.substring(1);
  }

  /** Keeps the class, and those around it, on which its simple name depends. */
  @CanIgnoreReturnValue
  Entry entry(Class<?> type) {
    Entry entry = entries.get(type.getName());
    if (entry == null) {
      entry = new Entry(type);
      entries.put(type.getName(), entry);
      Class<?> outer = Application.isPlatform(type) ? null : type.getEnclosingClass();
      if (outer != null) {
        entry(outer);
      }
    }
    return entry;
  }

  /** Keeps the members of these names in the class and its parents, and returns them. */
  @CanIgnoreReturnValue
  List<Member> members(Class<?> type, Set<String> fields, Set<String> methods) {
    List<Member> found = new ArrayList<>();
    for (Class<?> each : Marks.hierarchy(type)) {
      boolean all = !Application.isPlatform(each);
      for (Field field : each.getDeclaredFields()) {
        if (fields.contains(field.getName()) && (all || Modifier.isPublic(field.getModifiers()))) {
          entry(each).fields.add(field);
          found.add(field);
        }
      }
      for (Method method : Marks.methods(each)) {
        if (methods.contains(method.getName())
            && (all || Modifier.isPublic(method.getModifiers()))) {
          entry(each).methods.add(method);
          found.add(method);
        }
      }
    }
    return found;
  }

  void guess(Class<?> parent, Set<String> fields, Set<String> methods) {
    Guess guess = guesses.computeIfAbsent(parent.getName(), unused -> new Guess(parent));
    guess.fields.addAll(fields);
    guess.methods.addAll(methods);
  }
}
