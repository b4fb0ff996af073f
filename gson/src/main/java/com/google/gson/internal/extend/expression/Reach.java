package com.google.gson.internal.extend.expression;

import java.lang.reflect.Type;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Tells the build check and {@code GsonExtend.verify} what binding finds. The check calls {@link
 * #observe} by reflection, so that it serves the relocated jar too. Without an observer nothing is
 * kept.
 */
public final class Reach {
  private static final ThreadLocal<@Nullable Reach> OBSERVER = new ThreadLocal<>();

  private final List<@Nullable Object[]> notes;
  private final Set<String> skipped;

  private Reach(List<@Nullable Object[]> notes, Set<String> skipped) {
    this.notes = notes;
    this.skipped = skipped;
  }

  /**
   * Starts to observe this thread, or stops if {@code notes} is null.
   *
   * @param notes gets the arguments of each {@link #note}
   * @param skipped sources that are bound as {@code null}, so that a later mistake can show
   */
  public static void observe(@Nullable List<@Nullable Object[]> notes, Set<String> skipped) {
    if (notes == null) {
      OBSERVER.remove();
    } else {
      OBSERVER.set(new Reach(notes, skipped));
    }
  }

  /** Notes a class, converter, property, static, call, new, assignment or result, and its type. */
  public static void note(String kind, @Nullable Type type, String name) {
    Reach observer = OBSERVER.get();
    if (observer != null) {
      observer.notes.add(new @Nullable Object[] {kind, type, name});
    }
  }

  /** Notes the start of an expression, and returns the source to bind. */
  static String start(String source) {
    note("start", null, source);
    Reach observer = OBSERVER.get();
    return observer != null && observer.skipped.contains(source) ? "null" : source;
  }

  /** Notes that an expression is bound, and the type of its result. */
  static Expression end(String source, Expression bound) {
    note("end", bound.resultType(), source);
    return bound;
  }
}
