package io.github.gsonextend.examples.extras;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonParseException;
import com.google.gson.typeadapters.RuntimeTypeAdapterFactory;

/** Tells payments apart by their members, where the JSON has no label. */
public final class DeduceSubtypes {
  private DeduceSubtypes() {}

  sealed interface Payment {}

  record Card(int cents, String number) implements Payment {}

  record Transfer(int cents, String iban) implements Payment {}

  public static void main(String[] args) {
    RuntimeTypeAdapterFactory<Payment> payments =
        RuntimeTypeAdapterFactory.of(Payment.class).registerSealedSubtypes().deduceSubtypes();
    Gson gson = new GsonBuilder().registerTypeAdapterFactory(payments).create();

    System.out.println(gson.fromJson("{\"cents\":250,\"iban\":\"XX00\"}", Payment.class));
    try {
      System.out.println(gson.fromJson("{\"cents\":250}", Payment.class));
    } catch (JsonParseException e) {
      System.out.println(e.getMessage());
    }
  }
}
