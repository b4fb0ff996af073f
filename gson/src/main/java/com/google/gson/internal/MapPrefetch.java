package com.google.gson.internal;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.gson.internal.LinkedTreeMap.Node;
import java.util.Map;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/**
 * Brings the entries of one of Gson's maps into the processor's cache. The collector scatters the
 * nodes of a map that has lived for a while, and its iterator then waits for memory at each in
 * turn. The two branches of a node can be fetched at once, so a walk down the tree waits less.
 */
@NullMarked
public final class MapPrefetch {
  /** Up to 255 entries. Of many more, the first would have left the cache before their turn. */
  private static final int LEVELS = 8;

  private MapPrefetch() {}

  /** The result means nothing, but unless it is stored the compiler may leave out the loads. */
  public static int of(Map<?, ?> map) {
    Node<?, ?> root = rootOf(map);
    return root == null ? 0 : map.entrySet().size() + touch(root, LEVELS);
  }

  private static int touch(Node<?, ?> top, int levels) {
    int sum = 0;
    int left = levels;
    for (Node<?, ?> node = top; node != null && left > 0; node = node.right) {
      sum += touchValue(node.value);
      Node<?, ?> branch = node.left;
      if (--left > 0 && branch != null) {
        sum += touch(branch, left);
      }
    }
    return sum;
  }

  private static int touchValue(@Nullable Object value) {
    if (value instanceof JsonPrimitive) {
      JsonPrimitive primitive = (JsonPrimitive) value;
      return primitive.isString() ? primitive.getAsString().length() : 0;
    } else if (value instanceof String) {
      return ((String) value).length();
    }
    Node<?, ?> root = rootOf(value instanceof JsonObject ? ((JsonObject) value).asMap() : value);
    return root == null ? 0 : root.height;
  }

  private static @Nullable Node<?, ?> rootOf(@Nullable Object map) {
    return map instanceof LinkedTreeMap ? ((LinkedTreeMap<?, ?>) map).root : null;
  }
}
