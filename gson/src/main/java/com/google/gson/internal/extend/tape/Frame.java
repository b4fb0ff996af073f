package com.google.gson.internal.extend.tape;

import org.jspecify.annotations.Nullable;

/** A reader's position in one array or object or, at depth 0, before or after its only value. */
public final class Frame {
  final @Nullable Frame outer;
  final Place place;

  /** Whether its parts are read as Java values. */
  final boolean made;

  /** Whether its parts have no place in the document. */
  boolean moved;

  public final int depth;
  public final boolean isArray;

  /** How many values have been read here. */
  public int count;

  public String name = "";

  /** What a subclass of the reader keeps about this array or object. */
  public @Nullable Object notes;

  Frame(@Nullable Frame outer, Place place, boolean isArray, boolean made) {
    this.outer = outer;
    this.place = place;
    this.depth = outer == null ? 0 : outer.depth + 1;
    this.isArray = isArray;
    this.made = made;
  }

  Place next() {
    return at(count);
  }

  Place previous() {
    return at(Math.max(count - 1, 0));
  }

  private Place at(int index) {
    return outer == null ? place : place.part(isArray ? null : name, index, moved);
  }
}
