package com.google.gson.extras.internal.lookahead;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.extend.TokenSource;
import com.google.gson.internal.extend.error.Messages;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.MalformedJsonException;
import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/**
 * Reads one value of a source: from a {@link Tape} while that holds tokens, and from the source
 * after that. Where a token comes from changes neither what is read nor its path.
 */
abstract class ReplayReader extends JsonReader implements TokenSource {
  private static final Reader NO_TEXT = TokenSource.noText();

  final Tape tape;
  final boolean fromTree;
  Frame frame = new Frame(null, false, null);

  final String root;

  private final JsonReader source;

  ReplayReader(JsonReader source) {
    super(NO_TEXT);
    this.source = source;
    this.root = source.getPath();
    this.fromTree = Trees.isTreeReader(source);
    this.tape = new Tape(source, fromTree);
    setStrictness(source.getStrictness());
    setNestingLimit(source.getNestingLimit());
  }

  /** The source, with the settings that an adapter has made through the final setters. */
  @CanIgnoreReturnValue
  final JsonReader source() {
    source.setStrictness(getStrictness());
    source.setNestingLimit(getNestingLimit());
    return source;
  }

  @Override
  public JsonToken peek() throws IOException {
    Token head = tape.head();
    if (head != null) {
      return head.kind;
    }
    JsonToken next = source().peek();
    // The tape tells whether it is a numeral that was too long for the source.
    return next == JsonToken.STRING && TokenSource.isUnquoted(source) ? tape.value().kind : next;
  }

  @Override
  public boolean hasNext() throws IOException {
    JsonToken next = peek();
    return next != JsonToken.END_ARRAY
        && next != JsonToken.END_OBJECT
        && next != JsonToken.END_DOCUMENT;
  }

  @Override
  public void beginArray() throws IOException {
    begin(JsonToken.BEGIN_ARRAY);
  }

  @Override
  public void beginObject() throws IOException {
    begin(JsonToken.BEGIN_OBJECT);
  }

  private void begin(JsonToken kind) throws IOException {
    Token head = tape.head();
    if (head != null) {
      expect(head, kind, kind.name());
      tape.open(head);
      tape.advance();
      if (head.reopens) {
        return;
      }
    } else if (kind == JsonToken.BEGIN_ARRAY) {
      source().beginArray();
    } else {
      source().beginObject();
    }
    // A reader of a tree does not check the limit.
    if (frame.depth >= getNestingLimit()) {
      throw tooDeep();
    }
    frame = new Frame(frame, kind == JsonToken.BEGIN_ARRAY, head == null ? null : head.labels);
  }

  final MalformedJsonException tooDeep() {
    return new MalformedJsonException("Nesting limit " + getNestingLimit() + " reached" + place());
  }

  @Override
  public void endArray() throws IOException {
    if (take(JsonToken.END_ARRAY, "END_ARRAY") == null) {
      source().endArray();
    }
    leave();
  }

  @Override
  public void endObject() throws IOException {
    if (take(JsonToken.END_OBJECT, "END_OBJECT") == null) {
      source().endObject();
    }
    leave();
  }

  private void leave() {
    if (frame.outer == null) {
      throw new IllegalStateException("An adapter read past the end of its value" + place());
    }
    frame = frame.outer;
    frame.count++;
  }

  /** Reads a name, with no check of it. */
  final String takeName() throws IOException {
    Token token = take(JsonToken.NAME, "a name");
    frame.name = token == null ? source().nextName() : token.text;
    return frame.name;
  }

  @Override
  public void promoteNameToValue() throws IOException {
    Token key = new Token(JsonToken.STRING, nextName());
    key.isKey = true;
    tape.pushFront(key);
  }

  @Override
  public String nextString() throws IOException {
    Token head = tape.head();
    String text = head == null ? source().nextString() : text(head, "a string");
    consumed(head);
    return text;
  }

  @Override
  public boolean nextBoolean() throws IOException {
    Token token = take(JsonToken.BOOLEAN, "a boolean");
    boolean value = token == null ? source().nextBoolean() : token.text.equals("true");
    frame.count++;
    return value;
  }

  @Override
  public void nextNull() throws IOException {
    if (take(JsonToken.NULL, "null") == null) {
      source().nextNull();
    }
    frame.count++;
  }

  @Override
  public double nextDouble() throws IOException {
    Token head = tape.head();
    double value = head == null ? source().nextDouble() : parseDouble(head, "a double");
    if (!isLenient() && (Double.isNaN(value) || Double.isInfinite(value))) {
      throw new MalformedJsonException("JSON forbids NaN and infinities: " + value + place());
    }
    consumed(head);
    return value;
  }

  @Override
  public long nextLong() throws IOException {
    Token head = tape.head();
    long value = head == null ? source().nextLong() : parseLong(head, "a long");
    consumed(head);
    return value;
  }

  @Override
  public int nextInt() throws IOException {
    Token head = tape.head();
    long value = head == null ? source().nextInt() : parseLong(head, "an int");
    if (head != null && value != (int) value) {
      throw notANumber(head, "an int");
    }
    consumed(head);
    return (int) value;
  }

  /** Follows {@code JsonReader}, which takes any numeral whose double is whole. */
  private long parseLong(Token token, String expected) {
    String text = text(token, expected);
    try {
      long value = Long.parseLong(text);
      for (int i = 0; i < text.length(); i++) {
        if (text.charAt(i) > 127) {
          throw notANumber(token, expected);
        }
      }
      return value;
    } catch (NumberFormatException e) {
      double value = parseDouble(token, expected);
      if ((double) (long) value != value) {
        throw notANumber(token, expected);
      }
      return (long) value;
    }
  }

  private double parseDouble(Token token, String expected) {
    try {
      return Double.parseDouble(text(token, expected));
    } catch (NumberFormatException e) {
      throw notANumber(token, expected);
    }
  }

  private NumberFormatException notANumber(Token token, String expected) {
    return new NumberFormatException(
        "Expected " + expected + " but was " + Messages.shorten(token.text) + place());
  }

  @Override
  public @Nullable JsonElement nextTree() throws IOException {
    // Without this, a JsonDeserializer at each level would copy all the levels below it.
    if (!fromTree) {
      return null;
    }
    Token value = tape.value();
    JsonElement tree = value.tree;
    if (tree != null) {
      consumed(value);
      return tree;
    }
    if (value.kind != JsonToken.BEGIN_OBJECT) {
      return null;
    }
    JsonObject withoutLabel = new JsonObject();
    beginObject();
    while (hasNext()) {
      withoutLabel.add(takeName(), nextTree());
    }
    endObject();
    return withoutLabel;
  }

  @Override
  public String getPath() {
    return frame.depth == 0 && frame.count > 0 ? source.getPath() : frame.path(root, false);
  }

  @Override
  public String getPreviousPath() {
    return frame.path(root, true);
  }

  @Override
  public void close() throws IOException {
    source.close();
  }

  @Override
  public String toString() {
    return tape.head() == null ? source.toString() : "JsonReader" + place();
  }

  /** Takes the next token from the tape, or returns null if it must come from the source. */
  private @Nullable Token take(JsonToken kind, String expected) {
    Token head = tape.head();
    if (head != null) {
      expect(head, kind, expected);
      tape.advance();
    }
    return head;
  }

  private void consumed(@Nullable Token head) {
    if (head != null) {
      tape.advance();
    }
    frame.count++;
  }

  private String text(Token token, String expected) {
    if (token.kind != JsonToken.NUMBER) {
      expect(token, JsonToken.STRING, expected);
    }
    return token.text;
  }

  private void expect(Token token, JsonToken kind, String expected) {
    if (token.kind != kind) {
      throw new IllegalStateException("Expected " + expected + " but was " + token.kind + place());
    }
  }

  private String place() {
    return " at path " + getPath();
  }
}
