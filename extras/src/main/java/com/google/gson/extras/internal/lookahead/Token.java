package com.google.gson.extras.internal.lookahead;

import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import com.google.gson.stream.JsonToken;
import org.jspecify.annotations.Nullable;

/** A token that was read ahead: a link of a {@link Tape}. */
public final class Token {
  public final JsonToken kind;

  /** The name, the string, or the number or boolean as it was written. */
  public final String text;

  @Nullable Token next;

  /** The last token of the value that starts here, so that a search can step over the value. */
  Token last = this;

  /** The value, if the source is a tree. An array or object has no other tokens until opened. */
  @Nullable JsonElement tree;

  /** The labels that were found in the object that starts here. */
  @Nullable Label labels;

  /** Whether this is a name that is being read as the key of a map. */
  boolean isKey;

  /** Whether this stands for the start of an array or object that is already open. */
  boolean reopens;

  Token(JsonToken kind) {
    this(kind, "");
  }

  Token(JsonToken kind, String text) {
    this.kind = kind;
    this.text = text;
  }

  static Token of(JsonElement tree) {
    Token token;
    if (tree.isJsonPrimitive()) {
      JsonPrimitive value = tree.getAsJsonPrimitive();
      JsonToken other = value.isNumber() ? JsonToken.NUMBER : JsonToken.STRING;
      token = new Token(value.isBoolean() ? JsonToken.BOOLEAN : other, value.getAsString());
    } else if (tree.isJsonNull()) {
      token = new Token(JsonToken.NULL);
    } else {
      token = new Token(tree.isJsonArray() ? JsonToken.BEGIN_ARRAY : JsonToken.BEGIN_OBJECT);
    }
    token.tree = tree;
    return token;
  }

  public boolean begins() {
    return kind == JsonToken.BEGIN_ARRAY || kind == JsonToken.BEGIN_OBJECT;
  }
}
