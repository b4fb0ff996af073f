package com.google.gson.extras.internal.lookahead;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.google.gson.JsonElement;
import com.google.gson.extend.TokenSource;
import com.google.gson.internal.extend.fit.Numerals;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The tokens that were taken from a source but not yet handed on. Each is recorded once: a search
 * in a nested object walks the same tape, and steps over each value at once.
 */
final class Tape {
  private final JsonReader source;
  private final boolean fromTree;
  private @Nullable Token head;
  private @Nullable Token tail;

  Tape(JsonReader source, boolean fromTree) {
    this.source = source;
    this.fromTree = fromTree;
  }

  @Nullable Token head() {
    return head;
  }

  /** Drops the head. */
  void advance() {
    head = Objects.requireNonNull(head).next;
    if (head == null) {
      tail = null;
    }
  }

  void pushFront(Token token) {
    token.next = head;
    head = token;
    if (tail == null) {
      tail = token;
    }
  }

  /** Returns the first token of the next value, which is recorded if it is not yet. */
  Token value() throws IOException {
    return head != null ? head : recordValue();
  }

  /** Returns the first token of the next value, an object, of which no more is recorded. */
  Token object() throws IOException {
    if (head == null && !fromTree) {
      source.beginObject();
      return append(new Token(JsonToken.BEGIN_OBJECT));
    }
    Token start = value();
    open(start);
    return start;
  }

  /**
   * Returns the value of the object's first member of this name, or null if it has none. The source
   * is read up to that member and no further.
   */
  @Nullable Token find(Token object, String name, boolean remove) throws IOException {
    Token before = object;
    while (true) {
      if (before.next == null) {
        if (!source.hasNext()) {
          return null;
        }
        append(new Token(JsonToken.NAME, source.nextName()));
        recordValue();
      }
      Token member = Objects.requireNonNull(before.next);
      if (member.kind == JsonToken.END_OBJECT) {
        return null;
      }
      Token value = Objects.requireNonNull(member.next);
      if (member.text.equals(name)) {
        if (remove) {
          before.next = value.last.next;
          tail = before.next == null ? before : tail;
        }
        return value;
      }
      before = value.last;
    }
  }

  /** If the token stands for a whole tree, puts that tree's children and its end after it. */
  void open(Token start) {
    JsonElement tree = start.tree;
    if (tree == null) {
      return;
    }
    Token rest = start.next;
    Token last = start;
    if (tree.isJsonArray()) {
      for (JsonElement element : tree.getAsJsonArray()) {
        last = link(last, Token.of(element));
      }
      last = link(last, new Token(JsonToken.END_ARRAY));
    } else {
      for (Map.Entry<String, JsonElement> member : tree.getAsJsonObject().entrySet()) {
        last = link(last, new Token(JsonToken.NAME, member.getKey()));
        last = link(last, Token.of(member.getValue()));
      }
      last = link(last, new Token(JsonToken.END_OBJECT));
    }
    last.next = rest;
    tail = rest == null ? last : tail;
    start.tree = null;
  }

  @CanIgnoreReturnValue
  private Token recordValue() throws IOException {
    if (fromTree) {
      return append(Token.of(Trees.ADAPTER.read(source)));
    }
    Token first = append(take());
    if (first.begins()) {
      Deque<Token> unclosed = new ArrayDeque<>();
      unclosed.push(first);
      while (!unclosed.isEmpty()) {
        Token token = append(take());
        if (token.begins()) {
          unclosed.push(token);
        } else if (token.kind == JsonToken.END_ARRAY || token.kind == JsonToken.END_OBJECT) {
          unclosed.pop().last = token;
        }
      }
    }
    return first;
  }

  private Token take() throws IOException {
    JsonToken kind = source.peek();
    switch (kind) {
      case NAME:
        return new Token(kind, source.nextName());
      case STRING:
        boolean unquoted = TokenSource.isUnquoted(source);
        String text = source.nextString();
        return new Token(unquoted && Numerals.isJsonNumeral(text) ? JsonToken.NUMBER : kind, text);
      case NUMBER:
        return new Token(kind, source.nextString());
      case BOOLEAN:
        return new Token(kind, String.valueOf(source.nextBoolean()));
      case NULL:
        source.nextNull();
        break;
      case BEGIN_ARRAY:
        source.beginArray();
        break;
      case END_ARRAY:
        source.endArray();
        break;
      case BEGIN_OBJECT:
        source.beginObject();
        break;
      default:
        source.endObject();
    }
    return new Token(kind);
  }

  @CanIgnoreReturnValue
  private Token append(Token token) {
    if (tail == null) {
      head = token;
    } else {
      tail.next = token;
    }
    tail = token;
    return token;
  }

  private static Token link(Token before, Token token) {
    before.next = token;
    return token;
  }
}
