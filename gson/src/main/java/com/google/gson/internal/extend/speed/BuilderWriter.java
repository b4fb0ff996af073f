package com.google.gson.internal.extend.speed;

import com.google.gson.internal.extend.stream.WrittenText;
import java.io.Writer;

/** Writes to a {@code StringBuilder}, and by its class tells that the text may be batched. */
public final class BuilderWriter extends Writer implements WrittenText {
  private final StringBuilder builder;

  public BuilderWriter(StringBuilder builder) {
    this.builder = builder;
  }

  @Override
  public void write(int c) {
    builder.append((char) c);
  }

  @Override
  public void write(String text, int offset, int length) {
    builder.append(text, offset, offset + length);
  }

  @Override
  public void write(char[] text, int offset, int length) {
    builder.append(text, offset, length);
  }

  @Override
  public String textSoFar() {
    return builder.toString();
  }

  @Override
  public void flush() {}

  @Override
  public void close() {}
}
