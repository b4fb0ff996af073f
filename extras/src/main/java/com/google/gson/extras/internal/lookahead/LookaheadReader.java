package com.google.gson.extras.internal.lookahead;

import com.google.gson.JsonElement;
import com.google.gson.extend.GsonExtensionException;
import com.google.gson.internal.extend.error.Messages;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * A reader that can find an object's label before its members are read, refuse repeated names, and
 * be brought to the end of a value after an error. Nested adapters share one, so the cost of a
 * token does not grow with its depth.
 */
public final class LookaheadReader extends ReplayReader {
  /**
   * How many readers of trees are open. A {@code JsonDeserializer} starts one for each level, so no
   * single reader sees how deep the tree is.
   */
  private static final ThreadLocal<Integer> OPEN_TREES = new ThreadLocal<>();

  /** If the source is a tree, the value that is being read. */
  private final @Nullable JsonElement rootTree;

  private boolean strict;
  private boolean buildingTree;

  /** In strict reading, the last tree that an adapter was given, and where it stood. */
  private @Nullable JsonElement lastTree;

  private String lastTreePath = "";

  private LookaheadReader(JsonReader source) throws IOException {
    super(source);
    // From the tape, 1.5 is no int; Gson's reader of trees would cut it to 1.
    this.rootTree = fromTree ? tape.value().tree : null;
  }

  /** Returns a reader of the next value. Call {@link #release} when that has been read. */
  public static LookaheadReader of(JsonReader in) throws IOException {
    if (in instanceof LookaheadReader) {
      return (LookaheadReader) in;
    }
    LookaheadReader reader = new LookaheadReader(in);
    if (reader.fromTree) {
      int open = openTrees();
      if (open > reader.getNestingLimit()) {
        throw reader.tooDeep();
      }
      OPEN_TREES.set(open + 1);
    }
    return reader;
  }

  /** Ends the use that began with {@code of(in)}. */
  public void release(JsonReader in) {
    if (in != this) {
      source();
      if (fromTree) {
        OPEN_TREES.set(openTrees() - 1);
      }
    }
  }

  private static int openTrees() {
    Integer open = OPEN_TREES.get();
    return open == null ? 0 : open;
  }

  /** Whether a repeated name is a {@link DuplicateMemberException}. */
  public boolean isStrict() {
    return strict;
  }

  public void setStrict(boolean strict) {
    this.strict = strict;
  }

  /** Whether this hierarchy's label has been looked for in the next value, an object. */
  public boolean isLabelled(Hierarchy subtypes) throws IOException {
    for (Label label = tape.object().labels; label != null; label = label.next) {
      if (label.owner == subtypes) {
        return true;
      }
    }
    return false;
  }

  /** Returns the label of the next value, an object, and hides it unless it is to be kept. */
  public @Nullable Token findLabel(Hierarchy subtypes) throws IOException {
    source();
    Token object = tape.object();
    Label known = Label.named(object.labels, subtypes.field);
    Token value =
        known != null ? known.value : tape.find(object, subtypes.field, !subtypes.maintainType);
    object.labels = new Label(subtypes, value, object.labels);
    return value;
  }

  /** Whether the name that was just read is that of the object's label. */
  public boolean atLabel() {
    return Label.named(frame.labels, frame.name) != null;
  }

  @Override
  public String nextName() throws IOException {
    String name = nextMember();
    if (strict && frame.repeatsName()) {
      throw new DuplicateMemberException(getPath());
    }
    if (frame.booleanKeys && !name.equals("true") && !name.equals("false")) {
      String problem = "expected true or false but the key was " + Messages.quote(name);
      throw new GsonExtensionException(problem, null, getPath());
    }
    return name;
  }

  /** Refuses any name but true and false in the innermost object. Gson reads those keys itself. */
  public void requireBooleanKeys() {
    frame.booleanKeys = true;
  }

  @Override
  public @Nullable JsonElement nextTree() throws IOException {
    if (!strict || buildingTree) {
      return super.nextTree();
    }
    buildingTree = true;
    try {
      lastTree = Trees.ADAPTER.read(this);
      lastTreePath = getPreviousPath();
      return lastTree;
    } finally {
      buildingTree = false;
    }
  }

  /**
   * Where another reader's value stands in this reader's document, or null if that is not known. A
   * {@code JsonDeserializer} starts a new reader for each part of its tree.
   */
  public @Nullable String pathOf(LookaheadReader other) {
    JsonElement part = other.rootTree;
    if (part == null) {
      // The readers that conversions make know their place.
      return other.root.equals("$") ? null : other.root;
    }
    String path = lastTree == null ? null : Trees.pathOf(part, lastTree, getNestingLimit());
    return path == null ? null : lastTreePath + path;
  }

  /** The path that this reader gives its own value. */
  public String root() {
    return root;
  }

  /** Whether the innermost open value is an array. */
  public boolean inArray() {
    return frame.isArray;
  }

  /** Reads a name, for a caller that finds repeated ones itself. */
  public String nextMember() throws IOException {
    String name = takeName();
    Label label = Label.named(frame.labels, name);
    if (label != null && label.value != null) {
      source();
      Token value = tape.value();
      if (value != label.value && strict) {
        throw new DuplicateMemberException(getPath());
      }
      // Some writers repeat the label, which is harmless as long as the two agree.
      if (!value.text.equals(label.value.text)) {
        throw label.owner.unreadable("it has two labels that differ", getPath(), "bad-label");
      }
    }
    return name;
  }

  /** Whether the next token is a name that is being read as the key of a map. */
  public boolean atKey() {
    Token head = tape.head();
    return head != null && head.isKey;
  }

  /** The text of the next value, a string or number, which is not consumed. */
  public String peekText() throws IOException {
    source();
    return tape.value().text;
  }

  /** How many arrays and objects are open. */
  public int depth() {
    return frame.depth;
  }

  /** How many values have been read in the innermost array or object. */
  public int count() {
    return frame.count;
  }

  /** Lets an adapter read the rest of the innermost array or object as if it were all of it. */
  public void reopen() {
    Token start = new Token(frame.isArray ? JsonToken.BEGIN_ARRAY : JsonToken.BEGIN_OBJECT);
    start.reopens = true;
    tape.pushFront(start);
  }

  @Override
  public void skipValue() throws IOException {
    // The source does not check the syntax of a string that it skips.
    if (!strict && tape.head() == null && hasNext() && peek() != JsonToken.NAME) {
      source().skipValue();
      frame.count++;
      return;
    }
    int depth = frame.depth;
    do {
      if (peek() == JsonToken.NAME) {
        String unused = takeName();
      } else {
        skipToken();
      }
    } while (frame.depth > depth);
  }

  /** Consumes one token. */
  public void skipToken() throws IOException {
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
