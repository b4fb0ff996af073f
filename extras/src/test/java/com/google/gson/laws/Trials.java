package com.google.gson.laws;

import static com.google.common.truth.Truth.assertWithMessage;

import com.google.gson.laws.Trial.Breach;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;

/** Tries a law on every model, and reports the shortest breaches of each of its claims. */
final class Trials {
  private static final int PER_MODEL = Integer.getInteger("laws.trials", 6);
  private static final int SHOWN = Integer.getInteger("laws.shown", 2);

  private Trials() {}

  /**
   * @param law returns whether the trial put it to the test, which a model that fails to write, for
   *     one, does not
   * @param leastShare the share of trials that must, so that the law cannot hold by default
   */
  static void run(String name, double leastShare, Predicate<Trial> law) {
    Map<String, List<String>> breaches = new TreeMap<>();
    int tried = 0;
    int telling = 0;
    for (CompiledModel model : CompiledModel.all()) {
      Chance chance = new Chance(~model.plan().seed);
      for (int i = 0; i < PER_MODEL; i++) {
        Trial trial = new Trial(model, Setting.choose(chance, model.plan()), chance.any());
        tried++;
        try {
          telling += law.test(trial) ? 1 : 0;
        } catch (Breach breach) {
          breaches
              .computeIfAbsent(breach.claim, claim -> new ArrayList<>())
              .add(reduce(law, trial, breach));
          break;
        }
      }
    }
    if (!breaches.isEmpty()) {
      throw new AssertionError(report(breaches));
    }
    System.out.printf(
        "%s: %d models, %d trials, %d of them telling%n",
        name, CompiledModel.all().size(), tried, telling);
    if (CompiledModel.all().size() >= 100) {
      assertWithMessage("the share of telling trials")
          .that((double) telling / tried)
          .isAtLeast(leastShare);
    }
  }

  /** Drops each setting that the breach does not depend on, and describes what is left. */
  private static String reduce(Predicate<Trial> law, Trial first, Breach found) {
    Trial trial = first;
    Breach breach = found;
    for (Setting setting : first.settings) {
      if (!first.model.plan().needs.contains(setting)) {
        Trial fewer = trial.with(trial.settings.stream().filter(each -> each != setting).toList());
        try {
          boolean unused = law.test(fewer);
        } catch (Breach again) {
          if (again.claim.equals(found.claim)) {
            trial = fewer;
            breach = again;
          }
        }
      }
    }
    return "-Dlaws.seed=%d -Dlaws.models=1 -Dlaws.trials=%d\n%ssettings: %s\n%s"
        .formatted(
            trial.model.plan().seed, PER_MODEL, breach.source, trial.settings, breach.getMessage());
  }

  private static String report(Map<String, List<String>> breaches) {
    StringBuilder report = new StringBuilder();
    breaches.forEach(
        (claim, cases) -> {
          report.append("\n== Not true of %d models: %s\n".formatted(cases.size(), claim));
          cases.stream()
              .sorted(Comparator.comparingInt(String::length))
              .limit(SHOWN)
              .forEach(each -> report.append('\n').append(each));
        });
    return report.toString();
  }
}
