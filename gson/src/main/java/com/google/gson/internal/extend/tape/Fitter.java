package com.google.gson.internal.extend.tape;

import com.google.gson.internal.extend.error.Fault;
import java.io.IOException;
import java.lang.reflect.Type;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Knows the Java values that one conversion made, for a reader that holds them. */
public interface Fitter {
  /** Stands for the shape of a value that has none: it fits only its own type. */
  Object OPAQUE = new Object();

  /** The members of a bean, each of which must be read, and as the Java value that it is. */
  final class BeanValues {
    final Map<?, ?> values;

    /** Why nobody may have the members, if so. */
    final @Nullable String refusal;

    public BeanValues(Map<?, ?> values, @Nullable String refusal) {
      this.values = values;
      this.refusal = refusal;
    }
  }

  /**
   * What the value is in JSON's terms: null, a {@code String}, {@code Boolean}, {@link Numeral},
   * {@code Collection}, {@code Map}, {@link BeanValues}, a {@link Subtree} for an object of the
   * document, or {@link #OPAQUE}.
   */
  @Nullable Object shape(@Nullable Object value) throws Fault;

  /**
   * Gives a value the type.
   *
   * @param isKey whether it is the key of a map
   * @param isPart whether the place is an element or member of the value that is being fitted
   * @throws Misfit if it cannot
   */
  @Nullable Object fit(Object value, Type type, Place place, boolean isKey, boolean isPart)
      throws IOException;

  /** Gives a text the class of a primitive's wrapper, or {@code BigInteger}, with no adapter. */
  Object exactly(String text, Class<?> type) throws Fault;

  /** The conversion's input, if that is an array or object of the document. */
  @Nullable Subtree document();
}
