package com.google.gson.extras;

import static com.google.common.truth.Truth.assertThat;
import static com.google.gson.extras.Shaped.GSON;
import static com.google.gson.extras.Shaped.NULLS;
import static com.google.gson.extras.Shaped.STRICT;
import static com.google.gson.extras.Shaped.both;
import static com.google.gson.extras.Shaped.json;
import static com.google.gson.extras.Shaped.mistaken;
import static com.google.gson.extras.Shaped.read;
import static com.google.gson.extras.Shaped.reads;
import static com.google.gson.extras.Shaped.refuses;
import static com.google.gson.extras.Shaped.unwritable;
import static com.google.gson.extras.Shaped.writes;

import com.google.gson.FieldAttributes;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializer;
import com.google.gson.TypeAdapter;
import com.google.gson.annotations.SerializedName;
import com.google.gson.extend.FieldAdapterFactory;
import com.google.gson.extend.annotations.Convert;
import com.google.gson.extend.annotations.Exclude;
import com.google.gson.extend.annotations.Flatten;
import com.google.gson.extend.annotations.Required;
import com.google.gson.extend.annotations.SerializeNull;
import com.google.gson.extend.annotations.Within;
import com.google.gson.reflect.TypeToken;
import com.google.gson.typeadapters.RuntimeTypeAdapterFactory;
import java.util.List;
import java.util.Map;
import org.junit.Test;

/** {@code @Flatten} and {@code @Within}. */
public final class FlattenTest {

  record Address(
      @Required String city, @SerializedName(value = "zip", alternate = "code") int zip) {}

  record Order(int id, @Flatten(prefix = "to_") Address to, @Flatten Address from, String note) {}

  record Outer(@Flatten(prefix = "o.") Order order) {}

  record Open(int id, @Flatten Map<String, JsonElement> rest) {}

  record Untyped(@Flatten Map<String, Object> rest, @Exclude String secret, int id) {}

  record Prefixed(
      @Flatten(prefix = "x-") Map<String, Integer> extensions, @Flatten JsonObject rest) {}

  record Holder(String name, @Flatten Open open) {}

  record Place(
      @Within("address") String city,
      int id,
      @Within({"address", "geo"}) @Required Double lat,
      @Within("address") String street) {}

  record Sparse(
      @Within({"a", "b"}) String x, @Within("c") @SerializedName("x") @SerializeNull String y) {}

  record Nested(
      @Within("home") @Flatten Address home, @Within("home") @Flatten Map<String, Integer> more) {}

  static class Pet {
    String name = "Rex";

    @Convert(toJsonExpression = "'***'")
    String chip = "secret";
  }

  static final class Dog extends Pet {
    int id = 2;
  }

  static class Blank {}

  static final class WithId extends Blank {
    int id;
  }

  record Owner(@Flatten Pet pet) {}

  record Numbered(int id, @Flatten Pet pet) {}

  record Tree(int id, @Flatten Branch branch) {}

  record Branch(List<Tree> kids) {}

  interface Event {}

  record Known(@Within("data") int count) implements Event {}

  record Unknown(@Flatten JsonObject all) implements Event {}

  @Test
  public void aBeansMembersStandInItsOwnersObject() {
    Order order = new Order(1, new Address("a", 2), new Address("b", 3), "n");
    both(order, "{'id':1,'to_city':'a','to_zip':2,'city':'b','zip':3,'note':'n'}");
    both(
        new Outer(order),
        "{'o.id':1,'o.to_city':'a','o.to_zip':2,'o.city':'b','o.zip':3,'o.note':'n'}");
    reads(
        GSON, "{'to_code':2,'id':1,'to_city':'a'}", new Order(1, new Address("a", 2), null, null));
  }

  @Test
  public void aBeanIsNullIfNoMemberIsPresent() {
    record Sparser(@Flatten Sparse inner) {}
    reads(GSON, "{'a':null}", new Sparser(null));
    both(new Order(1, null, null, "n"), "{'id':1,'note':'n'}");
    writes(NULLS, new Order(1, null, null, null), "{'id':1,'note':null}");
  }

  @Test
  public void errorsHaveThePathInTheDocument() {
    refuses(GSON, "[{'to_zip':1}]", Order[].class, "$[0].to_city");
    refuses(
        STRICT,
        "{'id':1,'note':'','to_zip':'x','other':1}",
        Order.class,
        "$.to_zip",
        "$.other",
        "$.to_city");
    refuses(GSON, "{'address':{'geo':{}}}", Place.class, "$.address.geo.lat");
    refuses(GSON, "{'address':[]}", Place.class, "$.address");
    refuses(GSON, "{'home':{'zip':1}}", Nested.class, "$.home.city");
    refuses(
        STRICT,
        "{'id':1,'address':{'geo':{'lat':1,'lat':2},'city':3,'x':0}}",
        Place.class,
        "$.address.geo.lat: the member is repeated",
        "$.address.city",
        "$.address.x",
        "$.address.street");
    refuses(STRICT, "{'id':1,'a':1,'a':2}", Open.class, "$.a: the member is repeated");
    refuses(GSON, "{'x-a':[]}", Prefixed.class, "$.x-a");
  }

  @Test
  public void aMapKeepsOrderDigitsAndNulls() {
    for (Gson gson : List.of(GSON, STRICT)) {
      String text = "{'id':1,'z':12345678901234567890.10,'a':null,'b':{'c':null,'d':[1e2,-0,3]}}";
      writes(gson, read(gson, text, Open.class), text);
      writes(gson, read(gson, text, Untyped.class), text);
      writes(
          gson,
          read(gson, "{'name':'n'," + text.substring(1), Holder.class),
          "{'name':'n'," + text.substring(1));
    }
    assertThat(read(GSON, "{'n':3}", Untyped.class).rest()).containsExactly("n", 3L);
    both(new Open(1, Map.of()), "{'id':1}");
  }

  @Test
  public void theLongestPrefixTakesAMember() {
    JsonObject rest = new JsonObject();
    rest.addProperty("b", 2);
    both(new Prefixed(Map.of("a", 1), rest), "{'x-a':1,'b':2}");
    rest.addProperty("x-c", 3);
    unwritable(GSON, new Prefixed(Map.of(), rest), "another field claims");
  }

  @Test
  public void aKeyThatAFieldHasIsAnError() {
    unwritable(GSON, new Open(1, Map.of("id", new JsonPrimitive(2))), "'id'");
    unwritable(GSON, new Holder("n", new Open(1, Map.of("name", new JsonPrimitive(2)))), "'name'");
    unwritable(
        new GsonBuilder().ignoreNameCase().create(),
        new Open(1, Map.of("ID", new JsonPrimitive(2))),
        "'ID'");
  }

  @Test
  public void anExcludedMemberDoesNotPassThroughAMap() {
    writes(GSON, read(GSON, "{'secret':'s','id':1,'x':2}", Untyped.class), "{'id':1,'x':2}");
    record Login(String user, @Exclude String pin) {}
    record Deep(
        @Flatten Login login,
        @Exclude @Within("auth") String token,
        @Exclude @Flatten(prefix = "to_") Address to,
        @Flatten JsonObject rest) {}
    String text = "{'user':'u','pin':'s','auth':{'token':'s'},'to_city':'s','x':2}";
    writes(GSON, read(GSON, text, Deep.class), "{'user':'u','x':2}");
  }

  @Test
  public void fieldsShareNestedObjects() {
    both(
        new Place("c", 1, 2.5, "s"),
        "{'address':{'city':'c','geo':{'lat':2.5},'street':'s'},'id':1}");
    both(
        new Nested(new Address("c", 1), Map.of("floor", 2)),
        "{'home':{'city':'c','zip':1,'floor':2}}");
  }

  @Test
  public void anEmptyNestedObjectIsLeftOut() {
    writes(GSON, new Sparse(null, null), "{'c':{'x':null}}");
    writes(NULLS, new Sparse(null, null), "{'a':{'b':{'x':null}},'c':{'x':null}}");
    writes(GSON, new Place(null, 1, null, "s"), "{'address':{'street':'s'},'id':1}");
    reads(GSON, "{'a':null,'c':{'x':'y'}}", new Sparse(null, "y"));
  }

  @Test
  public void aSubclassOrASerializerDecidesTheMembers() {
    writes(GSON, new Owner(new Pet()), "{'name':'Rex','chip':'***'}");
    writes(GSON, new Owner(new Dog()), "{'id':2,'name':'Rex','chip':'***'}");
    unwritable(GSON, new Numbered(1, new Dog()), "another field claims");
    record Extra(@Flatten Pet pet, @Flatten JsonObject rest) {}
    unwritable(GSON, new Extra(new Dog(), new JsonObject()), "another field claims");
    record Two(@Flatten Pet pet, @Flatten Blank other) {}
    unwritable(GSON, new Two(new Dog(), new WithId()), "another field claims");
    SerializerRegistry hiding =
        new SerializerRegistry()
            .register(
                new ClassSerializer<Pet>() {
                  @Override
                  public boolean supportsClassForSerialization(Class<?> type) {
                    return type == Pet.class;
                  }

                  @Override
                  public JsonElement serialize(Pet pet) {
                    return JsonParser.parseString("{hidden:true}");
                  }
                });
    writes(
        new GsonBuilder().registerTypeAdapterFactory(hiding).create(),
        new Owner(new Pet()),
        "{'hidden':true}");
  }

  @Test
  public void aFactoryForEveryFieldIsNoConflict() {
    FieldAdapterFactory every =
        new FieldAdapterFactory() {
          @Override
          public <T> TypeAdapter<T> create(
              Gson gson, FieldAttributes field, TypeToken<T> type, TypeAdapter<T> delegate) {
            return delegate.nullSafe();
          }
        };
    Gson gson = new GsonBuilder().registerFieldAdapterFactory(every).create();
    String text = "{'name':'n','id':1,'a':null,'b':1.10}";
    writes(gson, read(gson, text, Holder.class), text);
  }

  @Test
  public void aClassMayRecurThroughAPlainField() {
    Tree tree = new Tree(1, new Branch(List.of(new Tree(2, null))));
    both(tree, "{'id':1,'kids':[{'id':2}]}");
    writes(new Gson(), tree.branch(), "{'kids':[{'id':2}]}");
  }

  @Test
  public void anUnknownSubtypeKeepsAllItsMembers() {
    Gson gson =
        new GsonBuilder()
            .registerTypeAdapterFactory(
                RuntimeTypeAdapterFactory.of(Event.class, "type", true)
                    .registerSubtype(Known.class)
                    .defaultSubtype(Unknown.class))
            .create();
    String text = json("[{'type':'Known','data':{'count':1}},{'type':'New','a':null}]");
    assertThat(gson.toJson(gson.fromJson(text, Event[].class))).isEqualTo(text);
  }

  record Loop(@Flatten Around a) {}

  record Around(@Flatten(prefix = "x") Loop a) {}

  @Test
  public void mistakesFailBeforeAnyData() {
    record Clash(String city, @Flatten Address a) {}
    record Twice(@Flatten JsonObject b, @Flatten Map<String, Object> a) {}
    record Scalar(@Flatten String a) {}
    record Listed(@Flatten List<Address> a) {}
    record Keys(@Flatten Map<Integer, String> a) {}
    record Converted(@Flatten @Convert(toJsonExpression = "null") Address a) {}
    record Abstract(@Flatten Event a) {}
    record Group(String b, @Within("b") String a) {}
    record Same(@Within("g") @SerializedName("a") int b, @Within("g") int a) {}
    record Nowhere(@Within({}) int a) {}
    for (Class<?> type :
        List.of(
            Twice.class,
            Scalar.class,
            Listed.class,
            Keys.class,
            Converted.class,
            Abstract.class,
            Group.class,
            Same.class,
            Nowhere.class,
            Loop.class)) {
      mistaken(GSON, type, type.getSimpleName() + ".a");
    }
    mistaken(GSON, Clash.class, "Clash.city", "Address.city");
    JsonSerializer<Address> mask = (value, type, context) -> new JsonPrimitive("*");
    mistaken(
        new GsonBuilder().registerTypeAdapter(Address.class, mask).create(),
        Order.class,
        "Order.to");
  }
}
