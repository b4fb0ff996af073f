package com.google.gson.internal.extend.tape;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.google.gson.JsonElement;
import com.google.gson.internal.extend.error.Fault;
import com.google.gson.stream.JsonToken;
import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The tokens that a reader has yet to hand on. A value is recorded once, as one token, and opened
 * one level at a time, so a search in an object steps over each member at once.
 */
final class Tape {
  /** How many elements of a recorded array become tokens at a time. */
  private static final int BATCH = 64;

  private @Nullable TapeToken head;
  private @Nullable TapeToken tail;

  @Nullable TapeToken head() {
    return head;
  }

  /** Drops the head. */
  void advance() {
    TapeToken dropped = Objects.requireNonNull(head);
    head = dropped.next;
    dropped.next = null;
    if (head == null) {
      tail = null;
    } else if (head.rest > 0) {
      open(head);
      advance();
    }
  }

  void pushFront(TapeToken token) {
    token.next = head;
    head = token;
    if (tail == null) {
      tail = token;
    }
  }

  @CanIgnoreReturnValue
  TapeToken append(TapeToken token) {
    if (tail == null) {
      head = token;
    } else {
      tail.next = token;
    }
    tail = token;
    return token;
  }

  /** Removes the member that follows a token. */
  void removeMember(TapeToken before, TapeToken value) {
    before.next = value.next;
    tail = before.next == null ? before : tail;
  }

  /** If the token stands for a whole array or object, puts its parts and its end after it. */
  void open(TapeToken start) {
    JsonToken kind = start.kind();
    Object content = start.content;
    if (content == null) {
      return;
    }
    TapeToken rest = start.next;
    TapeToken lastOfRest = tail;
    tail = start;
    try {
      if (content instanceof Subtree) {
        start.fitter = null;
        appendParts((Subtree) content, start.rest);
      } else if (content instanceof JsonElement) {
        appendParts((JsonElement) content);
      } else {
        appendParts(content, Objects.requireNonNull(start.fitter));
      }
    } catch (Fault fault) {
      throw new Misfit(fault);
    }
    JsonToken end = kind == JsonToken.BEGIN_ARRAY ? JsonToken.END_ARRAY : JsonToken.END_OBJECT;
    (start.rest > 0 ? Objects.requireNonNull(tail) : append(new TapeToken(end, ""))).next = rest;
    tail = rest == null ? tail : lastOfRest;
    start.content = null;
  }

  private void appendParts(Subtree subtree, int first) throws Fault {
    for (int i = first; i < subtree.size(); i++) {
      if (!subtree.isArray) {
        append(new TapeToken(JsonToken.NAME, subtree.name(i)));
      } else if (i == first + BATCH) {
        append(TapeToken.recorded(subtree)).rest = i;
        return;
      }
      Object part = subtree.part(i);
      append(part instanceof Subtree ? ((Subtree) part).token() : TapeToken.recorded(part));
    }
  }

  private void appendParts(JsonElement tree) {
    if (tree.isJsonArray()) {
      for (JsonElement element : tree.getAsJsonArray()) {
        append(TapeToken.of(element));
      }
      return;
    }
    for (Map.Entry<String, JsonElement> member : tree.getAsJsonObject().entrySet()) {
      append(new TapeToken(JsonToken.NAME, member.getKey()));
      append(TapeToken.of(member.getValue()));
    }
  }

  private void appendParts(Object shape, Fitter fitter) {
    if (shape instanceof Collection) {
      for (Object element : (Collection<?>) shape) {
        append(TapeToken.made(element, fitter));
      }
      return;
    }
    boolean isBean = shape instanceof Fitter.BeanValues;
    Map<?, ?> members = Objects.requireNonNull(Shapes.members(shape));
    for (Map.Entry<?, ?> member : members.entrySet()) {
      TapeToken key = TapeToken.made(member.getKey(), fitter);
      boolean hasText = key.kind() != JsonToken.NULL && !key.begins() && key.hasText();
      // The name keeps its Java value, which is what counts as the key of a map.
      TapeToken name =
          append(new TapeToken(JsonToken.NAME, hasText ? key.text() : String.valueOf(key.value)));
      name.value = key.value;
      name.fitter = fitter;
      append(TapeToken.made(member.getValue(), fitter)).ofBean = isBean;
    }
  }
}
