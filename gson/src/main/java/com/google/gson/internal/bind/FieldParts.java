package com.google.gson.internal.bind;

import com.google.gson.TypeAdapter;
import com.google.gson.reflect.TypeToken;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.List;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/**
 * The superclass of Gson's {@code BoundField}: what that is made of, for the model of its class.
 */
@NullMarked
@SuppressWarnings("NullAway.Init") // Each subclass sets them as it is constructed.
abstract class FieldParts {
  Type type;
  @Nullable Method recordAccessor;
  boolean checksAccess;

  // Unset for a field with features.
  TypeAdapter<Object> declaredAdapter;
  TypeAdapter<Object> writeAdapter;

  /** Whether it has no feature and no adapter of its own. */
  boolean plain;

  final void describe(
      TypeToken<?> fieldType,
      @Nullable Method accessor,
      boolean checked,
      TypeAdapter<Object> declared,
      TypeAdapter<Object> writing,
      boolean annotated) {
    type = fieldType.getType();
    recordAccessor = accessor;
    checksAccess = checked;
    declaredAdapter = declared;
    writeAdapter = writing;
    plain = !annotated;
  }

  /**
   * The keys in Gson's maps for a field of these names. One that stands elsewhere in the JSON has a
   * key that clashes with none, and its model checks the real names.
   */
  List<String> keys(List<String> own) {
    return own;
  }
}
