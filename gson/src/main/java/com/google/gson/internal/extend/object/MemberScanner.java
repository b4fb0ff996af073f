package com.google.gson.internal.extend.object;

import com.google.gson.stream.JsonReader;
import java.io.IOException;

/** A shortcut for the loop that reads: it finds names and plain values in a reader's buffer. */
public abstract class MemberScanner {
  /** From {@link #nextName}: a name was consumed, and no member has exactly that name. */
  public static final int UNKNOWN = -1;

  /** From {@link #nextName}: nothing was consumed, so ask the reader. */
  public static final int DECLINED = -2;

  /** From {@link #nextName}: the object's end has been peeked. */
  public static final int END = -3;

  protected MemberScanner() {}

  public abstract boolean suits(JsonReader in, Object target);

  /**
   * Consumes a name and returns its index in {@link Layout#names}, or one of the constants.
   *
   * @param expected the index to try first
   */
  public abstract int nextName(JsonReader in, int expected);

  /** Returns a scanner for {@link #enterLabelled}: the name of a member, and then its values. */
  public abstract MemberScanner ofLabels(String[] names);

  /**
   * If the first member of the object that the reader has peeked is one of this scanner's labels,
   * begins the object, consumes that member and returns the label's index; else {@link #DECLINED}.
   */
  public abstract int enterLabelled(JsonReader in);

  /** The name for which {@link #nextName} has just returned {@link #UNKNOWN}. */
  public abstract String unknownName(JsonReader in);

  /** Reads and stores the member's value; or returns false, having at most peeked. */
  public abstract boolean read(int index, JsonReader in, Object target)
      throws IOException, IllegalAccessException;
}
