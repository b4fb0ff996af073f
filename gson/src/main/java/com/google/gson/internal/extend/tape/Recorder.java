package com.google.gson.internal.extend.tape;

import com.google.gson.extend.TokenSource;
import com.google.gson.internal.extend.error.Fault;
import com.google.gson.internal.extend.error.Problem;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.util.Arrays;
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
    Recording recording = new Recording();
    // It holds the codes of each open level, after its kind and the start of the level around it.
    int[] stack = new int[16];
    int length = 0;
    int start = 0;
    int depth = 0;
    boolean tooDeep = false;
    do {
      stack = length + 3 > stack.length ? Arrays.copyOf(stack, 2 * stack.length) : stack;
      boolean inArray = depth == 0 || stack[start - 2] == 1;
      if (depth > 0 && !in.hasNext()) {
        end(in, inArray);
        int block = recording.block(inArray, stack, start, length);
        length = start - 2;
        start = stack[start - 1];
        stack[length++] = block;
        depth--;
        continue;
      } else if (!inArray) {
        stack[length++] = recording.name(in.nextName());
      }
      token = in.peek();
      if (token == JsonToken.NUMBER) {
        stack[length++] = recording.numeral(in.nextString());
      } else if (!begins(token)) {
        stack[length++] = recording.scalar(scalar(in, token));
      } else if (depth == 0 || depth < in.getNestingLimit()) {
        stack[length++] = begin(in, token) ? 1 : 0;
        stack[length++] = start;
        start = length;
        depth++;
      } else {
        // A reader of a tree does not apply its limit itself.
        in.skipValue();
        tooDeep = true;
      }
    } while (depth > 0);
    if (tooDeep) {
      throw new Fault(Problem.LIMIT, "the nesting limit " + in.getNestingLimit() + " is reached");
    }
    return new Subtree(recording, stack[0], place);
  }

  static boolean begins(JsonToken token) {
    return token == JsonToken.BEGIN_ARRAY || token == JsonToken.BEGIN_OBJECT;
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

  private static void end(JsonReader in, boolean isArray) throws IOException {
    if (isArray) {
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
