package com.google.gson.stream;

import static com.google.gson.internal.extend.speed.StreamAccess.DECLINED;
import static com.google.gson.stream.TokenScanner.skipSpace;

import com.google.gson.internal.extend.speed.NameTable;
import com.google.gson.internal.extend.speed.PlainText;
import com.google.gson.internal.extend.speed.StreamAccess;
import java.io.IOException;
import org.jspecify.annotations.NullMarked;

/** Reads a member's name in the buffer, if it is all there, in double quotes and unescaped. */
@NullMarked
final class NameScanner {
  private NameScanner() {}

  /** See {@link StreamAccess#nextName}. */
  static int nextName(JsonReader in, NameTable names, int expected) {
    int scope = scope(in);
    int index =
        scope == DECLINED
            ? DECLINED
            : scan(in, scope == JsonScope.NONEMPTY_OBJECT, names, expected);
    if (index >= 0) {
      note(in, names.name(index));
    }
    return index;
  }

  /** The reader's scope if a name or the object's end is next and not peeked; else DECLINED. */
  static int scope(JsonReader in) {
    int scope = in.scopes()[in.stackSize - 1];
    return in.peeked == JsonReader.PEEKED_NONE
            && (scope == JsonScope.NONEMPTY_OBJECT || scope == JsonScope.EMPTY_OBJECT)
        ? scope
        : DECLINED;
  }

  /** As {@link #nextName}, but for a known name the caller must bring the stacks up to date. */
  static int scan(JsonReader in, boolean afterMember, NameTable names, int expected) {
    char[] text = in.buffer();
    int limit = in.limit;
    int at = in.pos;
    if (afterMember) {
      if (at == limit || text[at] != ',') {
        return end(in);
      }
      at++;
    }
    int lineNumber = in.lineNumber;
    int lineStart = in.lineStart;
    at = skipSpace(in, text, at, limit);
    int end = names.match(expected, text, at, limit);
    if (end != NameTable.ABSENT) {
      in.pos = end;
      return expected;
    }
    int index = lookUp(in, names, at);
    if (index == DECLINED) {
      in.lineNumber = lineNumber;
      in.lineStart = lineStart;
      return afterMember ? DECLINED : end(in);
    }
    return index;
  }

  /** Peeks the object's end, if that is next. */
  private static int end(JsonReader in) {
    int lineNumber = in.lineNumber;
    int lineStart = in.lineStart;
    char[] text = in.buffer();
    int at = skipSpace(in, text, in.pos, in.limit);
    if (at >= in.limit || text[at] != '}') {
      in.lineNumber = lineNumber;
      in.lineStart = lineStart;
      return DECLINED;
    }
    in.scopes()[in.stackSize - 1] = JsonScope.DANGLING_NAME;
    in.pos = at + 1;
    in.peeked = JsonReader.PEEKED_END_OBJECT;
    return StreamAccess.END;
  }

  /** See {@link StreamAccess#enterLabelled}. */
  static int enterLabelled(JsonReader in, NameTable names) {
    if (in.peeked != JsonReader.PEEKED_BEGIN_OBJECT) {
      return DECLINED;
    }
    int lineNumber = in.lineNumber;
    int lineStart = in.lineStart;
    char[] text = in.buffer();
    int limit = in.limit;
    int at = names.match(0, text, skipSpace(in, text, in.pos, limit), limit);
    at = at == NameTable.ABSENT ? at : ValueScanner.start(text, at, limit);
    if (at >= 0) {
      int index = names.find(text, at, limit);
      if (index > 0 && begins(in)) {
        in.pos = at + names.name(index).length() + 2;
        in.scopes()[in.stackSize - 1] = JsonScope.NONEMPTY_OBJECT;
        in.pathNames()[in.stackSize - 1] = names.name(0);
        in.pathIndices()[in.stackSize - 1]++;
        return index;
      }
    }
    in.lineNumber = lineNumber;
    in.lineStart = lineStart;
    return DECLINED;
  }

  private static boolean begins(JsonReader in) {
    try {
      in.beginObject();
      return true;
    } catch (IOException tooDeep) {
      // Nothing has changed, so the caller meets this again.
      return false;
    }
  }

  private static int lookUp(JsonReader in, NameTable names, int start) {
    char[] text = in.buffer();
    int limit = in.limit;
    int index = names.find(text, start, limit);
    if (index != NameTable.ABSENT) {
      in.pos = start + names.name(index).length() + 2;
      return index;
    } else if (start >= limit || text[start] != '"') {
      return DECLINED;
    }
    int end = PlainText.skip(text, start + 1, limit, PlainText.READING);
    // The table does not find a name so near the limit, even one that it has.
    if (end + 2 >= limit || text[end] != '"') {
      return DECLINED;
    }
    note(in, new String(text, start + 1, end - start - 1));
    in.pos = end + 1;
    return StreamAccess.UNKNOWN;
  }

  private static void note(JsonReader in, String name) {
    int top = in.stackSize - 1;
    in.scopes()[top] = JsonScope.DANGLING_NAME;
    in.pathNames()[top] = name;
  }
}
