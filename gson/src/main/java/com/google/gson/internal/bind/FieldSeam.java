package com.google.gson.internal.bind;

import com.google.gson.Gson;
import com.google.gson.TypeAdapter;
import com.google.gson.extend.FieldMustBeNull;
import com.google.gson.extend.IgnoredField;
import com.google.gson.extend.NullableField;
import com.google.gson.extend.OptionalField;
import com.google.gson.internal.GsonTypes;
import com.google.gson.internal.bind.ReflectiveTypeAdapterFactory.BoundField;
import com.google.gson.internal.extend.field.FieldAnnotations;
import com.google.gson.internal.extend.field.WrapperAdapters;
import com.google.gson.internal.extend.object.ModelBuilder;
import com.google.gson.internal.extend.setup.FieldRegistrations;
import com.google.gson.internal.extend.setup.Setup;
import com.google.gson.internal.reflect.ReflectionHelper;
import com.google.gson.reflect.TypeToken;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/**
 * What the patched {@link ReflectiveTypeAdapterFactory} asks about the fields of one class. It is
 * small, and loads little else, since every program loads it.
 */
@NullMarked
final class FieldSeam {
  final Gson gson;
  final TypeToken<?> owner;

  /** Whether the class has a feature that Gson's own loop cannot serve. */
  boolean needsModel;

  FieldSeam(Gson gson, TypeToken<?> owner) {
    this.gson = gson;
    this.owner = owner;
  }

  <T> TypeAdapter<T> wrapperAdapter(TypeToken<T> type) {
    return WrapperAdapters.create(gson, type);
  }

  static boolean excludes(Field field, boolean serialize) {
    return mayBeAnnotated(field) && FieldAnnotations.of(field).excludes(serialize);
  }

  /** Returns null for a field that is all Gson's. */
  @Nullable BoundField bind(
      Field field,
      @Nullable Method accessor,
      String name,
      Type type,
      boolean reads,
      boolean checked) {
    Class<?> raw = GsonTypes.getRawType(type);
    needsModel |=
        raw.getName().startsWith("java.util.Optional") && ModelBuilder.emptyOf(gson, raw) != null;
    if (Setup.of(gson).fields() == FieldRegistrations.NONE
        && !mentionsWrapper(type)
        && !(mayBeAnnotated(field) && FieldAnnotations.of(field).hasFeatures())) {
      return null;
    }
    return FeaturedField.of(this, field, accessor, name, type, reads, checked);
  }

  private static boolean mayBeAnnotated(Field field) {
    return field.getDeclaredAnnotations().length > 0
        || ReflectionHelper.isRecord(field.getDeclaringClass());
  }

  private static boolean mentionsWrapper(Type type) {
    if (type instanceof ParameterizedType) {
      for (Type argument : ((ParameterizedType) type).getActualTypeArguments()) {
        if (mentionsWrapper(argument)) {
          return true;
        }
      }
    }
    Class<?> raw = GsonTypes.getRawType(type);
    return isWrapper(raw.isArray() ? raw.getComponentType() : raw);
  }

  static boolean isWrapper(Class<?> type) {
    // The first tests spare most programs the loading of the four classes.
    return Modifier.isFinal(type.getModifiers())
        && !type.isPrimitive()
        && !type.getName().startsWith("java.")
        && (type == OptionalField.class
            || type == NullableField.class
            || type == FieldMustBeNull.class
            || type == IgnoredField.class);
  }
}
