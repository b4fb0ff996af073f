package com.google.gson.extras.internal.strict;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.google.gson.extras.internal.lookahead.LookaheadReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;

/** The start of a value, by which a reader can be brought to that value's end. */
final class Mark {
  private final LookaheadReader in;
  private final int depth;
  private final int count;

  Mark(LookaheadReader in) {
    this.in = in;
    this.depth = in.depth();
    this.count = in.count();
  }

  /** How many arrays and objects of the value are open. */
  int levelsOpen() {
    return in.depth() - depth;
  }

  boolean isPassed() throws IOException {
    return levelsOpen() < 0
        || (levelsOpen() == 0 && in.count() > count)
        || in.peek() == JsonToken.END_DOCUMENT;
  }

  /** Consumes what is left of the value, and returns its path. */
  @CanIgnoreReturnValue
  String skipRest() throws IOException {
    while (!isPassed()) {
      in.skipValue();
    }
    return in.getPreviousPath();
  }
}
