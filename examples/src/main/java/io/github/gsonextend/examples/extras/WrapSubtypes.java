package io.github.gsonextend.examples.extras;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.typeadapters.RuntimeTypeAdapterFactory;

/** Puts each event inside its label, or beside it. */
public final class WrapSubtypes {
  private WrapSubtypes() {}

  sealed interface Event {}

  record Push(String branch) implements Event {}

  enum Signal implements Event {
    PING
  }

  public static void main(String[] args) {
    RuntimeTypeAdapterFactory<Event> wrapped =
        RuntimeTypeAdapterFactory.of(Event.class).registerSealedSubtypes().wrapInLabel();
    Gson gson = new GsonBuilder().registerTypeAdapterFactory(wrapped).create();
    System.out.println(gson.toJson(new Event[] {new Push("main"), Signal.PING}));

    RuntimeTypeAdapterFactory<Event> beside =
        RuntimeTypeAdapterFactory.of(Event.class).registerSealedSubtypes().contentIn("data");
    gson = new GsonBuilder().registerTypeAdapterFactory(beside).create();
    System.out.println(gson.toJson(new Push("main"), Event.class));
    System.out.println(gson.fromJson("{\"data\":\"PING\",\"type\":\"Signal\"}", Event.class));
  }
}
