package com.google.gson.internal.bind;

import com.google.gson.JsonObject;
import com.google.gson.extend.annotations.Flatten;
import com.google.gson.internal.GsonTypes;
import com.google.gson.internal.extend.convert.FieldSite;
import com.google.gson.internal.extend.error.Problem;
import com.google.gson.internal.extend.field.Accessors;
import com.google.gson.internal.extend.field.FieldAnnotations;
import com.google.gson.internal.extend.field.PropertyNames;
import com.google.gson.internal.extend.object.ClassShape;
import com.google.gson.internal.extend.object.ObjectModel;
import com.google.gson.internal.extend.reflect.Lineage;
import com.google.gson.internal.extend.reflect.Types;
import com.google.gson.reflect.TypeToken;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/** Finds out whether a field can be flattened, and into what. */
@NullMarked
final class Flattening {
  /** Past this, the types can only be growing without end. */
  private static final int MAX_DEPTH = 32;

  private Flattening() {}

  /** Returns the shape of the field's bean, or null for a map. */
  static @Nullable ClassShape<?> shapeOf(FieldSite site) {
    Type type = Types.bound(site.type);
    Class<?> raw = Types.raw(type);
    if (raw == JsonObject.class) {
      return null;
    } else if (Types.isMap(type)) {
      if (Types.raw(Types.key(type)) != String.class) {
        throw site.errors.model(Problem.MISPLACED, "@Flatten needs a map whose keys are strings");
      } else if (Reflected.isClaimed(site.gson, TypeToken.get(type), true)) {
        throw site.errors.model(
            Problem.CONFLICT,
            "@Flatten and the adapter for " + Types.name(type) + " both decide how it looks");
      }
      return null;
    }
    if (containsItself(type, 0)) {
      throw site.errors.model(
          Problem.MISPLACED, "@Flatten leads to a class that contains itself, which has no end");
    }
    ObjectModel<?> model =
        Modifier.isAbstract(raw.getModifiers())
            ? null
            : Reflected.modelOf(site.gson, TypeToken.get(type));
    if (model == null) {
      throw site.errors.model(
          Problem.MISPLACED,
          "@Flatten needs a Map<String, V>, a JsonObject, or a concrete class without an adapter of its own, not "
              + Types.name(type));
    }
    PropertyNames.addHidden(raw, site.setup, model.shape.hidden);
    return model.shape;
  }

  private static boolean containsItself(Type type, int depth) {
    if (depth > MAX_DEPTH) {
      return true;
    }
    for (Class<?> each : Lineage.of(Types.raw(type))) {
      for (Field field : each.getDeclaredFields()) {
        if (FieldAnnotations.of(field).has(Flatten.class)
            && containsItself(
                GsonTypes.resolve(type, Types.raw(type), field.getGenericType()), depth + 1)) {
          return true;
        }
      }
      for (Method method : Lineage.methodsOf(each)) {
        if (FieldAnnotations.of(method).has(Flatten.class)
            && containsItself(Accessors.typeOf(method, type), depth + 1)) {
          return true;
        }
      }
    }
    return false;
  }
}
