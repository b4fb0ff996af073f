package io.github.gsonextend.consumers;

import static com.google.common.truth.Truth.assertThat;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.apache.maven.plugins.shade.DefaultShader;
import org.apache.maven.plugins.shade.ShadeRequest;
import org.apache.maven.plugins.shade.relocation.SimpleRelocator;
import org.junit.BeforeClass;
import org.junit.Test;

/** An application relocates all of {@code com.google.gson}, and meets a model that it has not. */
public final class SelfRelocationIT {
  private static final String ACCOUNT =
      "{password:abc,no:'4111',cents:3,tags:{a:1},born:'68/02/29',state:NEW,bonus:[10]}";
  private static final String CONVERTED = "{colour:ff,pin:'1234'}";

  private static Path shaded;
  private static Path model;

  @BeforeClass
  public static void relocate() throws Exception {
    Map<String, byte[]> classes = Jars.read(Program.named("moved").compile(Jars.DROP_IN));
    Path folder = Program.scratch();
    Path app =
        Jars.write(
            folder.resolve("app.jar"), Map.of("app/Main.class", classes.remove("app/Main.class")));
    model = Jars.write(folder.resolve("model.jar"), classes);
    shaded = folder.resolve("shaded.jar");

    ShadeRequest request = new ShadeRequest();
    request.setJars(new LinkedHashSet<>(List.of(app.toFile(), Jars.DROP_IN.toFile())));
    request.setUberJar(shaded.toFile());
    request.setFilters(List.of());
    request.setResourceTransformers(List.of());
    request.setRelocators(List.of(new SimpleRelocator("com.google.gson", "my.json", null, null)));
    new DefaultShader().shade(request);
    assertThat(Jars.read(shaded)).containsKey("my/json/extend/annotations/Convert.class");
  }

  @Test
  public void theAnnotationsHoldWithOrWithoutTheirClasses() throws Exception {
    String expected =
        "{'state':'UNKNOWN','no':'****','cents':300,'tags':{'#a':2},'born':'29.02.68',"
            + "'a':{'b':{'depth':7}},'score':13}";
    for (Path beside : List.of(Jars.DROP_IN, Jars.STOCK, model)) {
      assertThat(run("Account", ACCOUNT, beside).success()).isEqualTo(expected.replace('\'', '"'));
    }
  }

  @Test
  public void convertersRunWhereTheirInterfacesArePresent() throws Exception {
    assertThat(run("Converted", CONVERTED, Jars.DROP_IN).success())
        .isEqualTo("{\"colour\":\"#ff\",\"pin\":4}");
    String failure = run("Converted", CONVERTED, model).failure();
    assertThat(failure).contains("model.Converted#colour names model.Converted$Hex, which cannot");
    assertThat(failure).contains("Gson.getAdapter");
  }

  @Test
  public void aWrapperIsRefused() throws Exception {
    String failure = run("Wrapped", "{}", Jars.DROP_IN).failure();
    assertThat(failure).contains("com.google.gson.extend.OptionalField");
    assertThat(failure).contains("docs/installing.md#relocating-gson-yourself");
  }

  private static Command run(String type, String json, Path beside) throws Exception {
    return Command.java(
        "-cp", Command.path(shaded, model, beside), "app.Main", "model." + type, json);
  }
}
