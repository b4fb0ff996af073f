package com.google.gson.extras.internal.lookahead;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.TypeAdapter;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gson's own handling of trees, reached through the public API. */
public final class Trees {
  /** Reads and writes trees. From a reader of a tree, it takes a subtree without copying. */
  public static final TypeAdapter<JsonElement> ADAPTER = new Gson().getAdapter(JsonElement.class);

  private Trees() {}

  /** Writes a tree with all its null members: whatever made it has chosen which to keep. */
  public static void writeAsIs(JsonWriter out, JsonElement tree) throws IOException {
    boolean serializeNulls = out.getSerializeNulls();
    out.setSerializeNulls(serializeNulls || !tree.isJsonNull());
    try {
      ADAPTER.write(out, tree);
    } finally {
      out.setSerializeNulls(serializeNulls);
    }
  }

  /** The steps from a tree to this very part, or null unless it stands there exactly once. */
  static @Nullable String pathOf(JsonElement part, JsonElement tree, int maxDepth) {
    List<String> found = new ArrayList<>();
    search(part, tree, new StringBuilder(), maxDepth, found);
    return found.size() == 1 ? found.get(0) : null;
  }

  @SuppressWarnings("ReferenceEquality") // An equal part may stand elsewhere.
  private static void search(
      JsonElement part, JsonElement tree, StringBuilder path, int levels, List<String> found) {
    int length = path.length();
    if (found.size() > 1 || levels < 0) {
      return;
    } else if (tree == part) {
      found.add(path.toString());
    } else if (tree.isJsonArray()) {
      JsonArray array = tree.getAsJsonArray();
      for (int i = 0; i < array.size(); i++) {
        search(part, array.get(i), path.append('[').append(i).append(']'), levels - 1, found);
        path.setLength(length);
      }
    } else if (tree.isJsonObject()) {
      for (Map.Entry<String, JsonElement> member : tree.getAsJsonObject().entrySet()) {
        search(
            part, member.getValue(), path.append('.').append(member.getKey()), levels - 1, found);
        path.setLength(length);
      }
    }
  }
}
