package com.google.gson.extras;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.Assert.assertThrows;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonDeserializer;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializer;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.annotations.JsonAdapter;
import com.google.gson.extend.GsonExtend;
import com.google.gson.extend.GsonExtensionException;
import com.google.gson.extend.annotations.Convert;
import com.google.gson.extend.annotations.Exclude;
import com.google.gson.extend.annotations.Fallback;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import com.google.gson.typeadapters.RuntimeTypeAdapterFactory;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.Test;

/** {@code GsonExtend.verify} tells an adapter that forwards from one that bypasses annotations. */
public final class VerifyGsonTest {
  interface Payment {}

  static final class Card implements Payment {
    @Convert(toJsonExpression = "'****'")
    String number = "4111";

    Card previous;
  }

  record Login(String name, @Exclude String password) {}

  enum State {
    @Fallback
    UNKNOWN
  }

  static final class Box<T> {
    T[] content;
  }

  static final class Wallet {
    Map<String, List<? extends Box<Card>>> cards;
    Login login;
    State state;
    Payment preferred;
  }

  static final class Hidden {
    transient Card cached;
    @Exclude Card spare;
  }

  static final class Direct {
    @JsonAdapter(ByHand.class)
    Card card;
  }

  static final class Mistaken {
    @Convert(toJsonExpression = "fiel")
    int value;
  }

  /** Like a library's copy of the reflective adapter, it knows nothing of the annotations. */
  static final class ByHand extends TypeAdapter<Card> {
    @Override
    public void write(JsonWriter out, Card card) throws IOException {
      out.beginObject().name("number").value(card.number).endObject();
    }

    @Override
    public Card read(JsonReader in) throws IOException {
      in.skipValue();
      return new Card();
    }
  }

  /** Looks its delegate up only when it is used. */
  static final class Forwarding implements TypeAdapterFactory {
    @Override
    public <T> TypeAdapter<T> create(Gson gson, TypeToken<T> type) {
      return new TypeAdapter<>() {
        @Override
        public void write(JsonWriter out, T value) throws IOException {
          gson.getDelegateAdapter(Forwarding.this, type).write(out, value);
        }

        @Override
        public T read(JsonReader in) throws IOException {
          return gson.getDelegateAdapter(Forwarding.this, type).read(in);
        }
      };
    }
  }

  private static List<GsonBuilder> thoseThatForward(GsonBuilder start) {
    Gson gson = start.create();
    return List.of(
        gson.newBuilder(),
        gson.newBuilder().registerTypeAdapterFactory(new Forwarding()),
        gson.newBuilder().registerTypeAdapterFactory(new SerializerRegistry()),
        gson.newBuilder().registerTypeAdapterFactory(labels().recognizeSubtypes()),
        StrictJson.configure(gson.newBuilder().registerTypeAdapterFactory(labels())));
  }

  private static RuntimeTypeAdapterFactory<Payment> labels() {
    return RuntimeTypeAdapterFactory.of(Payment.class).registerSubtype(Card.class);
  }

  private static GsonBuilder byHand() {
    return new GsonBuilder().registerTypeAdapter(Card.class, new ByHand());
  }

  private static String failure(GsonBuilder builder, Class<?> model) {
    Gson gson = builder.create();
    return assertThrows(IllegalStateException.class, () -> GsonExtend.verify(gson, model))
        .getMessage();
  }

  @Test
  public void factoriesThatForwardPassAndAreLeftAsTheyWere() {
    for (GsonBuilder builder : thoseThatForward(new GsonBuilder())) {
      Gson gson = builder.create();
      GsonExtend.verify(gson, Wallet.class, Card.class, Payment.class);
      assertThat(gson.toJson(new Card())).contains("\"****\"");
    }
  }

  @Test
  public void anAdapterBehindThemIsFoundThroughFields() {
    for (GsonBuilder builder : thoseThatForward(byHand())) {
      assertThat(failure(builder, Wallet.class))
          .contains("$Card in " + Wallet.class.getName() + ".cards is written and read by ");
    }
  }

  @Test
  public void aLabelledSubtypeCounts() {
    assertThat(failure(byHand().registerTypeAdapterFactory(labels()), Payment.class))
        .contains("$Card as a " + Payment.class.getName());
  }

  @Test
  public void oneDirectionIsEnough() {
    JsonSerializer<Login> writer =
        (login, type, context) -> new JsonPrimitive(login.password().trim());
    JsonDeserializer<State> reader = (json, type, context) -> State.valueOf(json.getAsString());

    assertThat(failure(new GsonBuilder().registerTypeAdapter(Login.class, writer), Wallet.class))
        .contains(".login is written by ");
    assertThat(failure(new GsonBuilder().registerTypeAdapter(State.class, reader), Wallet.class))
        .contains(".state is read by ");
  }

  @Test
  public void aFieldsOwnAdapterCounts() {
    assertThat(failure(new GsonBuilder(), Direct.class)).contains("by the field's @JsonAdapter");
  }

  static final class Issued {
    @Convert(toJsonExpression = "object.cards()")
    int count;

    List<Card> cards() {
      return List.of(new Card());
    }
  }

  static final class Bounded<T extends Issued> {
    T held;
  }

  static final class Sessions {
    Map<Login, State> byLogin;
    Map<State, String> byState;

    @Convert(on = Convert.On.KEYS, toJsonExpression = "field.name")
    Map<Login, State> byName;
  }

  @Test
  public void theResultOfAConversionCountsAndSoDoesABound() {
    GsonExtend.verify(new Gson(), Bounded.class);
    assertThat(failure(byHand(), Bounded.class))
        .contains("$Card as the result of field " + Issued.class.getName() + ".count");
  }

  @Test
  public void aKeyIsWrittenByItsAdapterOnlyIfKeysAreComplex() {
    GsonExtend.verify(
        new GsonBuilder().enableComplexMapKeySerialization().create(), Sessions.class);
    String message = failure(new GsonBuilder(), Sessions.class);
    assertThat(message).contains(".byLogin is in a map's key");
    assertThat(message).doesNotContainMatch("byState|byName");
  }

  @Test
  public void aFieldThatIsLeftOutDoesNot() {
    Gson gson = byHand().create();
    GsonExtend.verify(gson, Hidden.class);
    assertThat(gson.toJson(new Hidden())).isEqualTo("{}");
  }

  @Test
  public void aMistakeInAModelComesOut() {
    assertThrows(GsonExtensionException.class, () -> GsonExtend.verify(new Gson(), Mistaken.class));
  }
}
