package io.github.gsonextend.examples.objects;

import com.google.gson.Gson;
import com.google.gson.extend.annotations.Default;
import com.google.gson.extend.annotations.OmitIf;
import java.util.List;

/** Fills in a missing or null member, and leaves out an empty one. */
public final class DefaultAndOmit {
  record User(
      int id,
      @Default("'guest'") String name,
      @Default("[]") @OmitIf("field == empty") List<String> tags) {}

  private DefaultAndOmit() {}

  public static void main(String[] args) {
    Gson gson = new Gson();
    User user = gson.fromJson("{\"id\":4,\"name\":null}", User.class);
    System.out.println(user);
    System.out.println(gson.toJson(user));
  }
}
