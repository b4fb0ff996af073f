package com.google.gson.internal.extend.object;

import com.google.gson.stream.JsonReader;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A shortcut for the loop that reads: it finds names and plain values in a reader's buffer. */
public abstract class MemberScanner {
  /** From {@link #readRun}: a name was consumed, and no member has exactly that name. */
  public static final int UNKNOWN = -1;

  /** From {@link #readRun}: nothing was consumed, so ask the reader. */
  public static final int DECLINED = -2;

  /** From {@link #readRun}: the object's end has been peeked. */
  public static final int END = -3;

  protected MemberScanner() {}

  public abstract boolean suits(JsonReader in, Object target);

  /**
   * Reads and stores members for as long as it can, and returns what ended that: the index in
   * {@link Layout#names} of a name whose value it leaves, or one of the constants.
   *
   * @param expected the index to try first
   * @param filling told of each member that is stored, if there is one
   */
  public abstract int readRun(JsonReader in, int expected, Object target, @Nullable Filling filling)
      throws IOException, IllegalAccessException;

  /** Returns a scanner for {@link #enterLabelled}: the name of a member, and then its values. */
  public abstract MemberScanner ofLabels(String[] names);

  /**
   * If the first member of the object that the reader has peeked is one of this scanner's labels,
   * begins the object, consumes that member and returns the label's index; else {@link #DECLINED}.
   */
  public abstract int enterLabelled(JsonReader in);

  /** The name for which {@link #readRun} has just returned {@link #UNKNOWN}. */
  public abstract String unknownName(JsonReader in);
}
