package app;

import com.google.gson.Gson;
import com.google.gson.extend.GsonExtend;
import com.google.gson.reflect.TypeToken;
import java.util.List;
import java.util.function.Supplier;

/**
 * Reads an order and writes it again, then tries the extras. An OSGi test calls it as a {@code
 * Supplier}.
 */
public final class Main implements Supplier<String> {
  public static void main(String[] args) {
    System.out.print(new Main().get());
  }

  @Override
  public String get() {
    GsonExtend.verify(Gson.class);
    Gson gson = new Gson();
    String json =
        "[{order_id: 9007199254740993, customer: Li, colours: [ff, '10'], counts: [1, 2, 3],"
            + " card: '41111234', tier: GOLD, rate: 0, due: '29.02.2024', voucher: null,"
            + " placed: {year: 2024, month: 1, day: 31}, flags: {paid: Y}, stamp: {by: Ann},"
            + " size: {width: 4, unit: 10}}]";
    List<Order> orders = gson.fromJson(json, new TypeToken<List<Order>>() {});
    Order order = orders.get(0);
    return gson.toJson(order) + "\n" + MainExtras.run() + MainObjects.run();
  }
}
