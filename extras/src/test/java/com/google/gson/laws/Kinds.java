package com.google.gson.laws;

import com.google.gson.JsonParser;
import com.google.gson.extend.NullableField;
import com.google.gson.laws.Draw.Liberty;
import com.google.gson.laws.Kind.Nulls;
import com.google.gson.laws.Parts.Account;
import com.google.gson.laws.Parts.Box;
import com.google.gson.laws.Parts.Card;
import com.google.gson.laws.Parts.Cell;
import com.google.gson.laws.Parts.Dog;
import com.google.gson.laws.Parts.Hue;
import com.google.gson.laws.Parts.No;
import com.google.gson.laws.Parts.Pair;
import com.google.gson.laws.Parts.Pet;
import com.google.gson.laws.Parts.Tag;
import com.google.gson.laws.Parts.Token;
import com.google.gson.laws.Parts.Vanishing;
import com.google.gson.laws.Parts.Yes;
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
final class Kinds {
  static final Kind STRING =
      Kind.among("String", "a", "", "null", "1+1", "12", "true", "<é\"\\\t😀>");
  static final Kind INT = Kind.among("int", 0, 1, -7, 255, Integer.MAX_VALUE, Integer.MIN_VALUE);
  static final Kind LONG = Kind.among("long", 0L, 1999L, -5L, 9007199254740993L, Long.MIN_VALUE);
  static final Kind BOOLEAN = Kind.among("boolean", true, false);
  static final Kind HUE = Kind.among("Hue", (Object[]) Hue.values());
  static final Kind INSTANT = Kind.of("Instant", Kinds::moment);
  static final Kind DAY = Kind.of("LocalDate", draw -> zoned(draw).toLocalDate());
  private static final Kind ID = Kind.among("UUID", new UUID(1, 2), new UUID(-1, 0));

  private static final List<Kind> SCALARS =
      List.of(
          STRING,
          STRING,
          INT,
          LONG,
          BOOLEAN,
          HUE,
          ID,
          Kind.among("byte", (byte) 0, (byte) -128, (byte) 127),
          Kind.among("short", (short) 3, Short.MIN_VALUE),
          Kind.among("char", 'a', '"', '7', 'é'),
          Kind.among("float", 0.1f, 1f, -0f, Float.MAX_VALUE),
          Kind.of(
              "double",
              draw ->
                  draw.sometimes(Liberty.NON_FINITE)
                      ? Double.NaN
                      : draw.dice().pick(0.1, 2.0, -0.0, 1e21, 4.9e-324)),
          Kind.of(
              "BigDecimal",
              draw -> new BigDecimal(draw.dice().pick("0.12345", "1.50", "7", "1E-8", "1E+3"))),
          Kind.among("BigInteger", BigInteger.ONE, BigInteger.TEN.pow(30).negate()));

  private static final List<Kind> LIBRARY =
      List.of(
          INSTANT,
          DAY,
          Kind.of("OffsetDateTime", draw -> zoned(draw).toOffsetDateTime()),
          Kind.of("ZonedDateTime", Kinds::zoned),
          Kind.among("Duration", Duration.ZERO, Duration.ofMillis(90_001)),
          Kind.of("Date", draw -> Date.from(moment(draw))),
          Kind.of("Timestamp", draw -> Timestamp.from(moment(draw))),
          Kind.of("AtomicLong", draw -> new AtomicLong(draw.dice().below(9))),
          Kind.of("AtomicLongArray", draw -> new AtomicLongArray(new long[] {1, Long.MAX_VALUE})),
          Kind.of("int[]", draw -> new int[draw.dice().below(3)]),
          Kind.of("byte[]", draw -> new byte[] {1, -1}),
          Kind.among("Object", "text", true, List.of("a", false), Map.of("k", List.of("v"))),
          Kind.of(
                  "JsonElement",
                  draw ->
                      JsonParser.parseString(
                          draw.dice().pick("1.50", "'x'", "[1,null]", "{b:{},a:2}")))
              .with(Nulls.OWN));

  private static final List<Function<Plan, Kind>> LEAVES =
      List.of(
          plan -> plan.dice.from(SCALARS),
          plan -> plan.dice.from(SCALARS),
          plan -> plan.dice.from(SCALARS),
          plan -> plan.dice.from(LIBRARY),
          plan -> plan.dice.from(LIBRARY),
          Kinds::adapted,
          Kinds::secret,
          Plan::labelled,
          plan -> plan.variable() ? Kind.of("T", draw -> draw.variable().get()) : STRING);

  private static final List<Function<Plan, Kind>> COMPOSITES =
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

  private Kinds() {}

  static Kind any(Plan plan) {
    return plan.deeper(
        () ->
            plan.dice.from(plan.isDeep() || plan.dice.oneIn(2) ? LEAVES : COMPOSITES).apply(plan));
  }

  /** A type none of whose values is written as null. JSON has one null, so two cannot nest. */
  static Kind solid(Plan plan) {
    Kind kind = any(plan);
    return kind.nulls() == Nulls.OWN ? list(kind) : kind;
  }

  private static Kind element(Plan plan) {
    return plan.dice.oneIn(8) ? nullable(solid(plan)) : any(plan);
  }

  static Kind list(Kind element) {
    return Kind.of("List<" + element.boxed() + ">", draw -> draw.some(element::makeOrNull));
  }

  static Kind container(Plan plan, Kind element) {
    String name = element.boxed();
    if (name.matches("String|Integer|Long|Hue|UUID|Instant|LocalDate")) {
      return Kind.of("Set<" + name + ">", draw -> new LinkedHashSet<>(draw.some(element::make)));
    } else if (name.matches("B\\d+")) {
      return Kind.of(name + "[]", draw -> array(draw.nested(name), draw.some(element::makeOrNull)));
    }
    // Gson finds no serializer for a wildcard, so it would itself write a dog's secret.
    boolean wildcard = plan.dice.oneIn(2) && !name.matches("Pet|T");
    String source = (wildcard ? "List<? extends " : "Collection<") + name + ">";
    return Kind.of(source, draw -> draw.some(element::makeOrNull));
  }

  private static Object array(Class<?> component, List<Object> elements) {
    return elements.toArray((Object[]) Array.newInstance(component, 0));
  }

  static Kind map(Kind key, Kind value) {
    return Kind.of(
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

  private static Kind key(Plan plan) {
    return switch (plan.dice.below(8)) {
      case 0 -> plan.needing(Setting.ISO_TIME, DAY);
      case 1 -> plan.needing(Setting.COMPLEX_KEYS, Kind.of("Cell", Kinds::cell));
      default -> plan.dice.pick(STRING, STRING, INT, LONG, BOOLEAN, HUE, ID);
    };
  }

  /** A key that holds a kept null and a secret. */
  private static Cell cell(Draw draw) {
    return new Cell(draw.dice().below(99), NullableField.ofNull(), draw.secret(Draw.MASK));
  }

  static Kind optional(Plan plan, Kind content) {
    Function<Draw, Object> maker =
        draw -> draw.dice().oneIn(3) ? Optional.empty() : Optional.of(content.make(draw));
    return plan.needing(
        Setting.OPTIONALS, new Kind("Optional<" + content.boxed() + ">", maker, Nulls.OWN));
  }

  static Kind nullable(Kind content) {
    Function<Draw, Object> maker =
        draw ->
            draw.dice().oneIn(3) ? NullableField.ofNull() : NullableField.of(content.make(draw));
    return new Kind("NullableField<" + content.boxed() + ">", maker, Nulls.OWN);
  }

  private static Kind box(Kind content) {
    return Kind.of("Box<" + content.boxed() + ">", draw -> new Box<>(content.make(draw)));
  }

  private static Kind answer(Plan plan, Kind content) {
    Function<Draw, Object> maker =
        draw -> draw.dice().oneIn(4) ? new No<>("why") : new Yes<>(content.make(draw));
    return plan.needing(Setting.GENERIC_LABELS, Kind.of("Answer<" + content.boxed() + ">", maker));
  }

  private static Kind adapted(Plan plan) {
    return plan.dice.pick(
        Kind.of("Pair", draw -> new Pair(draw.dice().below(9), -1)),
        Kind.of("Tag", draw -> new Tag("t" + draw.dice().below(9))));
  }

  private static Kind secret(Plan plan) {
    return switch (plan.dice.below(4)) {
      case 0 ->
          plan.needing(
              Setting.REGISTRY, Kind.of("Token", draw -> new Token(draw.secret(Draw.MASK))));
      case 1 ->
          plan.needing(
              Setting.PET_SERIALIZER,
              Kind.of(
                  "Pet",
                  draw ->
                      draw.may(Liberty.OUTRANKED_SUBCLASSES)
                          ? new Dog(draw.secret(""))
                          : new Pet()));
      case 2 ->
          plan.needing(
              Setting.CARD_MASK,
              Kind.of(
                  "Account<String>",
                  draw ->
                      draw.may(Liberty.SECRETS)
                          ? new Card(draw.secret(""))
                          : new Account<String>()));
      default -> {
        plan.oneWay();
        yield plan.needing(
            Setting.REGISTRY,
            Kind.of(
                "Object",
                draw ->
                    draw.dice().oneIn(2)
                        ? new Token(draw.secret(""))
                        : new Vanishing(draw.secret(""))));
      }
    };
  }

  /** A whole minute between 2001 and 2030, at an hour at which no zone that is used changes. */
  static Instant moment(Draw draw) {
    long day = 11_400 + draw.dice().below(10_000);
    return Instant.ofEpochSecond(day * 86_400 + 12 * 3_600 + draw.dice().below(60) * 60L);
  }

  static ZonedDateTime zoned(Draw draw) {
    return moment(draw)
        .atZone(ZoneId.of(draw.dice().pick("Europe/Paris", "Asia/Kolkata", "-03:00")));
  }
}
