package com.google.gson.laws;

import com.google.gson.laws.Draw.Liberty;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.Test;

/** The laws of {@code docs/laws.md}, which also says how to run them longer or on one seed. */
public class LawsTest {
  private static final Pattern TOLERANT_KEYS = Pattern.compile("Map<(Hue|Boolean),");

  @Test
  public void identity() {
    Trials.run("identity", 0.5, LawsTest::conversionThatReturnsItsInputChangesNothing);
  }

  @Test
  public void routes() {
    Trials.run("routes", 0.9, LawsTest::everyRouteGivesTheSame);
  }

  @Test
  public void updates() {
    Trials.run("routes of readInto", 0.15, Updating::setsWhatReadingGives);
  }

  @Test
  public void roundTrip() {
    Trials.run("round trip", 0.75, LawsTest::whatIsWrittenReadsBack);
  }

  @Test
  public void secrecy() {
    Trials.run("secrecy", 0.15, LawsTest::noRouteShowsASecret);
  }

  @Test
  public void order() {
    Trials.run("order", 0.9, LawsTest::orderChangesNothing);
  }

  private static boolean conversionThatReturnsItsInputChangesNothing(Trial trial) {
    Trial twin = trial.twin();
    Liberty[] withheld = {Liberty.GENERIC_SUBCLASSES, Liberty.LOST_EXPONENTS};
    Object value = trial.value(withheld);
    Outcome written = trial.write(Route.TEXT, value);
    Outcome converted = twin.write(Route.TEXT, twin.value(withheld));
    twin.require(
        written.agreesWith(converted),
        "the same text is written",
        "value",
        value,
        "without",
        written,
        "with",
        converted);
    if (written.failed()) {
      return false;
    }
    Chance chance = new Chance(trial.seed);
    readAlike(trial, twin, written.text(), "what was written");
    for (int i = 0; i < 3; i++) {
      readAlike(trial, twin, Edits.reshape(chance, written.text()), "a document of another shape");
    }
    List<String> scalars = List.of("'yes'", "'5'", "true", "1.5", "300");
    // An untyped target keeps exact numbers, where Gson gives doubles.
    boolean untyped = trial.model.source().contains("Object");
    String json = Edits.rescale(chance, written.text(), untyped ? scalars.subList(0, 3) : scalars);
    Outcome with = twin.read(Route.TEXT, json);
    // A scalar that is handed on is fitted exactly, so it may be refused where Gson is tolerant.
    if (!with.failed() || with.paths().stream().noneMatch(trial.model.plan()::isHandedOn)) {
      readAlike(trial, twin, json, "another scalar");
    }
    return !twin.model.source().equals(trial.model.source());
  }

  private static void readAlike(Trial trial, Trial twin, String json, String what) {
    Outcome without = trial.read(Route.TEXT, json).map(trial.model.plan()::withNullsSkipped);
    Outcome with = twin.read(Route.TEXT, json);
    Object[] evidence = {"input", json, "without", without, "with", with};
    if (with.failed()
        && !without.failed()
        && json.contains(Edits.STRAY)
        && TOLERANT_KEYS.matcher(twin.model.source()).find()) {
      // Gson reads any name as such a key, null or false; it is a scalar that does not fit exactly.
      return;
    }
    twin.require(without.agreesWith(with), what + " is read alike", evidence);
    // In a deserializer's context, Gson's paths start again at the root.
    // For a key that is no number, they name the key before it.
    if (without.failed()
        && !without.cameThrough(UserCode.BoxSerializer.class)
        && !without.toString().contains("but was " + Edits.STRAY)) {
      twin.require(with.namesPathsOf(without), what + " fails at the same paths", evidence);
    }
  }

  private static boolean everyRouteGivesTheSame(Trial trial) {
    Object value = trial.value();
    Outcome text = trial.write(Route.TEXT, value);
    for (Route route : Route.values()) {
      Outcome other = trial.write(route, value);
      trial.require(
          text.agreesWith(other),
          "each route writes the same",
          "value",
          value,
          "TEXT",
          text,
          route,
          other);
    }
    if (text.failed()) {
      return false;
    }
    for (String json : List.of(text.text(), Edits.reshape(new Chance(trial.seed), text.text()))) {
      Outcome read = trial.read(Route.TEXT, json);
      for (Route route : Route.values()) {
        Outcome other = trial.read(route, json);
        trial.require(
            read.agreesWith(other),
            "each route reads the same",
            "input",
            json,
            "TEXT",
            read,
            route,
            other);
      }
    }
    return true;
  }

  private static boolean whatIsWrittenReadsBack(Trial trial) {
    if (!trial.model.plan().isTwoWay()) {
      return false;
    }
    Set<Liberty> withheld = EnumSet.complementOf(EnumSet.of(Liberty.NON_FINITE));
    if (!trial.has(Setting.STRICT)) {
      withheld.remove(Liberty.NULLS);
    }
    Trial either = trial.seed % 2 == 0 ? trial : trial.twin();
    Object value = either.value(withheld.toArray(Liberty[]::new));
    Outcome written = either.write(Route.TEXT, value);
    if (written.failed()) {
      return false;
    }
    Outcome read = either.read(Route.TEXT, written.text());
    Object[] evidence = {"value", value, "written", written, "read", read};
    either.require(!read.failed(), "what is written can be read", evidence);
    either.require(Snapshot.of(value).equals(read.text()), "it reads as an equal value", evidence);
    return true;
  }

  private static boolean noRouteShowsASecret(Trial trial) {
    boolean telling = false;
    for (Trial each : List.of(trial, trial.twin())) {
      Object value = each.value();
      for (Route route : Route.values()) {
        Outcome written = each.write(route, value);
        each.require(
            !written.everything().contains(Draw.SECRET),
            "no output or message holds a secret",
            "value",
            value,
            route,
            written);
        telling |= !written.failed() && Snapshot.of(value).contains(Draw.SECRET);
      }
    }
    return telling;
  }

  private static boolean orderChangesNothing(Trial given) {
    Chance chance = new Chance(given.seed);
    Trial either = chance.oneIn(2) ? given : given.twin();
    Trial trial =
        either.with(
            given.settings.stream().filter(each -> !Setting.FORWARDERS.contains(each)).toList());
    Object value = either.value();
    Outcome written = trial.write(Route.TEXT, value);
    actAlike(
        trial, trial.with(chance.shuffled(trial.settings)), value, "another order of registration");
    actAlike(
        trial,
        trial.with(trial.settings.stream().sorted().toList()),
        value,
        "another order of registration");
    actAlike(trial, either, value, "a factory that only forwards");
    if (written.failed()) {
      return false;
    }
    for (String json : List.of(written.text(), Edits.reshape(chance, written.text()))) {
      String shuffled = Edits.shuffle(chance, json);
      Outcome before = trial.readSorted(json);
      Outcome after = trial.readSorted(shuffled);
      trial.require(
          before.agreesWith(after),
          "the order of keys changes nothing",
          "input",
          json,
          "gives",
          before,
          "input",
          shuffled,
          "gives",
          after);
    }
    return true;
  }

  private static void actAlike(Trial trial, Trial other, Object value, String change) {
    String settings = trial.settings + " and " + other.settings;
    Outcome before = trial.write(Route.TEXT, value);
    Outcome after = other.write(Route.TEXT, value);
    trial.require(
        before.agreesWith(after),
        change + " writes the same",
        "compared",
        settings,
        "value",
        value,
        "first",
        before,
        "second",
        after);
    if (!before.failed()) {
      for (String json :
          List.of(before.text(), Edits.reshape(new Chance(trial.seed), before.text()))) {
        Outcome first = trial.read(Route.TEXT, json);
        Outcome second = other.read(Route.TEXT, json);
        trial.require(
            first.agreesWith(second),
            change + " reads the same",
            "compared",
            settings,
            "input",
            json,
            "first",
            first,
            "second",
            second);
      }
    }
  }
}
