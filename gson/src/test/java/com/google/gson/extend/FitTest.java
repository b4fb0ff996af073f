package com.google.gson.extend;

import static com.google.common.truth.Truth.assertThat;
import static com.google.gson.extend.Checks.GSON;
import static com.google.gson.extend.Checks.assertFails;
import static com.google.gson.extend.Checks.assertReads;
import static com.google.gson.extend.Checks.json;
import static com.google.gson.extend.Checks.read;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonDeserializer;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.annotations.SerializedName;
import com.google.gson.extend.annotations.Convert;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.lang.reflect.Type;
import java.math.BigInteger;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.Test;

/** A result of another type reaches the field whole, or not at all. */
public class FitTest {
  enum Color {
    RED,
    @SerializedName("g")
    GREEN
  }

  /** The copy of an object is the conversion's own, so it is fitted like any other result. */
  record Box<T>(
      @Convert(fromJsonExpression = "field instanceof Map ? new LinkedHashMap(field) : field")
          T v) {}

  record Pixel(byte level, Color color, boolean lit, Instant at) {}

  record Pair<T>(T first) {}

  private static Object fit(Gson gson, String json, Type type) {
    Type box = TypeToken.getParameterized(Box.class, type).getType();
    return gson.<Box<?>>fromJson(json("{'v':" + json + "}"), box).v();
  }

  private static Object fit(String json, Type type) {
    return fit(GSON, json, type);
  }

  private static void assertMisfit(Gson gson, String json, Type type, String phrase) {
    assertFails(() -> fit(gson, json, type), "at path $.v", phrase, "#result-does-not-fit");
  }

  private static void assertMisfit(String json, Type type, String phrase) {
    assertMisfit(GSON, json, type, phrase);
  }

  private static Type of(Class<?> raw, Type... arguments) {
    return TypeToken.getParameterized(raw, arguments).getType();
  }

  @Test
  public void wholeNumbersAreExact() {
    assertThat(fit("1999.00", Integer.class)).isEqualTo(1999);
    assertThat(fit("'12'", Short.class)).isEqualTo((short) 12);
    assertThat(fit("9007199254740993.0", Long.class)).isEqualTo(9007199254740993L);
    assertThat(fit("1e30", BigInteger.class)).isEqualTo(BigInteger.TEN.pow(30));
    assertThat(fit("9007199254740993.0", AtomicLong.class).toString())
        .isEqualTo("9007199254740993");
    assertMisfit("19.99", Integer.class, "fraction");
    assertMisfit("19.99", AtomicInteger.class, "AtomicInteger");
    assertMisfit("1.0000000000000000001", Long.class, "fraction");
    assertMisfit("2147483648", Integer.class, "out of range");
    assertMisfit("9223372036854775808", Long.class, "out of range");
    assertMisfit("128", Byte.class, "out of range");
    assertMisfit("32768", Short.class, "out of range");
    assertMisfit("'abc'", Long.class, "not a finite number");
    assertMisfit("true", Long.class, "not a finite number");
  }

  @Test
  public void floatingPointTakesTheNearestValue() {
    assertThat(fit("19.99", Double.class)).isEqualTo(19.99);
    assertThat(fit("9007199254740993", Double.class)).isEqualTo(9007199254740992d);
    // Rounded to a double first, this would give 1.0.
    assertThat(fit("1.0000000596046447753906251", Float.class)).isEqualTo(Math.nextUp(1f));
    assertMisfit("1e39", Float.class, "out of range");
    assertMisfit("1e309", Double.class, "out of range");
    assertMisfit("'1d'", Double.class, "not a number");
  }

  @Test
  public void nothingTurnsIntoNullOrFalse() {
    assertThat(fit("'g'", Color.class)).isEqualTo(Color.GREEN);
    assertThat(fit("'TRUE'", Boolean.class)).isEqualTo(true);
    assertMisfit("'BLUE'", Color.class, "no known value");
    assertMisfit("'banana'", Boolean.class, "neither true nor false");
    assertMisfit("['RED','BLUE']", of(List.class, Color.class), "in element [1]");
    assertMisfit("{'BLUE':1}", of(Map.class, Color.class, Long.class), "no known value");
    assertMisfit("{'color':'BLUE'}", Pixel.class, "in member color");
    assertMisfit("{'lit':'banana'}", Pixel.class, "in member lit");
    assertMisfit("{'level':200}", Pixel.class, "out of range");
    assertMisfit("[1,null]", int[].class, "does not take null");
  }

  @Test
  public void theFullGenericTypeCounts() {
    assertThat(fit("[1,null]", of(List.class, Integer.class))).isEqualTo(Arrays.asList(1, null));
    assertThat(fit("{'1':[2]}", of(Map.class, Integer.class, of(Set.class, Byte.class))))
        .isEqualTo(Map.of(1, Set.of((byte) 2)));
    assertThat((int[]) fit("[1,2]", int[].class)).isEqualTo(new int[] {1, 2});
    assertMisfit("[1.5]", of(List.class, Integer.class), "fraction");
    assertFails(
        () -> fit("{'1':0,'1.0':0}", of(Map.class, Integer.class, Long.class)), "duplicate key");
    record Generic(@Convert(fromJsonExpression = "new Pair(field)") Pair<Integer> v) {}
    assertReads("{'v':1}", new Generic(new Pair<>(1)));
  }

  @Test
  @SuppressWarnings("ArrayRecordComponent")
  public void partsOfTheRightTypeAreKeptAsTheyAre() {
    record Paths(@Convert(fromJsonExpression = "[java.nio.file.Paths.get(field)]") Set<Path> v) {}
    record Dates(@Convert(fromJsonExpression = "[new Date(field)]") Date[] v) {}
    record Bean(@Convert(fromJsonExpression = "['at': Instant.ofEpochMilli(field)]") Pixel v) {}
    assertReads("{'v':'a'}", new Paths(Set.of(Path.of("a"))));
    assertThat(read("{'v':1234}", Dates.class).v()[0].toInstant().toEpochMilli()).isEqualTo(1234);
    assertReads("{'v':5}", new Bean(new Pixel((byte) 0, null, false, Instant.ofEpochMilli(5))));
  }

  @Test
  public void aRegisteredAdapterDoesTheReading() {
    JsonDeserializer<Integer> cents =
        (json, type, context) -> json.getAsBigDecimal().movePointRight(2).intValueExact();
    Gson gson = new GsonBuilder().registerTypeAdapter(Integer.class, cents).create();
    assertThat(fit(gson, "19.99", Integer.class)).isEqualTo(1999);
    assertThat(fit(gson, "[1]", of(List.class, Integer.class))).isEqualTo(List.of(100));
  }

  @Test
  public void lossIsNoticedBehindAnAdapterThatWrapsAllOthers() {
    TypeAdapterFactory wrapper =
        new TypeAdapterFactory() {
          @Override
          public <T> TypeAdapter<T> create(Gson gson, TypeToken<T> type) {
            TypeAdapter<T> delegate = gson.getDelegateAdapter(this, type);
            return new TypeAdapter<T>() {
              @Override
              public void write(JsonWriter out, T value) throws IOException {
                delegate.write(out, value);
              }

              @Override
              public T read(JsonReader in) throws IOException {
                return delegate.read(in);
              }
            };
          }
        };
    Gson gson = new GsonBuilder().registerTypeAdapterFactory(wrapper).create();
    assertThat(fit(gson, "9007199254740993.0", Long.class)).isEqualTo(9007199254740993L);
    assertMisfit(gson, "19.99", Integer.class, "Integer");
    assertMisfit(gson, "200", Byte.class, "out of range");
    assertMisfit(gson, "[40000]", short[].class, "out of range");
    assertMisfit(gson, "'banana'", Boolean.class, "neither true nor false");
    assertMisfit(gson, "{'lit':'banana'}", Pixel.class, "in member lit");
    assertMisfit(gson, "1e39", Float.class, "out of range");
    assertMisfit(gson, "['BLUE']", of(List.class, Color.class), "no known value");
  }
}
