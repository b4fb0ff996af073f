package app;

import com.google.gson.Gson;
import com.google.gson.extend.GsonExtend;

/** Reads a text as the class of that name, and writes it again. */
public final class Main {
  private Main() {}

  public static void main(String[] args) throws ClassNotFoundException {
    Gson gson = new Gson();
    Class<?> model = Class.forName(args[0]);
    GsonExtend.verify(gson, model);
    System.out.print(gson.toJson(gson.fromJson(args[1], model)));
  }
}
