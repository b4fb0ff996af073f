package com.google.gson.internal.extend.object;

import com.google.gson.annotations.JsonAdapter;
import com.google.gson.internal.GsonTypes;
import com.google.gson.internal.extend.convert.ValueReader;
import com.google.gson.internal.extend.error.ErrorSink;
import com.google.gson.internal.extend.error.Errors;
import com.google.gson.internal.extend.field.FieldBinding;
import com.google.gson.internal.extend.host.HostAnnotations;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Type;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One field or property: its type, the way to its value, and how that value looks in JSON. */
public class FieldModel {
  /** The field, or the method that takes its place. */
  public final Member source;

  /** Null for a property that has no field. */
  public final @Nullable Field field;

  public final String javaName;

  /** The name under which it is written. */
  public final String name;

  /** With type variables resolved. */
  public final Type type;

  public final Class<?> rawType;
  public final FieldAccess access;

  /** Its features, or null if it has none. */
  public final @Nullable FieldBinding binding;

  // Set before the model of its class is made.

  /** The names of the nested objects in which it stands. */
  public List<String> within = Collections.emptyList();

  /** Null unless it is flattened. */
  public @Nullable String prefix;

  /** The class of a flattened bean. */
  public @Nullable ClassShape<?> flattened;

  public FieldModel(
      Member source,
      @Nullable Field field,
      String javaName,
      String name,
      Type type,
      FieldAccess access,
      @Nullable FieldBinding binding) {
    this.source = source;
    this.field = field;
    this.javaName = javaName;
    this.name = name;
    this.type = type;
    this.rawType = GsonTypes.getRawType(type);
    this.access = access;
    this.binding = binding;
  }

  /** Whether its member stands in its owner's own object, under its name. */
  public final boolean isInPlace() {
    return within.isEmpty() && prefix == null;
  }

  final Errors errors() {
    return Errors.of(source);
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
    return field != null && HostAnnotations.find(field, JsonAdapter.class) != null;
  }
}
