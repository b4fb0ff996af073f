package com.google.gson.internal;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.gson.ToNumberPolicy;
import com.google.gson.ToNumberStrategy;
import com.google.gson.TypeAdapter;
import com.google.gson.internal.extend.speed.StreamAccess;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/**
 * Reads a tree, or maps and lists, as Gson's adapters do. Objects with the same names share them
 * and a {@link MapShape}, which is kept for one call only, since names are the user's data.
 */
@NullMarked
public final class UntypedReader {
  /** Deeper values are left to Gson's loop, which needs no stack. */
  private static final int MAX_DEPTH = 32;

  /** An object with more members is likely a dictionary, whose names do not come again. */
  private static final int MAX_MEMBERS = 96;

  /** So many objects are read in the usual way, so that a small document pays nothing. */
  private static final int FIRST_OBJECTS = 6;

  private static final int SLOTS = 256;

  private final JsonReader in;
  private final TypeAdapter<?> adapter;

  /** Null for a tree. */
  private final @Nullable ToNumberStrategy numbers;

  private final @Nullable MapShape[] spare = new MapShape[1];
  private int objects;
  private int shapesMade;

  // The members of the objects that are open.
  private String[] names = {};
  private @Nullable Object[] values = {};
  private int top;

  // By the hash of their names. A shape is made when its hash comes a second time.
  private @Nullable MapShape[] shapes = {};
  private int[] hashes = {};

  private UntypedReader(JsonReader in, TypeAdapter<?> adapter, @Nullable ToNumberStrategy numbers) {
    this.in = in;
    this.adapter = adapter;
    this.numbers = numbers;
  }

  /** Whether an array or object is next, on a reader that may be scanned. */
  public static boolean suits(JsonReader in) throws IOException {
    return StreamAccess.instance.isUnwatched(in)
        && StreamAccess.instance.depth(in) < MAX_DEPTH
        && (in.peek() == JsonToken.BEGIN_OBJECT || in.peek() == JsonToken.BEGIN_ARRAY);
  }

  /** Without a strategy for numbers, the result is a {@link JsonElement}. */
  public static Object read(
      JsonReader in, TypeAdapter<?> adapter, @Nullable ToNumberStrategy numbers)
      throws IOException {
    UntypedReader reader = new UntypedReader(in, adapter, numbers);
    return Objects.requireNonNull(reader.value(reader.spare, 0));
  }

  /** The cell of {@code guesses} has the shape that was last found at such a place. */
  private @Nullable Object value(@Nullable MapShape[] guesses, int cell) throws IOException {
    JsonToken token = in.peek();
    if (token == JsonToken.STRING) {
      return numbers == null ? new JsonPrimitive(in.nextString()) : in.nextString();
    } else if (token == JsonToken.NUMBER) {
      return numbers == null
          ? new JsonPrimitive(new LazilyParsedNumber(in.nextString()))
          : numbers.readNumber(in);
    } else if (token == JsonToken.BOOLEAN) {
      return numbers == null ? new JsonPrimitive(in.nextBoolean()) : (Object) in.nextBoolean();
    } else if (token == JsonToken.NULL) {
      in.nextNull();
      return numbers == null ? JsonNull.INSTANCE : null;
    } else if (StreamAccess.instance.depth(in) < MAX_DEPTH) {
      if (token == JsonToken.BEGIN_OBJECT) {
        return object(guesses, cell);
      } else if (token == JsonToken.BEGIN_ARRAY) {
        return array(guesses, cell);
      }
    }
    return adapter.read(in);
  }

  /** As {@link #value}, straight after a name that was scanned. */
  private @Nullable Object scannedValue(@Nullable MapShape[] guesses, int cell) throws IOException {
    boolean takesNumbers = numbers == null || numbers == ToNumberPolicy.DOUBLE;
    Object scalar = StreamAccess.instance.scalarValue(in, takesNumbers, JsonNull.INSTANCE);
    if (scalar == null) {
      return value(guesses, cell);
    } else if (scalar instanceof String) {
      return numbers == null ? new JsonPrimitive((String) scalar) : scalar;
    } else if (scalar instanceof Boolean) {
      return numbers == null ? new JsonPrimitive((Boolean) scalar) : scalar;
    } else if (scalar instanceof Long) {
      return numbers == null
          ? new JsonPrimitive(new LazilyParsedNumber(scalar.toString()))
          : (Object) ((Long) scalar).doubleValue();
    }
    return numbers == null ? scalar : null;
  }

  private Object array(@Nullable MapShape[] guesses, int cell) throws IOException {
    in.beginArray();
    JsonArray tree = numbers == null ? new JsonArray() : null;
    List<@Nullable Object> list = tree == null ? new ArrayList<>() : null;
    while (in.hasNext()) {
      Object element = value(guesses, cell);
      if (list != null) {
        list.add(element);
      } else {
        Objects.requireNonNull(tree).add((JsonElement) element);
      }
    }
    in.endArray();
    return Objects.requireNonNull(list != null ? list : tree);
  }

  @SuppressWarnings("unchecked") // A tree's map is given only elements.
  private Object object(@Nullable MapShape[] guesses, int cell) throws IOException {
    in.beginObject();
    JsonObject tree = numbers == null ? new JsonObject() : null;
    LinkedTreeMap<String, Object> map =
        tree == null
            ? new LinkedTreeMap<>()
            : (LinkedTreeMap<String, Object>) (Map<?, ?>) tree.asMap();
    if (objects < FIRST_OBJECTS) {
      objects++;
    } else {
      guesses[cell] = members(map, guesses[cell]);
    }
    while (in.hasNext()) {
      map.put(in.nextName(), value(spare, 0));
    }
    in.endObject();
    return tree != null ? tree : map;
  }

  /** Reads up to {@link #MAX_MEMBERS} members, and returns the shape to expect next time. */
  private @Nullable MapShape members(LinkedTreeMap<String, Object> map, @Nullable MapShape guess)
      throws IOException {
    int start = top;
    int expected = 0;
    boolean asGuessed = guess != null;
    while (top - start < MAX_MEMBERS) {
      int index =
          guess == null
              ? StreamAccess.DECLINED
              : StreamAccess.instance.nextName(in, guess.table, expected);
      String name;
      Object value;
      if (guess != null && index >= 0) {
        name = guess.names[index];
        asGuessed &= index == expected;
        expected = index + 1;
        value = scannedValue(guess.inner, index);
      } else if (index == StreamAccess.END || (index == StreamAccess.DECLINED && !in.hasNext())) {
        break;
      } else {
        name = index == StreamAccess.UNKNOWN ? StreamAccess.instance.lastName(in) : in.nextName();
        // The scanner also declines a name that lies across the end of the buffer.
        if (guess != null && expected < guess.names.length && guess.names[expected].equals(name)) {
          name = guess.names[expected];
          value = value(guess.inner, expected++);
        } else {
          asGuessed = false;
          value = value(spare, 0);
        }
      }
      if (top == values.length) {
        values = Arrays.copyOf(values, 2 * top + MAX_MEMBERS);
        names = Arrays.copyOf(names, values.length);
      }
      names[top] = name;
      values[top++] = value;
    }
    int count = top - start;
    top = start;
    if (guess != null && asGuessed && count == guess.names.length) {
      guess.fill(map, values, start);
      return guess;
    }
    MapShape shape = count == 0 ? null : fill(map, start, count);
    return shape != null ? shape : guess;
  }

  private @Nullable MapShape fill(LinkedTreeMap<String, Object> map, int start, int count) {
    if (shapes.length == 0) {
      shapes = new MapShape[SLOTS];
      hashes = new int[SLOTS];
    }
    int hash = 1;
    for (int i = start; i < start + count; i++) {
      hash = 31 * hash + names[i].hashCode();
    }
    int slot = (hash ^ hash >>> 16) & (SLOTS - 1);
    MapShape shape = shapes[slot];
    if (shape != null && shape.has(names, start, count)) {
      shape.fill(map, values, start);
      return shape;
    }
    for (int i = start; i < start + count; i++) {
      map.put(names[i], values[i]);
    }
    if (hashes[slot] != hash || map.size() != count || shapesMade == SLOTS) {
      hashes[slot] = hash;
      return null;
    }
    shapesMade++;
    shapes[slot] = new MapShape(map);
    return shapes[slot];
  }
}
