package io.github.gsonextend.examples.objects;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.extend.GsonExtensionException;

/** Takes names in any case, but no name that is unknown. */
public final class MatchNames {
  record Book(String title) {}

  private MatchNames() {}

  public static void main(String[] args) {
    Gson gson = new GsonBuilder().ignoreNameCase().rejectUnknownMembers().create();
    System.out.println(gson.fromJson("{\"TITLE\":\"Emma\"}", Book.class));
    try {
      System.out.println(gson.fromJson("{\"titel\":\"Emma\"}", Book.class));
    } catch (GsonExtensionException e) {
      System.out.println(e.getPath());
    }
  }
}
