package com.google.gson.laws;

import com.google.gson.ExclusionStrategy;
import com.google.gson.FieldAttributes;
import com.google.gson.Gson;
import com.google.gson.JsonDeserializationContext;
import com.google.gson.JsonDeserializer;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializationContext;
import com.google.gson.JsonSerializer;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.extend.DelegatingAdapter;
import com.google.gson.extend.FieldAdapterFactory;
import com.google.gson.extras.ClassSerializer;
import com.google.gson.laws.Parts.Box;
import com.google.gson.laws.Parts.Hidden;
import com.google.gson.laws.Parts.Skipped;
import com.google.gson.laws.Parts.Token;
import com.google.gson.laws.Parts.Vanishing;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** The adapters, serializers and factories that a {@link Setting} registers. */
final class UserCode {
  private UserCode() {}

  /** Wraps every adapter, and does not say that it only forwards. */
  static final class ForwardingFactory implements TypeAdapterFactory {
    @Override
    public <T> TypeAdapter<T> create(Gson gson, TypeToken<T> type) {
      return forward(gson.getDelegateAdapter(this, type));
    }
  }

  /** Wraps every adapter, and says so. */
  static final class DelegatingFactory implements TypeAdapterFactory {
    @Override
    public <T> TypeAdapter<T> create(Gson gson, TypeToken<T> type) {
      TypeAdapter<T> next = gson.getDelegateAdapter(this, type);
      return new DelegatingAdapter<T>() {
        @Override
        public TypeAdapter<T> delegateFor(Class<?> valueClass) {
          return next;
        }

        @Override
        public TypeAdapter<T> readDelegate() {
          return next;
        }

        @Override
        public void write(JsonWriter out, T value) throws IOException {
          next.write(out, value);
        }

        @Override
        public T read(JsonReader in) throws IOException {
          return next.read(in);
        }
      };
    }
  }

  static final class ForwardingFields implements FieldAdapterFactory {
    @Override
    public <T> TypeAdapter<T> create(
        Gson gson, FieldAttributes field, TypeToken<T> type, TypeAdapter<T> delegate) {
      return forward(delegate);
    }
  }

  private static <T> TypeAdapter<T> forward(TypeAdapter<T> next) {
    return new TypeAdapter<T>() {
      @Override
      public void write(JsonWriter out, T value) throws IOException {
        next.write(out, value);
      }

      @Override
      public T read(JsonReader in) throws IOException {
        return next.read(in);
      }
    };
  }

  static final class HidingFields implements FieldAdapterFactory {
    @Override
    public <T> TypeAdapter<T> create(
        Gson gson, FieldAttributes field, TypeToken<T> type, TypeAdapter<T> delegate) {
      if (field.getAnnotation(Hidden.class) == null) {
        return null;
      }
      return new TypeAdapter<T>() {
        @Override
        public void write(JsonWriter out, T value) throws IOException {
          out.value(value == null ? null : Draw.MASK);
        }

        @Override
        public T read(JsonReader in) throws IOException {
          return delegate.read(in);
        }
      };
    }
  }

  static final class SkippingStrategy implements ExclusionStrategy {
    @Override
    public boolean shouldSkipField(FieldAttributes field) {
      return field.getAnnotation(Skipped.class) != null;
    }

    @Override
    public boolean shouldSkipClass(Class<?> type) {
      return false;
    }
  }

  static final class TokenMask implements ClassSerializer<Object> {
    @Override
    public boolean supportsClassForSerialization(Class<?> type) {
      return type == Token.class || type == Vanishing.class;
    }

    @Override
    public JsonElement serialize(Object value) {
      return member("text", new JsonPrimitive(Draw.MASK));
    }

    @Override
    public Optional<JsonElement> serializeOptional(Object value) {
      return value instanceof Vanishing ? Optional.empty() : Optional.of(serialize(value));
    }
  }

  static final class BoxSerializer implements JsonSerializer<Box<?>>, JsonDeserializer<Box<?>> {
    @Override
    public JsonElement serialize(Box<?> box, Type type, JsonSerializationContext context) {
      // A list of one, since an element gets Gson's choice of adapter and a top-level value does
      // not.
      return member("in", context.serialize(Collections.singletonList(box.content()), list(type)));
    }

    @Override
    public Box<?> deserialize(JsonElement json, Type type, JsonDeserializationContext context) {
      List<?> content = context.deserialize(json.getAsJsonObject().get("in"), list(type));
      return new Box<>(content.get(0));
    }

    private static Type list(Type box) {
      Type content =
          box instanceof ParameterizedType generic
              ? generic.getActualTypeArguments()[0]
              : Object.class;
      return TypeToken.getParameterized(List.class, content).getType();
    }
  }

  static JsonObject member(String name, JsonElement value) {
    JsonObject object = new JsonObject();
    object.add(name, value);
    return object;
  }
}
