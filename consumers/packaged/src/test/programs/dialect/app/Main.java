package app;

import com.google.gson.Gson;
import java.util.function.Supplier;

/** Uses the MVEL dialect, and no class of MVEL's. */
public final class Main implements Supplier<String> {
  public static void main(String[] args) {
    System.out.print(new Main().get());
  }

  @Override
  public String get() {
    return new Gson().toJson(new Quirks()) + "\n";
  }
}
