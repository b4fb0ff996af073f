package com.google.gson.internal.extend.setup;

import com.google.gson.Gson;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonWriter;
import org.jspecify.annotations.Nullable;

/**
 * A registered factory for values that are loaded on demand. Conversions and expressions reach such
 * a value before any adapter does, so they ask here first.
 */
public abstract class LazyValues implements TypeAdapterFactory {
  private static final ThreadLocal<@Nullable LazyValues> AT_WORK = new ThreadLocal<>();

  // Spares other programs the look-up. A thread needs to see only its own write.
  private static boolean everAtWork;

  protected LazyValues() {}

  /** The last one that was registered, or null. */
  public static @Nullable LazyValues of(Gson gson) {
    LazyValues last = null;
    for (TypeAdapterFactory factory : Setup.of(gson).registered()) {
      last = factory instanceof LazyValues ? (LazyValues) factory : last;
    }
    return last;
  }

  /** Puts the expressions of this thread under these rules, and returns the ones to put back. */
  public static @Nullable LazyValues swap(@Nullable LazyValues rules) {
    LazyValues before = AT_WORK.get();
    everAtWork = true;
    AT_WORK.set(rules);
    return before;
  }

  /** Like {@link #peek}, under the rules of this thread. */
  public static @Nullable Object touch(@Nullable Object value, @Nullable String member) {
    LazyValues rules = everAtWork ? AT_WORK.get() : null;
    return rules == null || value == null ? null : rules.peek(value, member);
  }

  /** Returns a value that an expression has reached, unless it must not even hold it. */
  public static @Nullable Object hold(@Nullable Object value) {
    Object unused = touch(value, null);
    return value;
  }

  protected static boolean isExcluded(Gson gson, Class<?> type) {
    return Setup.of(gson).excluder().excludeClass(type, true);
  }

  /**
   * Throws a refusal if this use would load what must not be loaded.
   *
   * @param member the property or method; empty for any other use; null if it is only held
   * @return the member's value if it is known without loading, else null
   */
  protected abstract @Nullable Object peek(Object value, @Nullable String member);

  /** What code that knows no proxies is given for this value. It may throw a refusal. */
  public abstract Object open(Object value);

  /** Loads a container, or returns false if it must stay unloaded. */
  public abstract boolean prepare(JsonWriter out, Object container);

  public abstract boolean isRefusal(RuntimeException failure);

  /**
   * The error to throw for a failure at the writer's place; itself if loading has no part in it.
   */
  public abstract RuntimeException explain(RuntimeException failure, JsonWriter out);

  /** Stands before the adapter of a factory that was registered later. */
  public abstract <T> TypeAdapter<T> over(Gson gson, TypeToken<T> type, TypeAdapter<T> adapter);
}
