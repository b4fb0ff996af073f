package com.google.gson.internal.extend.convert;

import com.google.gson.internal.extend.error.Fault;
import org.jspecify.annotations.Nullable;

/** Where a converted value stands, which decides whether its member may vanish. */
final class Position {
  /** A field: as in Gson, it vanishes if it holds its owner. */
  static final Position MEMBER = new Position(false, null);

  /** Inside a container or a {@code NullableField}. */
  static final Position INSIDE = new Position(false, null);

  private final boolean optional;
  private final @Nullable Conversion reading;

  private Position(boolean optional, @Nullable Conversion reading) {
    this.optional = optional;
    this.reading = reading;
  }

  /** Inside an {@code OptionalField} that is read by this conversion, if any. */
  static Position optional(@Nullable Conversion reading) {
    return new Position(true, reading);
  }

  /** An {@code OptionalField} can read a null only if its conversion makes a value of it. */
  boolean dropsNull() {
    try {
      return optional
          && (reading == null || reading.usesOwner || reading.apply(null, null) == null);
    } catch (Fault refusesNull) {
      return true;
    }
  }
}
