package com.google.gson.internal.extend.object;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;

/** A shortcut for the loop that writes: it puts names and plain values in a writer's buffer. */
public abstract class MemberPrinter {
  protected MemberPrinter() {}

  public abstract boolean suits(JsonWriter out);

  /** Writes what the members of {@link Layout#written} write, in their order. */
  public abstract void write(JsonWriter out, Object owner)
      throws IOException, IllegalAccessException;
}
