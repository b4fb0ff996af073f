package com.google.gson.laws;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * The making of one value.
 *
 * @param outer the loaded class in which the model's classes are nested
 * @param variable makes a value of the type that {@code T} stands for here
 */
record Draw(
    Chance chance, Set<Liberty> liberties, Class<?> outer, Supplier<Object> variable, int depth) {
  /** Every secret holds this word, and nothing else does. */
  static final String SECRET = "hush";

  static final String MASK = "****";

  /** What a value may hold. A law withholds those that fall under its exceptions. */
  enum Liberty {
    /** Null in a field or an element, where {@code StrictJson} would refuse it. */
    NULLS,
    /** Null where it cannot come back: in a {@code @Required} field, a wrapper or a map. */
    LOST_NULLS,
    /** In a masked or excluded field, something other than what reading leaves there. */
    SECRETS,
    /** A subclass that has no label. */
    SUBCLASSES,
    /** The same where the declared type is generic, so that Gson drops its fields. */
    GENERIC_SUBCLASSES,
    /** The same where the declared type has a serializer, which Gson prefers to reflection only. */
    OUTRANKED_SUBCLASSES,
    /** A {@code BigDecimal} with an exponent. Each field decides; see {@link Draw#in}. */
    EXPONENTS,
    /** The same in a conversion's result, which is written without it. */
    LOST_EXPONENTS,
    NON_FINITE
  }

  boolean may(Liberty liberty) {
    return liberties.contains(liberty);
  }

  boolean sometimes(Liberty liberty) {
    return chance.oneIn(5) && may(liberty);
  }

  String secret(String otherwise) {
    return may(Liberty.SECRETS) ? SECRET + chance.below(10) : otherwise;
  }

  /** Up to three values, and fewer the deeper they stand. */
  List<Object> some(Function<Draw, Object> maker) {
    List<Object> values = new ArrayList<>();
    for (int i = depth > 3 ? 0 : chance.pick(0, 1, 1, depth > 1 ? 1 : 2, depth > 0 ? 2 : 3);
        i > 0;
        i--) {
      values.add(maker.apply(new Draw(chance, liberties, outer, variable, depth + 1)));
    }
    return values;
  }

  /** The draw for the value of one field. */
  Draw in(ModelField slot) {
    Set<Liberty> own = EnumSet.of(Liberty.EXPONENTS);
    own.addAll(liberties);
    if (slot.makesResult && !may(Liberty.LOST_EXPONENTS)) {
      own.remove(Liberty.EXPONENTS);
    }
    return new Draw(chance, own, outer, variable, depth);
  }

  Draw binding(ValueType argument) {
    return argument == null
        ? this
        : new Draw(
            chance,
            liberties,
            outer,
            () -> argument.make(may(Liberty.LOST_EXPONENTS) ? this : without(Liberty.EXPONENTS)),
            depth);
  }

  private Draw without(Liberty liberty) {
    Set<Liberty> fewer = new HashSet<>(liberties);
    fewer.remove(liberty);
    return new Draw(chance, fewer, outer, variable, depth);
  }

  Class<?> nested(String name) {
    return nested(outer, name);
  }

  static Class<?> nested(Class<?> outer, String name) {
    try {
      return Class.forName(outer.getName() + "$" + name, false, outer.getClassLoader());
    } catch (ClassNotFoundException e) {
      throw new LinkageError(name, e);
    }
  }
}
