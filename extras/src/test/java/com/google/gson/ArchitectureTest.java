package com.google.gson;

import static com.google.common.truth.Truth.assertWithMessage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.Test;

/** Holds the packages to {@code docs/architecture.md}. */
public final class ArchitectureTest {
  private static final String CORE = "com.google.gson.internal.extend.";

  /** Each may use those after it, and none before it. */
  private static final List<String> LAYERS =
      List.of(
          "speed",
          "object",
          "field",
          "convert",
          "fit",
          "expression",
          "date",
          "tape",
          "setup",
          "host",
          "stream",
          "reflect",
          "error");

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(place -> !place.contains("/test-classes/") && !place.contains("/test/"))
          .importPackages("com.google.gson");

  @Test
  public void theCoresPackagesDependOneWay() {
    for (int i = 1; i < LAYERS.size(); i++) {
      String[] above =
          LAYERS.subList(0, i).stream().map(name -> CORE + name + "..").toArray(String[]::new);
      noClasses()
          .that()
          .resideInAPackage(CORE + LAYERS.get(i) + "..")
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(above)
          .check(CLASSES);
    }
  }

  @Test
  public void everyPackageOfTheCoreHasALayer() {
    noClasses()
        .that()
        .resideInAPackage(CORE + ".")
        .should()
        .resideOutsideOfPackages(
            LAYERS.stream().map(name -> CORE + name + "..").toArray(String[]::new))
        .check(CLASSES);
  }

  @Test
  public void theExtrasPackagesHaveNoCycle() {
    slices()
        .matching("com.google.gson.extras.internal.(*)..")
        .should()
        .beFreeOfCycles()
        .check(CLASSES);
  }

  @Test
  public void theInternalsDoNotUseTheBindingThatFrontsThem() {
    noClasses()
        .that()
        .resideInAPackage("..internal..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(".*\\.ObjectBinding(\\$.*)?")
        .check(CLASSES);
  }

  @Test
  public void aClassNameIsUsedOnce() {
    Map<String, String> byName = new HashMap<>();
    for (JavaClass type : CLASSES) {
      if (type.isTopLevelClass() && !type.getSimpleName().endsWith("-info")) {
        String twin = byName.put(type.getSimpleName(), type.getName());
        assertWithMessage("the twin of %s", type.getName()).that(twin).isNull();
      }
    }
  }
}
