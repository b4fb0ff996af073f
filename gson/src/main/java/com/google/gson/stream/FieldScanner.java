package com.google.gson.stream;

import com.google.gson.internal.extend.speed.DirectField;
import com.google.gson.internal.extend.speed.NameTable;
import com.google.gson.internal.extend.speed.StreamAccess;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/**
 * Stores a run of members with scalar values in their fields. No code of the user's runs meanwhile,
 * so the reader's stacks are brought up to date only at the end.
 */
@NullMarked
final class FieldScanner {
  private FieldScanner() {}

  /** See {@link StreamAccess#readFields}. */
  static int read(
      JsonReader in,
      NameTable names,
      @Nullable DirectField[] fields,
      int first,
      Object target,
      @Nullable Object filling)
      throws IllegalAccessException {
    int scope = NameScanner.scope(in);
    if (scope == StreamAccess.DECLINED) {
      return scope;
    }
    int expected = first;
    int stored = 0;
    while (true) {
      int index =
          NameScanner.scan(in, stored > 0 || scope == JsonScope.NONEMPTY_OBJECT, names, expected);
      DirectField field = index < 0 ? null : fields[index];
      if (field == null || !store(in, field, target)) {
        int top = in.stackSize - 1;
        in.pathIndices()[top] += stored;
        if (index >= 0) {
          boolean peeked =
              field != null && field.kind == DirectField.NESTED && ValueScanner.open(in);
          in.scopes()[top] = peeked ? JsonScope.NONEMPTY_OBJECT : JsonScope.DANGLING_NAME;
          in.pathNames()[top] = names.name(index);
        } else if (stored > 0 && index != StreamAccess.UNKNOWN) {
          in.scopes()[top] =
              index == StreamAccess.END ? JsonScope.DANGLING_NAME : JsonScope.NONEMPTY_OBJECT;
          in.pathNames()[top] = names.name(expected - 1);
        }
        return index;
      } else if (filling != null) {
        field.noteSet(filling);
      }
      expected = index + 1;
      stored++;
    }
  }

  /**
   * Returns false, having done nothing, unless the value is the field's kind of scalar, or null.
   */
  private static boolean store(JsonReader in, DirectField field, Object target)
      throws IllegalAccessException {
    int kind = field.kind;
    char[] text = in.buffer();
    int at = ValueScanner.start(text, in.pos, in.limit);
    if (at < 0 || kind == DirectField.OTHER) {
      return false;
    }
    Object value = null;
    if (text[at] == 'n') {
      if (!field.takesNull || !ValueScanner.nothing(in, text, at)) {
        return false;
      }
    } else if (kind == DirectField.STRING) {
      value = ValueScanner.string(in, text, at);
      if (value == null) {
        return false;
      }
    } else if (kind == DirectField.BOOLEAN) {
      if (!ValueScanner.bool(in, text, at)) {
        return false;
      }
      field.setBoolean(target, text[at] == 't');
      return true;
    } else if (kind == DirectField.NESTED) {
      return false;
    } else {
      long whole =
          ValueScanner.natural(
              in, text, at, kind == DirectField.INT ? Integer.MAX_VALUE : Long.MAX_VALUE);
      if (whole < 0) {
        return false;
      }
      field.setWhole(target, whole);
      return true;
    }
    field.set(target, value);
    return true;
  }
}
