package com.google.gson.laws;

import static java.util.stream.Collectors.joining;

import com.google.gson.JsonParser;
import com.google.gson.laws.ValueType.Nulls;
import java.util.List;
import java.util.function.BiConsumer;

/** The features that shape an object. An entry in {@link #ALL} gives the slot its type. */
final class ObjectFeatures {
  static final List<BiConsumer<Plan, ModelField>> ALL =
      List.of(
          ObjectFeatures::defaulted,
          ObjectFeatures::omitted,
          ObjectFeatures::flattenedBean,
          ObjectFeatures::flattenedBean,
          ObjectFeatures::flattenedMap,
          ObjectFeatures::property,
          ObjectFeatures::hooked);

  private ObjectFeatures() {}

  /** Adds what goes with any feature: a place in nested objects, and accessors. */
  static void decorate(Plan plan, ModelField slot) {
    if (plan.chance.oneIn(6)) {
      slot.annotate(plan.chance.pick("@Within(\"in\")", "@Within({\"in\", \"deep\"})"));
    }
    if (!slot.owner.isRecord && !slot.hasAccessors && plan.chance.oneIn(3)) {
      // An annotated accessor is meant to be written, even if its field is not.
      accessors(slot, !slot.isHidden && plan.chance.oneIn(2) ? "@Property " : "");
    }
  }

  static void order(Plan plan, ModelClass bean) {
    String names =
        plan.chance.shuffled(bean.slots).stream()
            .filter(slot -> !slot.isHidden && !(slot.isFlattened && isMap(slot.kind)))
            .limit(2)
            .map(slot -> '"' + slot.name + '"')
            .collect(joining(", "));
    bean.annotations += "@MemberOrder({" + names + "}) ";
  }

  /** A flattened map is written last, so it cannot be given a place. */
  private static boolean isMap(ValueType kind) {
    return kind.isMap() || kind.source().equals("JsonObject");
  }

  private static void defaulted(Plan plan, ModelField slot) {
    slot.takesWrapper = false;
    switch (plan.chance.below(6)) {
      case 0 -> slot.typed(ValueTypes.STRING.with(Nulls.OWN), "@Default(\"'guest'\")");
      case 1 -> slot.typed(ValueTypes.STRING, "@Default(value = \"'guest'\", forNull = false)");
      case 2 -> slot.typed(ValueTypes.LONG, "@Default(\"7\")");
      case 3 -> slot.typed(Features.WORDS.with(Nulls.OWN), "@Default(\"['z']\")");
      case 4 -> slot.typed(ValueTypes.solid(plan), "@Default");
      default ->
          slot.typed(
              ValueTypes.STRING.with(Nulls.OWN),
              "@Default(\"'#' + object." + plan.number(slot.owner).name + "\")");
    }
  }

  private static void omitted(Plan plan, ModelField slot) {
    slot.takesWrapper = false;
    switch (plan.chance.below(4)) {
      case 0 ->
          slot.typed(
              Features.WORDS.with(Nulls.OWN), "@OmitIf(\"field == empty\") @Default(\"[]\")");
      case 1 ->
          slot.typed(
              ValueTypes.STRING,
              "@OmitIf(\"field == 'a'\") @Default(value = \"'a'\", forNull = false)");
      case 2 ->
          slot.typed(
              ValueType.of("String", draw -> draw.secret("open")),
              "@OmitIf(\"field.startsWith('hu')\")");
      default -> {
        plan.oneWay();
        slot.typed(
            ValueTypes.any(plan), "@OmitIf(\"object." + plan.number(slot.owner).name + " > 0\")");
      }
    }
  }

  private static void flattenedBean(Plan plan, ModelField slot) {
    List<ModelClass> beans = plan.beans.stream().filter(each -> !each.isLabelled).toList();
    if (beans.isEmpty()) {
      flattenedMap(plan, slot);
      return;
    }
    ModelClass bean = plan.chance.from(beans);
    // A bean of which nothing is written comes back as null.
    plan.number(bean.parent != null ? bean.parent : bean);
    flatten(slot, plan.use(bean), prefix(slot));
  }

  private static void flattenedMap(Plan plan, ModelField slot) {
    ValueType map =
        plan.chance.oneIn(4)
            ? ValueType.of(
                "JsonObject",
                draw -> JsonParser.parseString(draw.chance().pick("{}", "{z:1.10,b:null,c:[{}]}")))
            : ValueTypes.map(ValueTypes.STRING, ValueTypes.any(plan));
    // Two maps without a prefix may meet in a subclass, where they clash.
    boolean takesAll = !plan.takesAnyName && plan.chance.oneIn(2);
    plan.takesAnyName |= takesAll;
    flatten(slot, map.with(Nulls.OWN), takesAll ? "" : prefix(slot));
  }

  private static String prefix(ModelField slot) {
    return slot.name.replaceAll("\\D+", "f") + "_";
  }

  private static void flatten(ModelField slot, ValueType kind, String prefix) {
    slot.converted(kind, "@Flatten(prefix = \"" + prefix + "\")");
    slot.takesWrapper = false;
    slot.isFlattened = true;
  }

  /** The field itself is not written; methods stand for it. */
  private static void property(Plan plan, ModelField slot) {
    slot.plain = false;
    slot.takesWrapper = false;
    slot.isHidden = true;
    if (!slot.owner.isRecord && plan.chance.oneIn(2)) {
      slot.kind = ValueTypes.solid(plan);
      slot.modifiers = "transient ";
      accessors(slot, "@Property ");
      return;
    }
    slot.typed(ValueType.of("String", draw -> draw.secret(null)).with(Nulls.NEVER), "@Exclude");
    slot.owner.methods +=
        "    @Property @Convert(toJsonExpression = \"'****'\") String %sMasked() { return %<s; }\n"
                .formatted(slot.name)
            + "    @Property boolean %sMissing() { return %<s == null; }\n".formatted(slot.name);
  }

  private static void accessors(ModelField slot, String annotation) {
    String name = Character.toUpperCase(slot.name.charAt(0)) + slot.name.substring(1);
    slot.hasAccessors = true;
    slot.owner.methods +=
        "    %1$spublic %2$s get%3$s() { return %4$s; }\n    %1$spublic void set%3$s(%2$s v) { %4$s = v; }\n"
            .formatted(annotation, slot.kind.source(), name, slot.name);
  }

  private static void hooked(Plan plan, ModelField slot) {
    slot.takesWrapper = false;
    String hook;
    switch (slot.owner.isRecord ? 0 : plan.chance.below(3)) {
      case 0 -> {
        // Only a damaged document has this number.
        slot.kind = ValueTypes.INT;
        hook = "@AfterRead void %sCheck() { if (%<s == 300) throw new ArithmeticException(); }";
      }
      case 1 -> {
        slot.kind = ValueType.of("String", draw -> draw.secret(Draw.MASK));
        hook = "@BeforeWrite void %sWipe() { %<s = \"****\"; }";
      }
      default -> {
        // It counts the calls, so an equal value has had exactly one.
        slot.converted(ValueType.among("int", 1), "@Exclude");
        slot.isHidden = true;
        slot.countsReads = true;
        hook = "@AfterRead void %sCount() { %<s++; }";
      }
    }
    slot.owner.methods += "    " + hook.formatted(slot.name) + "\n";
  }
}
