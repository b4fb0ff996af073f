package com.google.gson.internal.extend.convert;

import com.google.gson.internal.extend.error.ErrorSink;
import com.google.gson.internal.extend.error.Errors;
import com.google.gson.internal.extend.error.Fault;
import com.google.gson.internal.extend.error.Problem;
import com.google.gson.internal.extend.fit.ContainerType;
import com.google.gson.internal.extend.tape.Place;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads a map whose keys or values are converted, from an object or from Gson's array of pairs. */
final class MapReader extends ValueReader {
  private final KeyReader keys;
  private final ValueReader values;
  private final ContainerType containers;
  private final Errors errors;

  MapReader(KeyReader keys, ValueReader values, ContainerType containers, Errors errors) {
    this.keys = keys;
    this.values = values;
    this.containers = containers;
    this.errors = errors;
  }

  @Override
  public @Nullable Object read(JsonReader in, ErrorSink handler) throws IOException {
    JsonToken token = in.peek();
    if (token != JsonToken.BEGIN_OBJECT
        && (token != JsonToken.BEGIN_ARRAY || !keys.takesPairs(in))) {
      return ElementsReader.skip(in, token, "an object", errors, handler);
    }
    Filling filling;
    try {
      filling = new Filling(containers.newMap(), token == JsonToken.BEGIN_ARRAY, handler);
    } catch (Fault fault) {
      in.skipValue();
      return fail(handler, errors.reading(fault, null, in.getPreviousPath()));
    }
    if (token == JsonToken.BEGIN_OBJECT) {
      in.beginObject();
      while (in.hasNext()) {
        filling.add(keys.fromName(in, handler), values.read(in, handler), in);
      }
      in.endObject();
    } else {
      in.beginArray();
      while (in.hasNext()) {
        in.beginArray();
        // Where the first error ends the reading, a short pair fails as in Gson.
        boolean throwsAtOnce = handler == Errors.THROW;
        Object key = throwsAtOnce || in.hasNext() ? keys.fromPair(in, handler) : FAILED;
        boolean isShort = !throwsAtOnce && !in.hasNext();
        Object value = isShort ? FAILED : values.read(in, handler);
        in.endArray();
        if (isShort) {
          Fault fault = new Fault(Problem.WRONG_INPUT, "expected a pair of a key and a value");
          handler.handle(errors.reading(fault, null, in.getPreviousPath()));
        }
        filling.add(key, value, in);
      }
      in.endArray();
    }
    return filling.waiting.isEmpty() ? filling.result() : filling;
  }

  /**
   * A map in the making. From the first entry that waits for the owner, all wait, to keep order.
   */
  private final class Filling extends Pending {
    private final Map<@Nullable Object, @Nullable Object> map;
    private final boolean ofPairs;
    private final ErrorSink handler;
    final List<Waiting> waiting = new ArrayList<>();
    private boolean failed;

    Filling(Map<@Nullable Object, @Nullable Object> map, boolean ofPairs, ErrorSink handler) {
      this.map = map;
      this.ofPairs = ofPairs;
      this.handler = handler;
    }

    void add(@Nullable Object key, @Nullable Object value, JsonReader in) {
      if (key instanceof Pending || value instanceof Pending || !waiting.isEmpty()) {
        waiting.add(new Waiting(key, value, Place.behind(in).keep()));
      } else {
        put(key, value, Place.behind(in));
      }
    }

    @Override
    protected Object resolve(Object owner) throws IOException {
      for (Waiting entry : waiting) {
        put(Pending.resolve(entry.key, owner), Pending.resolve(entry.value, owner), entry.place);
      }
      return result();
    }

    private void put(@Nullable Object key, @Nullable Object value, Place place) {
      if (key == FAILED || value == FAILED) {
        failed = true;
        return;
      }

      try {
        if (key == null && keys.converts()) {
          throw new Fault(Problem.DOES_NOT_FIT, "a key cannot turn into null");
        }
        containers.put(map, key, value);
      } catch (Fault fault) {
        failed = true;
        String path = place.path();
        // As without a conversion, a pair that the map refuses is an error of the map.
        boolean ofMap = ofPairs && handler != Errors.THROW && !keys.converts();
        int end = ofMap ? path.lastIndexOf('[') : path.length();
        Fault located = ofMap ? fault.in("entry " + path.substring(end)) : fault;
        handler.handle(errors.reading(located, null, path.substring(0, end)));
      }
    }

    Object result() {
      return failed ? FAILED : map;
    }
  }

  private static final class Waiting {
    final @Nullable Object key;
    final @Nullable Object value;
    final Place place;

    Waiting(@Nullable Object key, @Nullable Object value, Place place) {
      this.key = key;
      this.value = value;
      this.place = place;
    }
  }
}
