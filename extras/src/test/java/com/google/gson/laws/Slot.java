package com.google.gson.laws;

import com.google.gson.extend.OptionalField;
import com.google.gson.laws.Kind.Nulls;

/** A field of a generated class, while its features are chosen. */
final class Slot {
  final Bean owner;
  final String name;
  Kind kind;
  String annotations = "";
  String modifiers = "";
  boolean exposed = true;

  /** Whether nothing converts the value yet, so that the twin may. */
  boolean plain = true;

  /** The conversion that returns its input, which only the twin has. */
  String identity = "";

  Slot(Bean owner, String name) {
    this.owner = owner;
    this.name = name;
  }

  void annotate(String annotation) {
    annotations += annotation + " ";
  }

  void converted(Kind type, String annotation) {
    kind = type;
    plain = false;
    annotate(annotation);
  }

  void converted(Kind type, String toJson, String fromJson) {
    converted(type, convert("", toJson, fromJson));
  }

  static String convert(String more, String toJson, String fromJson) {
    return "@Convert(%stoJsonExpression = \"%s\", fromJsonExpression = \"%s\")"
        .formatted(more, toJson, fromJson);
  }

  /** Chooses what absence and null mean here. */
  void wrap(Dice dice) {
    Kind inner = kind;
    if (inner.nulls() == Nulls.OWN || (inner.nulls() == Nulls.NEVER && !inner.isPrimitive())) {
      return;
    }
    switch (dice.below(12)) {
      case 0 -> {
        annotate("@Required");
        kind = inner.isPrimitive() ? inner : inner.with(Nulls.OWN);
      }
      case 1 -> annotate(inner.isPrimitive() ? "@Required" : "@SerializeNull");
      case 2 -> kind = optional(inner);
      case 3 -> kind = Kinds.nullable(inner);
      case 4 -> kind = optional(Kinds.nullable(inner));
      default -> {}
    }
  }

  private static Kind optional(Kind content) {
    return new Kind(
        "OptionalField<" + content.boxed() + ">",
        draw ->
            draw.dice().oneIn(3) ? OptionalField.absent() : OptionalField.of(content.make(draw)),
        Nulls.OWN);
  }

  String source(boolean twin) {
    return (twin ? identity : "")
        + annotations
        + (exposed ? "@Expose " : "")
        + modifiers
        + kind.source()
        + " "
        + name;
  }
}
