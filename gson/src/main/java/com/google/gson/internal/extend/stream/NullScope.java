package com.google.gson.internal.extend.stream;

import org.jspecify.annotations.Nullable;

/**
 * The conversion of a field whose language allows null elements, and checks the result itself.
 * Strict reading lets null pass there, but not inside an element that is no container. It belongs
 * to the thread, since a conversion hands its parts on through readers of their own.
 */
public final class NullScope {
  private static final ThreadLocal<@Nullable NullScope> CURRENT = new ThreadLocal<>();

  /** Spares other programs the look-up. A thread needs to see only its own write. */
  private static boolean used;

  private final @Nullable NullScope outer;

  /** The path of the value that an adapter of no container is reading; else null. */
  public @Nullable String leaf;

  private NullScope(@Nullable NullScope outer) {
    this.outer = outer;
  }

  /** Begins a scope, which the caller must {@link #close}. */
  public static NullScope open() {
    used = true;
    NullScope scope = new NullScope(CURRENT.get());
    CURRENT.set(scope);
    return scope;
  }

  public static @Nullable NullScope current() {
    return used ? CURRENT.get() : null;
  }

  /** Whether a null that is fitted now would be an element of such a field. */
  public static boolean allowsNull() {
    NullScope scope = current();
    return scope != null && scope.leaf == null;
  }

  public void close() {
    CURRENT.set(outer);
  }
}
