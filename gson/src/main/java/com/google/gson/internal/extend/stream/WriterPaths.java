package com.google.gson.internal.extend.stream;

import com.google.gson.JsonElement;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The path of the value that a writer expects next. Keeping track of it would slow every write, so
 * it is worked out from what has been written, when an error asks for it.
 */
public final class WriterPaths {
  // The values of JsonScope, which is private to its package.
  private static final int EMPTY_ARRAY = 1;
  private static final int NONEMPTY_ARRAY = 2;
  private static final int EMPTY_OBJECT = 3;
  private static final int NONEMPTY_OBJECT = 5;

  private WriterPaths() {}

  /** The path in a tree whose open arrays and objects are given, the outermost first. */
  public static String inTree(List<JsonElement> open, @Nullable String name) {
    StringBuilder path = new StringBuilder("$");
    for (int i = 0; i < open.size(); i++) {
      JsonElement child = i + 1 < open.size() ? open.get(i + 1) : null;
      if (open.get(i).isJsonArray()) {
        int size = open.get(i).getAsJsonArray().size();
        path.append('[').append(child == null ? size : size - 1).append(']');
      } else if (child == null) {
        path.append('.').append(name == null ? "" : name);
      } else {
        for (Map.Entry<String, JsonElement> member : open.get(i).getAsJsonObject().entrySet()) {
          if (member.getValue() == child) {
            path.append('.').append(member.getKey());
          }
        }
      }
    }
    return path.toString();
  }

  /** The path in a text. What only the text could tell is a {@code *} if the text is gone. */
  public static String inText(Writer out, int[] scopes, int depth, @Nullable String name) {
    String text = out instanceof StringWriter ? out.toString() : null;
    if (out instanceof WrittenText) {
      text = ((WrittenText) out).textSoFar();
    }
    String path = text == null || depth < 2 ? null : pathAtEnd(text, scopes[depth - 1], depth);
    if (path == null) {
      StringBuilder outline = new StringBuilder("$");
      for (int i = 1; i < depth; i++) {
        boolean isArray = scopes[i] == EMPTY_ARRAY || scopes[i] == NONEMPTY_ARRAY;
        outline.append(isArray ? "[*]" : i < depth - 1 || name == null ? ".*" : ".");
      }
      path = outline.toString();
    }
    return name == null ? path : path + name;
  }

  /** Reads the text, with an empty name in place of the pending one, until it runs out. */
  private static @Nullable String pathAtEnd(String text, int scope, int depth) {
    String rest = scope == EMPTY_OBJECT ? "\"\":" : scope == NONEMPTY_OBJECT ? ",\"\":" : "";
    JsonReader in = new JsonReader(new StringReader(text + rest));
    in.setStrictness(Strictness.LENIENT);
    in.setNestingLimit(Integer.MAX_VALUE);
    int open = 1;
    try {
      while (true) {
        switch (in.peek()) {
          case BEGIN_ARRAY:
            in.beginArray();
            open++;
            break;
          case BEGIN_OBJECT:
            in.beginObject();
            open++;
            break;
          case END_ARRAY:
            in.endArray();
            open--;
            break;
          case END_OBJECT:
            in.endObject();
            open--;
            break;
          case NAME:
            String unused = in.nextName();
            break;
          case END_DOCUMENT:
            return null;
          default:
            in.skipValue();
        }
      }
    } catch (EOFException e) {
      return open == depth ? in.getPath() : null;
    } catch (IOException e) {
      // The caller had put other text before the document.
      return null;
    }
  }
}
