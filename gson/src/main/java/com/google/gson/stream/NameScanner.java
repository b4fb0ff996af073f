package com.google.gson.stream;

import static com.google.gson.stream.TokenScanner.skipSpace;

import com.google.gson.internal.extend.speed.NameTable;
import com.google.gson.internal.extend.speed.StreamAccess;
import java.io.IOException;
import org.jspecify.annotations.NullMarked;

/** Reads a member's name in the buffer, if it is all there, in double quotes and unescaped. */
@NullMarked
final class NameScanner {
  private NameScanner() {}

  /** See {@link StreamAccess#nextName}. A negative index asks for {@link #enterLabelled}. */
  static int nextName(JsonReader in, NameTable names, int expected) {
    int lineNumber = in.lineNumber;
    int lineStart = in.lineStart;
    int result = expected < 0 ? enterLabelled(in, names) : scan(in, names, expected);
    if (result == StreamAccess.DECLINED) {
      in.lineNumber = lineNumber;
      in.lineStart = lineStart;
    }
    return result;
  }

  private static int scan(JsonReader in, NameTable names, int expected) {
    int[] scopes = in.scopes();
    int top = in.stackSize - 1;
    int scope = scopes[top];
    if (in.peeked != JsonReader.PEEKED_NONE
        || (scope != JsonScope.NONEMPTY_OBJECT && scope != JsonScope.EMPTY_OBJECT)) {
      return StreamAccess.DECLINED;
    }
    char[] text = in.buffer();
    int limit = in.limit;
    int at = skipSpace(in, text, in.pos, limit);
    if (at >= limit) {
      return StreamAccess.DECLINED;
    } else if (text[at] == '}') {
      scopes[top] = JsonScope.DANGLING_NAME;
      in.pos = at + 1;
      in.peeked = JsonReader.PEEKED_END_OBJECT;
      return StreamAccess.END;
    } else if (scope == JsonScope.NONEMPTY_OBJECT) {
      at = text[at] == ',' ? skipSpace(in, text, at + 1, limit) : limit;
    }
    if (at >= limit || text[at] != '"') {
      return StreamAccess.DECLINED;
    }

    int end = names.match(expected, text, at + 1, limit);
    if (end == NameTable.ABSENT) {
      return lookUp(in, names, at + 1);
    }
    consume(in, names.name(expected), end);
    return expected;
  }

  /**
   * Begins the object that has been peeked and consumes its first member, if that has the table's
   * first name, and another of them as its value. Returns the index of that one.
   */
  private static int enterLabelled(JsonReader in, NameTable names) {
    char[] text = in.buffer();
    int limit = in.limit;
    int at = in.peeked == JsonReader.PEEKED_BEGIN_OBJECT ? after(in, '"', in.pos) : limit;
    at = names.match(0, text, at, limit);
    if (at == NameTable.ABSENT) {
      return StreamAccess.DECLINED;
    }
    int start = after(in, '"', after(in, ':', at));
    int hash = 0;
    for (at = start; at < limit && text[at] != '"'; at++) {
      hash = 31 * hash + text[at];
    }
    int index = at < limit ? names.find(hash, text, start, limit) : NameTable.ABSENT;
    if (index <= 0) {
      return StreamAccess.DECLINED;
    }
    try {
      in.beginObject();
    } catch (IOException tooDeep) {
      // Nothing has changed, so the caller meets this again.
      return StreamAccess.DECLINED;
    }
    consume(in, names.name(0), at + 1);
    in.scopes()[in.stackSize - 1] = JsonScope.NONEMPTY_OBJECT;
    in.pathIndices()[in.stackSize - 1]++;
    return index;
  }

  /** The position after this character if it is the next token, or else the limit. */
  private static int after(JsonReader in, char expected, int start) {
    int at = skipSpace(in, in.buffer(), start, in.limit);
    return at < in.limit && in.buffer()[at] == expected ? at + 1 : in.limit;
  }

  private static int lookUp(JsonReader in, NameTable names, int start) {
    char[] text = in.buffer();
    int limit = in.limit;
    int hash = 0;
    int at = start;
    while (at < limit && NameTable.isPlain(text[at])) {
      hash = 31 * hash + text[at++];
    }
    if (at == limit || text[at] != '"') {
      return StreamAccess.DECLINED;
    }
    int index = names.find(hash, text, start, limit);
    boolean known = index != NameTable.ABSENT;
    consume(in, known ? names.name(index) : new String(text, start, at - start), at + 1);
    return index;
  }

  private static void consume(JsonReader in, String name, int end) {
    int top = in.stackSize - 1;
    in.scopes()[top] = JsonScope.DANGLING_NAME;
    in.pathNames()[top] = name;
    in.pos = end;
  }
}
