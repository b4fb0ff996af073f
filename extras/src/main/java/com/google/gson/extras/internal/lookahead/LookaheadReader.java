package com.google.gson.extras.internal.lookahead;

import com.google.gson.JsonElement;
import com.google.gson.extend.GsonExtensionException;
import com.google.gson.internal.extend.error.Fault;
import com.google.gson.internal.extend.error.Messages;
import com.google.gson.internal.extend.stream.LabelAware;
import com.google.gson.internal.extend.tape.Fitter;
import com.google.gson.internal.extend.tape.Place;
import com.google.gson.internal.extend.tape.Recorder;
import com.google.gson.internal.extend.tape.ReplayReader;
import com.google.gson.internal.extend.tape.TapeToken;
import com.google.gson.stream.JsonReader;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A reader that can find an object's label before its members are read, refuse repeated names, and
 * be brought to the end of a value after an error. Nested adapters share one, so the cost of a
 * token does not grow with its depth.
 */
public final class LookaheadReader extends ReplayReader implements LabelAware {
  /**
   * How many readers of trees are open. A {@code JsonDeserializer} starts one for each level, so no
   * single reader sees how deep the tree is.
   */
  private static final ThreadLocal<Integer> OPEN_TREES = new ThreadLocal<>();

  /** If the source is a tree, the value that is being read. */
  private final @Nullable JsonElement rootTree;

  /** The reader whose document this one reads a buffered part of, or else this one. */
  private final LookaheadReader document;

  private boolean strict;
  private boolean buildingTree;

  /** In strict reading, the last tree that an adapter was given, and where it stood. */
  private @Nullable JsonElement lastTree;

  private String lastTreePath = "";

  private LookaheadReader(JsonReader source) throws IOException {
    super(source);
    // From the tape, 1.5 is no int; Gson's reader of trees would cut it to 1.
    this.rootTree = peekTree();
    this.document = this;
  }

  private LookaheadReader(TapeToken part, Place place, LookaheadReader outer) {
    super(part, place, outer);
    this.rootTree = null;
    this.document = outer.document;
    this.strict = outer.strict;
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
      in.setStrictness(getStrictness());
      in.setNestingLimit(getNestingLimit());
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
    for (Label label = notes(peekObject()).labels; label != null; label = label.next) {
      if (label.owner == subtypes) {
        return true;
      }
    }
    return false;
  }

  /** Returns the label of the next value, an object, and hides it unless it is to be kept. */
  public @Nullable TapeToken findLabel(Hierarchy subtypes) throws IOException {
    Notes object = notes(peekObject());
    Label known = Label.named(object.labels, subtypes.field);
    TapeToken value = known != null ? known.value : find(subtypes.field, !subtypes.maintainType);
    object.labels = new Label(subtypes, value, object.labels);
    return value;
  }

  /**
   * Adds the names of the next value, an object, but for those of its labels. Returns the reader
   * that now has the object as its next value, which may be another.
   */
  public LookaheadReader listNames(List<String> names) throws IOException {
    Place place = nextPlace();
    TapeToken start = peekValue();
    Label labels = notes(start).labels;
    JsonElement tree = peekTree();
    if (tree != null) {
      names.addAll(tree.getAsJsonObject().keySet());
      return this;
    }
    Fitter fitter = start.fitter();
    if (fitter != null && made(this) != null) {
      addNames(TapeToken.made(start.value(), fitter), place, labels, names);
      return this;
    }
    Object object;
    try {
      object = Recorder.record(this);
    } catch (Fault fault) {
      throw tooDeep();
    }
    addNames(TapeToken.recorded(object), place, labels, names);
    TapeToken again = TapeToken.recorded(object);
    for (Label label = labels; label != null; label = label.next) {
      // Recording has compared the repeats of each.
      notes(again).labels = new Label(label.owner, null, notes(again).labels);
    }
    return new LookaheadReader(again, place, this);
  }

  private void addNames(TapeToken object, Place place, @Nullable Label labels, List<String> names)
      throws IOException {
    ReplayReader members = new ReplayReader(object, place, this);
    members.beginObject();
    while (members.hasNext()) {
      String name = members.nextName();
      if (Label.named(labels, name) == null) {
        names.add(name);
      }
      discard(members);
    }
  }

  @Override
  public boolean atLabel() {
    return label(frame.name) != null;
  }

  @Override
  public String nextName() throws IOException {
    String name = nextMember();
    if (strict && !notes().names().add(name)) {
      throw new DuplicateMemberException(getPath());
    }
    if (frame.notes != null
        && notes().booleanKeys
        && !name.equals("true")
        && !name.equals("false")) {
      String problem = "expected true or false but the key was " + Messages.quote(name);
      throw new GsonExtensionException(problem, null, getPath());
    }
    return name;
  }

  /** Refuses any name but true and false in the innermost object. Gson reads those keys itself. */
  public void requireBooleanKeys() {
    notes().booleanKeys = true;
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
      String root = other.root();
      return root.equals("$") && other.document != document ? null : root;
    }
    String path = lastTree == null ? null : Trees.pathOf(part, lastTree, getNestingLimit());
    return path == null ? null : lastTreePath + path;
  }

  /** Whether the innermost open value is an array. */
  public boolean inArray() {
    return frame.isArray;
  }

  /** Reads a name, for a caller that finds repeated ones itself. */
  public String nextMember() throws IOException {
    String name = takeName();
    Label label = label(name);
    if (label != null && label.value != null) {
      TapeToken value = peekValue();
      if (value != label.value && strict) {
        throw new DuplicateMemberException(getPath());
      }
      // Some writers repeat the label, which is harmless as long as the two agree.
      if (!value.text().equals(label.value.text())) {
        throw label.owner.labelsDiffer(getPath());
      }
    }
    return name;
  }

  /** The text of the next value, a string or number, which is not consumed. */
  public String peekText() throws IOException {
    return peekValue().text();
  }

  /** How many arrays and objects are open. */
  public int depth() {
    return frame.depth;
  }

  /** How many values have been read in the innermost array or object. */
  public int count() {
    return frame.count;
  }

  @Override
  protected boolean checksSkipped() {
    return strict;
  }

  private @Nullable Label label(String name) {
    return frame.notes == null ? null : Label.named(notes().labels, name);
  }

  private Notes notes() {
    if (frame.notes == null) {
      frame.notes = new Notes();
    }
    return (Notes) frame.notes;
  }

  private static Notes notes(TapeToken object) {
    if (object.notes == null) {
      object.notes = new Notes();
    }
    return (Notes) object.notes;
  }

  /** What is known about one object. */
  private static final class Notes {
    @Nullable Label labels;
    boolean booleanKeys;
    private @Nullable Set<String> names;

    Set<String> names() {
      if (names == null) {
        names = new HashSet<>();
      }
      return names;
    }
  }
}
