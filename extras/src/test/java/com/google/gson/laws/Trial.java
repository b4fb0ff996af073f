package com.google.gson.laws;

import com.google.gson.Gson;
import com.google.gson.laws.Draw.Liberty;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** A model, the settings of its Gson, and the seed of its values. */
final class Trial {
  /** A law does not hold. The message shows the input and what it gave. */
  static final class Breach extends RuntimeException {
    private static final long serialVersionUID = 1;

    final String claim;
    final String source;

    Breach(String claim, String source, String evidence) {
      super(evidence, null, false, false);
      this.claim = claim;
      this.source = source;
    }
  }

  final CompiledModel model;
  final List<Setting> settings;
  final long seed;
  final Gson gson;

  Trial(CompiledModel model, List<Setting> settings, long seed) {
    this.model = model;
    this.settings = settings;
    this.seed = seed;
    gson = Setting.gson(settings, model);
  }

  Trial with(List<Setting> others) {
    return new Trial(model, others, seed);
  }

  Trial twin() {
    return new Trial(model.twin(), settings, seed);
  }

  boolean has(Setting setting) {
    return settings.contains(setting);
  }

  /** The trial's value; its twin makes an equal one. */
  Object value(Liberty... withheld) {
    return value(model.plan().root, 0, withheld);
  }

  /** One of several values of a type. */
  Object value(ValueType type, int number, Liberty... withheld) {
    Set<Liberty> liberties = EnumSet.allOf(Liberty.class);
    liberties.removeAll(List.of(withheld));
    if (!has(Setting.NON_FINITE)) {
      liberties.remove(Liberty.NON_FINITE);
    }
    if (has(Setting.FORWARDING)) {
      // Gson takes any wrapper for a custom adapter, and then prefers the subclass's.
      liberties.remove(Liberty.OUTRANKED_SUBCLASSES);
    }
    if (has(Setting.STRICT) && seed % 4 != 0) {
      // Or else most documents would be refused.
      liberties.removeAll(List.of(Liberty.NULLS, Liberty.LOST_NULLS));
    }
    return type.make(new Draw(new Chance(seed + number), liberties, model.outer(), null, 0));
  }

  Outcome write(Route route, Object value) {
    return Outcome.of(() -> route.write(gson, value, model.type()));
  }

  Outcome read(Route route, String json) {
    return Outcome.of(() -> Snapshot.of(route.read(gson, json, model.type())));
  }

  Outcome readSorted(String json) {
    return Outcome.of(() -> Snapshot.sorted(gson.fromJson(json, model.type())));
  }

  /** Ends the trial unless the claim holds. The evidence is in pairs of a name and a value. */
  void require(boolean holds, String claim, Object... evidence) {
    if (!holds) {
      StringBuilder text = new StringBuilder();
      for (int i = 0; i < evidence.length; i += 2) {
        Object value = evidence[i + 1];
        boolean isText = value instanceof String || value instanceof Outcome;
        text.append(evidence[i])
            .append(": ")
            .append(isText ? value : Snapshot.of(value))
            .append('\n');
      }
      throw new Breach(claim, model.source(), text.toString());
    }
  }
}
