package com.google.gson.extras;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonSyntaxException;
import com.google.gson.Strictness;
import com.google.gson.extras.internal.strict.StrictPolicy;

/**
 * Reading that takes a document only if it fits its type exactly, and lists all that does not.
 *
 * <pre>{@code
 * record Order(int count, String name) {}
 * Gson gson = StrictJson.configure(new GsonBuilder()).create();
 * gson.fromJson("{\"count\":1.5}", Order.class); // fails for $.count and $.name
 * }</pre>
 *
 * <p>The syntax is RFC 8259's, and a fault in it is a {@link JsonSyntaxException}. No value is
 * coerced. An unknown or repeated member is an error. So is a missing or null one, unless its type
 * allows that, as {@code Optional}, {@code OptionalField} and {@code NullableField} do. These
 * errors come together in one {@link JsonValidationException}.
 */
public final class StrictJson {
  static {
    JsonValidationException.Maker.install();
  }

  private StrictJson() {}

  /**
   * Makes the builder's Gson read strictly. It then also adapts optionals, and writes dates and
   * times as ISO-8601 strings, the only form that it reads.
   *
   * @return the builder
   */
  @CanIgnoreReturnValue
  public static GsonBuilder configure(GsonBuilder builder) {
    return builder.setStrictness(Strictness.STRICT).registerTypeAdapterFactory(new StrictPolicy());
  }
}
