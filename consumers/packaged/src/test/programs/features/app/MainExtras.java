package app;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import com.google.gson.extras.ClassSerializer;
import com.google.gson.extras.IsoTime;
import com.google.gson.extras.JsonInput;
import com.google.gson.extras.JsonValidationException;
import com.google.gson.extras.OptionalAdapters;
import com.google.gson.extras.SerializerRegistry;
import com.google.gson.extras.StrictJson;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.Optional;
import java.util.stream.Collectors;

/** Uses each of the extras once. */
final class MainExtras {
  private MainExtras() {}

  static String run() {
    return subtypes() + "\n" + adapters() + "\n" + strict() + "\n";
  }

  private static String subtypes() {
    Gson gson = new GsonBuilder().registerTypeAdapterFactory(MainShapes.labels()).create();
    byte[] json = "[{radius:1,type:Circle},{type:Square,side:2}]".getBytes(StandardCharsets.UTF_16);
    try {
      return gson.toJson(
          gson.fromJson(JsonInput.reader(new ByteArrayInputStream(json)), Shape[].class));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String adapters() {
    ClassSerializer<Circle> circles =
        new ClassSerializer<Circle>() {
          @Override
          public boolean supportsClassForSerialization(Class<?> type) {
            return type == Circle.class;
          }

          @Override
          public JsonElement serialize(Circle circle) {
            return new JsonPrimitive(String.join("", Collections.nCopies(circle.radius(), "o")));
          }
        };
    return new GsonBuilder()
        .registerTypeAdapterFactory(IsoTime.FACTORY)
        .registerTypeAdapterFactory(OptionalAdapters.FACTORY)
        .registerTypeAdapterFactory(new SerializerRegistry().register(circles))
        .create()
        .toJson(Arrays.asList(Duration.ofMinutes(90), Optional.of(7), new Circle(3)));
  }

  private static String strict() {
    Gson gson = StrictJson.configure(new GsonBuilder()).create();
    String valid = "{\"on\":\"2024-02-29\",\"by\":\"plane\"}";
    String result = gson.toJson(gson.fromJson(valid, Booking.class));
    try {
      gson.fromJson("{\"by\":\"TRAIN\",\"note\":1,\"day\":0}", Booking.class);
    } catch (JsonValidationException e) {
      result += e.getErrors().stream().map(error -> error.getPath()).collect(Collectors.toList());
    }
    return result;
  }
}
