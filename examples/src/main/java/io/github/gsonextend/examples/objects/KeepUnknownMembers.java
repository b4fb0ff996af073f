package io.github.gsonextend.examples.objects;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.extend.annotations.Flatten;
import java.util.Map;

/** Changes one member of a document, and gives the others back as they were. */
public final class KeepUnknownMembers {
  record Open(int id, @Flatten Map<String, JsonElement> rest) {}

  private KeepUnknownMembers() {}

  public static void main(String[] args) {
    Gson gson = new Gson();
    Open open = gson.fromJson("{\"id\":1,\"z\":1.10,\"a\":null}", Open.class);
    System.out.println(gson.toJson(new Open(2, open.rest())));
  }
}
