package com.google.gson.internal.extend.tape;

import com.google.gson.extend.TokenSource;
import com.google.gson.internal.extend.error.Fault;
import com.google.gson.internal.extend.error.Problem;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Buffers one value of a document: as null, a {@code String}, a {@code Boolean}, a {@link Numeral}
 * or a {@link Subtree}.
 */
public final class Recorder {
  private Recorder() {}

  /**
   * Consumes the next value whole, even if that ends in a fault. One that is buffered already is
   * not copied.
   */
  public static @Nullable Object record(JsonReader in) throws IOException, Fault {
    if (in instanceof ReplayReader) {
      return ((ReplayReader) in).record();
    }
    JsonToken token = in.peek();
    return begins(token) ? walk(in, Place.behind(in)) : scalar(in, token);
  }

  /** Buffers the next value, which stands at the place, token by token. */
  static @Nullable Object walk(JsonReader in, Place place) throws IOException, Fault {
    JsonToken token = in.peek();
    if (!begins(token)) {
      return scalar(in, token);
    }
    // A stack of our own, since the reader's nesting limit may be far above the thread's.
    Deque<Subtree> open = new ArrayDeque<>();
    Subtree root = begin(in, token, place);
    open.push(root);
    boolean tooDeep = false;
    while (!open.isEmpty()) {
      Subtree current = open.element();
      if (!in.hasNext()) {
        end(in, open.pop());
        continue;
      }
      String name = current.isArray ? null : in.nextName();
      token = in.peek();
      if (!begins(token)) {
        current.add(name, scalar(in, token));
      } else if (open.size() < in.getNestingLimit()) {
        open.push(begin(in, token, current.place.part(name, current.size(), false)));
        current.add(name, open.element());
      } else {
        // A reader of a tree does not apply its limit itself.
        in.skipValue();
        tooDeep = true;
      }
    }
    if (tooDeep) {
      throw new Fault(Problem.LIMIT, "the nesting limit " + in.getNestingLimit() + " is reached");
    }
    return root;
  }

  static boolean begins(JsonToken token) {
    return token == JsonToken.BEGIN_ARRAY || token == JsonToken.BEGIN_OBJECT;
  }

  private static Subtree begin(JsonReader in, JsonToken token, Place place) throws IOException {
    if (token == JsonToken.BEGIN_ARRAY) {
      in.beginArray();
    } else {
      in.beginObject();
    }
    return new Subtree(token == JsonToken.BEGIN_ARRAY, place);
  }

  private static void end(JsonReader in, Subtree subtree) throws IOException {
    if (subtree.isArray) {
      in.endArray();
    } else {
      in.endObject();
    }
  }

  private static @Nullable Object scalar(JsonReader in, JsonToken token) throws IOException {
    switch (token) {
      case NULL:
        in.nextNull();
        return null;
      case BOOLEAN:
        return in.nextBoolean();
      case NUMBER:
        return new Numeral(in.nextString());
      default:
        // Gson's reader takes some very long numerals for unquoted strings.
        boolean unquoted = TokenSource.isUnquoted(in);
        String text = in.nextString();
        return unquoted && Numeral.isJson(text) ? new Numeral(text) : text;
    }
  }
}
