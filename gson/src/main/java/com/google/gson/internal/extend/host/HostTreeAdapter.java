package com.google.gson.internal.extend.host;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSyntaxException;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.extend.GsonExtensionException;
import com.google.gson.internal.bind.TypeAdapters;
import com.google.gson.internal.extend.stream.KeptNulls;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.lang.reflect.Method;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** Reads and writes the host's {@code JsonElement}s, by copying them to and from ours. */
final class HostTreeAdapter extends TypeAdapter<@Nullable Object> {
  private static final String PREFIX = HostAnnotations.HOST_PACKAGE + ".";

  static final TypeAdapterFactory FACTORY =
      new TypeAdapterFactory() {
        @Override
        @SuppressWarnings("unchecked") // Each adapter handles the type that it is made for.
        public <T> @Nullable TypeAdapter<T> create(Gson gson, TypeToken<T> token) {
          Class<?> type = token.getRawType();
          HostAnnotations.refuseWrapper(type, type);
          if (type.getName().equals(PREFIX + "internal.LazilyParsedNumber")) {
            return (TypeAdapter<T>) new HostNumberAdapter().nullSafe();
          }
          for (Class<?> base = type; base != null; base = base.getSuperclass()) {
            if (base.getName().equals(PREFIX + "JsonElement")) {
              try {
                return (TypeAdapter<T>) new HostTreeAdapter(type, base);
              } catch (ReflectiveOperationException e) {
                throw failure(type, e);
              }
            }
          }
          return null;
        }
      };

  /** Each host's stand-in for {@link KeptNulls#KEPT}, for as long as an adapter or tree has it. */
  private static final Map<Class<?>, WeakReference<Object>> KEPT_NULLS = new WeakHashMap<>();

  private final Class<?> declared;
  private final Class<?> object;
  private final Class<?> array;
  private final Class<?> primitive;
  private final Object jsonNull;
  private final Object keptNull;
  private final Method addMember;
  private final Method addElement;
  private final Method entrySet;
  private final Method isBoolean;
  private final Method isNumber;
  private final Method asNumber;
  private final Method asString;

  private HostTreeAdapter(Class<?> declared, Class<?> element) throws ReflectiveOperationException {
    ClassLoader loader = element.getClassLoader();
    this.declared = declared;
    object = Class.forName(PREFIX + "JsonObject", true, loader);
    array = Class.forName(PREFIX + "JsonArray", true, loader);
    primitive = Class.forName(PREFIX + "JsonPrimitive", true, loader);
    jsonNull = Class.forName(PREFIX + "JsonNull", true, loader).getField("INSTANCE").get(null);
    keptNull = keptNull(jsonNull.getClass());
    addMember = object.getMethod("add", String.class, element);
    addElement = array.getMethod("add", element);
    entrySet = object.getMethod("entrySet");
    isBoolean = primitive.getMethod("isBoolean");
    isNumber = primitive.getMethod("isNumber");
    asNumber = primitive.getMethod("getAsNumber");
    asString = primitive.getMethod("getAsString");
  }

  private static Object keptNull(Class<?> nullClass) throws ReflectiveOperationException {
    synchronized (KEPT_NULLS) {
      WeakReference<Object> known = KEPT_NULLS.get(nullClass);
      Object kept = known == null ? null : known.get();
      if (kept == null) {
        kept = nullClass.getConstructor().newInstance();
        KEPT_NULLS.put(nullClass, new WeakReference<>(kept));
      }
      return kept;
    }
  }

  @Override
  public void write(JsonWriter out, @Nullable Object value) throws IOException {
    try {
      TypeAdapters.JSON_ELEMENT.write(out, value == null ? JsonNull.INSTANCE : fromHost(value));
    } catch (ReflectiveOperationException e) {
      throw failure(declared, e);
    }
  }

  @Override
  public Object read(JsonReader in) throws IOException {
    Object value;
    try {
      value = toHost(TypeAdapters.JSON_ELEMENT.read(in));
    } catch (ReflectiveOperationException e) {
      throw failure(declared, e);
    }
    if (!declared.isInstance(value)) {
      throw new JsonSyntaxException(
          "Expected a "
              + declared.getName()
              + " but was "
              + value.getClass().getName()
              + "; at path "
              + in.getPreviousPath());
    }
    return value;
  }

  private JsonElement fromHost(Object value) throws ReflectiveOperationException {
    if (object.isInstance(value)) {
      JsonObject copy = new JsonObject();
      for (Object member : (Iterable<?>) entrySet.invoke(value)) {
        Map.Entry<?, ?> entry = (Map.Entry<?, ?>) member;
        copy.add((String) entry.getKey(), fromHost(entry.getValue()));
      }
      return copy;
    } else if (array.isInstance(value)) {
      JsonArray copy = new JsonArray();
      for (Object element : (Iterable<?>) value) {
        copy.add(fromHost(element));
      }
      return copy;
    } else if (jsonNull.getClass().isInstance(value)) {
      return value == keptNull ? KeptNulls.KEPT : JsonNull.INSTANCE;
    } else if (!primitive.isInstance(value)) {
      throw new IllegalArgumentException("Couldn't write " + value.getClass());
    } else if ((Boolean) isNumber.invoke(value)) {
      return new JsonPrimitive((Number) asNumber.invoke(value));
    }
    String text = (String) asString.invoke(value);
    return (Boolean) isBoolean.invoke(value)
        ? new JsonPrimitive(Boolean.valueOf(text))
        : new JsonPrimitive(text);
  }

  private Object toHost(JsonElement value) throws ReflectiveOperationException {
    if (value.isJsonObject()) {
      Object copy = object.getConstructor().newInstance();
      for (Map.Entry<String, JsonElement> member : value.getAsJsonObject().entrySet()) {
        addMember.invoke(copy, member.getKey(), toHost(member.getValue()));
      }
      return copy;
    } else if (value.isJsonArray()) {
      Object copy = array.getConstructor().newInstance();
      for (JsonElement element : value.getAsJsonArray()) {
        addElement.invoke(copy, toHost(element));
      }
      return copy;
    } else if (value.isJsonNull()) {
      return KeptNulls.isKept(value) ? keptNull : jsonNull;
    }
    JsonPrimitive simple = value.getAsJsonPrimitive();
    if (simple.isNumber()) {
      return primitive.getConstructor(Number.class).newInstance(simple.getAsNumber());
    }
    return simple.isBoolean()
        ? primitive.getConstructor(Boolean.class).newInstance(simple.getAsBoolean())
        : primitive.getConstructor(String.class).newInstance(simple.getAsString());
  }

  private static GsonExtensionException failure(Class<?> type, ReflectiveOperationException cause) {
    return new GsonExtensionException(
        "The relocated Gson cannot copy a "
            + type.getName()
            + ". If the program was shrunk, use the rules in the jar's META-INF/proguard/."
            + " See docs/installing.md#the-relocated-jar",
        cause);
  }

  /** The host hands out its lazily parsed numbers as a {@code Number} or {@code Object}. */
  private static final class HostNumberAdapter extends TypeAdapter<Number> {
    @Override
    public void write(JsonWriter out, Number value) throws IOException {
      out.value(value);
    }

    @Override
    public Number read(JsonReader in) {
      throw new GsonExtensionException(
          "Cannot read the internal number class of another Gson at path "
              + in.getPath()
              + "; declare a Number");
    }
  }
}
