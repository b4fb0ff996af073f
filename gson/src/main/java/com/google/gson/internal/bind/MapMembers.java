package com.google.gson.internal.bind;

import com.google.gson.Gson;
import com.google.gson.TypeAdapter;
import com.google.gson.internal.MapPrefetch;
import com.google.gson.internal.extend.setup.KeyNames;
import com.google.gson.internal.extend.speed.Creations;
import com.google.gson.internal.extend.speed.StreamAccess;
import com.google.gson.internal.extend.speed.TextBuffer;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/** Writes the scalars of a map of {@code Object} straight into a {@link TextBuffer}. */
@NullMarked
final class MapMembers {
  /** A kind of value beside those of {@link Scalar}. */
  private static final int EMPTY_LIST = 8;

  private final Gson gson;

  // A bit for each kind whose adapter is known, and is Gson's own. Racy, but no bit is set wrongly.
  private int judged;
  private int own;

  private MapMembers(Gson gson) {
    this.gson = gson;
  }

  /** Returns null unless each value is written by the adapter of its class. */
  static @Nullable MapMembers of(Gson gson, TypeAdapter<?> declared) {
    return declared instanceof ObjectTypeAdapter ? new MapMembers(gson) : null;
  }

  /** Writes all entries into the object that has begun; or returns false, having done nothing. */
  @SuppressWarnings("ReferenceEquality") // A buffer has no other equality.
  <V> boolean write(JsonWriter out, Map<?, V> map, KeyNames keys, TypeAdapter<V> values)
      throws IOException {
    StreamAccess access = StreamAccess.instance;
    TextBuffer text = access.shallowText(out);
    if (text == null) {
      return false;
    }
    text.prefetched = MapPrefetch.of(map);
    // False while it is unknown what an adapter of the user's has done to the writer.
    boolean ready = true;
    for (Map.Entry<?, V> entry : map.entrySet()) {
      String name = Objects.requireNonNull(keys.nameOf(entry.getKey()), "name == null");
      V value = entry.getValue();
      int kind = kindOf(value);
      if (value == null && ready && !out.getSerializeNulls()) {
        continue;
      } else if (value == null || !ready || (own >> kind & 1) == 0) {
        values.write(out.name(name), value);
        if (value != null && kind != Scalar.NONE) {
          learn(value.getClass(), kind);
        }
        ready = access.compactText(out) == text;
        continue;
      }
      text.writeName(name, !access.addMember(out), access.escapes(out));
      if (kind == Scalar.STRING) {
        text.writeQuoted((String) value, access.escapes(out));
      } else if (kind == Scalar.BOOLEAN) {
        text.writeBoolean((Boolean) value);
      } else if (kind == Scalar.DOUBLE) {
        text.writeDouble((Double) value);
      } else if (kind == EMPTY_LIST) {
        text.write('[');
        text.write(']');
      } else {
        text.writeLong(((Number) value).longValue());
      }
    }
    return true;
  }

  private static int kindOf(@Nullable Object value) {
    if (value instanceof Double) {
      return Math.abs((Double) value) <= Double.MAX_VALUE ? Scalar.DOUBLE : Scalar.NONE;
    } else if (value != null && value.getClass() == ArrayList.class) {
      return ((ArrayList<?>) value).isEmpty() ? EMPTY_LIST : Scalar.NONE;
    }
    return Scalar.ofValue(value);
  }

  /** Gson has just used the adapter of this class, so no factory runs out of turn. */
  private void learn(Class<?> type, int kind) {
    if (Creations.none() && (judged >> kind & 1) == 0) {
      TypeAdapter<?> adapter = gson.getAdapter(type);
      if (kind == EMPTY_LIST
          ? adapter instanceof CollectionTypeAdapterFactory.Adapter
          : Scalar.of(type, adapter) == kind) {
        own |= 1 << kind;
      }
      judged |= 1 << kind;
    }
  }
}
