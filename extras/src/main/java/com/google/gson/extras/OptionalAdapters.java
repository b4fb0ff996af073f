package com.google.gson.extras;

import com.google.gson.Gson;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.extras.internal.optional.OptionalAdapter;
import com.google.gson.extras.internal.optional.OptionalMembers;
import com.google.gson.reflect.TypeToken;
import org.jspecify.annotations.Nullable;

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
  public static final TypeAdapterFactory FACTORY =
      new TypeAdapterFactory() {
        @Override
        public <T> @Nullable TypeAdapter<T> create(Gson gson, TypeToken<T> type) {
          TypeAdapter<T> adapter = OptionalAdapter.of(gson, type);
          return adapter != null ? adapter : OptionalMembers.of(this, gson, type);
        }

        @Override
        public String toString() {
          return "OptionalAdapters.FACTORY";
        }
      };

  private OptionalAdapters() {}
}
