package io.github.gsonextend.consumers;

import static com.google.common.truth.Truth.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.Test;

/** The build check as a program, on the class path of an application. */
public final class BuildCheckIT {
  private static final Path CHECK =
      Jars.CHECKOUT.resolve("check/target/gson-extend-maven-plugin-" + Jars.VERSION + ".jar");

  /** Only expressions use {@code Buyer.getId}, {@code Tag.label} and {@code Receipt}. */
  private static final String REACHING =
      """
      package app;
      import com.google.gson.extend.annotations.*;
      import java.util.*;
      public final class MainReach {
        static class Buyer { long number = 7; long getId() { return number; } }
        static final class Tag { private String label() { return "new"; } }
        static final class Receipt { final String text; Receipt(String text) { this.text = text; } }
        static final class Cart {
          @Convert(on = Convert.On.ELEMENTS, toJsonExpression = "field.id")
          List<Buyer> buyers = Arrays.asList(new Buyer());
          @Convert(toJsonExpression = "field.label") Object tag = new Tag();
          @Convert(toJsonExpression = "new Receipt(field)") String receipt = "paid";
          @Property int getCount() { return buyers.size(); }
          @BeforeWrite private void stamp() { receipt += "!"; }
        }
        public static void main(String[] args) {
          System.out.print(new com.google.gson.Gson().toJson(new Cart()));
        }
      }
      """;

  private static final String TYPO =
      """
      package app;
      final class Typo {
        @com.google.gson.extend.annotations.Convert(toJsonExpression = "field.lenght()") String s;
      }
      """;

  @Test
  public void theWrittenRulesAreEnoughForProGuard() throws Exception {
    Program program = Program.named("features").with("app/MainReach.java", REACHING);
    Path app = program.compile(Jars.DROP_IN, Jars.EXTRAS);
    check(app, Jars.DROP_IN, Jars.EXTRAS).success();
    String written =
        Files.readString(app.resolveSibling("out/META-INF/proguard/gson-extend-app.pro"));

    Path shrunk =
        Shrinker.PROGUARD.shrink("checked.jar", List.of(app, Jars.DROP_IN, Jars.EXTRAS), written);

    assertThat(Program.run(shrunk).success()).isEqualTo(program.expected());
    assertThat(Command.java("-cp", shrunk.toString(), "app.MainReach").success())
        .isEqualTo("{\"buyers\":[7],\"tag\":\"new\",\"receipt\":{\"text\":\"paid!\"},\"count\":1}");
  }

  @Test
  public void theRelocatedJarIsUsedBesideItsHost() throws Exception {
    Program program = Variant.RELOCATED.program("features");
    Path[] libraries = {Jars.STOCK, Jars.RELOCATED};
    Path app = program.compile(libraries);

    assertThat(check(app, libraries).success()).contains("no mistake");
    assertThat(Files.readString(app.resolveSibling("out/META-INF/proguard/gson-extend-app.pro")))
        .contains("int fee(int);");
    assertThat(check(program.with("app/Typo.java", TYPO).compile(libraries), libraries).failure())
        .containsMatch("(?s)field app.Typo.s .*column 7.* 1 mistake");
  }

  @Test
  public void stockGsonIsAMistakeInAnyPlace() throws Exception {
    Path app = Program.named("person").compile(Jars.DROP_IN);
    String finding = "Stock Gson is on the class path.*" + Jars.STOCK.getFileName();

    assertThat(check(app, Jars.STOCK, Jars.DROP_IN).failure()).containsMatch(finding);
    assertThat(check(app, Jars.DROP_IN, Jars.STOCK).failure()).containsMatch(finding);
    assertThat(check(app, Jars.STOCK).failure()).containsMatch(finding);
    assertThat(check(app, Jars.MVEL).failure()).contains("gson-extend is not on the class path");
  }

  private static Command check(Path app, Path... libraries) throws Exception {
    return Command.java(
        "-cp",
        Command.path(CHECK) + File.pathSeparator + Command.path(libraries),
        "io.github.gsonextend.check.Main",
        app.toString(),
        "--out",
        app.resolveSibling("out").toString());
  }
}
