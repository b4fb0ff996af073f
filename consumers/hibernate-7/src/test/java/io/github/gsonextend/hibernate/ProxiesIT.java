package io.github.gsonextend.hibernate;

import static com.google.common.truth.Truth.assertThat;
import static io.github.gsonextend.hibernate.Database.AUTHOR;
import static io.github.gsonextend.hibernate.Database.LOAD;
import static io.github.gsonextend.hibernate.Database.LOADED_ONLY;
import static io.github.gsonextend.hibernate.Database.assertFails;
import static io.github.gsonextend.hibernate.Database.json;
import static io.github.gsonextend.hibernate.Database.jsonWithoutQuery;
import static io.github.gsonextend.hibernate.Database.queries;
import static io.github.gsonextend.hibernate.Database.with;
import static org.junit.Assert.assertThrows;

import com.google.gson.ExclusionStrategy;
import com.google.gson.FieldAttributes;
import com.google.gson.FieldNamingPolicy;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonIOException;
import com.google.gson.extend.FieldConverter;
import com.google.gson.extend.GsonExtensionException;
import com.google.gson.extend.annotations.Flatten;
import com.google.gson.extras.HibernateProxies;
import com.google.gson.extras.OptionalAdapters;
import io.github.gsonextend.hibernate.Library.Author;
import io.github.gsonextend.hibernate.Library.Book;
import io.github.gsonextend.hibernate.Library.Cover;
import io.github.gsonextend.hibernate.Library.Crate;
import io.github.gsonextend.hibernate.Library.Nameless;
import io.github.gsonextend.hibernate.Library.Publisher;
import io.github.gsonextend.hibernate.Library.Renamed;
import io.github.gsonextend.hibernate.Library.Shelf;
import io.github.gsonextend.hibernate.Library.Spot;
import io.github.gsonextend.hibernate.Library.Veiled;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hibernate.Hibernate;
import org.junit.Rule;
import org.junit.Test;

public class ProxiesIT {
  private static final String BOOK =
      "{'id':1,'author':"
          + AUTHOR
          + ",'cover':{'grams':90,'colour':'red','id':5},'publishers':[{'id':3,'city':'Oslo'}],"
          + "'tags':['old'],'prices':{'eur':9}}";
  private static final String BARE_BOOK = "{'id':1,'author':{'id':7},'cover':{'id':5}}";

  @Rule public final Database db = new Database();

  record Box<T>(T content) {}

  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Places(
      List<Author> list,
      Author[] array,
      Map<String, ? extends Author> map,
      Optional<Author> maybe) {}

  record Flat(@Flatten(prefix = "by_") Author author) {}

  @Test
  public void loadWritesEverything() {
    Book book = db.book();
    long before = queries();
    assertThat(json(LOAD, book)).isEqualTo(BOOK);
    assertThat(queries() - before).isEqualTo(5);
    db.session.close();
    assertThat(jsonWithoutQuery(LOAD, book)).isEqualTo(BOOK);
    assertThat(jsonWithoutQuery(LOADED_ONLY, book)).isEqualTo(BOOK);
  }

  @Test
  public void loadedOnlyMakesNoQuery() {
    Book book = db.book();
    Gson nulls = LOADED_ONLY.newBuilder().serializeNulls().create();
    assertThat(jsonWithoutQuery(LOADED_ONLY, book)).isEqualTo(BARE_BOOK);
    assertThat(jsonWithoutQuery(nulls, book)).isEqualTo(BARE_BOOK);
    db.session.close();
    assertThat(jsonWithoutQuery(nulls, book)).isEqualTo(BARE_BOOK);
  }

  @Test
  public void loadedOnlyWritesWhatIsLoaded() {
    Book book = db.book();
    Hibernate.initialize(book.author);
    Hibernate.initialize(book.prices);
    assertThat(jsonWithoutQuery(LOADED_ONLY, book))
        .isEqualTo("{'id':1,'author':" + AUTHOR + ",'cover':{'id':5},'prices':{'eur':9}}");
  }

  @Test
  public void aClosedSessionIsAnErrorWithThePath() {
    Book book = db.book();
    Nameless nameless = db.proxy(Nameless.class, "hush");
    db.session.close();
    assertFails(LOAD, List.of(book), "$[0].author", "session is closed");
    assertFails(LOAD, new Box<>(book.tags), "$.content", "session is closed");
    assertFails(LOAD, book.prices, "$", "session is closed");
    assertFails(LOAD, nameless, "$", "session is closed");
  }

  @Test
  public void aMissingRowIsAnErrorWithThePath() {
    Box<Author> box = new Box<>(db.proxy(Author.class, 404L));
    assertThat(assertThrows(GsonExtensionException.class, () -> LOAD.toJson(box)))
        .hasMessageThat()
        .containsMatch("at path \\$.content: loading it threw .*NotFoundException");
  }

  @Test
  public void aProxyMayStandAnywhere() {
    Author author = db.proxy(Author.class, 7L);
    Places places =
        new Places(
            List.of(author), new Author[] {author}, Map.of("k", author), Optional.of(author));
    List<Object> all = List.of(author, new Box<>(author), places);
    String shape = "[A,{'content':A},{'list':[A],'array':[A],'map':{'k':A},'maybe':A}]";
    GsonBuilder builder = with(OptionalAdapters.FACTORY);
    Gson lazy = builder.registerTypeAdapterFactory(HibernateProxies.LOADED_ONLY).create();
    Gson eager = builder.registerTypeAdapterFactory(HibernateProxies.LOAD).create();
    assertThat(jsonWithoutQuery(lazy, all)).isEqualTo(shape.replace("A", "{'id':7}"));
    assertThat(jsonWithoutQuery(lazy, author)).isEqualTo("{'id':7}");
    assertThat(json(eager, all)).isEqualTo(shape.replace("A", AUTHOR));
    assertThat(json(eager, author)).isEqualTo(AUTHOR);
    assertThat(eager.toJson(author, Author.class)).isEqualTo(eager.toJson(author));
  }

  @Test
  public void anUnloadedCollectionWithoutANameIsNull() {
    Set<String> tags = db.book().tags;
    assertThat(jsonWithoutQuery(LOADED_ONLY, tags)).isEqualTo("null");
    assertThat(jsonWithoutQuery(LOADED_ONLY, List.of(tags))).isEqualTo("[null]");
    assertThat(jsonWithoutQuery(LOADED_ONLY, Map.of("k", tags))).isEqualTo("{}");
    assertThat(json(LOAD, tags)).isEqualTo("['old']");
  }

  @Test
  public void aProxyAsAKey() {
    Box<Object> byPublisher = new Box<>(Map.of(db.proxy(Publisher.class, 3L), 1));
    assertFails(LOADED_ONLY, byPublisher, "$.content", "not loaded");
    Gson complex = LOADED_ONLY.newBuilder().enableComplexMapKeySerialization().create();
    assertThat(jsonWithoutQuery(complex, byPublisher)).isEqualTo("{'content':[[{'id':3},1]]}");
    assertThat(json(LOAD, byPublisher)).isEqualTo("{'content':{'Oslo':1}}");
  }

  @Test
  public void anIdObeysItsField() {
    assertThat(stub(LOADED_ONLY, Renamed.class, 2L)).isEqualTo("{'meta':{'key':'#2'}}");
    assertThat(stub(LOADED_ONLY, Nameless.class, "hush")).isEqualTo("{}");
    assertThat(stub(LOADED_ONLY, Veiled.class, "hush-12")).isEqualTo("{'card':'12'}");
    assertThat(stub(LOADED_ONLY, Shelf.class, new Spot())).isEqualTo("{'at_aisle':4,'at_level':2}");
    assertThat(stub(LOADED_ONLY, Crate.class, new Spot())).isEqualTo("{'aisle':4,'level':2}");
  }

  @Test
  public void anIdObeysTheBuilder() {
    Gson gson =
        LOADED_ONLY
            .newBuilder()
            .setFieldNamingPolicy(FieldNamingPolicy.UPPER_CAMEL_CASE)
            .preferAccessors()
            .registerFieldConverter(Cover.class, "id", new Negating())
            .setExclusionStrategies(new NoAuthors())
            .create();
    assertThat(stub(gson, Publisher.class, 3L)).isEqualTo("{'Id':3}");
    assertThat(stub(gson, Cover.class, 5L)).isEqualTo("{'Id':-5}");
    assertThat(stub(gson, Author.class, 7L)).isEqualTo("null");
  }

  @Test
  public void aFlattenedProxy() {
    Flat flat = new Flat(db.proxy(Author.class, 7L));
    assertThat(jsonWithoutQuery(LOADED_ONLY, flat)).isEqualTo("{'by_id':7}");
    assertThat(json(LOAD, flat)).isEqualTo("{'by_id':7,'by_name':'Jane','by_pin':'***'}");
  }

  @Test
  public void readingIsNotAffected() {
    Class<?> proxyClass = db.book().author.getClass();
    assertThat(assertThrows(JsonIOException.class, () -> LOAD.fromJson("{}", proxyClass)))
        .hasMessageThat()
        .contains("Pass the entity's class");
    assertThat(LOAD.fromJson("{'name':'Ann'}", Author.class).name).isEqualTo("Ann");
    assertThat(LOADED_ONLY.fromJson("{'tags':['a']}", Book.class).tags).containsExactly("a");
  }

  private String stub(Gson gson, Class<?> type, Serializable id) {
    return jsonWithoutQuery(gson, db.proxy(type, id));
  }

  static final class Negating implements FieldConverter<Long, Long> {
    @Override
    public Long toJson(Long value) {
      return -value;
    }

    @Override
    public Long fromJson(Long json) {
      return -json;
    }
  }

  static final class NoAuthors implements ExclusionStrategy {
    @Override
    public boolean shouldSkipField(FieldAttributes field) {
      return false;
    }

    @Override
    public boolean shouldSkipClass(Class<?> type) {
      return type == Author.class;
    }
  }
}
