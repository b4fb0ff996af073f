package com.google.gson.laws;

import com.google.gson.extend.FieldMustBeNull;
import com.google.gson.extend.IgnoredField;
import com.google.gson.laws.ValueType.Nulls;
import java.sql.Timestamp;
import java.time.ZoneId;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * What a field can be. A new feature is an entry in {@link #ALL}, which gives the slot its type.
 */
@SuppressWarnings("JavaUtilDate")
final class Features {
  private static final List<BiConsumer<Plan, ModelField>> ALL =
      List.of(
          Features::cookbook,
          Features::tabled,
          Features::embedded,
          Features::reshaped,
          Features::typed,
          Features::parts,
          Features::sibling,
          Features::dated,
          Features::convertedDate,
          Features::nullConverted,
          Features::masked,
          Features::excluded,
          Features::adapted,
          Features::marker,
          Features::recursive);

  static final ValueType WORDS =
      ValueType.among("List<String>", List.of(), List.of("a"), List.of("b", "c"));

  private Features() {}

  static void choose(Plan plan, ModelField slot) {
    switch (plan.chance.below(8)) {
      case 0, 1, 2 -> slot.kind = ValueTypes.any(plan);
      case 3, 4, 5 -> plan.chance.from(ALL).accept(plan, slot);
      default -> plan.chance.from(ObjectFeatures.ALL).accept(plan, slot);
    }
    if (slot.plain && !plan.chance.oneIn(4)) {
      slot.identity = identity(plan, slot) + " ";
    }
    slot.wrap(plan.chance);
    ObjectFeatures.decorate(plan, slot);
    if (!slot.isFlattened && plan.chance.oneIn(6)) {
      slot.annotate(
          "@SerializedName(value = \"%s é\", alternate = \"%<s_old\")".formatted(slot.name));
    }
  }

  private static String identity(Plan plan, ModelField slot) {
    ValueType kind = slot.kind;
    int choice = plan.chance.below(9);
    if (choice == 0 && kind.hasElements()) {
      return ModelField.convert("on = Convert.On.ELEMENTS, ", "field", "field");
    } else if (choice == 1 && kind.isMap()) {
      return ModelField.convert("on = Convert.On.KEYS, ", "field", "field");
    } else if (choice < 4 && !kind.hasVariable()) {
      slot.makesResult = true;
      return "@Convert(using = " + plan.converter(kind.boxed(), kind.boxed(), "v", "v") + ".class)";
    }
    return plan.chance.pick(
        ModelField.convert("", "field", "field"),
        ModelField.convert("", "field", "field"),
        ModelField.convert("", "field == null ? null : field", "field == null ? null : field"),
        "@Convert(toJsonExpression = \"field\")",
        "@Convert(fromJsonExpression = \"field\")",
        "@Unchanged");
  }

  private static void cookbook(Plan plan, ModelField slot) {
    switch (plan.chance.below(8)) {
      case 0 -> slot.converted(ValueTypes.BOOLEAN, "@YesNo");
      case 1 -> slot.converted(ValueTypes.LONG, "field / 100", "field * 100");
      case 2 -> slot.converted(ValueTypes.LONG, "'' + field", "(long) field");
      case 3 ->
          slot.converted(ValueTypes.INSTANT, "field.epochSecond", "Instant.ofEpochSecond(field)");
      case 4 ->
          slot.converted(ValueTypes.INSTANT, "field.toString()", "OffsetDateTime.parse(field)");
      case 5 ->
          slot.converted(WORDS, "String.join(',', field)", "field == '' ? [] : field.split(',')");
      case 6 ->
          slot.converted(
              ValueTypes.HUE, "['RED': 1, 'GREEN': 2][field]", "[1: 'RED', 2: 'GREEN'][field]");
      default ->
          slot.converted(
              ValueTypes.STRING,
              "@Convert(toJsonConvertor = \"%s\", fromJsonConvertor = \"%<s\")"
                  .formatted(Parts.Reversal.class.getName()));
    }
  }

  private static void tabled(Plan plan, ModelField slot) {
    int choice = plan.chance.below(3);
    ValueType kind =
        List.of(ValueTypes.BOOLEAN, ValueTypes.HUE, ValueType.among("String", "a", "")).get(choice);
    String table =
        List.of("[true: 'yes', false: 'no']", "['RED': 1, 'GREEN': 300]", "['a': true, '': 1.5]")
            .get(choice);
    String annotation = "@Convert(on = Convert.On.%s, table = \"" + table + "\")";
    switch (plan.chance.below(4)) {
      case 0 -> slot.converted(ValueTypes.container(plan, kind), annotation.formatted("ELEMENTS"));
      case 1 ->
          slot.converted(ValueTypes.map(kind, ValueTypes.any(plan)), annotation.formatted("KEYS"));
      default -> slot.converted(kind, annotation.formatted("VALUE"));
    }
  }

  /** JSON inside a string, by the Gson at work. */
  private static void embedded(Plan plan, ModelField slot) {
    List<ModelClass> beans = plan.beans.stream().filter(each -> !each.isGeneric).toList();
    ValueType kind = beans.isEmpty() ? ValueTypes.CELL : plan.chance.from(beans).kind(null);
    String type = beans.isEmpty() ? Parts.Cell.class.getCanonicalName() : kind.source();
    slot.converted(kind, "gson.toJson(field)", "gson.fromJson(field, " + type + ")");
  }

  /** The value, of any type, moves to another place in the JSON. */
  private static void reshaped(Plan plan, ModelField slot) {
    ValueType kind = ValueTypes.solid(plan);
    int choice = plan.chance.below(4);
    slot.makesResult = choice != 2;
    switch (choice) {
      case 0 -> slot.converted(kind, "['v': field]", "field.v");
      case 1 -> slot.converted(kind, "[field]", "field[0]");
      case 2 ->
          slot.converted(ValueTypes.list(kind), "field", "field instanceof List ? field : [field]");
      default ->
          slot.converted(
              ValueTypes.list(kind), "($ in field)", "r = []; foreach (e : field) { r.add(e) }; r");
    }
  }

  private static void typed(Plan plan, ModelField slot) {
    ValueType kind = plan.withoutVariable(() -> ValueTypes.solid(plan));
    slot.makesResult = true;
    String converter =
        plan.chance.oneIn(2)
            ? plan.converter(
                kind.boxed(),
                "List<" + kind.boxed() + ">",
                "List.<" + kind.boxed() + ">of(v)",
                "v.get(0)")
            : plan.converter(
                kind.boxed(), "Box<" + kind.boxed() + ">", "new Box<>(v)", "v.content()");
    if (plan.chance.oneIn(2)) {
      slot.converted(kind, "@Convert(using = " + converter + ".class)");
    } else {
      slot.converted(kind, plan.register(slot, converter));
    }
  }

  private static void parts(Plan plan, ModelField slot) {
    String keys =
        ModelField.convert("on = Convert.On.KEYS, ", "'k' + field", "(int) field.substring(1)");
    String elements = ModelField.convert("on = Convert.On.ELEMENTS, ", "[field]", "field[0]");
    ValueType element = ValueTypes.solid(plan);
    slot.makesResult = true;
    switch (plan.chance.below(3)) {
      case 0 -> slot.converted(ValueTypes.container(plan, element), elements);
      case 1 -> slot.converted(ValueTypes.map(ValueTypes.INT, element), keys);
      default -> slot.converted(ValueTypes.map(ValueTypes.INT, element), keys + " " + elements);
    }
  }

  private static void sibling(Plan plan, ModelField slot) {
    ModelField base = plan.number(slot.owner);
    slot.sibling = base;
    slot.converted(
        ValueTypes.INT, "field - object." + base.name, "(long) field + object." + base.name);
  }

  private static void dated(Plan plan, ModelField slot) {
    String zone = plan.chance.pick("UTC", "Europe/Paris", "Asia/Shanghai", "America/New_York");
    ValueType kind =
        plan.chance.pick(
            ValueTypes.INSTANT,
            ValueTypes.DAY,
            ValueType.of("Date", draw -> Date.from(ValueTypes.moment(draw))),
            ValueType.of("Timestamp", draw -> Timestamp.from(ValueTypes.moment(draw))),
            ValueType.of("Calendar", draw -> GregorianCalendar.from(ValueTypes.zoned(draw))),
            ValueType.of("ZonedDateTime", draw -> ValueTypes.moment(draw).atZone(ZoneId.of(zone))));
    String pattern =
        kind.source().equals("LocalDate")
            ? plan.chance.pick("dd/MM/yy", "yyyyMMdd", "d MMMM yyyy", "[yyyy-dd-MM][dd/MM/yyyy]")
            : plan.chance.pick(
                "yyyy-MM-dd HH:mm", "yyyyMMddHHmmss", "d MMM yyyy h:mm a", "yyyy/MM/dd HH:mm VV");
    if (!kind.source().matches("LocalDate|ZonedDateTime") && plan.chance.oneIn(3)) {
      pattern = plan.chance.pick("yyyy/MM/dd HH:mm z", "yyyy-MM-dd'T'HH:mmXXX");
    }
    String more =
        plan.chance.pick("", "", ", firstYear = 1950", ", alternates = \"dd.MM.yyyy HH'h'mm\"");
    slot.annotate(
        "@DatePattern(value = \"%s\", zone = \"%s\", locale = \"%s\"%s)"
            .formatted(pattern, zone, plan.chance.pick("en", "fr"), more));
    slot.kind =
        switch (plan.chance.below(6)) {
          case 0 -> ValueTypes.list(kind);
          case 1 -> ValueTypes.map(ValueTypes.STRING, kind);
          case 2 -> ValueTypes.optional(plan, kind);
          default -> kind;
        };
  }

  /** The pattern is the JSON form of what the conversion takes and gives. */
  private static void convertedDate(Plan plan, ModelField slot) {
    ValueType day = ValueType.among("long", 0L, 19_786L, -400L);
    String on = plan.chance.pick("VALUE", "ELEMENTS", "KEYS");
    slot.annotate("@DatePattern(\"yyyy-dd-MM\")");
    slot.converted(
        on.equals("VALUE") ? day : ValueTypes.map(day, day),
        ModelField.convert(
            "on = Convert.On." + on + ", jsonType = LocalDate.class, ",
            "LocalDate.ofEpochDay(field)",
            "field.toEpochDay()"));
  }

  private static void nullConverted(Plan plan, ModelField slot) {
    String converter =
        plan.converter("String", "String", "v == null ? \"-\" : v", "\"-\".equals(v) ? null : v");
    slot.converted(
        ValueTypes.STRING.with(Nulls.OWN),
        plan.chance.pick(
            "@Convert(convertNull = true, using = " + converter + ".class)",
            ModelField.convert("", "field == null ? '-' : field", "field == '-' ? null : field")));
  }

  private static void masked(Plan plan, ModelField slot) {
    ValueType secret = ValueType.of("String", draw -> draw.secret(Draw.MASK));
    switch (plan.chance.below(5)) {
      case 0 -> slot.converted(secret, "@Convert(toJsonExpression = \"'****'\")");
      case 1 ->
          slot.converted(
              ValueTypes.list(secret), "@Convert(on = Convert.On.ELEMENTS, using = Masking.class)");
      case 2 ->
          slot.converted(
              secret, plan.register(slot, plan.converter("String", "String", "\"****\"", "v")));
      case 3 -> slot.converted(secret, "@Convert(using = Masking.class)");
      default -> slot.converted(plan.needing(Setting.FIELD_FACTORY, secret), "@Hidden");
    }
    // A conversion that never uses its input masks null too.
    slot.kind = slot.annotations.contains("'****'") ? secret.with(Nulls.OWN) : slot.kind;
  }

  private static void excluded(Plan plan, ModelField slot) {
    slot.isHidden = true;
    slot.kind = ValueType.of("String", draw -> draw.secret(null)).with(Nulls.NEVER);
    switch (plan.chance.below(slot.owner.isRecord ? 8 : 10)) {
      case 0 -> slot.annotate("@Exclude");
      case 1 -> slot.annotate("@Internal");
      case 2 -> {
        plan.oneWay();
        slot.annotate("@Exclude(deserialize = false)");
      }
      case 3 -> {
        plan.oneWay();
        slot.kind = ValueTypes.STRING;
        slot.annotate("@Exclude(serialize = false)");
      }
      case 4 ->
          slot.annotate(plan.needing(Setting.VERSION, plan.chance.pick("@Since(3)", "@Until(1)")));
      case 5 -> slot.annotate(plan.needing(Setting.STRATEGY, "@Skipped"));
      case 6 -> slot.annotate(plan.needing(Setting.JPA, "@jakarta.persistence.Transient"));
      case 7 -> slot.exposed = plan.needing(Setting.EXPOSED_ONLY, false);
      case 8 -> slot.modifiers = plan.needing(Setting.MODIFIERS, "volatile ");
      default -> slot.modifiers = "transient ";
    }
  }

  private static void adapted(Plan plan, ModelField slot) {
    slot.converted(
        ValueType.of("Pair", draw -> new Parts.Pair(2, draw.chance().below(9))),
        "@JsonAdapter(PairAdapter.class)");
  }

  private static void marker(Plan plan, ModelField slot) {
    Object value = plan.chance.pick(IgnoredField.INSTANCE, FieldMustBeNull.INSTANCE);
    slot.kind = ValueType.among(value.getClass().getSimpleName(), value).with(Nulls.OWN);
    slot.plain = false;
  }

  private static void recursive(Plan plan, ModelField slot) {
    slot.kind =
        ValueTypes.list(
            slot.owner.kind(
                slot.owner.isGeneric ? ValueType.of("T", draw -> draw.variable().get()) : null));
  }
}
