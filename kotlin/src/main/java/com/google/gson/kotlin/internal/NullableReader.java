package com.google.gson.kotlin.internal;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.extend.ReadPolicy;
import com.google.gson.internal.JsonReaderInternalAccess;
import com.google.gson.internal.ObjectConstructor;
import com.google.gson.internal.extend.error.Errors;
import com.google.gson.internal.extend.error.Fault;
import com.google.gson.internal.extend.error.Problem;
import com.google.gson.internal.extend.reflect.Types;
import com.google.gson.internal.extend.setup.Delegates;
import com.google.gson.internal.extend.setup.Setup;
import com.google.gson.internal.extend.tape.ReplayReader;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.lang.reflect.Array;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reads the nulls that a Kotlin type allows, under a policy that refuses null for the Java type. It
 * reads the containers that may hold them itself, and leaves each other value to its adapter.
 */
final class NullableReader {
  final Gson gson;
  private final Type type;
  private final Nulls nulls;
  private final boolean strict;

  /** Null unless an element, at some depth, may be null. */
  private final @Nullable NullableReader elements;

  private final @Nullable ObjectConstructor<?> constructor;

  /** Racy, which costs at most a second look. */
  private @Nullable Boolean gsons;

  NullableReader(Gson gson, Type type, Nulls nulls) {
    this.gson = gson;
    this.type = Types.bound(type);
    this.nulls = nulls;
    this.strict = isStrict(gson);
    Type element = strict && nulls.allowsNullElements() ? Types.element(this.type) : null;
    this.elements =
        element == null
            ? null
            : new NullableReader(gson, element, Objects.requireNonNull(nulls.elements()));
    this.constructor =
        element == null || Types.raw(this.type).isArray()
            ? null
            : Setup.of(gson).constructors().get(TypeToken.get(this.type), false);
  }

  static boolean isStrict(Gson gson) {
    for (TypeAdapterFactory factory : Setup.of(gson).registered()) {
      if (factory instanceof ReadPolicy) {
        return true;
      }
    }
    return false;
  }

  /** Whether the type's own adapter could refuse the next value for a null that is allowed. */
  boolean takes(JsonReader in) throws IOException {
    if (!strict || ReplayReader.made(in) != null) {
      return false;
    }
    JsonToken token = in.peek();
    if (token == JsonToken.NULL) {
      return nulls.allowed;
    }
    return elements != null
        && token == (Types.isMap(type) ? JsonToken.BEGIN_OBJECT : JsonToken.BEGIN_ARRAY)
        && isGsons();
  }

  /** Whether no adapter of the user's reads this container. */
  private boolean isGsons() {
    Boolean known = gsons;
    if (known == null) {
      gsons =
          known = !KotlinLanguage.isClaimed(gson, TypeToken.get(type), Setup.of(gson).registered());
    }
    return known;
  }

  /** Reads a value that it {@link #takes}. */
  @Nullable Object read(JsonReader in) throws IOException {
    if (in.peek() == JsonToken.NULL) {
      // An adapter may make a value of null, as that of JsonElement does.
      TypeAdapter<?> adapter = gson.getAdapter(TypeToken.get(type));
      if (Delegates.checks(adapter) || Types.raw(type) == JsonElement.class) {
        return Delegates.unchecked(adapter).read(in);
      }
      in.nextNull();
      return null;
    }
    return Types.isMap(type) ? readMap(in) : readElements(in);
  }

  private @Nullable Object readPart(JsonReader in) throws IOException {
    return takes(in) ? read(in) : gson.getAdapter(TypeToken.get(type)).read(in);
  }

  @SuppressWarnings("unchecked") // The elements are read as the collection's.
  private Object readElements(JsonReader in) throws IOException {
    NullableReader parts = Objects.requireNonNull(elements);
    Collection<@Nullable Object> all =
        constructor == null
            ? new ArrayList<>()
            : (Collection<@Nullable Object>) constructor.construct();
    in.beginArray();
    while (in.hasNext()) {
      all.add(parts.readPart(in));
    }
    in.endArray();
    return constructor != null
        ? all
        : all.toArray((Object[]) Array.newInstance(Types.raw(parts.type), 0));
  }

  @SuppressWarnings("unchecked") // The keys and values are read as the map's.
  private Object readMap(JsonReader in) throws IOException {
    Map<Object, @Nullable Object> all =
        (Map<Object, @Nullable Object>) Objects.requireNonNull(constructor).construct();
    TypeAdapter<?> keys = gson.getAdapter(TypeToken.get(Types.key(type)));
    in.beginObject();
    while (in.hasNext()) {
      JsonReaderInternalAccess.INSTANCE.promoteNameToValue(in);
      Object key = keys.read(in);
      boolean repeated = all.containsKey(key);
      all.put(key, Objects.requireNonNull(elements).readPart(in));
      if (repeated) {
        throw new Errors(Types.name(type))
            .reading(
                new Fault(Problem.DUPLICATE_KEY, "two entries have this key"),
                null,
                in.getPreviousPath());
      }
    }
    in.endObject();
    return all;
  }
}
