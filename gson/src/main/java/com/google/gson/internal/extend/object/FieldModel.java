package com.google.gson.internal.extend.object;

import com.google.gson.annotations.JsonAdapter;
import com.google.gson.internal.GsonTypes;
import com.google.gson.internal.extend.convert.ValueReader;
import com.google.gson.internal.extend.error.ErrorSink;
import com.google.gson.internal.extend.field.FieldBinding;
import com.google.gson.internal.extend.host.HostAnnotations;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Type;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One field of a class: its type, the way to its value, and how that value looks in JSON. */
public class FieldModel {
  public final Field field;

  /** The name under which it is written. */
  public final String name;

  /** With type variables resolved. */
  public final Type type;

  public final Class<?> rawType;
  public final FieldAccess access;

  /** Its features, or null if it has none. */
  public final @Nullable FieldBinding binding;

  public FieldModel(
      Field field, String name, Type type, FieldAccess access, @Nullable FieldBinding binding) {
    this.field = field;
    this.name = name;
    this.type = type;
    this.rawType = GsonTypes.getRawType(type);
    this.access = access;
    this.binding = binding;
  }

  /** Writes the member under this name, unless it vanishes. */
  public void write(JsonWriter out, String as, Object owner)
      throws IOException, IllegalAccessException {
    Objects.requireNonNull(binding).write(out, as, access.get(owner), owner);
  }

  /** See {@link ValueReader#read}. */
  public @Nullable Object read(JsonReader in, ErrorSink handler) throws IOException {
    return Objects.requireNonNull(binding).read(in, handler);
  }

  /**
   * Reads into the object in the making by Gson's own code, and returns true, if the field is all
   * Gson's. Otherwise it consumes nothing.
   */
  public boolean readAsGson(JsonReader in, Object target)
      throws IOException, IllegalAccessException {
    return false;
  }

  /** Whether it has {@code @JsonAdapter}. */
  public final boolean hasOwnAdapter() {
    return HostAnnotations.find(field, JsonAdapter.class) != null;
  }
}
