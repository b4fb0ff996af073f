package com.google.gson.internal.bind;

import com.google.gson.Gson;
import com.google.gson.TypeAdapter;
import com.google.gson.annotations.SerializedName;
import com.google.gson.extend.FieldMustBeNull;
import com.google.gson.extend.IgnoredField;
import com.google.gson.extend.NullableField;
import com.google.gson.extend.OptionalField;
import com.google.gson.internal.GsonTypes;
import com.google.gson.internal.bind.ReflectiveTypeAdapterFactory.BoundField;
import com.google.gson.internal.extend.error.Errors;
import com.google.gson.internal.extend.field.FieldAnnotations;
import com.google.gson.internal.extend.field.WrapperAdapters;
import com.google.gson.internal.extend.host.HostAnnotations;
import com.google.gson.internal.extend.object.ClassShape;
import com.google.gson.internal.extend.setup.FieldRegistrations;
import com.google.gson.internal.extend.setup.Setup;
import com.google.gson.internal.reflect.ReflectionHelper;
import com.google.gson.reflect.TypeToken;
import java.lang.annotation.Annotation;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Objects;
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
  final Class<?> raw;

  /** Whether the class has a feature that Gson's own loop cannot serve. */
  boolean needsModel;

  private Features.@Nullable OfClass binder;
  private @Nullable Boolean concernsEveryField;

  FieldSeam(Gson gson, TypeToken<?> owner) {
    this.gson = gson;
    this.owner = owner;
    this.raw = owner.getRawType();
  }

  <T> TypeAdapter<T> wrapperAdapter(TypeToken<T> type) {
    Features features = Features.find();
    if (features != null) {
      return features.wrapperAdapter(gson, type);
    } else if (raw != NullableField.class) {
      throw Features.removed(new Errors(type.toString()));
    }
    return WrapperAdapters.bareNullable(gson, type);
  }

  static boolean excludes(Field field, boolean serialize) {
    return mayBeAnnotated(field) && FieldAnnotations.of(field).excludes(serialize);
  }

  /** Returns null for a field that is all Gson's. */
  @Nullable BoundField bind(
      Field field,
      @Nullable Method accessor,
      List<String> names,
      Type type,
      boolean writes,
      boolean reads,
      boolean checked) {
    Class<?> held = GsonTypes.getRawType(type);
    needsModel |=
        held.getName().startsWith("java.util.Optional") && ClassShape.emptyOf(gson, held) != null;
    HostAnnotations.refuseWrapper(held, field);
    boolean featured =
        isWrapper(held) || (mayBeAnnotated(field) && FieldAnnotations.of(field).hasFeatures());
    if (!featured && !concernsEveryField() && !mentionsWrapper(type)) {
      return null;
    } else if (Features.find() == null) {
      if (featured) {
        throw Features.removed(Errors.of(field));
      }
      // Inside a container, a NullableField has an adapter of its own.
      return null;
    }
    return binder()
        .bind(new ReflectiveAccess(field, accessor, checked), names, type, writes, reads);
  }

  /** Called when all fields are bound. Returns whether the model must be made now, to check it. */
  boolean finish() {
    return (binder != null || concernsEveryField()) && binder().finish();
  }

  /** Adds to the fields what the class as a whole says. */
  void complete(ClassShape<?> shape) {
    if (binder != null) {
      binder.complete(shape);
    }
  }

  private Features.OfClass binder() {
    if (binder == null) {
      binder = Objects.requireNonNull(Features.find()).of(this);
    }
    return binder;
  }

  private boolean concernsEveryField() {
    if (concernsEveryField == null) {
      concernsEveryField =
          Setup.of(gson).fields() != FieldRegistrations.NONE
              || (isAnnotated(raw) && Features.forClass(raw) != null);
    }
    return concernsEveryField;
  }

  /** Whether the class, a parent or one of their methods has an annotation that could be ours. */
  static boolean isAnnotated(@Nullable Class<?> type) {
    if (type == null
        || type.getName().startsWith("java.")
        || type.getName().startsWith("android.")) {
      return false;
    } else if (HostAnnotations.declared(type).length > 0 || isAnnotated(type.getSuperclass())) {
      return true;
    }
    for (Class<?> parent : type.getInterfaces()) {
      if (isAnnotated(parent)) {
        return true;
      }
    }
    try {
      for (Method method : type.getDeclaredMethods()) {
        for (Annotation annotation : HostAnnotations.declared(method)) {
          if (!(annotation instanceof SerializedName || annotation instanceof Deprecated)) {
            return true;
          }
        }
      }
      return false;
    } catch (LinkageError missingClass) {
      return true;
    }
  }

  private static boolean mayBeAnnotated(Field field) {
    return HostAnnotations.declared(field).length > 0
        || ReflectionHelper.isRecord(field.getDeclaringClass());
  }

  static boolean mentionsWrapper(Type type) {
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
