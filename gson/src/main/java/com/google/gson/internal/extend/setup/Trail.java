package com.google.gson.internal.extend.setup;

import com.google.gson.Gson;
import com.google.gson.TypeAdapter;
import com.google.gson.reflect.TypeToken;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The adapters that factories make for one type while it is looked up, the innermost first. An
 * adapter does not tell what it wraps, so this is the way to see behind one that only forwards.
 */
public final class Trail {
  private static final ThreadLocal<Trail> CURRENT = new ThreadLocal<>();

  private final Gson gson;
  private final TypeToken<?> type;
  private final @Nullable Trail outer = CURRENT.get();
  private final List<TypeAdapter<?>> made = new ArrayList<>();

  private Trail(Gson gson, TypeToken<?> type) {
    this.gson = gson;
    this.type = type;
  }

  /** Starts to take notes. The caller must call {@link #end}. */
  public static Trail begin(Gson gson, TypeToken<?> type) {
    Trail trail = new Trail(gson, type);
    CURRENT.set(trail);
    return trail;
  }

  public void end() {
    if (outer == null) {
      CURRENT.remove();
    } else {
      CURRENT.set(outer);
    }
  }

  static void note(Gson gson, TypeToken<?> type, TypeAdapter<?> adapter) {
    for (Trail trail = CURRENT.get(); trail != null; trail = trail.outer) {
      if (trail.gson == gson && trail.type.equals(type)) {
        trail.made.add(adapter);
      }
    }
  }

  /** The outermost adapter of this class that was made, or null if none was. */
  public <A> @Nullable A find(Class<A> kind) {
    for (int i = made.size() - 1; i >= 0; i--) {
      if (kind.isInstance(made.get(i))) {
        return kind.cast(made.get(i));
      }
    }
    return null;
  }
}
