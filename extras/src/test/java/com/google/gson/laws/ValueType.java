package com.google.gson.laws;

import com.google.gson.laws.Draw.Liberty;
import java.util.function.Function;

/** A type, as source, with a way to make its values. */
record ValueType(String source, Function<Draw, Object> maker, Nulls nulls) {
  enum Nulls {
    /** A primitive, or a type whose maker decides about null. */
    NEVER,
    PLAIN,
    /** JSON's null reads as a value of the type, so Java's null does not come back. */
    OWN
  }

  static ValueType of(String source, Function<Draw, Object> maker) {
    boolean primitive = source.matches("[a-z]+");
    return new ValueType(source, maker, primitive ? Nulls.NEVER : Nulls.PLAIN);
  }

  static ValueType among(String source, Object... values) {
    return of(source, draw -> draw.chance().pick(values));
  }

  Object make(Draw draw) {
    return maker.apply(draw);
  }

  Object makeOrNull(Draw draw) {
    Liberty liberty = nulls == Nulls.OWN ? Liberty.LOST_NULLS : Liberty.NULLS;
    return nulls != Nulls.NEVER && draw.sometimes(liberty) ? null : make(draw);
  }

  ValueType with(Nulls other) {
    return new ValueType(source, maker, other);
  }

  String boxed() {
    return switch (source) {
      case "int" -> "Integer";
      case "char" -> "Character";
      case "boolean", "byte", "short", "long", "float", "double" ->
          Character.toUpperCase(source.charAt(0)) + source.substring(1);
      default -> source;
    };
  }

  boolean isPrimitive() {
    return !boxed().equals(source);
  }

  boolean isMap() {
    return source.startsWith("Map<") && !source.endsWith("]");
  }

  boolean hasElements() {
    return source.matches("(List|Set|Collection|Map)<.*|.*]");
  }

  boolean hasVariable() {
    return source.matches(".*\\bT\\b.*");
  }
}
