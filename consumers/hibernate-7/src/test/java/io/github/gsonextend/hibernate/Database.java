package io.github.gsonextend.hibernate;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.Assert.assertThrows;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.extend.GsonExtensionException;
import com.google.gson.extras.HibernateProxies;
import io.github.gsonextend.hibernate.Library.Author;
import io.github.gsonextend.hibernate.Library.Book;
import io.github.gsonextend.hibernate.Library.Cover;
import io.github.gsonextend.hibernate.Library.Crate;
import io.github.gsonextend.hibernate.Library.Hardback;
import io.github.gsonextend.hibernate.Library.Nameless;
import io.github.gsonextend.hibernate.Library.Publisher;
import io.github.gsonextend.hibernate.Library.Renamed;
import io.github.gsonextend.hibernate.Library.Shelf;
import io.github.gsonextend.hibernate.Library.Veiled;
import java.io.Serializable;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.hibernate.Hibernate;
import org.hibernate.Session;
import org.hibernate.SessionFactory;
import org.hibernate.cfg.Configuration;
import org.junit.rules.ExternalResource;

/** A fresh session for each test, on one database in memory that counts its queries. */
final class Database extends ExternalResource {
  static final Gson LOAD = with(HibernateProxies.LOAD).create();
  static final Gson LOADED_ONLY = with(HibernateProxies.LOADED_ONLY).create();
  static final String AUTHOR = "{'id':7,'name':'Jane','pin':'***'}";

  // A logger that nothing holds would forget its level.
  private static final Logger LOG = Logger.getLogger("org.hibernate");
  private static final SessionFactory SESSIONS = start();

  Session session;

  static GsonBuilder with(TypeAdapterFactory factory) {
    return new GsonBuilder().disableHtmlEscaping().registerTypeAdapterFactory(factory);
  }

  private static SessionFactory start() {
    LOG.setLevel(Level.SEVERE);
    Book book = new Book();
    book.author = new Author();
    book.cover = new Hardback();
    book.publishers.add(new Publisher());
    List<Object> rows =
        List.of(
            book.author,
            book.cover,
            book.publishers.get(0),
            book,
            new Renamed(),
            new Nameless(),
            new Veiled(),
            new Shelf(),
            new Crate());
    Configuration configuration =
        new Configuration()
            .setProperty("hibernate.connection.url", "jdbc:h2:mem:library;DB_CLOSE_DELAY=-1")
            .setProperty("hibernate.hbm2ddl.auto", "create-only")
            .setProperty("hibernate.generate_statistics", "true")
            .addAnnotatedClass(Cover.class);
    rows.forEach(row -> configuration.addAnnotatedClass(row.getClass()));
    SessionFactory sessions = configuration.buildSessionFactory();
    try (Session first = sessions.openSession()) {
      first.beginTransaction();
      rows.forEach(first::persist);
      first.getTransaction().commit();
    }
    return sessions;
  }

  @Override
  protected void before() {
    session = SESSIONS.openSession();
  }

  @Override
  protected void after() {
    if (session.isOpen()) {
      session.close();
    }
  }

  /** Ends the session and begins another, in which nothing is loaded yet. */
  void restart() {
    after();
    before();
  }

  Book book() {
    return session.find(Book.class, 1L);
  }

  <T> T proxy(Class<T> type, Serializable id) {
    T proxy = session.getReference(type, id);
    assertThat(Hibernate.isInitialized(proxy)).isFalse();
    return proxy;
  }

  static long queries() {
    return SESSIONS.getStatistics().getPrepareStatementCount();
  }

  /** The JSON, with ' in place of ". */
  static String json(Gson gson, Object value) {
    return gson.toJson(value).replace('"', '\'');
  }

  /** The same, as text and as a tree, and without a query. */
  static String jsonWithoutQuery(Gson gson, Object value) {
    long before = queries();
    String json = json(gson, value);
    assertThat(json(gson, gson.toJsonTree(value))).isEqualTo(json);
    assertWithMessage("queries for %s", json).that(queries()).isEqualTo(before);
    return json;
  }

  static void assertFails(Gson gson, Object value, String path, String reason) {
    long before = queries();
    GsonExtensionException e = assertThrows(GsonExtensionException.class, () -> gson.toJson(value));
    assertThat(e).hasMessageThat().contains("at path " + path + ":");
    assertThat(e).hasMessageThat().contains(reason);
    assertThat(e).hasMessageThat().doesNotContain("hush");
    assertThat(e.getPath()).isEqualTo(path);
    assertThat(queries()).isEqualTo(before);
  }
}
