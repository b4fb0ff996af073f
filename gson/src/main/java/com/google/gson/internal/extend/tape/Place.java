package com.google.gson.internal.extend.tape;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.google.gson.internal.extend.error.Fault;
import com.google.gson.internal.extend.error.Messages;
import com.google.gson.internal.extend.error.Problem;
import com.google.gson.stream.JsonReader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The JSON path of a value, worked out only if someone asks. */
public final class Place {
  private static final int MAX_NAMED_LEVELS = 8;

  private final Place root;
  private final @Nullable Place parent;
  private final @Nullable String name;
  private final int index;

  /** How many levels of a Java value lie between this place and the document. */
  private final int madeDepth;

  /** At a root, the reader that knows the path for as long as it does not read on. */
  private @Nullable JsonReader reader;

  private @Nullable String path;

  private Place(@Nullable Place parent, @Nullable String name, int index, int madeDepth) {
    this.root = parent == null ? this : parent.root;
    this.parent = parent;
    this.name = name;
    this.index = index;
    this.madeDepth = madeDepth;
  }

  public static Place at(String path) {
    Place place = new Place(null, null, 0, 0);
    place.path = path;
    return place;
  }

  /** The value or name that the reader has just consumed. To read on, first {@link #keep} it. */
  public static Place behind(JsonReader in) {
    if (in instanceof ReplayReader) {
      return ((ReplayReader) in).frame.previous();
    }
    Place place = new Place(null, null, 0, 0);
    place.reader = in;
    return place;
  }

  /** Makes this place, and all that share its root, outlast the position of their reader. */
  @CanIgnoreReturnValue
  public Place keep() {
    if (root.reader != null) {
      root.path = root.reader.getPreviousPath();
      root.reader = null;
    }
    return this;
  }

  /** A member or, without a name, an element; {@code made} if this value is not the document's. */
  public Place part(@Nullable String member, int element, boolean made) {
    return new Place(this, member, element, made ? madeDepth + 1 : 0);
  }

  public boolean isInDocument() {
    return madeDepth == 0;
  }

  /** Refuses a Java value that nests so deeply here that it may well contain itself. */
  public void checkDepth(int nestingLimit) throws Fault {
    // A low limit is meant for the document, not for what a conversion makes of it.
    if (madeDepth >= Math.max(nestingLimit, 255)) {
      throw new Fault(Problem.LIMIT, "the value nests too deeply, or contains itself");
    }
  }

  /** The fault of the value at this place, as one of the value that holds it. */
  public Fault locate(Fault fault) {
    if (madeDepth > MAX_NAMED_LEVELS) {
      return fault;
    }
    return name == null ? fault.inElement(index) : fault.in("member " + Messages.shorten(name));
  }

  public String path() {
    keep();
    Deque<Place> steps = new ArrayDeque<>();
    for (Place step = this; step.parent != null; step = step.parent) {
      steps.push(step);
    }
    StringBuilder text = new StringBuilder(Objects.requireNonNull(root.path));
    for (Place step : steps) {
      if (step.name == null) {
        text.append('[').append(step.index).append(']');
      } else {
        text.append('.').append(Messages.inPath(step.name));
      }
    }
    return text.toString();
  }
}
