package com.google.gson.internal.extend.tape;

import com.google.gson.extend.TokenSource;
import com.google.gson.internal.extend.error.Fault;
import com.google.gson.internal.extend.error.Problem;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Buffers one value of a document: as null, a {@code String}, a {@code Boolean}, a {@link Numeral}
 * or a {@link Subtree}.
 */
public final class Recorder {
  /** How many names are remembered, in a value that has more. A power of two. */
  private static final int NAMES = 128;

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
    Subtree root = new Subtree(begin(in, token), place);
    open.push(root);
    // The parts of all that is open, and where those of each level start.
    @Nullable Object[] parts = new Object[8];
    int length = 0;
    int[] starts = new int[4];
    @Nullable String[] names = null;
    int count = 0;
    boolean tooDeep = false;
    while (!open.isEmpty()) {
      Subtree current = open.element();
      int start = starts[open.size() - 1];
      if (!in.hasNext()) {
        end(in, open.pop());
        current.setParts(Arrays.copyOfRange(parts, start, length));
        length = start;
        continue;
      }
      int index = current.isArray ? length - start : (length - start) / 2;
      parts = length + 2 > parts.length ? Arrays.copyOf(parts, 2 * parts.length) : parts;
      if (!current.isArray) {
        names = names == null && ++count > NAMES ? new String[NAMES] : names;
        parts[length++] = names == null ? in.nextName() : shared(in.nextName(), names);
      }
      token = in.peek();
      if (token == JsonToken.NUMBER) {
        parts[length++] = Numeral.compact(in.nextString());
      } else if (!begins(token)) {
        parts[length++] = scalar(in, token);
      } else if (open.size() < in.getNestingLimit()) {
        Subtree inner = new Subtree(begin(in, token), current, index);
        parts[length++] = inner;
        starts = open.size() == starts.length ? Arrays.copyOf(starts, 2 * starts.length) : starts;
        starts[open.size()] = length;
        open.push(inner);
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

  /** The objects of a list mostly have the same names, which need be kept only once. */
  private static String shared(String name, @Nullable String[] names) {
    int slot = name.hashCode() & (NAMES - 1);
    String known = names[slot];
    if (known == null || !known.equals(name)) {
      names[slot] = known = name;
    }
    return known;
  }

  /** Returns whether it is an array. */
  private static boolean begin(JsonReader in, JsonToken token) throws IOException {
    if (token == JsonToken.BEGIN_ARRAY) {
      in.beginArray();
    } else {
      in.beginObject();
    }
    return token == JsonToken.BEGIN_ARRAY;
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
