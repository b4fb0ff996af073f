package io.github.gsonextend.check;

import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes GraalVM's {@code reachability-metadata.json}. */
final class ImageMetadata {
  /** What a value of the document, or one that an expression made, most likely is. */
  private static final List<Class<?>> USUAL =
      Arrays.asList(
          String.class,
          Boolean.class,
          Character.class,
          Integer.class,
          Long.class,
          Double.class,
          BigInteger.class,
          BigDecimal.class,
          ArrayList.class,
          LinkedHashSet.class,
          LinkedHashMap.class,
          Map.Entry.class);

  /** What Gson itself looks up in order to make objects and to know records. */
  private static final List<String> OF_GSON =
      Arrays.asList(
          "{\"type\": \"sun.misc.Unsafe\", \"fields\": [{\"name\": \"theUnsafe\"}], \"methods\": ["
              + method("allocateInstance", Class.class)
              + "]}",
          platform("java.lang.Class", "isRecord", "getRecordComponents", "getPermittedSubclasses"),
          platform("java.lang.reflect.RecordComponent", "getName", "getType"));

  private ImageMetadata() {}

  static String of(Kept kept, Application application) {
    // The format has no wildcards, so a guess is spelt out for the classes that are known.
    Kept all = new Kept();
    for (Kept.Entry entry : kept.entries.values()) {
      Kept.Entry copy = all.entry(entry.type);
      copy.fields.addAll(entry.fields);
      copy.methods.addAll(entry.methods);
      copy.allocated = entry.allocated;
    }
    List<Class<?>> known = new ArrayList<>(USUAL);
    known.addAll(application.classes);
    kept.entries.values().forEach(entry -> known.add(entry.type));
    for (Kept.Guess guess : kept.guesses.values()) {
      for (Class<?> type : known) {
        if (guess.parent.isAssignableFrom(type) && Application.isReadable(type)) {
          all.members(type, guess.fields, guess.methods);
        }
      }
    }
    List<String> types = new ArrayList<>();
    all.entries.values().forEach(entry -> types.add(describe(entry)));
    types.addAll(OF_GSON);
    return "{\n  \"reflection\": [\n    " + String.join(",\n    ", types) + "\n  ]\n}\n";
  }

  private static String describe(Kept.Entry entry) {
    Stream<String> fields =
        entry.fields.stream().map(field -> "{\"name\": " + quote(field.getName()) + "}");
    Stream<String> methods =
        entry.methods.stream()
            .map(
                each ->
                    method(
                        each instanceof Method ? each.getName() : "<init>",
                        each.getParameterTypes()));
    return "{\"type\": "
        + quote(entry.type.getTypeName())
        + (entry.allocated ? ", \"unsafeAllocated\": true" : "")
        + (entry.fields.isEmpty() ? "" : ", \"fields\": " + array(fields))
        + (entry.methods.isEmpty() ? "" : ", \"methods\": " + array(methods.distinct()))
        + "}";
  }

  private static String platform(String type, String... getters) {
    return "{\"type\": "
        + quote(type)
        + ", \"methods\": "
        + array(Arrays.stream(getters).map(ImageMetadata::method))
        + "}";
  }

  private static String method(String name, Class<?>... parameters) {
    Stream<String> types = Arrays.stream(parameters).map(type -> quote(type.getTypeName()));
    return "{\"name\": " + quote(name) + ", \"parameterTypes\": " + array(types) + "}";
  }

  private static String array(Stream<String> elements) {
    return elements.collect(Collectors.joining(", ", "[", "]"));
  }

  private static String quote(String name) {
    return '"' + name.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }
}
