package com.google.gson.internal.extend.tape;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.TypeAdapter;
import com.google.gson.internal.bind.JsonTreeReader;
import com.google.gson.internal.bind.TypeAdapters;
import com.google.gson.internal.extend.error.Fault;
import com.google.gson.internal.extend.error.Messages;
import com.google.gson.internal.extend.error.Problem;
import com.google.gson.internal.extend.stream.PartReader;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.MalformedJsonException;
import java.io.IOException;
import java.lang.reflect.Type;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reads one value that is, or may come to be, buffered: a part of a document, a tree, or a Java
 * value that a conversion made. This class deals in whole values, its parent in their tokens.
 *
 * <p>The document is read as by Gson's own reader. A Java value is read exactly or not at all, and
 * its parts are left to its {@link Fitter}.
 */
public class ReplayReader extends TapeReader implements PartReader {
  private final Place root;

  /** Whether the source is Gson's reader of trees, whose values are taken without a copy. */
  protected final boolean fromTree;

  /** Reads the token's value as if it stood at the place, with a reader's settings or leniently. */
  public ReplayReader(TapeToken token, Place place, @Nullable JsonReader settings) {
    super(null, token.place != null ? token.place : place, settings);
    this.root = frame.place;
    this.fromTree = false;
    tape.append(token);
  }

  /** Reads the source's next value. If the source holds that whole, it is taken over at once. */
  protected ReplayReader(JsonReader source) {
    this(source, whole(source));
  }

  private ReplayReader(JsonReader source, @Nullable TapeToken whole) {
    super(
        whole == null ? source : null,
        whole == null ? Place.at(source.getPath()) : ((ReplayReader) source).nextPlace(),
        source);
    this.root = frame.place;
    this.fromTree = source.getClass() == JsonTreeReader.class;
    if (whole != null) {
      ((ReplayReader) source).consumed(whole);
      tape.append(whole);
    }
  }

  /** Consumes the reader's next value, and returns a reader of that value in the same place. */
  public static JsonReader copyOf(JsonReader in) throws IOException {
    ReplayReader copy;
    try {
      copy =
          whole(in) != null
              ? new ReplayReader(in)
              : new ReplayReader(TapeToken.recorded(Recorder.record(in)), Place.behind(in), in);
    } catch (Fault tooDeep) {
      throw new MalformedJsonException(tooDeep.getMessage() + " at path " + in.getPreviousPath());
    }
    copy.root.keep();
    return copy;
  }

  private static @Nullable TapeToken whole(JsonReader in) {
    TapeToken head = in instanceof ReplayReader ? ((ReplayReader) in).tape.head() : null;
    if (head == null || !head.isWhole()) {
      return null;
    }
    // An object of the document has its place once its shape is known.
    JsonToken unused = head.kind();
    return head;
  }

  /** The reader's next token if that is a Java value, and no object of the document; else null. */
  public static @Nullable TapeToken made(JsonReader in) {
    TapeToken head = in instanceof ReplayReader ? ((ReplayReader) in).tape.head() : null;
    return head != null && head.isMade() ? head : null;
  }

  /** Whether the next value is that of a bean's member, and so not in any JSON form. */
  public static boolean atBeanValue(JsonReader in) {
    TapeToken head = in instanceof ReplayReader ? ((ReplayReader) in).tape.head() : null;
    return head != null && head.ofBean;
  }

  /** Skips a value that has found its place, which for a bean's member must be told apart. */
  public static void discard(JsonReader in) throws IOException {
    if (atBeanValue(in)) {
      ((ReplayReader) in).consumed(((ReplayReader) in).tape.head());
    } else {
      in.skipValue();
    }
  }

  /** Reads a {@linkplain #made Java value} for one of Gson's adapters that would be inexact. */
  public static <T> T exactly(JsonReader in, Class<T> type) throws IOException {
    Fitter fitter = Objects.requireNonNull(Objects.requireNonNull(made(in)).fitter);
    try {
      return type.cast(fitter.exactly(in.nextString(), type));
    } catch (Fault fault) {
      throw new Misfit(fault);
    }
  }

  @Override
  public final <T> @Nullable T readPart(Type type, TypeAdapter<T> adapter) throws IOException {
    TapeToken head = tape.head();
    boolean isValue = head != null && head.fitter != null && head.value != null && head.isWhole();
    @SuppressWarnings("unchecked") // The adapter is that of the type.
    T part = isValue ? (T) readMade(type) : adapter.read(this);
    return part;
  }

  /** Gives the next value, a Java value, the type. Null stays null. */
  public final @Nullable Object readMade(Type type) throws IOException {
    TapeToken head = Objects.requireNonNull(tape.head());
    Fitter fitter = Objects.requireNonNull(head.fitter);
    Place place = frame.next();
    consumed(head);
    return head.value == null
        ? null
        : fitter.fit(head.value, type, place, head.isKey, frame.depth > 0);
  }

  /** Whether the innermost open array or object is the document's. */
  public final boolean inDocument() {
    return frame.depth > 0 && !frame.made;
  }

  /** The path that this reader gives its own value. */
  public final String root() {
    return root.path();
  }

  /** See {@link Recorder#record}. */
  final @Nullable Object record() throws IOException, Fault {
    TapeToken head = tape.head();
    Place place = nextPlace();
    if (head != null && head.subtree() != null) {
      consumed(head);
      return head.content;
    } else if (head != null && !(head.begins() && head.content instanceof JsonElement)) {
      return Recorder.walk(this, place);
    }
    JsonReader in = head == null ? source() : new JsonTreeReader((JsonElement) head.content);
    in.setNestingLimit(getNestingLimit());
    consumed(head);
    return Recorder.walk(in, place);
  }

  @Override
  protected final TapeToken peekValue() throws IOException {
    TapeToken head = tape.head();
    return head != null ? head : buffer(frame.next());
  }

  @CanIgnoreReturnValue
  private TapeToken buffer(Place place) throws IOException {
    try {
      return tape.append(
          fromTree
              ? TapeToken.of(TypeAdapters.JSON_ELEMENT.read(source()))
              : TapeToken.recorded(Recorder.walk(source(), place)));
    } catch (Fault fault) {
      throw tooDeep();
    }
  }

  /** If the next value is a tree, returns it without consuming it. */
  protected final @Nullable JsonElement peekTree() throws IOException {
    Object content = fromTree ? peekValue().content : null;
    return content instanceof JsonElement ? (JsonElement) content : null;
  }

  /** Returns the first token of the next value, an object, of which no more is buffered. */
  protected final TapeToken peekObject() throws IOException {
    if (tape.head() == null && !fromTree) {
      source().beginObject();
      return tape.append(new TapeToken(JsonToken.BEGIN_OBJECT, ""));
    }
    TapeToken start = peekValue();
    tape.open(start);
    return start;
  }

  /**
   * Returns the value of the next object's first member of this name, or null if it has none. The
   * source is read up to that member and no further.
   */
  protected final @Nullable TapeToken find(String name, boolean remove) throws IOException {
    TapeToken before = peekObject();
    while (true) {
      if (before.next == null) {
        if (!source().hasNext()) {
          return null;
        }
        String next = tape.append(new TapeToken(JsonToken.NAME, source().nextName())).text();
        buffer(nextPlace().part(next, 0, false));
      }
      TapeToken member = Objects.requireNonNull(before.next);
      if (member.ends()) {
        return null;
      }
      TapeToken value = Objects.requireNonNull(member.next);
      if (member.text().equals(name)) {
        if (remove) {
          tape.removeMember(before, value);
        }
        return value;
      }
      before = value;
    }
  }

  /** Whether the next token is a name that is being read as the key of a map. */
  public final boolean atKey() {
    TapeToken head = tape.head();
    return head != null && head.isKey;
  }

  /** Lets an adapter read the rest of the innermost array or object as if it were all of it. */
  public final void reopen() {
    TapeToken start =
        new TapeToken(frame.isArray ? JsonToken.BEGIN_ARRAY : JsonToken.BEGIN_OBJECT, "");
    start.reopens = true;
    tape.pushFront(start);
  }

  @Override
  public @Nullable JsonElement nextTree() throws IOException {
    // Without this, a JsonDeserializer at each level would copy all the levels below it.
    JsonElement tree = peekTree();
    if (tree != null) {
      consumed(tape.head());
      return tree;
    } else if (!fromTree || peek() != JsonToken.BEGIN_OBJECT) {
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

  /** Whether a skipped value must have the syntax that reading it would need. */
  protected boolean checksSkipped() {
    return false;
  }

  @Override
  public final void skipValue() throws IOException {
    int depth = frame.depth;
    do {
      boolean isValue = hasNext() && peek() != JsonToken.NAME;
      TapeToken head = tape.head();
      if (head != null && head.ofBean) {
        String detail = "there is no place for the member " + Messages.shorten(frame.name);
        throw new Misfit(new Fault(Problem.DOES_NOT_FIT, detail));
      } else if (head != null && head.isWhole()) {
        consumed(head);
      } else if (head == null && isValue && !checksSkipped()) {
        source().skipValue();
        consumed(null);
      } else if (peek() == JsonToken.NAME) {
        String unused = takeName();
      } else {
        skipToken();
      }
    } while (frame.depth > depth);
  }

  /** Consumes one token. */
  public final void skipToken() throws IOException {
    switch (peek()) {
      case BEGIN_ARRAY:
        beginArray();
        break;
      case END_ARRAY:
        endArray();
        break;
      case BEGIN_OBJECT:
        beginObject();
        break;
      case END_OBJECT:
        endObject();
        break;
      case NAME:
        nextName();
        break;
      case STRING:
      case NUMBER:
        nextString();
        break;
      case BOOLEAN:
        nextBoolean();
        break;
      case NULL:
        nextNull();
        break;
      case END_DOCUMENT:
        break;
    }
  }
}
