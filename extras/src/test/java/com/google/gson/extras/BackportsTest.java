package com.google.gson.extras;

import static com.google.common.truth.Truth.assertThat;
import static com.google.gson.extras.Strictly.json;
import static com.google.gson.extras.Strictly.typeOf;
import static org.junit.Assert.assertThrows;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializer;
import com.google.gson.JsonSyntaxException;
import com.google.gson.TypeAdapter;
import com.google.gson.extend.annotations.Convert;
import com.google.gson.internal.extend.setup.HostNames;
import com.google.gson.internal.extend.tape.Place;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import com.google.gson.typeadapters.RuntimeTypeAdapterFactory;
import java.io.IOException;
import java.lang.reflect.Type;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.After;
import org.junit.Test;

/** What was taken from Gson 2.15.0, where it meets our features or departs from that release. */
public final class BackportsTest {
  private static final String PROPERTY = "gson.allowDnsInetAddress";
  private static final Type BASES = new TypeToken<List<? extends Base>>() {}.getType();

  static class Base {
    @Convert(toJsonExpression = "'***'")
    String pin = "1234";

    String card = "5678";
  }

  static final class Sub extends Base {
    int more = 1;
  }

  static final class Holder {
    List<? extends Base> plain = List.of(new Sub());

    @Convert(toJsonExpression = "field")
    List<? extends Base> whole = plain;

    @Convert(toJsonExpression = "field", on = Convert.On.ELEMENTS)
    Map<String, ? extends Base> each = Map.of("k", new Sub());
  }

  /** Reads any value as what the reader tells of its place. */
  record Place(String path, long offset) {}

  private static final class PlaceAdapter extends TypeAdapter<Place> {
    @Override
    public Place read(JsonReader in) throws IOException {
      in.skipValue();
      return new Place(in.getPreviousPath(), in.getCharacterOffset());
    }

    @Override
    public void write(JsonWriter out, Place value) {
      throw new UnsupportedOperationException();
    }
  }

  @After
  public void clearProperty() {
    System.clearProperty(PROPERTY);
  }

  /** Three holders, since the fast paths start with the second. */
  private static void assertEachElementIs(String element, GsonBuilder builder) {
    String holder = json("{'plain':[E],'whole':[E],'each':{'k':E}}".replace("E", element));
    List<Holder> holders = Collections.nCopies(3, new Holder());
    assertThat(JsonParser.parseString(builder.create().toJson(holders)))
        .isEqualTo(JsonParser.parseString(Collections.nCopies(3, holder).toString()));
  }

  @Test
  public void aSubclassUnderAWildcardKeepsItsFieldsAndMasks() {
    assertEachElementIs("{'more':1,'pin':'***','card':'5678'}", new GsonBuilder());
    assertEachElementIs(
        "{'more':1,'pin':'***','card':'5678'}", StrictJson.configure(new GsonBuilder()));
  }

  @Test
  public void aSerializerOfTheBoundStillHidesTheSubclass() {
    JsonSerializer<Base> mask = (value, type, context) -> new JsonPrimitive("hidden");
    assertEachElementIs("'hidden'", new GsonBuilder().registerTypeAdapter(Base.class, mask));
    assertEachElementIs(
        "'hidden'", StrictJson.configure(new GsonBuilder().registerTypeAdapter(Base.class, mask)));
  }

  @Test
  public void aLabelUnderAWildcardIsWrittenOnce() {
    String labelled = "{'type':'Sub','more':1,'pin':'***','card':'5678'}";
    RuntimeTypeAdapterFactory<Base> labels =
        RuntimeTypeAdapterFactory.of(Base.class).registerSubtype(Sub.class);
    assertEachElementIs(labelled, new GsonBuilder().registerTypeAdapterFactory(labels));
    Gson gson = new GsonBuilder().registerTypeAdapterFactory(labels.recognizeSubtypes()).create();
    assertThat(gson.toJson(List.of(new Sub()), BASES)).isEqualTo(json("[" + labelled + "]"));
  }

  @Test
  public void anAnonymousSubclassUnderAWildcardIsNotLost() {
    assertThat(new Gson().toJson(List.of(new Base() {}), BASES))
        .isEqualTo(json("[{'pin':'***','card':'5678'}]"));
  }

  @Test
  public void aLongKeyIsCutInThePathAlone() {
    String key = "k".repeat(100_000);
    String json = "{\"" + key + "\":[0]}";
    TypeToken<Map<String, List<Place>>> type = new TypeToken<>() {};
    Gson plain = new GsonBuilder().registerTypeAdapter(Place.class, new PlaceAdapter()).create();
    for (Gson gson : List.of(plain, StrictJson.configure(plain.newBuilder()).create())) {
      for (Map<String, List<Place>> read :
          List.of(gson.fromJson(json, type), gson.fromJson(JsonParser.parseString(json), type))) {
        assertThat(read.get(key).get(0).path()).isEqualTo("$." + "k".repeat(256) + "...[0]");
      }
    }
  }

  @Test
  public void aReplayingReaderHasNoOffset() {
    Gson plain = new GsonBuilder().registerTypeAdapter(Place.class, new PlaceAdapter()).create();
    Gson strict = StrictJson.configure(plain.newBuilder()).create();
    assertThat(plain.fromJson("[10]", Place[].class)[0].offset()).isEqualTo(3);
    assertThat(strict.fromJson("[10]", Place[].class)[0].offset()).isEqualTo(-1);
  }

  @Test
  public void aHostNameReadsUnlessThePropertyForbidsIt() {
    Gson gson = new Gson();
    assertThat(gson.fromJson("localhost", InetAddress.class).isLoopbackAddress()).isTrue();
    System.setProperty(PROPERTY, "false");
    assertThat(
            assertThrows(
                JsonSyntaxException.class, () -> gson.fromJson("[localhost]", InetAddress[].class)))
        .hasMessageThat()
        .startsWith("Failed parsing 'localhost' as InetAddress; at path $[0]");
    for (String numeric : List.of("'127.0.0.1'", "'::1'", "'[::1]'", "'::ffff:127.0.0.1'")) {
      assertThat(gson.fromJson(numeric, InetAddress.class).isLoopbackAddress()).isTrue();
    }
  }

  @Test
  public void strictReadingTakesNoHostName() throws IOException {
    System.setProperty(PROPERTY, "true");
    Strictly strictly = new Strictly(new GsonBuilder());
    strictly.refuses("'localhost'", InetAddress.class, "$: expected an IP address");
    strictly.refusesEach(Inet4Address.class, "'localhost'");
    strictly.refuses(
        "{'localhost':1}", typeOf(Map.class, InetAddress.class, Integer.class), "$.localhost");
    strictly.reads(
        "'127.0.0.1'", InetAddress.class, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}));
  }

  @Test
  public void onlyFourGroupsUpTo255AreANumericIpv4Address() {
    for (int group = 0; group < 1000; group++) {
      assertThat(HostNames.isNumeric("127.0.0." + group)).isEqualTo(group <= 255);
    }
    assertThat(HostNames.isNumeric("127.0.0.1.1")).isFalse();
    assertThat(HostNames.isNumeric("localhost:1")).isFalse();
  }

  record Couple(int left) {}

  record Couples(List<? extends Couple> all) {}

  @Test
  public void aWildcardsBoundIsStillWrittenAsItIsRead() {
    TypeAdapter<Couple> asNumber =
        new TypeAdapter<>() {
          @Override
          public void write(JsonWriter out, Couple value) throws IOException {
            out.value(value.left());
          }

          @Override
          public Couple read(JsonReader in) throws IOException {
            return new Couple(in.nextInt());
          }
        };
    Gson adapted = new GsonBuilder().registerTypeAdapter(Couple.class, asNumber).create();
    Couples couples = new Couples(List.of(new Couple(1)));
    assertThat(adapted.fromJson(adapted.toJson(couples), Couples.class)).isEqualTo(couples);
  }
}
