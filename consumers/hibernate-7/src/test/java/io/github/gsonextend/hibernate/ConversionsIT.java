package io.github.gsonextend.hibernate;

import static com.google.common.truth.Truth.assertThat;
import static io.github.gsonextend.hibernate.Database.AUTHOR;
import static io.github.gsonextend.hibernate.Database.LOAD;
import static io.github.gsonextend.hibernate.Database.LOADED_ONLY;
import static io.github.gsonextend.hibernate.Database.assertFails;
import static io.github.gsonextend.hibernate.Database.json;
import static io.github.gsonextend.hibernate.Database.jsonWithoutQuery;
import static org.junit.Assert.assertThrows;

import com.google.gson.Gson;
import com.google.gson.extend.FieldConverter;
import com.google.gson.extend.GsonExtensionException;
import com.google.gson.extend.annotations.Convert;
import com.google.gson.extend.annotations.Flatten;
import com.google.gson.extend.annotations.OmitIf;
import io.github.gsonextend.hibernate.Library.Author;
import io.github.gsonextend.hibernate.Library.Book;
import io.github.gsonextend.hibernate.Library.Cover;
import io.github.gsonextend.hibernate.Library.Publisher;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.Rule;
import org.junit.Test;

/** Conversions, conditions and flattened maps reach a lazy value before any adapter does. */
public class ConversionsIT {
  @Rule public final Database db = new Database();

  record Named(@Convert(toJsonExpression = "field.name") Author author) {}

  record Converted(@Convert(using = NameOf.class) Author author) {}

  record Known(
      @Convert(toJsonExpression = "field.id") Author id,
      @Convert(toJsonExpression = "field.getId()") Publisher called,
      @Convert(toJsonExpression = "field") Author same,
      @Convert(toJsonExpression = "[field]") Author listed,
      @Convert(toJsonExpression = "'***'") Author masked) {}

  record Needy(
      @Convert(toJsonExpression = "field.city") Publisher getter,
      @Convert(toJsonExpression = "field.getCity()") Publisher call,
      @Convert(toJsonExpression = "'in ' + field") Publisher joined,
      @Convert(toJsonExpression = "String.valueOf(field)") Publisher argument,
      @Convert(toJsonExpression = "object.getter.city") String sibling,
      @Convert(toJsonExpression = "field.author.name") Book deep,
      @Convert(toJsonExpression = "($ in field.tags)") Book projected) {}

  record Containers(
      @Convert(toJsonExpression = "field.size()") List<Publisher> count,
      @Convert(on = Convert.On.ELEMENTS, toJsonExpression = "field + '!'") Set<String> elements,
      @Convert(on = Convert.On.KEYS, toJsonExpression = "field + '!'") Map<String, Integer> keys,
      @OmitIf("field == empty") Set<String> tags,
      @Flatten Map<String, Integer> prices) {}

  record Typed(
      @Convert(toJsonExpression = "field instanceof Library.Hardback") Cover exact,
      @Convert(toJsonExpression = "field == object.exact") Cover compared) {}

  record Elements(
      @Convert(on = Convert.On.ELEMENTS, toJsonExpression = "field.name") List<Author> authors) {}

  @Test
  public void anExpressionSeesTheEntityWithOrWithoutAFactory() {
    for (Gson gson : List.of(new Gson(), LOAD)) {
      db.restart();
      Author author = db.proxy(Author.class, 7L);
      author.name = "the proxy's own";
      assertThat(json(gson, new Named(author))).isEqualTo("{'author':'Jane'}");
      db.session.close();
      assertThat(jsonWithoutQuery(gson, new Named(author))).isEqualTo("{'author':'Jane'}");
      assertThat(jsonWithoutQuery(LOADED_ONLY, new Named(author))).isEqualTo("{'author':'Jane'}");
    }
  }

  @Test
  public void aConverterIsGivenTheEntity() {
    Converted converted = new Converted(db.proxy(Author.class, 7L));
    assertThat(jsonWithoutQuery(LOADED_ONLY, converted)).isEqualTo("{}");
    assertThat(json(LOAD, converted)).isEqualTo("{'author':'Jane'}");
    assertThat(jsonWithoutQuery(LOADED_ONLY, converted)).isEqualTo("{'author':'Jane'}");
  }

  @Test
  public void anUnloadedProxyGivesItsIdAndCanBeHandedOn() {
    Author author = db.proxy(Author.class, 7L);
    Known known = new Known(author, db.proxy(Publisher.class, 3L), author, author, author);
    assertThat(jsonWithoutQuery(LOADED_ONLY, known))
        .isEqualTo("{'id':7,'called':3,'same':{'id':7},'listed':[{'id':7}],'masked':'***'}");
    assertThat(json(LOAD, known))
        .isEqualTo("{'id':7,'called':3,'same':%s,'listed':[%<s],'masked':'***'}".formatted(AUTHOR));
  }

  @Test
  public void aMemberThatNeedsUnloadedDataVanishes() {
    Publisher oslo = db.proxy(Publisher.class, 3L);
    Needy needy = new Needy(oslo, oslo, oslo, oslo, "", db.book(), db.book());
    Gson nulls = LOADED_ONLY.newBuilder().serializeNulls().create();
    assertThat(jsonWithoutQuery(nulls, needy)).isEqualTo("{}");
    assertThat(jsonWithoutQuery(nulls, new Named(db.book().author))).isEqualTo("{}");
    assertThat(json(LOAD, needy))
        .isEqualTo(
            "{'getter':'Oslo','call':'Oslo','joined':'in Oslo','argument':'Oslo','sibling':'Oslo',"
                + "'deep':'Jane','projected':['old']}");
  }

  @Test
  public void anUnloadedCollectionVanishesWithItsFeatures() {
    Containers all = containers(db.book());
    Gson nulls = LOADED_ONLY.newBuilder().serializeNulls().create();
    assertThat(jsonWithoutQuery(nulls, all)).isEqualTo("{}");
    String loaded = "{'count':1,'elements':['old!'],'keys':{'eur!':9},'tags':['old'],'eur':9}";
    assertThat(json(LOAD, all)).isEqualTo(loaded);
    assertThat(jsonWithoutQuery(nulls, all)).isEqualTo(loaded);
  }

  @Test
  public void onlyTheEntityTellsItsClass() {
    Typed typed = new Typed(db.book().cover, db.book().cover);
    assertThat(jsonWithoutQuery(LOADED_ONLY, typed)).isEqualTo("{}");
    assertThat(json(LOAD, typed)).isEqualTo("{'exact':true,'compared':true}");
  }

  @Test
  public void anElementCannotVanish() {
    Elements elements = new Elements(List.of(db.proxy(Author.class, 7L)));
    assertFails(LOADED_ONLY, elements, "$.authors[0]", "not loaded");
    assertThat(json(LOAD, elements)).isEqualTo("{'authors':['Jane']}");
  }

  @Test
  public void aClosedSessionIsAnError() {
    Book book = db.book();
    db.session.close();
    assertFails(LOAD, new Named(book.author), "$.author", "session is closed");
    assertFails(LOAD, new Converted(book.author), "$.author", "session is closed");
    assertFails(LOAD, containers(book), "$.count", "session is closed");
    assertThat(
            assertThrows(
                GsonExtensionException.class, () -> new Gson().toJson(new Named(book.author))))
        .hasMessageThat()
        .contains("LazyInitializationException");
  }

  private static Containers containers(Book book) {
    return new Containers(book.publishers, book.tags, book.prices, book.tags, book.prices);
  }

  static final class NameOf implements FieldConverter<Author, String> {
    @Override
    public String toJson(Author author) {
      return author.getClass() == Author.class ? author.name : "a proxy";
    }

    @Override
    public Author fromJson(String name) {
      throw new UnsupportedOperationException();
    }
  }
}
