package com.google.gson.extras;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.Assert.assertThrows;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonPrimitive;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.annotations.SerializedName;
import com.google.gson.extend.FieldConverter;
import com.google.gson.extend.GsonExtensionException;
import com.google.gson.extend.ObjectBinding;
import com.google.gson.extend.annotations.Required;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import com.google.gson.typeadapters.RuntimeTypeAdapterFactory;
import java.io.IOException;
import java.io.StringReader;
import java.lang.reflect.Field;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.Test;

/** Features that share the model of a class, and so must not hide it from each other. */
public final class ObjectModelTest {
  record Item(
      @Required @SerializedName(value = "id", alternate = "key") int id, @Required String name) {}

  static final class Maybe {
    Optional<String> note;
  }

  static class Base<T> {
    String pin = "1234";
  }

  static class Card extends Base<String> {}

  static final class GoldCard extends Card {}

  record Wallet(List<Base<String>> cards) {}

  interface Shape {}

  record Circle(int radius) implements Shape {}

  private static final class Mask implements FieldConverter<String, String> {
    @Override
    public String toJson(String value) {
      return "*";
    }

    @Override
    public String fromJson(String json) {
      return json;
    }
  }

  private static final class Forwarding implements TypeAdapterFactory {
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

  private static SerializerRegistry registry(Class<?> supported, JsonElement json) {
    return new SerializerRegistry()
        .register(
            new ClassSerializer<Object>() {
              @Override
              public boolean supportsClassForSerialization(Class<?> type) {
                return type == supported;
              }

              @Override
              public JsonElement serialize(Object value) {
                return json;
              }
            });
  }

  private static List<Gson> inEveryOrder(TypeAdapterFactory a, TypeAdapterFactory b) {
    List<Gson> all = new ArrayList<>();
    for (int place = 0; place < 6; place++) {
      List<TypeAdapterFactory> order = new ArrayList<>(place < 3 ? List.of(a, b) : List.of(b, a));
      order.add(place % 3, new Forwarding());
      GsonBuilder builder = new GsonBuilder();
      order.forEach(builder::registerTypeAdapterFactory);
      all.add(builder.create());
    }
    return all;
  }

  @Test
  public void aRequiredMemberIsMissedInAnyObjectOfAList() {
    Gson gson = new Gson();
    String good = "{\"id\":1,\"name\":\"a\"},{\"name\":\"b\",\"key\":2},";
    assertThat(gson.fromJson("[" + good + "null]", Item[].class)[1]).isEqualTo(new Item(2, "b"));
    for (String bad : List.of("{\"id\":3}", "{\"id\":3,\"name\":null}")) {
      GsonExtensionException e =
          assertThrows(
              GsonExtensionException.class,
              () -> gson.fromJson("[" + good + bad + "]", Item[].class));
      assertThat(e.getPath()).isEqualTo("$[2].name");
    }
  }

  @Test
  public void aMissingOptionalIsEmptyInEveryOrder() {
    for (Gson gson : inEveryOrder(OptionalAdapters.FACTORY, new SerializerRegistry())) {
      assertThat(gson.fromJson("{}", Maybe.class).note).isEmpty();
    }
  }

  @Test
  public void aSerializerBeatsOurFactoriesInEveryOrder() {
    JsonPrimitive mask = new JsonPrimitive("*");
    for (Gson gson : inEveryOrder(IsoTime.FACTORY, registry(LocalDate.class, mask))) {
      assertThat(gson.toJson(LocalDate.of(1985, 3, 4))).isEqualTo("\"*\"");
      assertThat(gson.fromJson("\"1985-03-04\"", LocalDate.class))
          .isEqualTo(LocalDate.of(1985, 3, 4));
    }
    for (Gson gson : inEveryOrder(OptionalAdapters.FACTORY, registry(Optional.class, mask))) {
      assertThat(gson.toJson(Optional.of("secret"))).isEqualTo("\"*\"");
    }
  }

  @Test
  public void aSerializersResultIsLabelledInEveryOrder() {
    TypeAdapterFactory shapes =
        RuntimeTypeAdapterFactory.of(Shape.class).registerSubtype(Circle.class);
    for (Gson gson : inEveryOrder(shapes, registry(Circle.class, new JsonObject()))) {
      assertThat(gson.toJson(new Circle(1), Shape.class)).isEqualTo("{\"type\":\"Circle\"}");
    }
  }

  record Drawing(Shape shape, List<? extends Result<Long>> results) {}

  interface Result<T> {}

  record Ok<T>(T value) implements Result<T> {}

  @Test
  public void labelsSurviveAForwardingFactoryAndAWildcard() {
    Drawing drawing = new Drawing(new Circle(1), List.of(new Ok<>(Long.MAX_VALUE)));
    for (Gson gson :
        inEveryOrder(
            RuntimeTypeAdapterFactory.of(Shape.class).registerSubtype(Circle.class),
            RuntimeTypeAdapterFactory.of(Result.class).registerSubtype(Ok.class))) {
      assertThat(gson.fromJson(gson.toJson(drawing), Drawing.class)).isEqualTo(drawing);
    }
  }

  @Test
  public void aSubclassKeepsItsMaskUnderItsParentsAdapter() {
    Gson gson = new GsonBuilder().registerFieldConverter(Card.class, "pin", new Mask()).create();
    Wallet wallet = new Wallet(List.of(new Base<>(), new Card(), new GoldCard(), new Card()));
    assertThat(gson.toJson(wallet).replace('"', '\''))
        .isEqualTo("{'cards':[{'pin':'1234'},{'pin':'*'},{'pin':'*'},{'pin':'*'}]}");
    assertThat(gson.toJson(new Card(), Base.class)).isEqualTo("{\"pin\":\"*\"}");
  }

  @Test
  public void aReplacedMapOfFieldsIsAskedBesideOurFeatures() throws ReflectiveOperationException {
    Gson gson = new Gson();
    Object adapter = gson.getAdapter(Item.class);
    Field dataField = adapter.getClass().getSuperclass().getDeclaredField("fieldsData");
    dataField.setAccessible(true);
    Object data = dataField.get(adapter);
    Field fields = data.getClass().getDeclaredField("deserializedFields");
    fields.setAccessible(true);
    List<Object> asked = new ArrayList<>();
    fields.set(
        data,
        new HashMap<Object, Object>((Map<?, ?>) fields.get(data)) {
          @Override
          public Object get(Object name) {
            asked.add(name);
            return super.get(name);
          }
        });
    assertThrows(
        JsonParseException.class, () -> gson.fromJson("{\"id\":1,\"typo\":2}", Item.class));
    assertThat(asked).containsExactly("id", "typo").inOrder();
  }

  @Test
  public void aBindingReadsMemberByMember() throws IOException {
    ObjectBinding<Item> binding = ObjectBinding.of(new Gson().getAdapter(Item.class));
    assertThat(binding.members().stream().map(ObjectBinding.Member::name))
        .containsExactly("id", "name");
    assertThat(binding.member("key")).isSameInstanceAs(binding.members().get(0));
    assertThat(binding.member("other")).isNull();

    List<String> paths = new ArrayList<>();
    ObjectBinding.Draft<Item> draft = binding.newDraft(error -> paths.add(error.getPath()));
    JsonReader in = new JsonReader(new StringReader("{\"key\":7}"));
    in.beginObject();
    draft.read(binding.member(in.nextName()), in);
    in.endObject();
    draft.complete(in);
    draft.setIfNull(binding.member("name"), "none");
    assertThat(paths).containsExactly("$.name");
    assertThat(draft.build()).isEqualTo(new Item(7, "none"));
  }
}
