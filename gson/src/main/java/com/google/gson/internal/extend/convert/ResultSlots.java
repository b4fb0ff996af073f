package com.google.gson.internal.extend.convert;

import com.google.gson.internal.extend.date.PatternFormat;
import com.google.gson.internal.extend.error.Errors;
import com.google.gson.internal.extend.reflect.Types;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import org.jspecify.annotations.Nullable;

/** What the slots of one conversion's results share. A type has one slot, so they are finite. */
final class ResultSlots {
  final FieldSite site;
  final CustomAdapters custom;
  final Errors errors;
  final @Nullable Dates dates;

  /** Whether a {@code BigDecimal} loses its exponent. */
  final boolean plainDecimals;

  private final ConcurrentMap<Type, ResultSlot> slots = new ConcurrentHashMap<>();

  private final Type input;
  private volatile @Nullable List<Type> guarded;

  /** {@code input} is the declared type of what is converted. */
  ResultSlots(
      Type input,
      FieldSite site,
      CustomAdapters custom,
      Errors errors,
      @Nullable Dates dates,
      boolean plainDecimals) {
    this.input = input;
    this.site = site;
    this.custom = custom;
    this.errors = errors;
    this.dates = dates;
    this.plainDecimals = plainDecimals;
  }

  /** The types in the input whose values keep the user's adapter wherever a result has them. */
  List<Type> guarded() {
    List<Type> known = guarded;
    if (known == null) {
      guarded = known = custom.within(input);
    }
    return known;
  }

  /** The type of a value of this class in a place of the type {@code own}. */
  Type guard(Type own, Class<?> type) {
    Type best = own;
    for (Type each : custom.has(own) ? Collections.<Type>emptyList() : guarded()) {
      Class<?> raw = Types.raw(each);
      // A container's class does not tell what it holds.
      boolean tells = each instanceof Class || Wrappers.content(type) == null;
      if (tells && raw.isAssignableFrom(type) && !raw.isAssignableFrom(Types.boxed(best))) {
        best = each;
      }
    }
    return best;
  }

  ResultSlot of(Type type) {
    ResultSlot slot = slots.get(type);
    if (slot == null) {
      slot = new ResultSlot(this, type);
      slots.put(type, slot);
    }
    return slot;
  }

  /** Whether the value is a date, and the field has a pattern. */
  boolean formats(Object value) {
    return dates != null && PatternFormat.supportsValue(value);
  }

  /** False if the type alone shows that an adapter can write each of its values whole. */
  boolean mayNeedWalk(Type type) {
    Set<Type> seen = new HashSet<>();
    Type leaf = type;
    // A class may be a list of itself.
    while (seen.add(leaf) && content(Types.bound(leaf)) != null) {
      leaf = Objects.requireNonNull(content(Types.bound(leaf)));
    }
    Class<?> raw = Types.raw(leaf);
    if (Modifier.isFinal(raw.getModifiers())) {
      return hidesInside(leaf) || (dates != null && Dates.within(raw) != null);
    }
    return dates != null || plainDecimals || hidesSubclasses(leaf);
  }

  /** Whether Gson writes a subclass's value by the fields of this type alone. */
  static boolean hidesSubclasses(Type type) {
    return !(type instanceof Class) && Types.raw(type) != Object.class;
  }

  /** Whether it does so for a bean that one of the type's arguments stands for. */
  static boolean hidesInside(Type type) {
    if (type instanceof ParameterizedType) {
      for (Type argument : ((ParameterizedType) type).getActualTypeArguments()) {
        boolean isOpenBean =
            Types.element(argument) == null
                && !Modifier.isFinal(Types.raw(argument).getModifiers());
        if ((isOpenBean && hidesSubclasses(argument)) || hidesInside(Types.bound(argument))) {
          return true;
        }
      }
    }
    return false;
  }

  /** The type of what a container or wrapper holds, with its wildcard; else null. */
  static @Nullable Type content(Type type) {
    Type content = Wrappers.content(type);
    if (content != null && type instanceof ParameterizedType) {
      Type[] arguments = ((ParameterizedType) type).getActualTypeArguments();
      Type last = arguments.length == 0 ? content : arguments[arguments.length - 1];
      return Types.bound(last).equals(content) ? last : content;
    }
    return content;
  }
}
