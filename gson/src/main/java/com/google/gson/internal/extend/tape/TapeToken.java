package com.google.gson.internal.extend.tape;

import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import com.google.gson.internal.extend.error.Fault;
import com.google.gson.internal.extend.error.Problem;
import com.google.gson.internal.extend.reflect.Types;
import com.google.gson.stream.JsonToken;
import java.util.Collection;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A link of a {@link Tape}. An array or object is one token until it is opened, whether it is a
 * {@link Subtree}, a tree or a Java value.
 */
public final class TapeToken {
  /** Null until the shape of a Java value is needed. */
  private @Nullable JsonToken kind;

  private @Nullable String text;

  @Nullable TapeToken next;

  /** What {@link Tape#open} takes the parts from; a tree also if it has none. */
  @Nullable Object content;

  /** Where it stands in the document, if it is a {@link Subtree}. */
  @Nullable Place place;

  /** The Java value, if there is a {@link #fitter}. */
  @Nullable Object value;

  @Nullable Fitter fitter;

  /** Whether the Java value is that of a bean's member. */
  boolean ofBean;

  private boolean madeNull;

  /** Whether this is a name that is being read as the key of a map. */
  boolean isKey;

  /** Whether this stands for the start of an array or object that is already open. */
  boolean reopens;

  /** If positive, this stands for the elements of the {@link #content} from that index on. */
  int rest;

  /** Becomes {@link Frame#notes} of the array or object that starts here. */
  public @Nullable Object notes;

  TapeToken(@Nullable JsonToken kind, String text) {
    this.kind = kind;
    this.text = text;
  }

  /** The token of what the {@link Recorder} gave. */
  public static TapeToken recorded(@Nullable Object recorded) {
    TapeToken token = new TapeToken(null, "");
    token.take(recorded);
    return token;
  }

  /** The token of a name, as the key of a map. */
  public static TapeToken key(String name) {
    TapeToken token = new TapeToken(JsonToken.STRING, name);
    token.isKey = true;
    return token;
  }

  public static TapeToken made(@Nullable Object value, Fitter fitter) {
    TapeToken token = new TapeToken(null, "");
    token.value = value;
    token.fitter = fitter;
    return token;
  }

  /** The token of a Java value whose {@linkplain Fitter#shape shape} is known. */
  public static TapeToken made(@Nullable Object value, @Nullable Object shape, Fitter fitter) {
    TapeToken token = made(value, fitter);
    token.take(shape);
    return token;
  }

  /** A null that is no longer the document's, since a wrapper has taken it. */
  public static TapeToken madeNull() {
    TapeToken token = recorded(null);
    token.madeNull = true;
    return token;
  }

  static TapeToken of(JsonElement tree) {
    TapeToken token;
    if (tree.isJsonPrimitive()) {
      JsonPrimitive value = tree.getAsJsonPrimitive();
      JsonToken other = value.isNumber() ? JsonToken.NUMBER : JsonToken.STRING;
      token = new TapeToken(value.isBoolean() ? JsonToken.BOOLEAN : other, value.getAsString());
    } else if (tree.isJsonNull()) {
      token = new TapeToken(JsonToken.NULL, "");
    } else {
      token =
          new TapeToken(tree.isJsonArray() ? JsonToken.BEGIN_ARRAY : JsonToken.BEGIN_OBJECT, "");
    }
    token.content = tree;
    return token;
  }

  private void take(@Nullable Object shape) {
    if (shape == null) {
      kind = JsonToken.NULL;
    } else if (shape instanceof Numeral) {
      kind = JsonToken.NUMBER;
      text = ((Numeral) shape).text;
    } else if (shape instanceof String || shape instanceof Boolean || shape == Fitter.OPAQUE) {
      kind = shape instanceof Boolean ? JsonToken.BOOLEAN : JsonToken.STRING;
      text = shape == Fitter.OPAQUE ? null : shape.toString();
    } else {
      boolean isArray =
          shape instanceof Subtree ? ((Subtree) shape).isArray : shape instanceof Collection;
      kind = isArray ? JsonToken.BEGIN_ARRAY : JsonToken.BEGIN_OBJECT;
      content = shape;
      place = shape instanceof Subtree ? ((Subtree) shape).place() : null;
    }
  }

  public JsonToken kind() {
    if (kind == null) {
      try {
        take(Objects.requireNonNull(fitter).shape(value));
      } catch (Fault fault) {
        throw new Misfit(fault);
      }
    }
    return Objects.requireNonNull(kind);
  }

  /** The name, the string, or the number or boolean as it was written. */
  public String text() {
    if (!hasText()) {
      String type = Types.name(Objects.requireNonNull(value).getClass());
      throw new Misfit(new Fault(Problem.DOES_NOT_FIT, "the " + type + " fits only its own type"));
    }
    return Objects.requireNonNull(text);
  }

  boolean hasText() {
    return kind() != JsonToken.STRING || text != null;
  }

  public boolean begins() {
    return Recorder.begins(kind());
  }

  /** The Java value that this token stands for, if it has a {@link #fitter()}. */
  public @Nullable Object value() {
    return value;
  }

  public @Nullable Fitter fitter() {
    return fitter;
  }

  /** Whether it stands for a Java value that is not an object of the document. */
  boolean isMade() {
    return madeNull || (fitter != null && subtree() == null);
  }

  @Nullable Subtree subtree() {
    return begins() && content instanceof Subtree ? (Subtree) content : null;
  }

  /** Whether it is a value with no further tokens. */
  boolean isWhole() {
    if (kind == null || content != null) {
      return true;
    }
    return !begins() && kind != JsonToken.NAME && !ends();
  }

  boolean ends() {
    return kind == JsonToken.END_ARRAY || kind == JsonToken.END_OBJECT;
  }
}
