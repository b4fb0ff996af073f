package com.google.gson.laws;

import com.google.gson.extend.FieldMustBeNull;
import com.google.gson.extend.IgnoredField;
import com.google.gson.laws.Kind.Nulls;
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
  private static final List<BiConsumer<Plan, Slot>> ALL =
      List.of(
          Features::cookbook,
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

  private static final Kind WORDS =
      Kind.among("List<String>", List.of(), List.of("a"), List.of("b", "c"));

  private Features() {}

  static void choose(Plan plan, Slot slot) {
    if (plan.dice.oneIn(2)) {
      slot.kind = Kinds.any(plan);
    } else {
      plan.dice.from(ALL).accept(plan, slot);
    }
    if (slot.plain && !plan.dice.oneIn(4)) {
      slot.identity = identity(plan, slot) + " ";
    }
    slot.wrap(plan.dice);
    if (plan.dice.oneIn(6)) {
      slot.annotate(
          "@SerializedName(value = \"%s é\", alternate = \"%<s_old\")".formatted(slot.name));
    }
  }

  private static String identity(Plan plan, Slot slot) {
    Kind kind = slot.kind;
    int choice = plan.dice.below(9);
    if (choice == 0 && kind.hasElements()) {
      return Slot.convert("on = Convert.On.ELEMENTS, ", "field", "field");
    } else if (choice == 1 && kind.isMap()) {
      return Slot.convert("on = Convert.On.KEYS, ", "field", "field");
    } else if (choice < 4 && !kind.hasVariable()) {
      return "@Convert(using = " + plan.converter(kind.boxed(), kind.boxed(), "v", "v") + ".class)";
    }
    return plan.dice.pick(
        Slot.convert("", "field", "field"),
        Slot.convert("", "field", "field"),
        Slot.convert("", "field == null ? null : field", "field == null ? null : field"),
        "@Convert(toJsonExpression = \"field\")",
        "@Convert(fromJsonExpression = \"field\")",
        "@Unchanged");
  }

  private static void cookbook(Plan plan, Slot slot) {
    switch (plan.dice.below(8)) {
      case 0 -> slot.converted(Kinds.BOOLEAN, "@YesNo");
      case 1 -> slot.converted(Kinds.LONG, "field / 100", "field * 100");
      case 2 -> slot.converted(Kinds.LONG, "'' + field", "(long) field");
      case 3 -> slot.converted(Kinds.INSTANT, "field.epochSecond", "Instant.ofEpochSecond(field)");
      case 4 -> slot.converted(Kinds.INSTANT, "field.toString()", "OffsetDateTime.parse(field)");
      case 5 ->
          slot.converted(WORDS, "String.join(',', field)", "field == '' ? [] : field.split(',')");
      case 6 ->
          slot.converted(
              Kinds.HUE, "['RED': 1, 'GREEN': 2][field]", "[1: 'RED', 2: 'GREEN'][field]");
      default ->
          slot.converted(
              Kinds.STRING,
              "@Convert(toJsonConvertor = \"%s\", fromJsonConvertor = \"%<s\")"
                  .formatted(Parts.Reversal.class.getName()));
    }
  }

  /** The value, of any type, moves to another place in the JSON. */
  private static void reshaped(Plan plan, Slot slot) {
    Kind kind = Kinds.solid(plan);
    switch (plan.dice.below(4)) {
      case 0 -> slot.converted(kind, "['v': field]", "field.v");
      case 1 -> slot.converted(kind, "[field]", "field[0]");
      case 2 ->
          slot.converted(Kinds.list(kind), "field", "field instanceof List ? field : [field]");
      default ->
          slot.converted(
              Kinds.list(kind), "($ in field)", "r = []; foreach (e : field) { r.add(e) }; r");
    }
  }

  private static void typed(Plan plan, Slot slot) {
    Kind kind = plan.withoutVariable(() -> Kinds.solid(plan));
    String converter =
        plan.dice.oneIn(2)
            ? plan.converter(
                kind.boxed(),
                "List<" + kind.boxed() + ">",
                "List.<" + kind.boxed() + ">of(v)",
                "v.get(0)")
            : plan.converter(
                kind.boxed(), "Box<" + kind.boxed() + ">", "new Box<>(v)", "v.content()");
    if (plan.dice.oneIn(2)) {
      slot.converted(kind, "@Convert(using = " + converter + ".class)");
    } else {
      slot.converted(kind, plan.register(slot, converter));
    }
  }

  private static void parts(Plan plan, Slot slot) {
    String keys = Slot.convert("on = Convert.On.KEYS, ", "'k' + field", "(int) field.substring(1)");
    String elements = Slot.convert("on = Convert.On.ELEMENTS, ", "[field]", "field[0]");
    Kind element = Kinds.solid(plan);
    switch (plan.dice.below(3)) {
      case 0 -> slot.converted(Kinds.container(plan, element), elements);
      case 1 -> slot.converted(Kinds.map(Kinds.INT, element), keys);
      default -> slot.converted(Kinds.map(Kinds.INT, element), keys + " " + elements);
    }
  }

  private static void sibling(Plan plan, Slot slot) {
    Slot base = plan.slot(slot.owner);
    base.kind = Kinds.INT;
    slot.converted(Kinds.INT, "field - object." + base.name, "(long) field + object." + base.name);
  }

  private static void dated(Plan plan, Slot slot) {
    String zone = plan.dice.pick("UTC", "Europe/Paris", "Asia/Shanghai", "America/New_York");
    Kind kind =
        plan.dice.pick(
            Kinds.INSTANT,
            Kinds.DAY,
            Kind.of("Date", draw -> Date.from(Kinds.moment(draw))),
            Kind.of("Timestamp", draw -> Timestamp.from(Kinds.moment(draw))),
            Kind.of("Calendar", draw -> GregorianCalendar.from(Kinds.zoned(draw))),
            Kind.of("ZonedDateTime", draw -> Kinds.moment(draw).atZone(ZoneId.of(zone))));
    String pattern =
        kind.source().equals("LocalDate")
            ? plan.dice.pick("dd/MM/yy", "yyyyMMdd", "d MMMM yyyy", "[yyyy-dd-MM][dd/MM/yyyy]")
            : plan.dice.pick(
                "yyyy-MM-dd HH:mm", "yyyyMMddHHmmss", "d MMM yyyy h:mm a", "yyyy/MM/dd HH:mm VV");
    if (!kind.source().matches("LocalDate|ZonedDateTime") && plan.dice.oneIn(3)) {
      pattern = plan.dice.pick("yyyy/MM/dd HH:mm z", "yyyy-MM-dd'T'HH:mmXXX");
    }
    slot.annotate(
        "@DatePattern(value = \"%s\", zone = \"%s\", locale = \"%s\")"
            .formatted(pattern, zone, plan.dice.pick("en", "fr")));
    slot.kind =
        switch (plan.dice.below(6)) {
          case 0 -> Kinds.list(kind);
          case 1 -> Kinds.map(Kinds.STRING, kind);
          case 2 -> Kinds.optional(plan, kind);
          default -> kind;
        };
  }

  /** The pattern is the JSON form of what the conversion takes and gives. */
  private static void convertedDate(Plan plan, Slot slot) {
    Kind day = Kind.among("long", 0L, 19_786L, -400L);
    String on = plan.dice.pick("VALUE", "ELEMENTS", "KEYS");
    slot.annotate("@DatePattern(\"yyyy-dd-MM\")");
    slot.converted(
        on.equals("VALUE") ? day : Kinds.map(day, day),
        Slot.convert(
            "on = Convert.On." + on + ", jsonType = LocalDate.class, ",
            "LocalDate.ofEpochDay(field)",
            "field.toEpochDay()"));
  }

  private static void nullConverted(Plan plan, Slot slot) {
    String converter =
        plan.converter("String", "String", "v == null ? \"-\" : v", "\"-\".equals(v) ? null : v");
    slot.converted(
        Kinds.STRING.with(Nulls.OWN),
        plan.dice.pick(
            "@Convert(convertNull = true, using = " + converter + ".class)",
            Slot.convert("", "field == null ? '-' : field", "field == '-' ? null : field")));
  }

  private static void masked(Plan plan, Slot slot) {
    Kind secret = Kind.of("String", draw -> draw.secret(Draw.MASK));
    switch (plan.dice.below(5)) {
      case 0 -> slot.converted(secret, "@Convert(toJsonExpression = \"'****'\")");
      case 1 ->
          slot.converted(
              Kinds.list(secret), "@Convert(on = Convert.On.ELEMENTS, using = Masking.class)");
      case 2 ->
          slot.converted(
              secret, plan.register(slot, plan.converter("String", "String", "\"****\"", "v")));
      case 3 -> slot.converted(secret, "@Convert(using = Masking.class)");
      default -> slot.converted(plan.needing(Setting.FIELD_FACTORY, secret), "@Hidden");
    }
    // A conversion that never uses its input masks null too.
    slot.kind = slot.annotations.contains("'****'") ? secret.with(Nulls.OWN) : slot.kind;
  }

  private static void excluded(Plan plan, Slot slot) {
    slot.kind = Kind.of("String", draw -> draw.secret(null)).with(Nulls.NEVER);
    switch (plan.dice.below(slot.owner.isRecord ? 8 : 10)) {
      case 0 -> slot.annotate("@Exclude");
      case 1 -> slot.annotate("@Internal");
      case 2 -> {
        plan.oneWay();
        slot.annotate("@Exclude(deserialize = false)");
      }
      case 3 -> {
        plan.oneWay();
        slot.kind = Kinds.STRING;
        slot.annotate("@Exclude(serialize = false)");
      }
      case 4 ->
          slot.annotate(plan.needing(Setting.VERSION, plan.dice.pick("@Since(3)", "@Until(1)")));
      case 5 -> slot.annotate(plan.needing(Setting.STRATEGY, "@Skipped"));
      case 6 -> slot.annotate(plan.needing(Setting.JPA, "@jakarta.persistence.Transient"));
      case 7 -> slot.exposed = plan.needing(Setting.EXPOSED_ONLY, false);
      case 8 -> slot.modifiers = plan.needing(Setting.MODIFIERS, "volatile ");
      default -> slot.modifiers = "transient ";
    }
  }

  private static void adapted(Plan plan, Slot slot) {
    slot.converted(
        Kind.of("Pair", draw -> new Parts.Pair(2, draw.dice().below(9))),
        "@JsonAdapter(PairAdapter.class)");
  }

  private static void marker(Plan plan, Slot slot) {
    Object value = plan.dice.pick(IgnoredField.INSTANCE, FieldMustBeNull.INSTANCE);
    slot.kind = Kind.among(value.getClass().getSimpleName(), value).with(Nulls.OWN);
    slot.plain = false;
  }

  private static void recursive(Plan plan, Slot slot) {
    slot.kind =
        Kinds.list(
            slot.owner.kind(
                slot.owner.isGeneric ? Kind.of("T", draw -> draw.variable().get()) : null));
  }
}
