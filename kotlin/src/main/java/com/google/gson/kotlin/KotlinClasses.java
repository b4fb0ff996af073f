package com.google.gson.kotlin;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.google.gson.GsonBuilder;
import com.google.gson.kotlin.internal.KotlinLanguage;

/**
 * Makes a Gson honour what Kotlin's classes declare.
 *
 * <pre>{@code
 * data class User(val id: Int, val name: String = "guest")
 *
 * val gson = KotlinClasses.configure(GsonBuilder()).create()
 * gson.fromJson("""{"id":1}""", User::class.java) // User(id=1, name=guest)
 * gson.fromJson("{}", User::class.java)           // fails at $.id
 * }</pre>
 *
 * <p>A class is made by its primary constructor, so defaults and {@code init} blocks run. Null or
 * absence where the type forbids it is an error with its path. An {@code object} reads as itself, a
 * value class is its content, and delegated properties are skipped. Annotations on constructor
 * parameters and properties count as the field's. Java's classes are not affected.
 */
public final class KotlinClasses {
  private KotlinClasses() {}

  /**
   * Turns this on, and returns the builder. An adapter or an {@code InstanceCreator} for a class
   * wins, whether it is registered before or after this call.
   */
  @CanIgnoreReturnValue
  public static GsonBuilder configure(GsonBuilder builder) {
    return builder.registerTypeAdapterFactory(new KotlinLanguage());
  }
}
