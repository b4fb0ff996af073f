package com.google.gson.extras.internal.lookahead;

import com.google.gson.internal.extend.error.Messages;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A reader's place in one array or object or, at depth 0, before or after its only value. */
final class Frame {
  final @Nullable Frame outer;
  final int depth;
  final boolean isArray;
  final @Nullable Label labels;

  /** How many values have been read here. */
  int count;

  String name = "";
  boolean booleanKeys;

  private @Nullable Set<String> names;

  Frame(@Nullable Frame outer, boolean isArray, @Nullable Label labels) {
    this.outer = outer;
    this.depth = outer == null ? 0 : outer.depth + 1;
    this.isArray = isArray;
    this.labels = labels;
  }

  /** Notes the current name, and returns whether it was noted before. */
  boolean repeatsName() {
    if (names == null) {
      names = new HashSet<>();
    }
    return !names.add(name);
  }

  /** The path of the next value or, if {@code previous}, of the last one. */
  String path(String root, boolean previous) {
    Deque<Frame> frames = new ArrayDeque<>();
    for (Frame frame = this; frame.outer != null; frame = frame.outer) {
      frames.push(frame);
    }
    StringBuilder path = new StringBuilder(root);
    for (Frame frame : frames) {
      if (frame.isArray) {
        int index = previous && frame == this ? Math.max(count - 1, 0) : frame.count;
        path.append('[').append(index).append(']');
      } else {
        path.append('.').append(Messages.inPath(frame.name));
      }
    }
    return path.toString();
  }
}
