package com.google.gson.extras;

import com.google.gson.TypeAdapterFactory;
import com.google.gson.extras.internal.optional.OptionalFactory;

/**
 * Writes an optional as its value, and an empty one as null.
 *
 * <pre>{@code
 * record User(String name, Optional<String> nickname) {}
 * Gson gson = new GsonBuilder().registerTypeAdapterFactory(OptionalAdapters.FACTORY).create();
 * gson.toJson(new User("Li", Optional.empty())); // {"name":"Li"}
 * }</pre>
 *
 * <p>A null reads as an empty optional. So does a missing member, unless its field has a value from
 * an initializer.
 */
public final class OptionalAdapters {
  /** Adapts {@code Optional}, {@code OptionalInt}, {@code OptionalLong}, {@code OptionalDouble}. */
  public static final TypeAdapterFactory FACTORY = new OptionalFactory();

  private OptionalAdapters() {}
}
