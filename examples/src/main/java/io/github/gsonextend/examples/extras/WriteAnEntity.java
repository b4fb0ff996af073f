package io.github.gsonextend.examples.extras;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.extend.JpaTransientExclusion;
import com.google.gson.extend.annotations.Convert;
import com.google.gson.extend.annotations.DatePattern;
import com.google.gson.extras.HibernateProxies;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import jakarta.persistence.Transient;
import java.sql.Date;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes two entities that refer to each other, without loading anything. */
public final class WriteAnEntity {
  @Entity
  static class Author {
    @Id long id = 7;
    @Transient int visits;

    @OneToMany(mappedBy = "author")
    List<Book> books = new ArrayList<>();
  }

  @Entity
  static class Book {
    @Id long id = 1;

    @DatePattern("yyyy-MM-dd")
    Date published = Date.valueOf("2024-02-29");

    @ManyToOne(fetch = FetchType.LAZY)
    @Convert(toJsonExpression = "field.id")
    @Nullable Author author;
  }

  private WriteAnEntity() {}

  public static void main(String[] args) {
    Gson gson =
        new GsonBuilder()
            .registerTypeAdapterFactory(HibernateProxies.LOADED_ONLY)
            .setExclusionStrategies(new JpaTransientExclusion())
            .create();
    Author author = new Author();
    Book book = new Book();
    book.author = author;
    author.books.add(book);
    System.out.println(gson.toJson(author));
  }
}
