package io.github.gsonextend.consumers;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.junit.BeforeClass;
import org.junit.Test;

/** What moves, and what stays so that one compiled model serves both jars. */
public final class RelocatedJarIT {
  private static final String GSON = "com/google/gson/";
  private static final String MOVED = "io/github/gsonextend/gson/";

  private static Map<String, byte[]> original;
  private static Map<String, byte[]> relocated;

  @BeforeClass
  public static void read() throws Exception {
    original = Jars.read(Jars.DROP_IN);
    original.putAll(Jars.read(Jars.EXTRAS));
    original.keySet().removeIf(name -> !name.startsWith(GSON));
    relocated = Jars.read(Jars.RELOCATED);
    relocated.keySet().removeIf(name -> name.startsWith(MOVED + "internal/extend/mvel2/"));
  }

  @Test
  public void publicTypesThatMentionNoGsonTypeStayByteForByte() throws Exception {
    Set<String> shared = shared();
    assertThat(shared).contains(GSON + "extend/annotations/Convert$On.class");
    for (String name : shared) {
      assertWithMessage("%s must be in shaded.shared, in shaded/pom.xml", name)
          .that(relocated.get(name))
          .isEqualTo(original.get(name));
    }
  }

  @Test
  public void everythingElseMoves() throws Exception {
    Set<String> shared = shared();
    Set<String> expected = new TreeSet<>();
    for (String name : original.keySet()) {
      expected.add(shared.contains(name) ? name : name.replace(GSON, MOVED));
    }
    assertThat(expected).contains(MOVED + "extend/GsonExtensionException.class");
    assertThat(relocated.keySet().stream().filter(name -> !name.startsWith("META-INF/")).toList())
        .containsExactlyElementsIn(expected);
  }

  @Test
  public void noClassRefersToAnotherGson() {
    relocated.forEach(
        (name, bytes) -> {
          if (name.endsWith(".class") && !name.startsWith("META-INF/")) {
            for (String mentioned : ClassFile.mentions(bytes, GSON)) {
              assertWithMessage("%s mentions %s", name, mentioned)
                  .that(relocated.containsKey(mentioned + ".class"))
                  .isTrue();
            }
          }
        });
  }

  @Test
  public void moduleExportsEveryPublicPackage() {
    ModuleDescriptor module =
        ModuleFinder.of(Jars.RELOCATED).find(Jars.RELOCATED_PACKAGE).orElseThrow().descriptor();
    assertThat(module.exports().stream().map(ModuleDescriptor.Exports::source).toList())
        .containsExactlyElementsIn(
            module.packages().stream().filter(name -> !name.contains(".internal")).toList());
  }

  @Test
  public void shrinkerRulesAreRelocated() throws Exception {
    String name = "META-INF/proguard/gson-extend-shaded.pro";
    assertThat(relocated.keySet().stream().filter(file -> file.endsWith(".pro")).toList())
        .containsExactly(name);
    String rules = Jars.text(Jars.RELOCATED, name);
    assertThat(rules).contains("io.github.gsonextend.gson.reflect.TypeToken");
    assertThat(rules).doesNotContain("com.google.gson.reflect.TypeToken");
  }

  /**
   * Starts from the public types of {@code extend} with their nested classes, and drops those that
   * mention a Gson class outside the set, until none does.
   */
  private static Set<String> shared() throws ClassNotFoundException {
    Set<String> types = new HashSet<>();
    for (String name : original.keySet()) {
      if (name.matches(GSON + "extend/[\\w/]+\\.class")) {
        Class<?> type = Class.forName(topLevel(name).replace('/', '.'));
        if (Modifier.isPublic(type.getModifiers())) {
          types.add(topLevel(name));
        }
      }
    }
    boolean changed = true;
    while (changed) {
      changed = false;
      for (String name : original.keySet()) {
        if (types.contains(topLevel(name)) && !types.containsAll(mentionedTypes(name))) {
          changed |= types.remove(topLevel(name));
        }
      }
    }
    Set<String> files = new TreeSet<>(original.keySet());
    files.removeIf(name -> !types.contains(topLevel(name)));
    // A package that stays whole keeps its description.
    for (String name : original.keySet()) {
      if (name.matches(GSON + "extend/.*package-info\\.class")
          && files.containsAll(siblings(name))) {
        files.add(name);
      }
    }
    return files;
  }

  private static List<String> mentionedTypes(String name) {
    return ClassFile.mentions(original.get(name), GSON).stream()
        .map(RelocatedJarIT::topLevel)
        .toList();
  }

  private static List<String> siblings(String name) {
    Path folder = Path.of(name).getParent();
    return original.keySet().stream()
        .filter(other -> !other.equals(name) && Path.of(other).startsWith(folder))
        .toList();
  }

  private static String topLevel(String name) {
    return name.replaceFirst("[$.].*", "");
  }
}
