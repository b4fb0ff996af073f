package com.google.gson.laws;

import com.google.gson.TypeAdapter;
import com.google.gson.annotations.Expose;
import com.google.gson.annotations.JsonAdapter;
import com.google.gson.annotations.SerializedName;
import com.google.gson.extend.Convertor;
import com.google.gson.extend.FieldConverter;
import com.google.gson.extend.NullableField;
import com.google.gson.extend.annotations.Convert;
import com.google.gson.extend.annotations.Exclude;
import com.google.gson.extend.annotations.Fallback;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** The hand-written types that generated models import. */
public final class Parts {
  private Parts() {}

  public enum Hue {
    @SerializedName(value = "red", alternate = "rouge")
    RED,
    GREEN {}
  }

  public enum Mood {
    @SerializedName("yes")
    GLAD,
    @Fallback
    OTHER
  }

  /** The base of the generated classes that have labels. */
  public interface Labelled {}

  public sealed interface Answer<T> {}

  public record Yes<T>(@Expose T value) implements Answer<T> {}

  public record No<T>(@Expose String reason) implements Answer<T> {}

  /** Under {@link Setting#BOX_SERIALIZER} its content goes through a serializer's context. */
  public record Box<T>(@Expose T content) {}

  public record Pair(@Expose int left, @Expose int right) {}

  @JsonAdapter(TagAdapter.class)
  public record Tag(String text) {}

  public record Cell(
      @Expose int row,
      @Expose NullableField<String> note,
      @Expose @Convert(using = Masking.class) String pin) {}

  /** {@link Setting#REGISTRY} masks it. */
  public record Token(@Expose String text) {}

  /** {@link Setting#REGISTRY} leaves it out where it can, and masks it elsewhere. */
  public record Vanishing(@Expose String text) {}

  /** {@link Setting#PET_SERIALIZER} writes the name alone. */
  public static class Pet {
    @Expose String name = "Rex";
  }

  public static final class Dog extends Pet {
    @Expose final String chip;

    Dog(String chip) {
      this.chip = chip;
    }
  }

  public static class Account<T> {
    @Expose String pin = "none";
    @Expose NullableField<T> holder = NullableField.ofNull();
  }

  /** {@link Setting#CARD_MASK} masks the pin that it inherits. */
  public static final class Card extends Account<String> {
    Card(String pin) {
      this.pin = pin;
    }
  }

  @Retention(RetentionPolicy.RUNTIME)
  @Convert(toJsonExpression = "field ? 'yes' : 'no'", fromJsonExpression = "field == 'yes'")
  public @interface YesNo {}

  @Retention(RetentionPolicy.RUNTIME)
  @Convert(toJsonExpression = "x = field; x", fromJsonExpression = "x = field; x")
  public @interface Unchanged {}

  @Retention(RetentionPolicy.RUNTIME)
  @Exclude
  public @interface Internal {}

  /** For {@link Setting#STRATEGY}. */
  @Retention(RetentionPolicy.RUNTIME)
  public @interface Skipped {}

  /** For {@link Setting#FIELD_FACTORY}. */
  @Retention(RetentionPolicy.RUNTIME)
  public @interface Hidden {}

  public static final class Masking implements FieldConverter<String, String> {
    @Override
    public String toJson(String value) {
      return Draw.MASK;
    }

    @Override
    public String fromJson(String json) {
      return json;
    }
  }

  public static final class Reversal implements Convertor<String, String> {
    @Override
    public String Convert(String value) {
      return new StringBuilder(value).reverse().toString();
    }
  }

  public static final class PairAdapter extends TypeAdapter<Pair> {
    @Override
    public void write(JsonWriter out, Pair pair) throws IOException {
      out.beginArray().value(pair.left).value(pair.right).endArray();
    }

    @Override
    public Pair read(JsonReader in) throws IOException {
      in.beginArray();
      Pair pair = new Pair(in.nextInt(), in.nextInt());
      in.endArray();
      return pair;
    }
  }

  public static final class TagAdapter extends TypeAdapter<Tag> {
    @Override
    public void write(JsonWriter out, Tag tag) throws IOException {
      out.value("#" + tag.text);
    }

    @Override
    public Tag read(JsonReader in) throws IOException {
      return new Tag(in.nextString().replace("#", ""));
    }
  }
}
