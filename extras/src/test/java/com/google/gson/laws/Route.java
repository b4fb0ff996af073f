package com.google.gson.laws;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonDeserializationContext;
import com.google.gson.JsonDeserializer;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import com.google.gson.JsonSerializationContext;
import com.google.gson.JsonSerializer;
import com.google.gson.reflect.TypeToken;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;

/** A way from a value to JSON and back. A new route is a new constant; the laws try them all. */
enum Route {
  TEXT,
  STREAM {
    @Override
    String write(Gson gson, Object value, Type type) throws IOException {
      StringWriter text = new StringWriter();
      gson.toJson(value, type, gson.newJsonWriter(text));
      return text.toString();
    }

    @Override
    Object read(Gson gson, String json, Type type) {
      Reader trickle =
          new FilterReader(new StringReader(json)) {
            @Override
            public int read(char[] buffer, int offset, int length) throws IOException {
              return super.read(buffer, offset, Math.min(length, 3));
            }
          };
      return gson.fromJson(trickle, type);
    }
  },
  BYTES {
    @Override
    String write(Gson gson, Object value, Type type) {
      return new String(gson.toUtf8(value, type), UTF_8);
    }

    @Override
    Object read(Gson gson, String json, Type type) {
      return gson.fromUtf8(json.getBytes(UTF_8), TypeToken.get(type));
    }
  },
  BYTE_STREAM {
    @Override
    String write(Gson gson, Object value, Type type) {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      gson.toUtf8(value, type, bytes);
      return bytes.toString(UTF_8);
    }

    @Override
    Object read(Gson gson, String json, Type type) {
      InputStream trickle =
          new ByteArrayInputStream(json.getBytes(UTF_8)) {
            @Override
            public synchronized int read(byte[] buffer, int offset, int length) {
              return super.read(buffer, offset, Math.min(length, 3));
            }
          };
      return gson.fromUtf8(trickle, TypeToken.get(type));
    }
  },
  TREE {
    @Override
    String write(Gson gson, Object value, Type type) {
      return gson.toJson(gson.toJsonTree(value, type));
    }

    @Override
    Object read(Gson gson, String json, Type type) {
      return gson.fromJson(JsonParser.parseString(json), type);
    }
  },
  COPIED_TREE {
    @Override
    String write(Gson gson, Object value, Type type) {
      return gson.toJson(gson.toJsonTree(value, type).deepCopy());
    }
  },
  CONTEXT {
    @Override
    String write(Gson gson, Object value, Type type) {
      return gson.toJson(new Parcel<>(value), parcel(type));
    }

    @Override
    Object read(Gson gson, String json, Type type) {
      Parcel<?> parcel = gson.fromJson(json, parcel(type));
      return parcel.content;
    }
  },
  REBUILT {
    @Override
    String write(Gson gson, Object value, Type type) {
      return gson.newBuilder().create().toJson(value, type);
    }

    @Override
    Object read(Gson gson, String json, Type type) {
      return gson.newBuilder().create().fromJson(json, type);
    }
  };

  private record Parcel<T>(T content) {}

  private static final class ParcelSerializer
      implements JsonSerializer<Parcel<?>>, JsonDeserializer<Parcel<?>> {
    @Override
    public JsonElement serialize(Parcel<?> parcel, Type type, JsonSerializationContext context) {
      return context.serialize(parcel.content, content(type));
    }

    @Override
    public Parcel<?> deserialize(JsonElement json, Type type, JsonDeserializationContext context) {
      return new Parcel<Object>(context.deserialize(json, content(type)));
    }

    private static Type content(Type parcel) {
      return ((ParameterizedType) parcel).getActualTypeArguments()[0];
    }
  }

  static void prepare(GsonBuilder builder) {
    builder.registerTypeAdapter(Parcel.class, new ParcelSerializer());
  }

  private static Type parcel(Type content) {
    return TypeToken.getParameterized(Parcel.class, content).getType();
  }

  String write(Gson gson, Object value, Type type) throws IOException {
    return gson.toJson(value, type);
  }

  Object read(Gson gson, String json, Type type) {
    return gson.fromJson(json, type);
  }
}
