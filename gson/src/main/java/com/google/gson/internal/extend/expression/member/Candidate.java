package com.google.gson.internal.extend.expression.member;

import com.google.gson.internal.extend.expression.arithmetic.Coercion;
import com.google.gson.internal.extend.expression.arithmetic.Missing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A way to pass arguments of given classes to an overload. The lesser is the better. */
final class Candidate implements Comparable<Candidate> {
  /** More than any arguments that need no conversion cost together, and less than a conversion. */
  private static final int SPREAD = 500;

  final Overload overload;

  /** Whether the last arguments are gathered into an array. */
  final boolean spread;

  private final boolean direct;
  private final int cost;

  private Candidate(Overload overload, boolean spread, boolean direct, int cost) {
    this.overload = overload;
    this.spread = spread;
    this.direct = direct;
    this.cost = cost;
  }

  /**
   * The ways to call, best first.
   *
   * @param arguments the classes of the values: null for null, {@code void} for one not yet known
   * @param nullIsArray whether null in the last place is a missing array, not one null argument
   */
  static List<Candidate> rank(
      List<Overload> overloads, @Nullable Class<?>[] arguments, boolean nullIsArray) {
    List<Candidate> candidates = new ArrayList<>();
    for (Overload overload : overloads) {
      int count = overload.parameters.size();
      if (count == arguments.length
          && (nullIsArray || !overload.varargs || arguments[count - 1] != null)) {
        addIfPossible(candidates, overload, false, arguments);
      }
      if (overload.varargs && arguments.length >= count - 1) {
        addIfPossible(candidates, overload, true, arguments);
      }
    }
    Collections.sort(candidates);
    return candidates;
  }

  private static void addIfPossible(
      List<Candidate> candidates,
      Overload overload,
      boolean spread,
      @Nullable Class<?>[] arguments) {
    int total = spread ? SPREAD : 0;
    boolean direct = !spread;
    for (int i = 0; i < arguments.length; i++) {
      Class<?> parameter = parameter(overload, spread, i);
      int cost = arguments[i] == void.class ? 0 : Coercion.cost(arguments[i], parameter);
      if (cost == Coercion.IMPOSSIBLE) {
        return;
      }
      total += cost;
      direct &= cost <= Coercion.FREE && (parameter != float.class || cost == 0);
    }
    candidates.add(new Candidate(overload, spread, direct, total));
  }

  private static Class<?> parameter(Overload overload, boolean spread, int index) {
    int last = overload.parameters.size() - 1;
    return spread && index >= last
        ? overload.parameters.get(last).getComponentType()
        : overload.parameters.get(index);
  }

  /** The values as the overload takes them, or null if one does not fit. */
  @Nullable Object @Nullable [] fit(@Nullable Object[] values) {
    if (direct) {
      return values;
    }
    @Nullable Object[] fitted = new Object[overload.parameters.size()];
    for (int i = 0; i < fitted.length; i++) {
      Object value =
          spread && i == fitted.length - 1
              ? Arrays.asList(values).subList(i, values.length)
              : values[i];
      fitted[i] = Coercion.fit(value, overload.parameters.get(i));
      if (fitted[i] == Missing.VALUE) {
        return null;
      }
    }
    return fitted;
  }

  @Override
  public int compareTo(Candidate other) {
    int order = Integer.compare(cost, other.cost);
    if (order == 0) {
      order = Integer.compare(other.specificity(), specificity());
    }
    // Reflection lists methods in no fixed order, and the choice must not depend on it.
    return order != 0
        ? order
        : overload.parameters.toString().compareTo(other.overload.parameters.toString());
  }

  private int specificity() {
    int total = 0;
    for (Class<?> parameter : overload.parameters) {
      total += StaticTypes.specificity(parameter);
    }
    return total;
  }
}
