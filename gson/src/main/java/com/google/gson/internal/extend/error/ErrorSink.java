package com.google.gson.internal.extend.error;

import com.google.gson.extend.GsonExtensionException;
import com.google.gson.stream.JsonReader;
import java.lang.reflect.Type;

/** Takes the errors after which reading can go on. */
public interface ErrorSink {
  /** Called when the value has been consumed. Throw to stop; return to leave the field unset. */
  void handle(GsonExtensionException error);

  /** Called for a null element that no adapter sees. Return false to leave the field unset. */
  boolean acceptNullElement(Type elementType, JsonReader in);
}
