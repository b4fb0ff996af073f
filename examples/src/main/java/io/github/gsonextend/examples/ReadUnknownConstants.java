package io.github.gsonextend.examples;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.extend.annotations.Fallback;
import java.util.Arrays;

/** Reads the names that a newer server may send, in any case. */
public final class ReadUnknownConstants {
  private ReadUnknownConstants() {}

  enum Kind {
    PUSH,
    @Fallback
    OTHER
  }

  public static void main(String[] args) {
    Gson gson = new GsonBuilder().ignoreNameCase().create();
    System.out.println(Arrays.toString(gson.fromJson("[\"push\",\"fork\",null]", Kind[].class)));
  }
}
