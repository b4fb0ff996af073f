package app;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.extend.GsonExtend;

/** Reads and writes the classes of {@link Customers}. */
final class MainObjects {
  private MainObjects() {}

  static String run() {
    Gson gson = new Gson();
    GsonExtend.verify(gson, Customers.Customer.class);
    String json =
        "{address:{city:Ulm},married:Married,state:NEW,visits:{count:1},card:{no:'4111'},"
            + "pair:{first:1,second:2,third:3},total:{net:5},other:x}";
    Gson accessors = new GsonBuilder().preferAccessors().create();
    return gson.toJson(gson.fromJson(json, Customers.Customer.class))
        + "\n"
        + accessors.toJson(accessors.fromJson("{pin:abc}", Customers.Login.class))
        + "\n";
  }
}
