package com.google.gson.stream;

import com.google.gson.FormattingStyle;
import com.google.gson.internal.extend.speed.DirectField;
import com.google.gson.internal.extend.speed.NameTable;
import com.google.gson.internal.extend.speed.StreamAccess;
import com.google.gson.internal.extend.speed.TextBuffer;
import java.io.IOException;
import java.io.Writer;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/** The one implementation of {@link StreamAccess}. */
@NullMarked
final class StreamInternals extends StreamAccess {
  private static final int SHALLOW = 32;

  private StreamInternals() {}

  static void install() {
    StreamAccess.instance = new StreamInternals();
  }

  @Override
  public boolean isUnwatched(JsonReader in) {
    return in.self == in;
  }

  @Override
  public int depth(JsonReader in) {
    return in.stackSize;
  }

  @Override
  public String lastName(JsonReader in) {
    return in.pathNames()[in.stackSize - 1];
  }

  @Override
  public int nextName(JsonReader in, NameTable names, int expected) {
    return NameScanner.nextName(in, names, expected);
  }

  @Override
  public int enterLabelled(JsonReader in, NameTable names) {
    return NameScanner.enterLabelled(in, names);
  }

  @Override
  public int readFields(
      JsonReader in,
      NameTable names,
      @Nullable DirectField[] fields,
      int expected,
      Object target,
      @Nullable Object filling)
      throws IllegalAccessException {
    return FieldScanner.read(in, names, fields, expected, target, filling);
  }

  @Override
  public @Nullable Object scalarValue(JsonReader in, boolean numbers, Object ifNull) {
    return ValueScanner.scalar(in, numbers, ifNull);
  }

  @Override
  public @Nullable Writer output(JsonWriter out) {
    return out.self == out ? out.out : null;
  }

  @Override
  public void redirect(JsonWriter out, Writer output) {
    out.out = output;
  }

  @Override
  public TextBuffer batch(JsonWriter out) {
    if (out.batch == null) {
      out.batch = new TextBuffer(out.out, true);
    }
    return out.batch;
  }

  @Override
  public boolean takesName(JsonWriter out) {
    if (!(out.out instanceof TextBuffer) || out.deferredName != null || out.stackSize == 0) {
      return false;
    }
    int scope = out.scopes()[out.stackSize - 1];
    return scope == JsonScope.NONEMPTY_OBJECT || scope == JsonScope.EMPTY_OBJECT;
  }

  @Override
  public @Nullable TextBuffer beginMember(JsonWriter out, char[] prefix) throws IOException {
    if (!takesName(out)) {
      return null;
    } else if (out.getFormattingStyle() == FormattingStyle.COMPACT) {
      writeCompact(out, prefix, prefix.length, JsonScope.NONEMPTY_OBJECT);
    } else {
      writeFormatted(out, prefix);
      out.beforeValue();
    }
    return (TextBuffer) out.out;
  }

  @Override
  public @Nullable TextBuffer compactText(JsonWriter out) {
    return takesName(out) && out.getFormattingStyle() == FormattingStyle.COMPACT
        ? (TextBuffer) out.out
        : null;
  }

  @Override
  public @Nullable TextBuffer shallowText(JsonWriter out) {
    return out.self == out && out.stackSize < SHALLOW ? compactText(out) : null;
  }

  @Override
  public boolean addMember(JsonWriter out) {
    int[] scopes = out.scopes();
    int top = out.stackSize - 1;
    boolean first = scopes[top] == JsonScope.EMPTY_OBJECT;
    scopes[top] = JsonScope.NONEMPTY_OBJECT;
    return first;
  }

  @Override
  public boolean writeName(JsonWriter out, char[] prefix) throws IOException {
    if (!takesName(out)) {
      return false;
    } else if (out.getFormattingStyle() == FormattingStyle.COMPACT) {
      writeCompact(out, prefix, prefix.length - 1, JsonScope.DANGLING_NAME);
    } else {
      writeFormatted(out, prefix);
    }
    return true;
  }

  private static void writeCompact(JsonWriter out, char[] prefix, int end, int nextScope)
      throws IOException {
    int[] scopes = out.scopes();
    int top = out.stackSize - 1;
    int start = scopes[top] == JsonScope.EMPTY_OBJECT ? 1 : 0;
    scopes[top] = nextScope;
    ((TextBuffer) out.out).write(prefix, start, end - start);
  }

  private static void writeFormatted(JsonWriter out, char[] prefix) throws IOException {
    out.beforeName();
    ((TextBuffer) out.out).write(prefix, 1, prefix.length - 2);
  }

  @Override
  public @Nullable String[] escapes(JsonWriter out) {
    return out.escapes();
  }
}
