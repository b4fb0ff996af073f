package io.github.gsonextend.hibernate;

import static com.google.common.truth.Truth.assertThat;
import static io.github.gsonextend.hibernate.Database.json;
import static io.github.gsonextend.hibernate.Database.jsonWithoutQuery;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializer;
import com.google.gson.extras.ClassSerializer;
import com.google.gson.extras.HibernateProxies;
import com.google.gson.extras.SerializerRegistry;
import com.google.gson.extras.StrictJson;
import com.google.gson.typeadapters.RuntimeTypeAdapterFactory;
import io.github.gsonextend.hibernate.Library.Cover;
import io.github.gsonextend.hibernate.Library.Hardback;
import java.util.List;
import java.util.function.Consumer;
import org.junit.Rule;
import org.junit.Test;

/** Other adapters give a proxy what they give its entity, whichever is registered first. */
public class OrderIT {
  @Rule public final Database db = new Database();

  record Bound(Cover cover, List<Cover> covers, Object any) {}

  @Test
  public void labels() {
    assertAsEntity(b -> b.registerTypeAdapterFactory(covers()), "'cover':{'type':'Hardback'");
    assertAsEntity(
        b -> b.registerTypeAdapterFactory(covers().recognizeSubtypes()),
        "'any':{'type':'Hardback'");
  }

  @Test
  public void aSerializerForTheDeclaredClass() {
    JsonSerializer<Cover> colour = (cover, type, context) -> new JsonPrimitive(cover.colour);
    assertAsEntity(b -> b.registerTypeAdapter(Cover.class, colour), "'covers':['red']");
    assertAsEntity(b -> b.registerTypeHierarchyAdapter(Cover.class, colour), "'any':'red'");
  }

  @Test
  public void aRegistry() {
    assertAsEntity(
        b -> b.registerTypeAdapterFactory(new SerializerRegistry().register(new Colours())),
        "{'cover':'red','covers':['red'],'any':'red'}");
  }

  @Test
  public void strictReading() {
    assertAsEntity(StrictJson::configure, "'cover':{'grams':90");
  }

  private static RuntimeTypeAdapterFactory<Cover> covers() {
    return RuntimeTypeAdapterFactory.of(Cover.class).registerSubtype(Hardback.class);
  }

  private void assertAsEntity(Consumer<GsonBuilder> other, String part) {
    String expected = json(gson(other, b -> {}), bound(new Hardback()));
    assertThat(expected).contains(part);
    Consumer<GsonBuilder> lazy = b -> b.registerTypeAdapterFactory(HibernateProxies.LOADED_ONLY);
    Consumer<GsonBuilder> eager = b -> b.registerTypeAdapterFactory(HibernateProxies.LOAD);
    for (boolean first : List.of(true, false)) {
      db.restart();
      Bound bound = bound(db.proxy(Cover.class, 5L));
      Gson loadedOnly = first ? gson(lazy, other) : gson(other, lazy);
      assertThat(jsonWithoutQuery(loadedOnly, bound))
          .isEqualTo("{'cover':{'id':5},'covers':[{'id':5}],'any':{'id':5}}");
      assertThat(json(first ? gson(eager, other) : gson(other, eager), bound)).isEqualTo(expected);
      assertThat(jsonWithoutQuery(loadedOnly, bound)).isEqualTo(expected);
    }
  }

  private static Bound bound(Cover cover) {
    return new Bound(cover, List.of(cover), cover);
  }

  private static Gson gson(Consumer<GsonBuilder> first, Consumer<GsonBuilder> second) {
    GsonBuilder builder = new GsonBuilder();
    first.andThen(second).accept(builder);
    return builder.create();
  }

  static final class Colours implements ClassSerializer<Cover> {
    @Override
    public boolean supportsClassForSerialization(Class<?> type) {
      return Cover.class.isAssignableFrom(type);
    }

    @Override
    public JsonElement serialize(Cover cover) {
      return new JsonPrimitive(cover.colour + (cover instanceof Hardback ? "" : " proxy"));
    }
  }
}
