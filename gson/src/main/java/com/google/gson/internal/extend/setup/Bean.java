package com.google.gson.internal.extend.setup;

import com.google.gson.Gson;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A class or record that Gson adapts member by member, as the layers below it see it. */
public interface Bean {
  /** Whether reading has a place for a member of this name. */
  boolean reads(String name);

  /**
   * Why the Java values of this class's members may show what its JSON hides; null if they cannot.
   */
  @Nullable String whyMasked(Gson gson, Class<?> type);

  /**
   * The Java values of the members that are written, by name, in order. No conversion or adapter is
   * run, and a value may be null.
   */
  Map<String, @Nullable Object> valuesOf(Object instance);
}
