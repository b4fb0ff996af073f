package com.google.gson.extend;

import com.google.gson.Gson;
import com.google.gson.extend.annotations.Exclude;
import com.google.gson.internal.bind.Audit;
import com.google.gson.internal.bind.ReflectiveTypeAdapterFactory;
import java.security.CodeSource;
import org.jspecify.annotations.Nullable;

/**
 * A start-up check that the program's Gson is gson-extend.
 *
 * <p>If stock Gson comes first on the class path, it ignores {@code @Convert} without a word, and a
 * field that was to be masked goes out in clear. Put this line at the start of {@code main}:
 *
 * <pre>{@code
 * GsonExtend.verify(Gson.class);
 * }</pre>
 */
public final class GsonExtend {
  // This class runs against whichever Gson won, so it may use only what Gson 2.2.4 has.

  private GsonExtend() {}

  /**
   * Checks that a Gson obeys gson-extend's annotations.
   *
   * @param gson {@code Gson.class}. The caller passes it so that the check is of the caller's Gson,
   *     whatever its imports and class loader.
   * @throws IllegalStateException if it does not; the message names the jar that it came from
   */
  public static void verify(Class<?> gson) {
    if (gson != Gson.class) {
      throw shadowed(gson, null);
    }
    // Trying it also catches a merged jar in which stock classes replaced some of ours.
    String json;
    try {
      json = new Gson().toJson(new Probe());
    } catch (LinkageError e) {
      throw shadowed(ReflectiveTypeAdapterFactory.class, e);
    }
    if (!json.equals("{}")) {
      throw shadowed(ReflectiveTypeAdapterFactory.class, null);
    }
  }

  /**
   * Checks, beyond {@link #verify(Class)}, that this Gson applies the annotations of these classes,
   * of the classes that their fields and properties reach, and of their labelled subtypes.
   *
   * <p>Only Gson's own reflective adapter applies them. A library's copy of it does not, nor does
   * any adapter that writes or reads the class by itself. To tell those from adapters that forward,
   * each is given an empty object to read and an instance with unset fields to write.
   *
   * @throws IllegalStateException if it does not; the message lists the classes and their adapters
   * @throws GsonExtensionException if one of the classes has a mistake
   */
  public static void verify(Gson gson, Class<?>... models) {
    verify(gson.getClass());
    StringBuilder list = new StringBuilder();
    for (String finding : Audit.bypassed(gson, models)) {
      list.append("\n  ").append(finding);
    }
    if (list.length() > 0) {
      throw new IllegalStateException(
          "This Gson would ignore the annotations of gson-extend:"
              + list
              + "\nRemove each adapter, or let it forward to Gson.getDelegateAdapter."
              + " See docs/installing.md#when-another-adapter-wins");
    }
  }

  private static IllegalStateException shadowed(Class<?> winner, @Nullable Throwable cause) {
    String theirs = origin(winner);
    String ours = origin(GsonExtend.class);
    return new IllegalStateException(
        "@Convert would be ignored: "
            + winner.getName()
            + " comes from "
            + theirs
            + (theirs.equals(ours)
                ? ", where it has replaced gson-extend's class"
                : ", which shadows gson-extend in " + ours)
            + ". Remove that Gson, or use the relocated jar and import its Gson."
            + " See docs/installing.md#when-stock-gson-wins",
        cause);
  }

  private static String origin(Class<?> type) {
    // Android has no protection domains.
    CodeSource source =
        type.getProtectionDomain() == null ? null : type.getProtectionDomain().getCodeSource();
    return source != null && source.getLocation() != null
        ? source.getLocation().toString()
        : "the class loader " + type.getClassLoader();
  }

  private static final class Probe {
    @Exclude
    @SuppressWarnings("UnusedVariable") // Stock Gson writes it.
    boolean leaked = true;
  }
}
