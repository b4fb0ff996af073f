package com.google.gson.laws;

import com.google.gson.extend.OptionalField;
import com.google.gson.laws.ValueType.Nulls;

/** A field of a generated class, while its features are chosen. */
final class ModelField {
  final ModelClass owner;
  final String name;
  ValueType kind;
  String annotations = "";
  String modifiers = "";
  boolean exposed = true;

  /** Whether nothing converts the value yet, so that the twin may. */
  boolean plain = true;

  /** The conversion that returns its input, which only the twin has. */
  String identity = "";

  /** Whether a conversion, here or in the twin, gives something other than {@code field} itself. */
  boolean makesResult;

  /** Whether it may yet become required, optional or nullable. */
  boolean takesWrapper = true;

  /** Whether it is left out in some direction. */
  boolean isHidden;

  boolean isFlattened;
  boolean hasAccessors;
  boolean countsReads;

  /** The field that its conversion reads, if any. */
  ModelField sibling;

  ModelField(ModelClass owner, String name) {
    this.owner = owner;
    this.name = name;
  }

  void annotate(String annotation) {
    annotations += annotation + " ";
  }

  void typed(ValueType type, String annotation) {
    kind = type;
    annotate(annotation);
  }

  void converted(ValueType type, String annotation) {
    plain = false;
    typed(type, annotation);
  }

  void converted(ValueType type, String toJson, String fromJson) {
    converted(type, convert("", toJson, fromJson));
  }

  /** Whether the twin has a converter, which null skips, where Gson reads null as a value. */
  boolean losesJsonNull() {
    return identity.contains("using") && kind.source().equals("JsonElement");
  }

  static String convert(String more, String toJson, String fromJson) {
    return "@Convert(%stoJsonExpression = \"%s\", fromJsonExpression = \"%s\")"
        .formatted(more, toJson, fromJson);
  }

  /** Chooses what absence and null mean here. */
  void wrap(Chance chance) {
    ValueType inner = kind;
    if (!takesWrapper
        || inner.nulls() == Nulls.OWN
        || (inner.nulls() == Nulls.NEVER && !inner.isPrimitive())) {
      return;
    }
    switch (chance.below(12)) {
      case 0 -> {
        annotate("@Required");
        kind = inner.isPrimitive() ? inner : inner.with(Nulls.OWN);
      }
      case 1 -> annotate(inner.isPrimitive() ? "@Required" : "@SerializeNull");
      case 2 -> kind = optional(inner);
      case 3 -> kind = ValueTypes.nullable(inner);
      case 4 -> kind = optional(ValueTypes.nullable(inner));
      default -> {}
    }
  }

  private static ValueType optional(ValueType content) {
    return new ValueType(
        "OptionalField<" + content.boxed() + ">",
        draw ->
            draw.chance().oneIn(3) ? OptionalField.absent() : OptionalField.of(content.make(draw)),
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
