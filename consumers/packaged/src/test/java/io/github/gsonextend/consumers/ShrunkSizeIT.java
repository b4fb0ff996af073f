package io.github.gsonextend.consumers;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.nio.file.Path;
import java.util.List;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;
import org.junit.runners.Parameterized.Parameter;
import org.junit.runners.Parameterized.Parameters;

/** A shrinker removes the code of the features exactly when nothing asks for it. */
@RunWith(Parameterized.class)
public final class ShrunkSizeIT {
  private static final String MAIN =
      """
      package app;
      import com.google.gson.*;
      import com.google.gson.extend.*;
      import com.google.gson.reflect.TypeToken;
      public final class Main {
        public static final class Model { %s }
        public static void main(String[] args) throws Exception {
          GsonExtend.verify(Gson.class);
          Gson gson = new GsonBuilder()%s.create();
          Class<?> type = args.length > 0 ? Class.forName(args[0]) : Model.class;
          System.out.print(gson.toJson(gson.fromJson("{a:[1,null],B:2}", type)));
        }
      }
      """;

  private static final String LATE =
      """
      package late;
      import com.google.gson.extend.annotations.*;
      public final class Models {
        public static final class Masked { @Convert(toJsonExpression = "0") int B; }
        public static final class Got { int B; @Property int getB() { return 0; } }
        public static final class Excluded { @Exclude int B; int c; }
      }
      """;

  private static final String KEEP_MODEL = "-keep class app.Main$Model { *; }";

  @Parameters(name = "{0}")
  public static Shrinker[] shrinkers() {
    return Shrinker.available();
  }

  @Parameter public Shrinker shrinker;

  @Test
  public void aPlainProgramIsAtMostTwiceItsSizeWithGson() throws Exception {
    Path app = shrinker.prepare(Program.named("plain")).compile(Jars.STOCK);
    String name = shrinker == Shrinker.R8 ? "dex.zip" : "shrunk.jar";
    String enums = "-keepclassmembers enum * { public static **[] values(); }";
    Path ours = shrinker.shrink(name, List.of(app, Jars.DROP_IN));
    Path stock = shrinker.shrink(name, List.of(app, Jars.STOCK), "-dontwarn", enums);

    String sizes = shrinker + ": " + size(ours) + " bytes against " + size(stock);
    System.out.println(sizes);
    assertWithMessage(sizes).that(size(ours)).isAtMost(2 * size(stock));
  }

  @Test
  public void withoutTheFeaturesAnAnnotationThatComesLaterIsAnError() throws Exception {
    Path shrunk = shrink("java.util.List<NullableField<Integer>> a;", "", KEEP_MODEL);
    assertThat(Program.run(shrunk).success()).isEqualTo("{\"a\":[1,null]}");

    Program late = shrinker.prepare(Program.empty().with("late/Models.java", LATE));
    String path = Command.path(shrunk, late.compile(Jars.DROP_IN));
    for (String model : List.of("Masked", "Got")) {
      assertThat(Command.java("-cp", path, "app.Main", "late.Models$" + model).failure())
          .contains("#removed-by-shrinker");
    }
    assertThat(Command.java("-cp", path, "app.Main", "late.Models$Excluded").success())
        .isEqualTo("{\"c\":0}");
  }

  @Test
  public void aMethodOfTheBuilderKeepsThem() throws Exception {
    assertThat(Program.run(shrink("int b;", ".ignoreNameCase()", KEEP_MODEL)).success())
        .isEqualTo("{\"b\":2}");
  }

  @Test
  public void aWrapperKeepsThemAndItsOwnersMembers() throws Exception {
    assertThat(Program.run(shrink("OptionalField<Integer> B, c;", "")).success())
        .isEqualTo("{\"B\":2}");
  }

  private Path shrink(String members, String calls, String... rules) throws Exception {
    Program program = Program.empty().with("app/Main.java", MAIN.formatted(members, calls));
    Path app = shrinker.prepare(program).compile(Jars.DROP_IN);
    return shrinker.shrink("shrunk.jar", List.of(app, Jars.DROP_IN), rules);
  }

  /** Of the code, uncompressed. */
  private static int size(Path archive) throws Exception {
    return Jars.read(archive).entrySet().stream()
        .filter(file -> file.getKey().matches(".*[.](class|dex)"))
        .mapToInt(file -> file.getValue().length)
        .sum();
  }
}
