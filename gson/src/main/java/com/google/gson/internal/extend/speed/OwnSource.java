package com.google.gson.internal.extend.speed;

import java.io.Reader;

/**
 * A reader that only a {@code JsonReader} ever sees. Nobody can tell how far that reads ahead, so
 * its buffer may suit the text.
 */
public abstract class OwnSource extends Reader {
  /** Each refill cuts a token, which the fast paths then leave to Gson. */
  static final int LONGEST_BUFFER = 8192;

  private static final int SHORT_TEXT = 512;

  /**
   * The end of a buffer that is never filled. HotSpot merges the bounds checks of nearby characters
   * into one that looks ahead, and gives that up for the whole method if it fails once.
   */
  static final int MARGIN = 48;

  OwnSource() {}

  /** The length of the text if that is known, and otherwise no less than Gson's own buffer. */
  abstract int likelyLength(int usual);

  /** A short text needs one place to spare, since the reader cannot refill a full buffer. */
  public static int bufferSize(Reader in, int usual) {
    return MARGIN
        + (in instanceof OwnSource
            ? Math.min(((OwnSource) in).likelyLength(usual), LONGEST_BUFFER - 1) + 1
            : usual);
  }

  /** How much of a buffer of {@link #bufferSize} may be filled. */
  public static int capacity(char[] buffer) {
    return buffer.length - MARGIN;
  }

  /** How deep to make the reader's stacks at first. They grow as needed. */
  public static int stackSize(char[] buffer, int usual) {
    return capacity(buffer) <= SHORT_TEXT ? 8 : usual;
  }
}
