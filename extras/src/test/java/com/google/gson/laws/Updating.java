package com.google.gson.laws;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.lang.reflect.Field;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The law of routes for {@code readInto}, which leaves alone what a document does not mention. */
final class Updating {
  private Updating() {}

  static boolean setsWhatReadingGives(Trial given) {
    Chance chance = new Chance(given.seed);
    Trial trial = chance.oneIn(2) ? given : given.twin();
    List<ModelClass> beans = trial.model.plan().beans;
    ModelClass bean = beans.get(beans.size() - 1);
    if (bean.isRecord || bean.isGeneric || (bean.isLabelled && trial.has(Setting.LABELS))) {
      return false;
    }
    Class<?> type = trial.model.nested(bean.name);
    Outcome written = Outcome.of(() -> trial.gson.toJson(trial.value(bean.kind(null), 0)));
    if (written.failed()) {
      return false;
    }
    for (String json : List.of(written.text(), Edits.reshape(chance, written.text()))) {
      Object target = trial.value(bean.kind(null), 1);
      Map<ModelField, String> before = fields(bean, target);
      Outcome updated = Outcome.of(() -> Snapshot.of(trial.gson.readInto(json, target)));
      Outcome read = Outcome.of(() -> Snapshot.of(trial.gson.fromJson(json, type)));
      Object[] evidence = {
        "input", json, "target", before.values().toString(), "updated", updated, "read", read
      };
      Map<ModelField, String> after = fields(bean, target);
      if (updated.failed()) {
        boolean usesTarget = before.keySet().stream().anyMatch(slot -> lacksSibling(slot, json));
        trial.require(read.failed() || usesTarget, "what can be read can update", evidence);
        trial.require(after.equals(before), "a failed update changes nothing", evidence);
      } else if (!read.failed()) {
        Map<ModelField, String> fresh = fields(bean, trial.gson.fromJson(json, type));
        after.forEach(
            (slot, value) ->
                trial.require(
                    isMerged(slot, json)
                        || value.equals(fresh.get(slot))
                        || (value.equals(before.get(slot)) && !isSet(slot, json)),
                    "a field gets what reading gives it, or else keeps its value",
                    evidence));
      }
    }
    return true;
  }

  /** Whether the new value is made from what the target held. */
  private static boolean isMerged(ModelField slot, String json) {
    return slot.isFlattened || slot.countsReads || lacksSibling(slot, json);
  }

  private static boolean lacksSibling(ModelField slot, String json) {
    return slot.sibling != null && !isSet(slot.sibling, json);
  }

  /** Whether the document's own object surely has a value for the field. */
  private static boolean isSet(ModelField slot, String json) {
    for (Map.Entry<String, JsonElement> member :
        JsonParser.parseString(json).getAsJsonObject().entrySet()) {
      String name = member.getKey().replace("_name", "Name").replace(" é", "");
      if (name.equals(slot.name) && !member.getValue().isJsonNull()) {
        return !slot.isHidden;
      }
    }
    return false;
  }

  private static Map<ModelField, String> fields(ModelClass bean, Object instance) {
    Map<ModelField, String> values = new LinkedHashMap<>();
    Class<?> type = instance.getClass();
    for (ModelClass each = bean; each != null; each = each.parent, type = type.getSuperclass()) {
      for (ModelField slot : each.slots) {
        try {
          Field field = type.getDeclaredField(slot.name);
          field.setAccessible(true);
          values.put(slot, Snapshot.of(field.get(instance)));
        } catch (ReflectiveOperationException e) {
          throw new LinkageError(slot.name, e);
        }
      }
    }
    return values;
  }
}
