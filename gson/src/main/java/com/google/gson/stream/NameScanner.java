package com.google.gson.stream;

import static com.google.gson.stream.TokenScanner.skipSpace;

import com.google.gson.internal.extend.speed.NameTable;
import com.google.gson.internal.extend.speed.StreamAccess;
import org.jspecify.annotations.NullMarked;

/** Reads a member's name in the buffer, if it is all there, in double quotes and unescaped. */
@NullMarked
final class NameScanner {
  private NameScanner() {}

  /** See {@link StreamAccess#nextName}. */
  static int nextName(JsonReader in, NameTable names, int expected) {
    int lineNumber = in.lineNumber;
    int lineStart = in.lineStart;
    int result = scan(in, names, expected);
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
