package io.github.gsonextend.examples.objects;

import com.google.gson.Gson;
import com.google.gson.extend.GsonExtensionException;
import com.google.gson.extend.annotations.AfterRead;
import com.google.gson.extend.annotations.BeforeWrite;

/** Checks an object once it has been read, and before it is written. */
public final class CheckAfterReading {
  static final class Range {
    int from;
    int to;

    @AfterRead
    @BeforeWrite
    void check() {
      if (from > to) {
        throw new IllegalArgumentException("from is after to");
      }
    }
  }

  private CheckAfterReading() {}

  public static void main(String[] args) {
    try {
      Range[] ranges =
          new Gson().fromJson("[{\"from\":1,\"to\":2},{\"from\":3,\"to\":2}]", Range[].class);
      System.out.println(ranges.length);
    } catch (GsonExtensionException e) {
      System.out.println(e.getPath() + ": " + e.getCause());
    }
  }
}
