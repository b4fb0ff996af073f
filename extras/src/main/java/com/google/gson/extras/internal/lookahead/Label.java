package com.google.gson.extras.internal.lookahead;

import com.google.gson.internal.extend.tape.TapeToken;
import org.jspecify.annotations.Nullable;

/** The member that names an object's subtype, as it was found. */
final class Label {
  /** The hierarchy whose adapter looked for it. */
  final Hierarchy owner;

  /** Its value, or null if the object has no such member. */
  final @Nullable TapeToken value;

  /** The label of another hierarchy on the same object. */
  final @Nullable Label next;

  Label(Hierarchy owner, @Nullable TapeToken value, @Nullable Label next) {
    this.owner = owner;
    this.value = value;
    this.next = next;
  }

  /** Returns the first in the list whose member has this name. */
  static @Nullable Label named(@Nullable Label list, String name) {
    Label label = list;
    while (label != null && !label.owner.field.equals(name)) {
      label = label.next;
    }
    return label;
  }
}
