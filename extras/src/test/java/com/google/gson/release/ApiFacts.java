package com.google.gson.release;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.lang.annotation.Inherited;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.Target;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * What a program may rely on in a type, one fact a line, each starting with the type's name. A
 * compatible change only adds facts, and adds no {@link #DEMANDS}.
 */
public final class ApiFacts {
  /** Marks what an implementation, or a use of an annotation, has to supply. */
  static final String DEMANDS = " demands ";

  private static final int MODIFIERS =
      Modifier.PUBLIC | Modifier.PROTECTED | Modifier.STATIC | Modifier.FINAL;

  private ApiFacts() {}

  /**
   * Lists a release's facts, without those of stock Gson. The arguments are the file to write,
   * stock Gson's jar, and the release's jars.
   */
  public static void main(String[] arguments) throws IOException, ClassNotFoundException {
    List<String> jars = List.of(arguments).subList(1, arguments.length);
    SortedSet<String> facts = ofJars(jars.subList(1, jars.size()));
    Set<String> stock = ofJars(jars.subList(0, 1));
    facts.removeIf(fact -> stock.contains(fact) && !fact.contains(DEMANDS));
    Files.writeString(Path.of(arguments[0]), String.join("\n", facts) + "\n", UTF_8);
  }

  private static SortedSet<String> ofJars(List<String> jars)
      throws IOException, ClassNotFoundException {
    List<URL> urls = new ArrayList<>();
    List<String> names = new ArrayList<>();
    for (String jar : jars) {
      urls.add(Path.of(jar).toUri().toURL());
      try (ZipFile zip = new ZipFile(jar)) {
        zip.stream()
            .map(ZipEntry::getName)
            .filter(name -> name.matches("com/google/gson/(?!.*internal/).*\\.class"))
            .forEach(name -> names.add(name.replace(".class", "").replace('/', '.')));
      }
    }
    SortedSet<String> facts = new TreeSet<>();
    try (URLClassLoader loader =
        new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      for (String name : names) {
        facts.addAll(of(Class.forName(name, false, loader)));
      }
    }
    return facts;
  }

  static List<String> of(Class<?> type) {
    for (Class<?> outer = type; outer != null; outer = outer.getEnclosingClass()) {
      if (!isVisible(outer.getModifiers())) {
        return List.of();
      }
    }
    List<String> facts = new ArrayList<>();
    int modifiers = type.getModifiers() & (MODIFIERS | Modifier.ABSTRACT | Modifier.INTERFACE);
    facts.add(" is " + Modifier.toString(modifiers) + variables(type.getTypeParameters()));
    if (type.getSuperclass() != null && type.getSuperclass() != Object.class) {
      facts.add(" extends " + type.getGenericSuperclass().getTypeName());
    }
    for (Type parent : type.getGenericInterfaces()) {
      facts.add(" implements " + parent.getTypeName());
    }
    addMembers(type, facts);
    addDemands(type, facts);
    addUses(type, facts);
    return facts.stream().map(fact -> type.getName() + fact).toList();
  }

  private static void addMembers(Class<?> type, List<String> facts) {
    for (Field field : type.getDeclaredFields()) {
      if (isVisible(field.getModifiers())) {
        String declared = field.getGenericType().getTypeName() + " " + field.getName();
        facts.add(" has " + Modifier.toString(field.getModifiers() & MODIFIERS) + " " + declared);
      }
    }
    List<Executable> members = new ArrayList<>(List.of(type.getDeclaredConstructors()));
    members.addAll(List.of(type.getDeclaredMethods()));
    for (Executable member : members) {
      if (isVisible(member.getModifiers()) && !member.isSynthetic()) {
        String modifiers = Modifier.toString(member.getModifiers() & MODIFIERS);
        facts.add(" has " + modifiers + signature(member));
        if (member instanceof Method method && method.getDefaultValue() != null) {
          String value = Arrays.deepToString(new Object[] {method.getDefaultValue()});
          facts.add(" defaults " + method.getName() + " to " + value);
        }
      }
    }
  }

  private static void addDemands(Class<?> type, List<String> facts) {
    List<Method> methods = new ArrayList<>(List.of(type.getDeclaredMethods()));
    if (!type.isAnnotation()) {
      methods.addAll(List.of(type.getMethods()));
    }
    for (Method method : methods) {
      if (Modifier.isAbstract(method.getModifiers())
          && method.getDefaultValue() == null
          && !type.isEnum()) {
        facts.add(DEMANDS + method.getName() + "(" + names(method.getParameterTypes(), ", ") + ")");
      }
    }
  }

  private static void addUses(Class<?> type, List<String> facts) {
    if (type.isAnnotationPresent(Target.class)) {
      Arrays.stream(type.getAnnotation(Target.class).value())
          .forEach(target -> facts.add(" targets " + target));
    }
    if (type.isAnnotationPresent(Retention.class)) {
      facts.add(" is kept for " + type.getAnnotation(Retention.class).value());
    }
    if (type.isAnnotationPresent(Repeatable.class)) {
      facts.add(" repeats in " + type.getAnnotation(Repeatable.class).value().getName());
    }
    if (type.isAnnotationPresent(Inherited.class)) {
      facts.add(" is inherited");
    }
  }

  private static String signature(Executable member) {
    String name =
        member instanceof Method method
            ? method.getGenericReturnType().getTypeName() + " " + method.getName()
            : "new";
    String thrown = names(member.getGenericExceptionTypes(), ", ");
    return variables(member.getTypeParameters())
        + (" " + name + "(" + names(member.getGenericParameterTypes(), ", "))
        + (member.isVarArgs() ? "...)" : ")")
        + (thrown.isEmpty() ? "" : " throws " + thrown);
  }

  private static String variables(TypeVariable<?>[] variables) {
    return variables.length == 0
        ? ""
        : Arrays.stream(variables)
            .map(each -> each.getName() + " extends " + names(each.getBounds(), " & "))
            .collect(joining(", ", " <", ">"));
  }

  private static String names(Type[] types, String separator) {
    return Arrays.stream(types).map(Type::getTypeName).collect(joining(separator));
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }
}
