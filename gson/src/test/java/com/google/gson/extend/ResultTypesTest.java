package com.google.gson.extend;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.Assert.assertThrows;

import com.google.gson.ExclusionStrategy;
import com.google.gson.FieldAttributes;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonDeserializer;
import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializationContext;
import com.google.gson.JsonSerializer;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.annotations.JsonAdapter;
import com.google.gson.annotations.SerializedName;
import com.google.gson.extend.annotations.Convert;
import com.google.gson.extend.annotations.DatePattern;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.Test;

/** Which adapter writes a conversion's result. */
public class ResultTypesTest {
  static class Pet {
    String name = "Rex";
  }

  static class Dog extends Pet {
    String chip = "secret";
  }

  static class ByName implements JsonSerializer<Pet> {
    @Override
    public JsonElement serialize(Pet pet, Type type, JsonSerializationContext context) {
      return new JsonPrimitive(pet.name);
    }
  }

  interface Outcome<T> {}

  record Ok<T>(T value) implements Outcome<T> {}

  /** Answers for every type, and adds nothing. */
  static class Forwarding implements TypeAdapterFactory {
    @Override
    public <T> TypeAdapter<T> create(Gson gson, TypeToken<T> type) {
      TypeAdapter<T> next = gson.getDelegateAdapter(this, type);
      return new TypeAdapter<T>() {
        @Override
        public void write(JsonWriter out, T value) throws IOException {
          next.write(out, value);
        }

        @Override
        public T read(JsonReader in) throws IOException {
          return next.read(in);
        }
      };
    }
  }

  private static GsonBuilder byName() {
    return new GsonBuilder().registerTypeAdapter(Pet.class, new ByName());
  }

  /** By every route, and often enough for the fast paths to have learnt the classes. */
  private static void writes(GsonBuilder builder, Object value, String singleQuoted) {
    Gson gson = builder.create();
    String json = singleQuoted.replace('\'', '"');
    for (int i = 0; i < 3; i++) {
      StringWriter text = new StringWriter();
      gson.toJson(value, text);
      assertThat(text.toString()).isEqualTo(json);
      assertThat(gson.toJson(value)).isEqualTo(json);
      assertThat(gson.toJson(gson.toJsonTree(value))).isEqualTo(json);
    }
  }

  static class ToPets implements FieldConverter<Integer, Map<String, List<Pet>>> {
    @Override
    public Map<String, List<Pet>> toJson(Integer count) {
      return Map.of("a", Collections.nCopies(count, new Dog()));
    }

    @Override
    public Integer fromJson(Map<String, List<Pet>> json) {
      return json.get("a").size();
    }
  }

  static class Kennel {
    @Convert(toJsonExpression = "field")
    Pet same = new Dog();

    @Convert(toJsonExpression = "field[0]")
    List<Pet> first = List.of(new Dog());

    @Convert(toJsonExpression = "field.subList(0, 1)")
    List<Pet> some = List.of(new Dog(), new Dog());

    @Convert(toJsonExpression = "field == empty ? null : field")
    Pet[] array = {new Dog()};

    @Convert(toJsonExpression = "['pets': field, 'n': 1]")
    List<Pet> literal = List.of(new Dog());

    @Convert(using = ToPets.class)
    int converter = 1;

    @Convert(toJsonExpression = "field[0]", jsonType = Pet.class)
    List<Object> untyped = List.of(new Dog());

    @Convert(on = Convert.On.ELEMENTS, toJsonExpression = "field[0]")
    List<List<Pet>> elements = List.of(List.of(new Dog()));

    @Convert(on = Convert.On.KEYS, toJsonExpression = "field[0]")
    Map<List<Pet>, Integer> keys = Map.of(List.of(new Dog()), 1);
  }

  @Test
  public void theDeclaredTypesSerializerHidesWhatItHidesInAField() {
    writes(
        byName(),
        new Kennel(),
        "{'same':'Rex','first':'Rex','some':['Rex'],'array':['Rex'],"
            + "'literal':{'pets':['Rex'],'n':1},'converter':{'a':['Rex']},'untyped':'Rex',"
            + "'elements':['Rex'],'keys':{'Rex':1}}");
  }

  static class Same implements FieldConverter<Object, Object> {
    @Override
    public Object toJson(Object value) {
      return value;
    }

    @Override
    public Object fromJson(Object json) {
      return json;
    }
  }

  record Passed(
      @Convert(using = Same.class) Pet pet,
      @Convert(toJsonExpression = "x = field; x") List<Pet> script,
      @Convert(toJsonExpression = "field.setScale(8)") BigDecimal satoshi) {}

  @Test
  public void aValueThatComesBackFromAnyConversionKeepsItsType() {
    writes(
        byName(),
        new Passed(new Dog(), List.of(new Dog()), new BigDecimal("1E-8")),
        "{'pet':'Rex','script':['Rex'],'satoshi':0.00000001}");
  }

  @JsonAdapter(ByName.class)
  static class Tagged extends Pet {}

  static class Stray extends Tagged {}

  record Shelter(@Convert(toJsonExpression = "field[0]") List<Tagged> pets) {}

  record Home(@Convert(toJsonExpression = "field[0]") List<Pet> pets) {}

  @Test
  public void soDoAnAnnotationAndAnExclusion() {
    writes(new GsonBuilder(), new Shelter(List.of(new Stray())), "{'pets':'Rex'}");
    ExclusionStrategy noPets =
        new ExclusionStrategy() {
          @Override
          public boolean shouldSkipField(FieldAttributes field) {
            return false;
          }

          @Override
          public boolean shouldSkipClass(Class<?> type) {
            return type == Pet.class;
          }
        };
    writes(new GsonBuilder().setExclusionStrategies(noPets), new Home(List.of(new Dog())), "{}");
  }

  static class Outcomes {
    @Convert(toJsonExpression = "field")
    Outcome<Pet> same = new Ok<>(new Dog());

    @Convert(toJsonExpression = "field[0]")
    List<Outcome<Pet>> first = List.of(same);

    @Convert(toJsonExpression = "field.subList(0, 1)")
    List<Outcome<Pet>> some = first;

    @Convert(toJsonExpression = "field")
    List<? extends Pet> wild = List.of(new Dog());
  }

  @Test
  public void aGenericSubclassKeepsItsFields() {
    String json = "{'same':{'value':P},'first':{'value':P},'some':[{'value':P}],'wild':[P]}";
    String whole = json.replace("P", "{'chip':'secret','name':'Rex'}");
    writes(byName(), new Outcomes(), json.replace("P", "'Rex'"));
    writes(new GsonBuilder(), new Outcomes(), whole);
    writes(new GsonBuilder().registerTypeAdapterFactory(new Forwarding()), new Outcomes(), whole);
    JsonDeserializer<Object> reader = (tree, type, context) -> null;
    writes(new GsonBuilder().registerTypeAdapter(Outcome.class, reader), new Outcomes(), whole);
  }

  static class Tags extends ArrayList<String> {
    private static final long serialVersionUID = 1L;
  }

  record Nested(
      @Convert(toJsonExpression = "field") Ok<Outcome<Integer>> deep,
      @Convert(toJsonExpression = "field") List<String> tags) {}

  @Test
  public void alsoInsideABeanAndWithItsOwnSerializer() {
    JsonSerializer<Tags> mask = (tags, type, context) -> new JsonPrimitive("****");
    writes(
        new GsonBuilder().registerTypeAdapter(Tags.class, mask),
        new Nested(new Ok<>(new Ok<>(1)), new Tags()),
        "{'deep':{'value':{'value':1}},'tags':'****'}");
  }

  enum Color {
    @SerializedName("red")
    RED
  }

  static class Unchanged {
    @Convert(toJsonExpression = "field")
    BigDecimal small = new BigDecimal("1E-8");

    @Convert(toJsonExpression = "field")
    Unchanged self = this;

    @Convert(toJsonExpression = "field")
    String none;

    @Convert(on = Convert.On.KEYS, toJsonExpression = "field")
    Map<Color, Integer> counts = Map.of(Color.RED, 1);
  }

  @Test
  public void whatIsHandedOnIsWrittenAsWithoutTheConversion() {
    writes(
        new GsonBuilder().serializeNulls(),
        new Unchanged(),
        "{'small':1E-8,'none':null,'counts':{'RED':1}}");
  }

  record Ratio(@Convert(toJsonExpression = "field") double value) {}

  @Test
  public void andFailsAsWithoutIt() {
    assertThrows(IllegalArgumentException.class, () -> new Gson().toJson(new Ratio(Double.NaN)));
  }

  record Coins(@Convert(toJsonExpression = "['a': [field.negate(), null]]") BigDecimal amount) {}

  @Test
  public void aFactoryThatOnlyForwardsChangesNoExponent() {
    Coins coins = new Coins(new BigDecimal("1E-8"));
    String json = "{'amount':{'a':[-0.00000001,null]}}";
    writes(new GsonBuilder(), coins, json);
    writes(new GsonBuilder().registerTypeAdapterFactory(new Forwarding()), coins, json);
  }

  record Days(
      @DatePattern("yyyy-dd-MM")
          @Convert(
              on = Convert.On.KEYS,
              jsonType = LocalDate.class,
              toJsonExpression = "LocalDate.ofEpochDay(field)",
              fromJsonExpression = "field.toEpochDay()")
          Map<Long, String> keys,
      @DatePattern("yyyy-dd-MM") @Convert(toJsonExpression = "field.subList(0, 2)")
          List<NullableField<LocalDate>> wrapped) {}

  @Test
  public void thePatternReachesKeysAndWrappedDates() {
    writes(
        new GsonBuilder(),
        new Days(
            Map.of(19786L, "x"),
            List.of(NullableField.of(LocalDate.of(2024, 3, 4)), NullableField.ofNull())),
        "{'keys':{'2024-04-03':'x'},'wrapped':['2024-04-03',null]}");
  }

  private static final String BLANK = "field == empty ? null : field";

  record Notes(
      @Convert(toJsonExpression = BLANK) OptionalField<String> oneWay,
      @Convert(toJsonExpression = BLANK, fromJsonExpression = BLANK) OptionalField<String> both,
      @Convert(toJsonExpression = BLANK, fromJsonExpression = "field == null ? '' : field")
          OptionalField<String> readable) {}

  @Test
  public void anOptionalThatTurnsNullVanishesUnlessNullReadsBack() {
    OptionalField<String> blank = OptionalField.of("");
    GsonBuilder nulls = new GsonBuilder().serializeNulls();
    writes(nulls, new Notes(blank, blank, blank), "{'readable':null}");
    assertThat(nulls.create().fromJson("{readable:null}", Notes.class).readable()).isEqualTo(blank);
  }

  static class Repeated implements Convertor<Integer, List<String>> {
    @Override
    public List<String> Convert(Integer count) {
      return Collections.nCopies(count, "x");
    }
  }

  record Endless(@Convert(toJsonConvertor = "Repeated") int count) {}

  @Test
  public void aResultIsNotCopied() {
    StringWriter full =
        new StringWriter() {
          @Override
          public void write(int character) {
            if (character == '[') {
              throw new JsonParseException("full");
            }
          }
        };
    JsonWriter out = new JsonWriter(full);
    // A copy of this list could not be allocated.
    Endless endless = new Endless(Integer.MAX_VALUE);
    assertThat(
            assertThrows(
                JsonParseException.class, () -> new Gson().toJson(endless, Endless.class, out)))
        .hasMessageThat()
        .isEqualTo("full");
  }
}
