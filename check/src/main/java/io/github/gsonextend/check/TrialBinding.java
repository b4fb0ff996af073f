package io.github.gsonextend.check;

import java.lang.reflect.Field;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Binds one class again and again, each time without the part that has just failed. */
final class TrialBinding {
  /** The kind, the class and the member that one of the binder's messages is about. */
  private static final Pattern SUBJECT =
      Pattern.compile("^Cannot adapt (field|method|class) ([^\\s:(]+)");

  private static final Pattern UNMADE =
      Pattern.compile("with converter (\\S+): Gson cannot construct it");

  private static final Pattern UNORDERED = Pattern.compile("@MemberOrder names \\S+, which is no");

  /** What depends on the type of a value, and so on what a type variable stands for. */
  private static final Pattern ABOUT_TYPES =
      Pattern.compile(" has no (member|method|setter)|: it takes |#misplaced-feature");

  /** The other classes that were bound on the way without a fault, and need no trial. */
  final Set<String> passed = new HashSet<>();

  private final GsonLibrary library;
  private final Application application;
  private final Class<?> model;
  private final Set<String> mistakes;

  private final List<Object[]> notes = new ArrayList<>();
  private final Set<String> skippedFields = new HashSet<>();
  private final Map<String, Set<String>> muted = new HashMap<>();
  private final Set<Class<?>> unmade = new HashSet<>();

  /** The failed expressions of the one field or method that is being tried without them. */
  private final Set<String> skippedSources = new HashSet<>();

  private @Nullable String retried;
  private ClassLoader loader;

  /** The model's field that Gson came to last. */
  private @Nullable String lastField;

  TrialBinding(GsonLibrary library, Application application, Class<?> model, Set<String> mistakes) {
    this.library = library;
    this.application = application;
    this.model = model;
    this.mistakes = mistakes;
    this.loader = application.loader;
  }

  /** Adds the mistakes, and returns the binder's notes on what it has found by name. */
  List<Object[]> run() {
    library.observe(notes, skippedSources);
    try {
      boolean again = true;
      while (again) {
        again = tryOnce();
      }
      return notes;
    } finally {
      library.observe(null, skippedSources);
    }
  }

  private boolean tryOnce() {
    String trying = retried;
    int start = notes.size();
    try {
      Class<?> type = Class.forName(model.getName(), false, loader);
      for (Class<?> other : library.bind(type, (owner, name) -> skips(type, owner, name), unmade)) {
        if (retried == null && other.getTypeParameters().length == 0 && isWhole(other)) {
          passed.add(other.getName());
        }
      }
    } catch (ClassNotFoundException | RuntimeException | LinkageError e) {
      Matcher subject = SUBJECT.matcher(String.valueOf(e.getMessage()));
      String place =
          library.isOurs(e) && subject.find() ? subject.group(1) + " " + subject.group(2) : null;
      if (trying == null || trying.equals(place)) {
        return place == null
            ? afterGsons(e)
            : afterOurs(place, String.valueOf(e.getMessage()), start);
      }
    }
    // The retried member has no other mistake; another may have one in the same source.
    return trying != null && leaveOut(trying);
  }

  private boolean isWhole(Class<?> type) {
    return Marks.lineage(type).stream()
        .map(Class::getName)
        .noneMatch(
            name ->
                muted.containsKey(name)
                    || skippedFields.stream().anyMatch(field -> field.startsWith(name + ".")));
  }

  private boolean skips(Class<?> type, Class<?> owner, String name) {
    String field = owner.getName() + "." + name;
    if (skippedFields.contains(field)) {
      return true;
    } else if (owner.isAssignableFrom(type)) {
      lastField = field;
    }
    return false;
  }

  private boolean afterOurs(String place, String message, int start) {
    Matcher converter = UNMADE.matcher(message);
    if (converter.find()) {
      Class<?> type = lastConverter(converter.group(1));
      return (type != null && unmade.add(type)) || leaveOut(place);
    }
    if (skippedSources.stream().anyMatch(source -> message.contains('"' + source + '"'))) {
      return leaveOut(place);
    }
    String source = failedSource(start);
    // With a skipped expression, only the fault of another expression is surely the user's.
    if ((source != null || retried == null) && !isExcused(place, message)) {
      mistakes.add(message);
    }
    if (source != null && skippedSources.add(source)) {
      retried = place;
      return true;
    }
    return leaveOut(place);
  }

  private @Nullable Class<?> lastConverter(String name) {
    for (int i = notes.size() - 1; i >= 0; i--) {
      if ("converter".equals(notes.get(i)[0]) && name.equals(notes.get(i)[2])) {
        return (Class<?>) notes.get(i)[1];
      }
    }
    return null;
  }

  /** The expression that was started and not ended, or null. */
  private @Nullable String failedSource(int start) {
    for (int i = notes.size() - 1; i >= start && !"end".equals(notes.get(i)[0]); i--) {
      if ("start".equals(notes.get(i)[0])) {
        return (String) notes.get(i)[2];
      }
    }
    return null;
  }

  /** Whether the fault is one of binding the class as it stands, which no program does. */
  private boolean isExcused(String place, String message) {
    if (UNORDERED.matcher(message).find()) {
      String name = message.replaceFirst("(?s).*@MemberOrder names (\\S+), .*", "$1");
      return muted.values().stream()
          .flatMap(Set::stream)
          .anyMatch(method -> Kept.accessors(name).contains(method));
    } else if (!ABOUT_TYPES.matcher(message).find()) {
      return false;
    }
    for (Class<?> owner : Marks.lineage(model)) {
      for (Field field : owner.getDeclaredFields()) {
        if (place.equals("field " + owner.getName() + "." + field.getName())) {
          // Each subclass is checked in its turn, and so is each field of a type such as Box<Dog>.
          return isOpen(field.getGenericType())
              || (Modifier.isAbstract(model.getModifiers())
                  && message.contains(model.getSimpleName() + " has no ")
                  && !application.subtypes(model).isEmpty());
        }
      }
    }
    return false;
  }

  private boolean isOpen(Type type) {
    if (type instanceof ParameterizedType) {
      return Arrays.stream(((ParameterizedType) type).getActualTypeArguments())
          .anyMatch(this::isOpen);
    } else if (type instanceof GenericArrayType) {
      return isOpen(((GenericArrayType) type).getGenericComponentType());
    } else if (type instanceof WildcardType) {
      return isOpen(((WildcardType) type).getUpperBounds()[0]);
    }
    return type instanceof TypeVariable && model.getTypeParameters().length > 0;
  }

  /** What Gson itself refuses, a program can often mend with an adapter or an exclusion. */
  private boolean afterGsons(Throwable error) {
    String message = String.valueOf(error.getMessage());
    boolean mendable =
        message.matches("(?s)(Failed making|Failed to invoke|Abstract classes|Interfaces can).*")
            || error instanceof ExceptionInInitializerError
            || message.startsWith("Could not initialize class")
            || (message.contains("multiple JSON fields") && hasSwitchedFields());
    if (!mendable) {
      mistakes.add(
          library.isOurs(error) || error instanceof IllegalArgumentException
              ? message
              : "Cannot adapt class " + model.getName() + ": " + error);
    }
    return lastField != null
        && skippedFields.add(lastField)
        && (mendable || error instanceof IllegalArgumentException);
  }

  private boolean hasSwitchedFields() {
    return Marks.places(model).stream()
        .flatMap(place -> Arrays.stream(place.getDeclaredAnnotations()))
        .anyMatch(each -> each.annotationType().getSimpleName().matches("Expose|Since|Until"));
  }

  /** Returns false if it is left out already, so that another try would fail alike. */
  private boolean leaveOut(String place) {
    retried = null;
    skippedSources.clear();
    String name = place.substring(place.indexOf(' ') + 1);
    if (place.startsWith("field ")) {
      return skippedFields.add(name);
    }
    boolean method = place.startsWith("method ");
    int dot = name.lastIndexOf('.');
    loader = new MutingLoader(application.loader, muted);
    return muted
        .computeIfAbsent(method ? name.substring(0, dot) : name, unused -> new HashSet<>())
        .add(method ? name.substring(dot + 1) : "");
  }
}
