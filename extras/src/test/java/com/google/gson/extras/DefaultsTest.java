package com.google.gson.extras;

import static com.google.common.truth.Truth.assertThat;
import static com.google.gson.extras.Shaped.GSON;
import static com.google.gson.extras.Shaped.NULLS;
import static com.google.gson.extras.Shaped.STRICT;
import static com.google.gson.extras.Shaped.both;
import static com.google.gson.extras.Shaped.mistaken;
import static com.google.gson.extras.Shaped.read;
import static com.google.gson.extras.Shaped.reads;
import static com.google.gson.extras.Shaped.writes;

import com.google.gson.Gson;
import com.google.gson.extend.NullableField;
import com.google.gson.extend.OptionalField;
import com.google.gson.extend.annotations.Convert;
import com.google.gson.extend.annotations.DatePattern;
import com.google.gson.extend.annotations.Default;
import com.google.gson.extend.annotations.Fallback;
import com.google.gson.extend.annotations.OmitIf;
import com.google.gson.extend.annotations.Required;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.junit.Test;

/** {@code @Default} and {@code @OmitIf}. */
public final class DefaultsTest {

  @Retention(RetentionPolicy.RUNTIME)
  @Default("'guest'")
  @interface Guest {}

  enum Size {
    S,
    M
  }

  record User(int id, @Guest String name) {}

  record Kinds(
      @Default("3") int count,
      @Default("'M'") Size size,
      @Default("[]") Set<String> tags,
      @Default("'2024-02-29'") @DatePattern("yyyy-MM-dd") LocalDate day,
      @Default("'x'") Optional<String> note) {}

  record Switch(@Default("true") @Convert(table = "[true: 'y', false: 'n']") boolean on) {}

  record Sibling(@Default("object.first + '!'") String shout, String first) {}

  record Kept(@Default(value = "'guest'", forNull = false) String name) {}

  record Cents(
      @Default("5") @Convert(toJsonExpression = "field / 100.0", fromJsonExpression = "field * 100")
          long price) {}

  static final class Initialized {
    @Default String name = "own";
    @Default int count = 7;
  }

  record Tags(
      @OmitIf("field == empty") List<String> tags,
      @OmitIf("field == object.usual") int size,
      int usual) {}

  record Length(
      @OmitIf("field.isEmpty()") @Convert(toJsonExpression = "field.length()") String text) {}

  record Maybe(@OmitIf("field < 0") OptionalField<Integer> count) {}

  @Test
  public void aMissingOrNullMemberGetsTheDefault() {
    for (Gson gson : List.of(GSON, STRICT)) {
      reads(gson, "{'id':4}", new User(4, "guest"));
      reads(gson, "{'id':4,'name':null}", new User(4, "guest"));
      reads(gson, "{'id':4,'name':'Li'}", new User(4, "Li"));
      reads(gson, "{'on':null}", new Switch(true));
      reads(gson, "{'price':null}", new Cents(5));
      reads(gson, "{'price':1.5}", new Cents(150));
    }
  }

  @Test
  public void theDefaultIsFittedAndMadeAnew() {
    Kinds expected = new Kinds(3, Size.M, Set.of(), LocalDate.of(2024, 2, 29), Optional.of("x"));
    reads(STRICT, "{'count':null}", expected);
    assertThat(read(STRICT, "{}", Kinds.class).tags())
        .isNotSameInstanceAs(read(STRICT, "{}", Kinds.class).tags());
  }

  @Test
  public void theDefaultSeesItsSiblingsInAnyOrder() {
    reads(GSON, "{'shout':null,'first':'a'}", new Sibling("a!", "a"));
    reads(STRICT, "{'first':'a'}", new Sibling("a!", "a"));
  }

  @Test
  public void anExplicitNullCanBeKeptAndComesBack() {
    both(new Kept(null), "{'name':null}");
    reads(GSON, "{}", new Kept("guest"));
  }

  @Test
  public void withoutAnExpressionTheInitializerStays() {
    for (Gson gson : List.of(GSON, STRICT)) {
      writes(
          gson,
          read(gson, "{'name':null,'count':null}", Initialized.class),
          "{'name':'own','count':7}");
      writes(gson, read(gson, "{'count':1}", Initialized.class), "{'name':'own','count':1}");
    }
  }

  @Test
  public void aMemberIsOmittedEvenUnderSerializeNulls() {
    writes(NULLS, new Tags(List.of(), 2, 2), "{'usual':2}");
    writes(NULLS, new Tags(null, 1, 2), "{'size':1,'usual':2}");
    writes(NULLS, new Tags(List.of("a"), 2, 2), "{'tags':['a'],'usual':2}");
    reads(STRICT, "{'usual':2}", new Tags(null, 0, 2));
  }

  @Test
  public void theConditionSeesTheValueInsideAndBeforeConversion() {
    writes(NULLS, new Length(""), "{}");
    writes(NULLS, new Length("ab"), "{'text':2}");
    writes(NULLS, new Length(null), "{'text':null}");
    writes(GSON, new Maybe(OptionalField.of(-1)), "{}");
    both(new Maybe(OptionalField.of(1)), "{'count':1}");
  }

  @Test
  public void mistakesFailBeforeAnyData() {
    record Misfit(@Default("'abc'") int a) {}
    enum Kind {
      A,
      @Fallback
      OTHER
    }
    record Typo(@Default("'B'") Kind a) {}
    record NoEnum(@Fallback int a) {}
    record NullRow(@Default("true") @Convert(table = "[true: 'y', false: null]") boolean a) {}
    record NoField(@Default("field") String a) {}
    record Needed(@Default("1") @Required Integer a) {}
    record Absent(@Default("1") OptionalField<Integer> a) {}
    record Nullable(@Default("1") NullableField<Integer> a) {}
    record Twice(@Guest @Default("'other'") String a) {}
    record NoCondition(@OmitIf("field") int a) {}
    record Dropped(@OmitIf("true") @Required String a) {}
    for (Class<?> type :
        List.of(
            Misfit.class,
            Typo.class,
            NoEnum.class,
            NullRow.class,
            NoField.class,
            Needed.class,
            Absent.class,
            Nullable.class,
            Twice.class,
            NoCondition.class,
            Dropped.class)) {
      mistaken(GSON, type, type.getSimpleName() + ".a");
    }
  }

  record Priced(
      @Default("object.net + 1") Long gross,
      @Default("object.amount") Long net,
      @Convert(fromJsonExpression = "field * object.unit") Long amount,
      @Default("object.unit * 2") Long pair,
      @Convert(fromJsonExpression = "field * object.pair") Long pairs,
      long unit) {}

  @Test
  public void aDefaultWaitsForTheMembersThatItNames() {
    Shaped.reads(
        Shaped.GSON,
        "{'amount':2,'pairs':3,'unit':100}",
        new Priced(201L, 200L, 200L, 200L, 600L, 100));
  }
}
