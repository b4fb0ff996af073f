package io.github.gsonextend.check;

import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Writes rules for ProGuard and R8. They add to those in gson-extend's jar. */
final class KeepRules {
  private KeepRules() {}

  static String of(Kept kept) {
    StringBuilder rules = new StringBuilder("# Written by gson-extend's build check.\n");
    if (kept.entries.containsKey("kotlin.Metadata")) {
      rules.append("-keepattributes RuntimeVisibleParameterAnnotations\n");
    }
    for (Kept.Entry entry : kept.entries.values()) {
      if (!Application.isPlatform(entry.type) && !entry.type.isArray()) {
        List<String> members = new ArrayList<>();
        entry.fields.forEach(
            field -> members.add(field.getType().getTypeName() + " " + field.getName()));
        entry.methods.forEach(method -> members.add(signature(method)));
        append(rules, "-keep class " + entry.type.getName(), members);
      }
    }
    for (Kept.Guess guess : kept.guesses.values()) {
      // What overrides a method of the platform keeps its name anyway.
      boolean any = guess.parent == Object.class;
      if (any || !Application.isPlatform(guess.parent)) {
        List<String> members = new ArrayList<>();
        guess.fields.forEach(name -> members.add("*** " + name));
        guess.methods.forEach(name -> members.add("*** " + name + "(...)"));
        String below =
            (guess.parent.isInterface() ? " implements " : " extends ") + guess.parent.getName();
        rules.append("\n# Only the data tells which class has these, so they are kept by name.");
        append(rules, "-keepclassmembers class *" + (any ? "" : below), members);
      }
    }
    return rules.toString();
  }

  private static String signature(Executable method) {
    String start =
        method instanceof Method
            ? ((Method) method).getReturnType().getTypeName() + " " + method.getName()
            : "<init>";
    return Arrays.stream(method.getParameterTypes())
        .map(Class::getTypeName)
        .collect(Collectors.joining(", ", start + "(", ")"));
  }

  private static void append(StringBuilder rules, String head, List<String> members) {
    rules.append('\n').append(head).append(members.isEmpty() ? "\n" : " {\n");
    members.forEach(member -> rules.append("  ").append(member).append(";\n"));
    rules.append(members.isEmpty() ? "" : "}\n");
  }
}
