package com.google.gson.extras;

import com.google.gson.Gson;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.extras.internal.registry.Serializers;
import com.google.gson.extras.internal.time.IsoAdapter;
import com.google.gson.reflect.TypeToken;
import org.jspecify.annotations.Nullable;

/**
 * ISO-8601 strings for the value types of {@code java.time}, which Gson writes as objects.
 *
 * <pre>{@code
 * Gson gson = new GsonBuilder().registerTypeAdapterFactory(IsoTime.FACTORY).create();
 * gson.toJson(LocalDate.of(2024, 2, 29)); // "2024-02-29"
 * }</pre>
 *
 * <p>Gson's object form is still read, so stored documents open. A time always has its seconds, as
 * RFC 3339 asks. Reading also takes {@code +0100}, {@code +01}, a space for {@code T}, and lower
 * case. The JVM's zone and locale never matter.
 */
public final class IsoTime {
  /** Adapts every class of {@code java.time} but the enums and {@code Clock}. */
  public static final TypeAdapterFactory FACTORY =
      new TypeAdapterFactory() {
        @Override
        public <T> @Nullable TypeAdapter<T> create(Gson gson, TypeToken<T> type) {
          // By name, so that nothing of java.time is loaded on a platform that lacks it.
          return type.getRawType().getName().startsWith("java.time.")
              ? Serializers.over(this, gson, type, IsoAdapter.<T>of(type.getRawType()))
              : null;
        }

        @Override
        public String toString() {
          return "IsoTime.FACTORY";
        }
      };

  private IsoTime() {}
}
