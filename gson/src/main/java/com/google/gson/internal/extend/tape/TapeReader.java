package com.google.gson.internal.extend.tape;

import com.google.gson.Strictness;
import com.google.gson.extend.TokenSource;
import com.google.gson.internal.extend.error.Fault;
import com.google.gson.internal.extend.error.Messages;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.MalformedJsonException;
import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/**
 * The tokens of one value: from a {@link Tape} while that holds any, and from a live source, if
 * there is one, after that. Where a token comes from changes neither what is read nor its path.
 */
public abstract class TapeReader extends JsonReader implements TokenSource {
  private static final Reader NO_TEXT = TokenSource.noText();

  final Tape tape = new Tape();
  protected Frame frame;
  final @Nullable JsonReader live;

  TapeReader(@Nullable JsonReader live, Place root, @Nullable JsonReader settings) {
    super(NO_TEXT);
    this.live = live;
    this.frame = new Frame(null, root, false, false);
    setStrictness(settings == null ? Strictness.LENIENT : settings.getStrictness());
    if (settings != null) {
      setNestingLimit(settings.getNestingLimit());
    }
  }

  /** The live source, with the settings that an adapter has made through the final setters. */
  final JsonReader source() {
    if (live == null) {
      throw pastTheEnd();
    }
    live.setStrictness(getStrictness());
    live.setNestingLimit(getNestingLimit());
    return live;
  }

  /**
   * Turns an overflow of the stack into a failure of the document. A reader of a buffer leaves that
   * to the reader of the source, where there is room again.
   */
  public static MalformedJsonException outOfStack(JsonReader in, StackOverflowError overflow) {
    if (in instanceof TapeReader && ((TapeReader) in).live == null) {
      throw overflow;
    }
    return new MalformedJsonException(
        "Nesting limit of this thread's stack reached, below the reader's limit of "
            + in.getNestingLimit()
            + "; give the thread a larger stack, or look for endless recursion in a converter or adapter",
        overflow);
  }

  /** The token of the next value, which is buffered if it is not yet, and not consumed. */
  protected abstract TapeToken peekValue() throws IOException;

  /** Where the next value stands. An object of the document never moves. */
  public final Place nextPlace() {
    TapeToken head = tape.head();
    if (head != null && head.place != null) {
      return head.place;
    }
    return frame.next();
  }

  @Override
  public JsonToken peek() throws IOException {
    TapeToken head = tape.head();
    if (head != null) {
      return head.kind();
    } else if (live == null) {
      return JsonToken.END_DOCUMENT;
    }
    JsonToken next = source().peek();
    // The tape tells whether it is a numeral that was too long for the source.
    return next == JsonToken.STRING && TokenSource.isUnquoted(live) ? peekValue().kind() : next;
  }

  @Override
  public boolean hasNext() throws IOException {
    TapeToken head = tape.head();
    if (head != null) {
      return !head.ends();
    }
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
    TapeToken head = tape.head();
    if (head != null) {
      expect(head, kind, kind.name());
    }
    Place place = nextPlace();
    if (head != null) {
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
    boolean made = head != null && head.fitter != null;
    // A reader of a tree does not check the limit. The recorder has.
    boolean recorded = head != null && head.place != null;
    if (made) {
      try {
        place.checkDepth(getNestingLimit());
      } catch (Fault fault) {
        throw new Misfit(fault);
      }
    } else if (!recorded && frame.depth >= getNestingLimit()) {
      throw tooDeep();
    }
    Subtree origin = head != null && head.value instanceof Subtree ? (Subtree) head.value : null;
    frame =
        new Frame(
            frame, origin != null ? origin.place() : place, kind == JsonToken.BEGIN_ARRAY, made);
    frame.moved = made && origin == null;
    frame.notes = head == null ? null : head.notes;
  }

  protected final MalformedJsonException tooDeep() {
    return new MalformedJsonException("Nesting limit " + getNestingLimit() + " reached" + where());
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
      throw pastTheEnd();
    }
    frame = frame.outer;
    frame.count++;
  }

  private IllegalStateException pastTheEnd() {
    return new IllegalStateException("An adapter read past the end of its value" + where());
  }

  @Override
  public String nextName() throws IOException {
    return takeName();
  }

  /** Reads a name, with no check of it. */
  protected final String takeName() throws IOException {
    TapeToken token = take(JsonToken.NAME, "a name");
    frame.name = token == null ? source().nextName() : token.text();
    return frame.name;
  }

  @Override
  public void promoteNameToValue() throws IOException {
    TapeToken name = tape.head();
    TapeToken key = TapeToken.key(nextName());
    if (name != null) {
      key.value = name.value;
      key.fitter = name.fitter;
    }
    tape.pushFront(key);
  }

  @Override
  public String nextString() throws IOException {
    TapeToken head = tape.head();
    String text = head == null ? source().nextString() : text(head, "a string");
    consumed(head);
    return text;
  }

  @Override
  public boolean nextBoolean() throws IOException {
    TapeToken token = take(JsonToken.BOOLEAN, "a boolean");
    boolean value = token == null ? source().nextBoolean() : token.text().equals("true");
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
    TapeToken head = tape.head();
    double value = head == null ? source().nextDouble() : parseDouble(head, "a double");
    boolean made = head != null && head.fitter != null;
    if (!made && !isLenient() && (Double.isNaN(value) || Double.isInfinite(value))) {
      throw new MalformedJsonException("JSON forbids NaN and infinities: " + value + where());
    }
    consumed(head);
    return value;
  }

  @Override
  public long nextLong() throws IOException {
    TapeToken head = tape.head();
    long value = head == null ? source().nextLong() : parseLong(head, "a long");
    consumed(head);
    return value;
  }

  @Override
  public int nextInt() throws IOException {
    TapeToken head = tape.head();
    long value = head == null ? source().nextInt() : parseLong(head, "an int");
    if (head != null && value != (int) value) {
      throw notANumber(head, "an int");
    }
    consumed(head);
    return (int) value;
  }

  /** For a document this follows {@code JsonReader}: any numeral will do whose double is whole. */
  private long parseLong(TapeToken token, String expected) {
    String text = text(token, expected);
    try {
      if (token.fitter != null) {
        return (Long) token.fitter.exactly(text, Long.class);
      }
      long value = Long.parseLong(text);
      if (isAscii(text)) {
        return value;
      }
    } catch (NumberFormatException e) {
      double value = parseDouble(token, expected);
      if ((double) (long) value == value) {
        return (long) value;
      }
    } catch (Fault inexact) {
      throw notANumber(token, expected);
    }
    throw notANumber(token, expected);
  }

  private static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > 127) {
        return false;
      }
    }
    return true;
  }

  private double parseDouble(TapeToken token, String expected) {
    String text = text(token, expected);
    try {
      return token.fitter != null
          ? (Double) token.fitter.exactly(text, Double.class)
          : Double.parseDouble(text);
    } catch (NumberFormatException | Fault e) {
      throw notANumber(token, expected);
    }
  }

  private NumberFormatException notANumber(TapeToken token, String expected) {
    return new NumberFormatException(
        "Expected " + expected + " but was " + Messages.shorten(token.text()) + where());
  }

  @Override
  public String getPath() {
    boolean done = frame.depth == 0 && frame.count > 0;
    return done && live != null ? live.getPath() : nextPlace().path();
  }

  @Override
  public String getPreviousPath() {
    return frame.previous().path();
  }

  @Override
  public void close() throws IOException {
    if (live != null) {
      live.close();
    }
  }

  @Override
  public String toString() {
    return live != null && tape.head() == null ? live.toString() : "JsonReader" + where();
  }

  /** Takes the next token from the tape, or returns null if it must come from the source. */
  private @Nullable TapeToken take(JsonToken kind, String expected) {
    TapeToken head = tape.head();
    if (head != null) {
      expect(head, kind, expected);
      tape.advance();
    }
    return head;
  }

  final void consumed(@Nullable TapeToken head) {
    if (head != null) {
      tape.advance();
    }
    frame.count++;
  }

  private String text(TapeToken token, String expected) {
    if (token.kind() != JsonToken.NUMBER) {
      expect(token, JsonToken.STRING, expected);
    }
    return token.text();
  }

  private void expect(TapeToken token, JsonToken kind, String expected) {
    if (token.kind() != kind) {
      throw new IllegalStateException(
          "Expected " + expected + " but was " + token.kind() + where());
    }
  }

  private String where() {
    return " at path " + getPath();
  }
}
