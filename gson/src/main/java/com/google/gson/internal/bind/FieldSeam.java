package com.google.gson.internal.bind;

import com.google.gson.Gson;
import com.google.gson.TypeAdapter;
import com.google.gson.extend.FieldMustBeNull;
import com.google.gson.extend.IgnoredField;
import com.google.gson.extend.NullableField;
import com.google.gson.extend.OptionalField;
import com.google.gson.internal.GsonTypes;
import com.google.gson.internal.extend.convert.FieldSite;
import com.google.gson.internal.extend.field.FieldAnnotations;
import com.google.gson.internal.extend.field.FieldBinder;
import com.google.gson.internal.extend.field.FieldBinding;
import com.google.gson.internal.extend.field.WrapperAdapters;
import com.google.gson.internal.extend.setup.FieldRegistrations;
import com.google.gson.internal.extend.setup.Setup;
import com.google.gson.internal.reflect.ReflectionHelper;
import com.google.gson.reflect.TypeToken;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/**
 * What the patched {@link ReflectiveTypeAdapterFactory} asks about each field. It sits in Gson's
 * package to reach the adapters that plain fields use, and is small, since every program loads it.
 */
@NullMarked
public final class FieldSeam {
  private FieldSeam() {}

  static boolean excludes(Field field, boolean serialize) {
    return mayBeAnnotated(field) && FieldAnnotations.of(field).excludes(serialize);
  }

  /** Returns the field's binding, or null for a field that is all Gson's. */
  static @Nullable FieldBinding bind(Gson gson, Type owner, Field field, Type type, boolean reads) {
    FieldRegistrations registrations = Setup.of(gson).fields();
    if (registrations == FieldRegistrations.NONE
        && !mentionsWrapper(type)
        && !(mayBeAnnotated(field) && FieldAnnotations.of(field).hasFeatures())) {
      return null;
    }
    return new FieldBinder(new FieldSite(gson, field, owner), registrations, reads).bind(type);
  }

  /** Returns the adapter for a wrapper that is not the type of a field; null for other types. */
  static <T> @Nullable TypeAdapter<T> wrapperAdapter(Gson gson, TypeToken<T> type) {
    return isWrapper(type.getRawType()) ? WrapperAdapters.create(gson, type) : null;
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

  private static boolean isWrapper(Class<?> type) {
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
