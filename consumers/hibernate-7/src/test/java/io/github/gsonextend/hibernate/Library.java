package io.github.gsonextend.hibernate;

import com.google.gson.annotations.SerializedName;
import com.google.gson.extend.annotations.Convert;
import com.google.gson.extend.annotations.Exclude;
import com.google.gson.extend.annotations.Flatten;
import com.google.gson.extend.annotations.Property;
import com.google.gson.extend.annotations.Within;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Embeddable;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import jakarta.persistence.ManyToMany;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.MappedSuperclass;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The entities. Each is made with the values of its one row. */
public final class Library {
  private Library() {}

  /** It has no getters, so nothing makes its proxy load. */
  @Entity(name = "Author")
  public static class Author {
    @Id long id = 7;
    String name = "Jane";

    @Convert(toJsonExpression = "'***'")
    String pin = "hush";
  }

  @Entity(name = "Publisher")
  public static class Publisher {
    private Long id = 3L;
    private String city = "Oslo";

    @Id
    public Long getId() {
      return id;
    }

    public void setId(Long id) {
      this.id = id;
    }

    public String getCity() {
      return city;
    }

    public void setCity(String city) {
      this.city = city;
    }

    @Override
    public String toString() {
      return city;
    }
  }

  @MappedSuperclass
  public abstract static class Row {
    @Id long id = 5;
  }

  @Entity(name = "Cover")
  public abstract static class Cover extends Row {
    String colour = "red";
  }

  @Entity(name = "Hardback")
  public static class Hardback extends Cover {
    int grams = 90;
  }

  @Entity(name = "Book")
  public static class Book {
    @Id long id = 1;

    @ManyToOne(fetch = FetchType.LAZY)
    Author author;

    @ManyToOne(fetch = FetchType.LAZY)
    Cover cover;

    @ManyToMany List<Publisher> publishers = new ArrayList<>();
    @ElementCollection Set<String> tags = new HashSet<>(Set.of("old"));
    @ElementCollection Map<String, Integer> prices = new HashMap<>(Map.of("eur", 9));
  }

  @Entity(name = "Renamed")
  public static class Renamed {
    @Id
    @Within("meta")
    @SerializedName("key")
    @Convert(toJsonExpression = "'#' + field")
    long serialNo = 2;

    String note = "n";
  }

  @Entity(name = "Nameless")
  public static class Nameless {
    @Id @Exclude String token = "hush";
    String note = "n";
  }

  @Entity(name = "Veiled")
  public static class Veiled {
    @Id String card = "hush-12";

    @Property
    public String getCard() {
      return card.substring(5);
    }
  }

  @Embeddable
  public static class Spot implements Serializable {
    private static final long serialVersionUID = 1L;

    int aisle = 4;
    int level = 2;

    @Override
    public boolean equals(Object other) {
      return other instanceof Spot spot && aisle == spot.aisle && level == spot.level;
    }

    @Override
    public int hashCode() {
      return aisle;
    }
  }

  @Entity(name = "Shelf")
  public static class Shelf {
    @EmbeddedId
    @Flatten(prefix = "at_")
    Spot spot = new Spot();

    String note = "n";
  }

  @Entity(name = "Crate")
  @IdClass(Spot.class)
  public static class Crate {
    @Id int aisle = 4;
    @Id int level = 2;
    String note = "n";
  }
}
