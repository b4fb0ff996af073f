package com.google.gson.release;

import com.google.gson.TypeAdapter;
import com.google.gson.annotations.JsonAdapter;
import com.google.gson.annotations.SerializedName;
import com.google.gson.extend.Convertor;
import com.google.gson.extend.FieldConverter;
import com.google.gson.extend.FieldMustBeNull;
import com.google.gson.extend.IgnoredField;
import com.google.gson.extend.NullableField;
import com.google.gson.extend.OptionalField;
import com.google.gson.extend.annotations.Convert;
import com.google.gson.extend.annotations.DatePattern;
import com.google.gson.extend.annotations.Exclude;
import com.google.gson.extend.annotations.Required;
import com.google.gson.extend.annotations.SerializeNull;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.sql.Timestamp;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Calendar;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.UUID;

/** Models as a user of 2.14.0-1 wrote them. They may use only that release's API. */
final class StoredModels {
  private StoredModels() {}

  enum Tint {
    @SerializedName("red")
    RED,
    GREEN
  }

  record Spot(int x, int y) {}

  @Retention(RetentionPolicy.RUNTIME)
  @Convert(toJsonExpression = "field ? 'yes' : 'no'", fromJsonExpression = "field == 'yes'")
  @interface Spoken {}

  record Cookbook(
      @Spoken boolean married,
      @Convert(toJsonExpression = "field / 100", fromJsonExpression = "field * 100") long cents,
      @Convert(
              toJsonExpression = "field.epochSecond",
              fromJsonExpression = "Instant.ofEpochSecond(field)")
          Instant created,
      @Convert(
              toJsonExpression = "String.join(',', field)",
              fromJsonExpression = "field == '' ? [] : field.split(',')")
          List<String> tags,
      @Convert(
              toJsonExpression = "['RED': 1, 'GREEN': 2][field]",
              fromJsonExpression = "Tint.valueOf([1: 'RED', 2: 'GREEN'][field])")
          Tint tint,
      @Convert(toJsonExpression = "'' + field", fromJsonExpression = "(long) field") long id,
      @Convert(toJsonExpression = "field.negate()", fromJsonExpression = "-field") BigDecimal tiny,
      @Convert(
              toJsonExpression = "field == null ? 'n/a' : field",
              fromJsonExpression = "field == 'n/a' ? null : field")
          String nickname) {}

  record Structures(
      @Convert(
              toJsonExpression = "[field.x, field.y]",
              fromJsonExpression = "new Spot(field[0], field[1])")
          Spot pair,
      @Convert(toJsonExpression = "['at': field]", fromJsonExpression = "field.at") Spot nested,
      @Convert(
              toJsonExpression = "field.size() == 1 ? field[0] : field",
              fromJsonExpression = "field instanceof List ? field : [field]")
          List<Spot> oneOrMany,
      @Convert(
              toJsonExpression = "($.x in field)",
              fromJsonExpression = "r = []; foreach (e : field) { r.add(new Spot(e, 0)) }; r")
          List<Spot> script,
      @Convert(toJsonExpression = "field - object.base", fromJsonExpression = "field + object.base")
          int offset,
      int base) {}

  static final class Hex implements FieldConverter<Integer, String> {
    @Override
    public String toJson(Integer value) {
      return Integer.toHexString(value);
    }

    @Override
    public Integer fromJson(String json) {
      return Integer.parseInt(json, 16);
    }
  }

  static final class Backwards implements Convertor<String, String> {
    @Override
    public String Convert(String value) {
      return new StringBuilder(value).reverse().toString();
    }
  }

  static final class Starred extends TypeAdapter<String> {
    @Override
    public void write(JsonWriter out, String value) throws IOException {
      out.value("*" + value);
    }

    @Override
    public String read(JsonReader in) throws IOException {
      return in.nextString().substring(1);
    }
  }

  private static final String BACKWARDS = "com.google.gson.release.StoredModels$Backwards";

  record Converters(
      @Convert(using = Hex.class) int typed,
      @Convert(toJsonConvertor = BACKWARDS, fromJsonConvertor = BACKWARDS) String named,
      @JsonAdapter(Starred.class) OptionalField<String> adapted,
      @Convert(on = Convert.On.ELEMENTS, using = Hex.class) Set<Integer> elements,
      @Convert(on = Convert.On.KEYS, using = Hex.class)
          @Convert(
              on = Convert.On.ELEMENTS,
              toJsonExpression = "field / 100",
              fromJsonExpression = "field * 100")
          Map<Integer, Long> both,
      @Convert(
              convertNull = true,
              toJsonExpression = "String.valueOf((Object) field)",
              fromJsonExpression = "field == 'null' ? null : field")
          String unset) {}

  record SpotKeys(
      @Convert(
              on = Convert.On.KEYS,
              jsonType = Spot.class,
              toJsonExpression = "new Spot(field, 0)",
              fromJsonExpression = "field.x")
          Map<Integer, String> keys) {}

  record Moments(
      @DatePattern("yyyy-MM-dd") Date born,
      @DatePattern("yyyy-MM-dd HH:mm") Calendar calendar,
      @DatePattern("yyyy-MM-dd HH:mm:ss.SSS") Timestamp stamp,
      @DatePattern(value = "d MMMM yyyy HH:mm", zone = "Europe/Paris", locale = "fr")
          List<Instant> visits,
      @DatePattern("yyyy-MM-dd'T'HH:mmXXX") OffsetDateTime offset,
      @DatePattern("yyyy-MM-dd HH:mm VV") ZonedDateTime zoned,
      @DatePattern(value = "yyyy-MM-dd HH:mm z", zone = "Europe/London") Instant named,
      @DatePattern("EEE, dd MMM yyyy HH:mm:ss zzz") Instant mail) {}

  record Locals(
      @DatePattern("dd/MM/yy") LocalDate shortYear,
      @DatePattern("yyyyMMddHHmmss") LocalDateTime packed,
      @DatePattern("h:mm a") Map<String, LocalTime> clock,
      @DatePattern("MM/yyyy") Optional<YearMonth> month,
      @DatePattern("yyyy-MM-dd[ HH:mm]") LocalDateTime section,
      @DatePattern("yyyy-MM-dd")
          @Convert(
              jsonType = LocalDate.class,
              toJsonExpression = "LocalDate.ofEpochDay(field)",
              fromJsonExpression = "field.toEpochDay()")
          long day) {}

  record Jdbc(
      @DatePattern(value = "yyyy-MM-dd", zone = "Europe/Berlin") java.sql.Date day,
      @DatePattern(value = "HH:mm:ss", zone = "Europe/Berlin") java.sql.Time time) {}

  /** 2.14.0-1 wrote it without its exponent, against the law of identity. */
  record SameDecimal(@Convert(toJsonExpression = "field") BigDecimal tiny) implements Corrected {}

  /** A model that is now written in another way. What was stored must open all the same. */
  interface Corrected {}

  /** 2.14.0-1 wrote both sections. */
  record Sections(@DatePattern("[yyyy-MM-dd][dd/MM/yyyy]") LocalDate day) implements Corrected {}

  record Presence(
      @Required String required,
      @SerializeNull String kept,
      @Exclude String excluded,
      OptionalField<String> absent,
      @Convert(using = Hex.class) OptionalField<Integer> present,
      NullableField<String> nothing,
      OptionalField<NullableField<String>> cleared,
      List<NullableField<Integer>> holes,
      FieldMustBeNull reserved,
      IgnoredField ignored) {}

  record Foreign(int code, String name) {}

  sealed interface Figure {}

  record Disc(int radius) implements Figure {}

  record Group(List<Figure> parts) implements Figure {}

  record Unknown(String kind) implements Figure {}

  sealed interface Reply<T> {}

  record Good<T>(T value) implements Reply<T> {}

  record Drawing(Figure main, Disc disc, Map<String, Figure> byName) {}

  record Replies(Reply<Long> reply) {}

  record Times(
      Instant instant,
      LocalDate date,
      LocalTime time,
      LocalDateTime dateTime,
      OffsetTime offsetTime,
      OffsetDateTime offset,
      ZonedDateTime zoned,
      Duration duration,
      Period period,
      Year year,
      YearMonth month,
      MonthDay day,
      ZoneOffset zoneOffset,
      ZoneId zone) {}

  record Maybes(
      Optional<String> some,
      Optional<String> none,
      OptionalInt whole,
      OptionalLong wide,
      OptionalDouble fraction,
      List<Optional<Spot>> list) {}

  record Checked(
      long id,
      BigInteger big,
      double ratio,
      char letter,
      UUID uuid,
      Tint tint,
      Date date,
      Timestamp stamp,
      Map<Integer, Spot> spots,
      Map<Tint, Integer> counts) {}
}
