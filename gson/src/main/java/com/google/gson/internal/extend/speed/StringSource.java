package com.google.gson.internal.extend.speed;

import java.io.IOException;

/** A {@code StringReader} without the lock, whose length is known. */
public final class StringSource extends OwnSource {
  private final String text;
  private int next;
  private boolean closed;

  public StringSource(String text) {
    this.text = text;
  }

  @Override
  int likelyLength(int usual) {
    return text.length();
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    if (closed) {
      throw new IOException("Stream closed");
    } else if (length == 0) {
      return 0;
    } else if (next == text.length()) {
      return -1;
    }
    int count = Math.min(length, text.length() - next);
    text.getChars(next, next + count, buffer, offset);
    next += count;
    return count;
  }

  @Override
  public void close() {
    closed = true;
  }
}
