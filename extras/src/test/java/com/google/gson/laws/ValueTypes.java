package com.google.gson.laws;

import com.google.gson.JsonParser;
import com.google.gson.extend.NullableField;
import com.google.gson.laws.Draw.Liberty;
import com.google.gson.laws.Parts.Account;
import com.google.gson.laws.Parts.Box;
import com.google.gson.laws.Parts.Card;
import com.google.gson.laws.Parts.Cell;
import com.google.gson.laws.Parts.Dog;
import com.google.gson.laws.Parts.Hue;
import com.google.gson.laws.Parts.Mood;
import com.google.gson.laws.Parts.No;
import com.google.gson.laws.Parts.Pair;
import com.google.gson.laws.Parts.Pet;
import com.google.gson.laws.Parts.Tag;
import com.google.gson.laws.Parts.Token;
import com.google.gson.laws.Parts.Vanishing;
import com.google.gson.laws.Parts.Yes;
import com.google.gson.laws.ValueType.Nulls;
import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.sql.Timestamp;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.function.Function;

/** The types that models are made of. A new one is an entry in one of these tables. */
@SuppressWarnings("JavaUtilDate")
final class ValueTypes {
  static final ValueType STRING =
      ValueType.among("String", "a", "", "null", "1+1", "12", "true", "<é\"\\\t😀>");
  static final ValueType INT =
      ValueType.among("int", 0, 1, -7, 255, Integer.MAX_VALUE, Integer.MIN_VALUE);
  static final ValueType LONG =
      ValueType.among("long", 0L, 1999L, -5L, 9007199254740993L, Long.MIN_VALUE);
  static final ValueType BOOLEAN = ValueType.among("boolean", true, false);
  static final ValueType HUE = ValueType.among("Hue", (Object[]) Hue.values());
  static final ValueType INSTANT = ValueType.of("Instant", ValueTypes::moment);
  static final ValueType DAY = ValueType.of("LocalDate", draw -> zoned(draw).toLocalDate());
  static final ValueType CELL = ValueType.of("Cell", ValueTypes::cell);
  private static final ValueType MOOD = ValueType.among("Mood", (Object[]) Mood.values());
  private static final ValueType ID = ValueType.among("UUID", new UUID(1, 2), new UUID(-1, 0));

  private static final List<ValueType> SCALARS =
      List.of(
          STRING,
          STRING,
          INT,
          LONG,
          BOOLEAN,
          HUE,
          MOOD,
          ID,
          ValueType.among("byte", (byte) 0, (byte) -128, (byte) 127),
          ValueType.among("short", (short) 3, Short.MIN_VALUE),
          ValueType.among("char", 'a', '"', '7', 'é'),
          ValueType.among("float", 0.1f, 1f, -0f, Float.MAX_VALUE),
          ValueType.of(
              "double",
              draw ->
                  draw.sometimes(Liberty.NON_FINITE)
                      ? Double.NaN
                      : draw.chance().pick(0.1, 2.0, -0.0, 1e21, 4.9e-324)),
          ValueType.of("BigDecimal", ValueTypes::decimal),
          ValueType.among("BigInteger", BigInteger.ONE, BigInteger.TEN.pow(30).negate()));

  private static final List<ValueType> LIBRARY =
      List.of(
          INSTANT,
          DAY,
          ValueType.of("OffsetDateTime", draw -> zoned(draw).toOffsetDateTime()),
          ValueType.of("ZonedDateTime", ValueTypes::zoned),
          ValueType.among("Duration", Duration.ZERO, Duration.ofMillis(90_001)),
          ValueType.of("Date", draw -> Date.from(moment(draw))),
          ValueType.of("Timestamp", draw -> Timestamp.from(moment(draw))),
          ValueType.of("AtomicLong", draw -> new AtomicLong(draw.chance().below(9))),
          ValueType.of(
              "AtomicLongArray", draw -> new AtomicLongArray(new long[] {1, Long.MAX_VALUE})),
          ValueType.of("int[]", draw -> new int[draw.chance().below(3)]),
          ValueType.of("byte[]", draw -> new byte[] {1, -1}),
          ValueType.among("Object", "text", true, List.of("a", false), Map.of("k", List.of("v"))),
          ValueType.of(
                  "JsonElement",
                  draw ->
                      JsonParser.parseString(
                          draw.chance().pick("1.50", "'x'", "[1,null]", "{b:{},a:2}")))
              .with(Nulls.OWN));

  private static final List<Function<Plan, ValueType>> LEAVES =
      List.of(
          plan -> plan.chance.from(SCALARS),
          plan -> plan.chance.from(SCALARS),
          plan -> plan.chance.from(SCALARS),
          plan -> plan.chance.from(LIBRARY),
          plan -> plan.chance.from(LIBRARY),
          ValueTypes::adapted,
          ValueTypes::secret,
          Plan::labelled,
          plan -> plan.variable() ? ValueType.of("T", draw -> draw.variable().get()) : STRING);

  private static final List<Function<Plan, ValueType>> COMPOSITES =
      List.of(
          plan -> list(element(plan)),
          plan -> container(plan, element(plan)),
          plan -> map(key(plan), element(plan)),
          plan -> optional(plan, solid(plan)),
          plan -> box(solid(plan)),
          plan -> answer(plan, solid(plan)),
          Plan::bean,
          Plan::bean,
          Plan::bean);

  private ValueTypes() {}

  static ValueType any(Plan plan) {
    return plan.deeper(
        () ->
            plan.chance
                .from(plan.isDeep() || plan.chance.oneIn(2) ? LEAVES : COMPOSITES)
                .apply(plan));
  }

  /** A type none of whose values is written as null. JSON has one null, so two cannot nest. */
  static ValueType solid(Plan plan) {
    ValueType kind = any(plan);
    return kind.nulls() == Nulls.OWN ? list(kind) : kind;
  }

  private static ValueType element(Plan plan) {
    return plan.chance.oneIn(8) ? nullable(solid(plan)) : any(plan);
  }

  static ValueType list(ValueType element) {
    return ValueType.of("List<" + element.boxed() + ">", draw -> draw.some(element::makeOrNull));
  }

  static ValueType container(Plan plan, ValueType element) {
    String name = element.boxed();
    if (name.matches("String|Integer|Long|Hue|Mood|UUID|Instant|LocalDate")) {
      return ValueType.of(
          "Set<" + name + ">", draw -> new LinkedHashSet<>(draw.some(element::make)));
    } else if (name.matches("B\\d+")) {
      return ValueType.of(
          name + "[]", draw -> array(draw.nested(name), draw.some(element::makeOrNull)));
    }
    // Behind a wildcard, stock Gson loses type arguments, an array's elements and a serializer.
    boolean wildcard =
        plan.chance.oneIn(2) && !name.matches("Pet|Pair|T|Map<Cell.*|.*]|(B\\d+|Box|Account)<.*");
    String source = (wildcard ? "List<? extends " : "Collection<") + name + ">";
    return ValueType.of(source, draw -> draw.some(element::makeOrNull));
  }

  private static Object array(Class<?> component, List<Object> elements) {
    return elements.toArray((Object[]) Array.newInstance(component, 0));
  }

  static ValueType map(ValueType key, ValueType value) {
    return ValueType.of(
        "Map<" + key.boxed() + ", " + value.boxed() + ">",
        draw -> {
          Map<Object, Object> map = new LinkedHashMap<>();
          for (Object each : draw.some(value::makeOrNull)) {
            Object name = key.make(draw);
            // Gson leaves out an entry that is written as null.
            if (draw.may(Liberty.LOST_NULLS) || (each != null && !each.equals(Optional.empty()))) {
              map.put(name, each);
            }
          }
          return map;
        });
  }

  private static ValueType key(Plan plan) {
    return switch (plan.chance.below(8)) {
      case 0 -> plan.needing(Setting.ISO_TIME, DAY);
      case 1 -> plan.needing(Setting.COMPLEX_KEYS, CELL);
      default -> plan.chance.pick(STRING, STRING, INT, LONG, BOOLEAN, HUE, MOOD, ID);
    };
  }

  /** A key that holds a kept null and a secret. */
  private static Cell cell(Draw draw) {
    return new Cell(draw.chance().below(99), NullableField.ofNull(), draw.secret(Draw.MASK));
  }

  static ValueType optional(Plan plan, ValueType content) {
    Function<Draw, Object> maker =
        draw -> draw.chance().oneIn(3) ? Optional.empty() : Optional.of(content.make(draw));
    return plan.needing(
        Setting.OPTIONALS, new ValueType("Optional<" + content.boxed() + ">", maker, Nulls.OWN));
  }

  static ValueType nullable(ValueType content) {
    Function<Draw, Object> maker =
        draw ->
            draw.chance().oneIn(3) ? NullableField.ofNull() : NullableField.of(content.make(draw));
    return new ValueType("NullableField<" + content.boxed() + ">", maker, Nulls.OWN);
  }

  private static ValueType box(ValueType content) {
    return ValueType.of("Box<" + content.boxed() + ">", draw -> new Box<>(content.make(draw)));
  }

  private static ValueType answer(Plan plan, ValueType content) {
    Function<Draw, Object> maker =
        draw -> draw.chance().oneIn(4) ? new No<>("why") : new Yes<>(content.make(draw));
    return plan.needing(
        Setting.GENERIC_LABELS, ValueType.of("Answer<" + content.boxed() + ">", maker));
  }

  private static ValueType adapted(Plan plan) {
    return plan.chance.pick(
        ValueType.of("Pair", draw -> new Pair(draw.chance().below(9), -1)),
        ValueType.of("Tag", draw -> new Tag("t" + draw.chance().below(9))));
  }

  private static ValueType secret(Plan plan) {
    return switch (plan.chance.below(4)) {
      case 0 ->
          plan.needing(
              Setting.REGISTRY, ValueType.of("Token", draw -> new Token(draw.secret(Draw.MASK))));
      case 1 ->
          plan.needing(
              Setting.PET_SERIALIZER,
              ValueType.of(
                  "Pet",
                  draw ->
                      draw.may(Liberty.OUTRANKED_SUBCLASSES)
                          ? new Dog(draw.secret(""))
                          : new Pet()));
      case 2 ->
          plan.needing(
              Setting.CARD_MASK,
              ValueType.of(
                  "Account<String>",
                  draw ->
                      draw.may(Liberty.SECRETS)
                          ? new Card(draw.secret(""))
                          : new Account<String>()));
      default -> {
        plan.oneWay();
        yield plan.needing(
            Setting.REGISTRY,
            ValueType.of(
                "Object",
                draw ->
                    draw.chance().oneIn(2)
                        ? new Token(draw.secret(""))
                        : new Vanishing(draw.secret(""))));
      }
    };
  }

  private static BigDecimal decimal(Draw draw) {
    String numeral = draw.chance().pick("0.12345", "1.50", "7", "1E-8", "1E+3");
    return new BigDecimal(draw.may(Liberty.EXPONENTS) ? numeral : numeral.replaceAll("E.", "0"));
  }

  /** A whole minute between 2001 and 2030, at an hour at which no zone that is used changes. */
  static Instant moment(Draw draw) {
    long day = 11_400L + draw.chance().below(10_000);
    return Instant.ofEpochSecond(day * 86_400 + 12 * 3_600 + draw.chance().below(60) * 60L);
  }

  static ZonedDateTime zoned(Draw draw) {
    return moment(draw)
        .atZone(ZoneId.of(draw.chance().pick("Europe/Paris", "Asia/Kolkata", "-03:00")));
  }
}
