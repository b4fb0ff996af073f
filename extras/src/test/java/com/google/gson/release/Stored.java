package com.google.gson.release;

import com.google.gson.FieldAttributes;
import com.google.gson.FieldNamingPolicy;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.LongSerializationPolicy;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.extend.FieldAdapterFactory;
import com.google.gson.extend.FieldMustBeNull;
import com.google.gson.extend.IgnoredField;
import com.google.gson.extend.NullableField;
import com.google.gson.extend.OptionalField;
import com.google.gson.extras.ClassSerializer;
import com.google.gson.extras.IsoTime;
import com.google.gson.extras.OptionalAdapters;
import com.google.gson.extras.SerializerRegistry;
import com.google.gson.extras.StrictJson;
import com.google.gson.reflect.TypeToken;
import com.google.gson.release.StoredModels.Checked;
import com.google.gson.release.StoredModels.Converters;
import com.google.gson.release.StoredModels.Cookbook;
import com.google.gson.release.StoredModels.Disc;
import com.google.gson.release.StoredModels.Drawing;
import com.google.gson.release.StoredModels.Figure;
import com.google.gson.release.StoredModels.Foreign;
import com.google.gson.release.StoredModels.Good;
import com.google.gson.release.StoredModels.Group;
import com.google.gson.release.StoredModels.Hex;
import com.google.gson.release.StoredModels.Jdbc;
import com.google.gson.release.StoredModels.Locals;
import com.google.gson.release.StoredModels.Maybes;
import com.google.gson.release.StoredModels.Moments;
import com.google.gson.release.StoredModels.Presence;
import com.google.gson.release.StoredModels.Replies;
import com.google.gson.release.StoredModels.Reply;
import com.google.gson.release.StoredModels.SameDecimal;
import com.google.gson.release.StoredModels.Sections;
import com.google.gson.release.StoredModels.Spot;
import com.google.gson.release.StoredModels.SpotKeys;
import com.google.gson.release.StoredModels.Starred;
import com.google.gson.release.StoredModels.Structures;
import com.google.gson.release.StoredModels.Times;
import com.google.gson.release.StoredModels.Tint;
import com.google.gson.release.StoredModels.Unknown;
import com.google.gson.typeadapters.RuntimeTypeAdapterFactory;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Timestamp;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.UUID;

/** A value, and the Gson that stored it under this name. */
public record Stored(String name, Gson gson, Object value) {
  private static final Instant NOON = Instant.parse("2024-07-15T12:00:00Z");
  private static final ZonedDateTime PARIS = NOON.atZone(ZoneId.of("Europe/Paris"));
  private static final Spot SPOT = new Spot(3, -4);

  /** Writes the file that the argument names. Run it with a release's jars as the only Gson. */
  public static void main(String[] arguments) throws IOException {
    StringBuilder lines = new StringBuilder();
    for (Stored each : all()) {
      lines.append(each.name).append('\t').append(each.gson.toJson(each.value)).append('\n');
    }
    Files.writeString(Path.of(arguments[0]), lines);
  }

  static List<Stored> all() {
    List<Stored> all = new ArrayList<>(extras());
    for (Object value : fields()) {
      String name = value.getClass().getSimpleName();
      all.add(new Stored(name, new Gson(), value));
      GsonBuilder settings =
          new GsonBuilder()
              .serializeNulls()
              .setFieldNamingPolicy(FieldNamingPolicy.LOWER_CASE_WITH_DASHES)
              .registerTypeAdapterFactory(IsoTime.FACTORY)
              .registerTypeAdapterFactory(OptionalAdapters.FACTORY);
      all.add(new Stored(name + " with settings", settings.create(), value));
    }
    return all;
  }

  @SuppressWarnings("JavaUtilDate")
  private static List<Object> fields() {
    return List.of(
        new Cookbook(
            true,
            1999,
            NOON,
            List.of("a", "b"),
            Tint.GREEN,
            9007199254740993L,
            new BigDecimal("1E-8"),
            null),
        new Structures(SPOT, SPOT, List.of(SPOT), List.of(new Spot(7, 0)), 105, 100),
        new Converters(
            255, "größe <1>", OptionalField.of("ab"), Set.of(16), Map.of(10, 250L), null),
        new Moments(
            Date.from(Instant.parse("1969-07-20T00:00:00Z")),
            GregorianCalendar.from(PARIS),
            Timestamp.from(NOON.plusMillis(123)),
            List.of(NOON),
            PARIS.toOffsetDateTime(),
            PARIS,
            NOON,
            NOON),
        new Locals(
            PARIS.toLocalDate(),
            PARIS.toLocalDateTime(),
            Map.of("tea", LocalTime.of(16, 5)),
            Optional.of(YearMonth.of(2031, 2)),
            PARIS.toLocalDateTime(),
            19786),
        new Jdbc(
            new java.sql.Date(Instant.parse("2001-05-19T22:00:00Z").toEpochMilli()),
            new java.sql.Time(Instant.parse("1970-01-01T09:15:30Z").toEpochMilli())),
        new SameDecimal(new BigDecimal("1E-8")),
        new Sections(LocalDate.of(2021, 3, 4)),
        new Presence(
            "here",
            null,
            null,
            OptionalField.absent(),
            OptionalField.of(26),
            NullableField.ofNull(),
            OptionalField.of(NullableField.ofNull()),
            List.of(NullableField.of(1), NullableField.ofNull()),
            FieldMustBeNull.INSTANCE,
            IgnoredField.INSTANCE));
  }

  @SuppressWarnings("JavaUtilDate")
  private static List<Stored> extras() {
    Gson strict = StrictJson.configure(new GsonBuilder()).create();
    Times times =
        new Times(
            NOON.plusNanos(1),
            PARIS.toLocalDate(),
            PARIS.toLocalTime(),
            PARIS.toLocalDateTime(),
            PARIS.toOffsetDateTime().toOffsetTime(),
            PARIS.toOffsetDateTime(),
            PARIS,
            Duration.ofMinutes(90),
            Period.of(1, 2, 3),
            Year.of(2024),
            YearMonth.of(2024, 2),
            MonthDay.of(2, 29),
            PARIS.getOffset(),
            ZoneOffset.UTC);
    Maybes maybes =
        new Maybes(
            Optional.of("a"),
            Optional.empty(),
            OptionalInt.of(1),
            OptionalLong.empty(),
            OptionalDouble.of(0.1),
            List.of(Optional.of(SPOT), Optional.empty()));
    Checked checked =
        new Checked(
            Long.MIN_VALUE,
            BigInteger.TEN.pow(30),
            1e-7,
            'é',
            new UUID(1, 2),
            Tint.RED,
            Date.from(NOON.plusMillis(5)),
            Timestamp.from(NOON.plusNanos(5)),
            Map.of(1, SPOT),
            Map.of(Tint.GREEN, 2));
    Disc disc = new Disc(2);
    Drawing drawing = new Drawing(new Group(List.of(disc)), disc, Map.of("a", disc));
    return List.of(
        new Stored("IsoTime", with(IsoTime.FACTORY), times),
        new Stored("Gson's times", new Gson(), times),
        new Stored("strict times", strict, times),
        new Stored("OptionalAdapters", with(OptionalAdapters.FACTORY), maybes),
        new Stored("strict optionals", strict, maybes),
        new Stored("StrictJson", strict, checked),
        new Stored(
            "strict longs as strings",
            strict.newBuilder().setLongSerializationPolicy(LongSerializationPolicy.STRING).create(),
            checked),
        new Stored(
            "complex keys",
            new GsonBuilder().enableComplexMapKeySerialization().create(),
            new SpotKeys(Map.of(5, "five"))),
        new Stored(
            "registrations",
            new GsonBuilder()
                .registerFieldConverter(Foreign.class, "code", new Hex())
                .registerFieldAdapterFactory(new Stars())
                .create(),
            new Foreign(48879, "n")),
        new Stored(
            "SerializerRegistry", with(new SerializerRegistry().register(new YFirst())), SPOT),
        new Stored(
            "labels",
            with(RuntimeTypeAdapterFactory.of(Figure.class).registerSealedSubtypes()),
            drawing),
        new Stored("labels on subtypes", with(figures(false).recognizeSubtypes()), drawing),
        new Stored(
            "a kept unknown label",
            with(figures(true).defaultSubtype(Unknown.class)),
            new Drawing(new Unknown("star"), disc, Map.of("a", disc))),
        new Stored(
            "generic labels",
            with(RuntimeTypeAdapterFactory.of(Reply.class).registerSealedSubtypes()),
            new Replies(new Good<>(9007199254740993L))));
  }

  private static RuntimeTypeAdapterFactory<Figure> figures(boolean maintainType) {
    return RuntimeTypeAdapterFactory.of(Figure.class, "kind", maintainType)
        .registerSubtype(Disc.class, "disc")
        .registerSubtype(Group.class);
  }

  private static Gson with(TypeAdapterFactory factory) {
    return new GsonBuilder().registerTypeAdapterFactory(factory).create();
  }

  private static final class Stars implements FieldAdapterFactory {
    @Override
    @SuppressWarnings("unchecked") // T is String.
    public <T> TypeAdapter<T> create(
        Gson gson, FieldAttributes field, TypeToken<T> type, TypeAdapter<T> delegate) {
      return type.getRawType() == String.class ? (TypeAdapter<T>) new Starred() : null;
    }
  }

  private static final class YFirst implements ClassSerializer<Spot> {
    @Override
    public boolean supportsClassForSerialization(Class<?> type) {
      return type == Spot.class;
    }

    @Override
    public JsonElement serialize(Spot spot) {
      JsonObject json = new JsonObject();
      json.addProperty("y", spot.y());
      json.addProperty("x", spot.x());
      return json;
    }
  }
}
