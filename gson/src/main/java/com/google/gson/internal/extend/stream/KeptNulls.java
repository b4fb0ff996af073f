package com.google.gson.internal.extend.stream;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Nulls that are written whatever {@code serializeNulls} says. In a tree such a null is {@link
 * #KEPT}, so that it is still written when the tree is.
 */
public final class KeptNulls {
  /** Equal to any other {@code JsonNull}; only its identity tells it apart. */
  @SuppressWarnings("deprecation") // A second instance is the point.
  public static final JsonNull KEPT = new JsonNull();

  // A tree may stand behind writers that only forward, and they can pass on nothing but the call.
  private static final ThreadLocal<Boolean> KEEPING = new ThreadLocal<>();

  // Spares other programs the look-up. A thread needs to see only its own write.
  private static boolean everKept;

  /** Writes a null in a way of its own, such as through an adapter. */
  public interface Writing {
    void to(JsonWriter out) throws IOException;
  }

  private KeptNulls() {}

  @SuppressWarnings("ReferenceEquality") // See KEPT.
  public static boolean isKept(@Nullable JsonElement element) {
    return element == KEPT;
  }

  /** Writes a null that stays. */
  public static void write(JsonWriter out) throws IOException {
    write(out, null);
  }

  /** Keeps the null that {@code writing} writes; without one, writes it directly. */
  public static void write(JsonWriter out, @Nullable Writing writing) throws IOException {
    boolean marks = out.getClass() != JsonWriter.class && KEEPING.get() == null;
    boolean serializeNulls = out.getSerializeNulls();
    if (marks) {
      everKept = true;
      KEEPING.set(true);
    }
    out.setSerializeNulls(true);
    try {
      if (writing == null) {
        out.nullValue();
      } else {
        writing.to(out);
      }
    } finally {
      out.setSerializeNulls(serializeNulls);
      if (marks) {
        KEEPING.remove();
      }
    }
  }

  /** The opposite: takes back the name of a member, whatever {@code serializeNulls} says. */
  public static void omit(JsonWriter out) throws IOException {
    boolean serializeNulls = out.getSerializeNulls();
    out.setSerializeNulls(false);
    try {
      out.nullValue();
    } finally {
      out.setSerializeNulls(serializeNulls);
    }
  }

  /** What a tree holds for the null that is being written now. */
  public static JsonNull inTree() {
    return everKept && KEEPING.get() != null ? KEPT : JsonNull.INSTANCE;
  }
}
