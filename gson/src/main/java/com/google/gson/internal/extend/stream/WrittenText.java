package com.google.gson.internal.extend.stream;

import org.jspecify.annotations.Nullable;

/** A writer that may still hold all that it was given. */
public interface WrittenText {
  /** Returns the text, or null if any of it has been passed on. */
  @Nullable String textSoFar();
}
