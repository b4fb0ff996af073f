package com.google.gson.internal.extend.field;

import com.google.gson.extend.FieldMustBeNull;
import com.google.gson.extend.IgnoredField;
import com.google.gson.extend.NullableField;
import com.google.gson.extend.OptionalField;
import com.google.gson.extend.annotations.Default;
import com.google.gson.extend.annotations.Fallback;
import com.google.gson.extend.annotations.OmitIf;
import com.google.gson.extend.annotations.Required;
import com.google.gson.extend.annotations.SerializeNull;
import com.google.gson.internal.extend.convert.Wrappers;
import com.google.gson.internal.extend.error.Errors;
import com.google.gson.internal.extend.error.Problem;
import com.google.gson.internal.extend.reflect.Types;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/** The one place that refuses annotations and types which make no sense together. */
final class Combinations {
  private Combinations() {}

  static void check(FieldAnnotations annotations, Type type, Errors errors) {
    String clash = find(annotations, type);
    if (clash != null) {
      throw errors.model(Problem.CONFLICT, clash);
    }
  }

  static boolean isAlwaysThere(Type type) {
    return Wrappers.is(type, NullableField.class) || Wrappers.is(type, FieldMustBeNull.class);
  }

  private static @Nullable String find(FieldAnnotations annotations, Type type) {
    boolean ignored = Wrappers.is(type, IgnoredField.class);
    boolean vanishes = ignored || Wrappers.is(type, OptionalField.class);
    String name = Types.raw(type).getSimpleName();
    if (annotations.has(Fallback.class)) {
      return "@Fallback is for a constant of an enum";
    } else if (annotations.repeated != null) {
      return "it has two different @" + annotations.repeated.getSimpleName() + "s";
    } else if (annotations.has(SerializeNull.class) && vanishes) {
      return "@SerializeNull writes a member where " + name + " vanishes";
    }
    if (annotations.has(Required.class)) {
      if (vanishes || isAlwaysThere(type)) {
        return "@Required forbids the absence or null that " + name + " allows";
      } else if (annotations.excludes(false)) {
        return "@Required needs a member that @Exclude does not read";
      } else if (annotations.has(Default.class)) {
        return "@Required forbids the absence that @Default fills";
      } else if (annotations.has(OmitIf.class)) {
        return "@Required needs the member that @OmitIf leaves out";
      }
    }
    Default fallback = annotations.get(Default.class);
    if (fallback != null) {
      if (vanishes || Wrappers.is(type, FieldMustBeNull.class)) {
        return "@Default and " + name + " both say what absence means";
      } else if (isAlwaysThere(type) && fallback.forNull()) {
        return "@Default would replace the null that " + name + " keeps; say forNull = false";
      } else if (annotations.excludes(false)) {
        return "@Default needs a member that @Exclude does not read";
      }
    }
    if (annotations.has(OmitIf.class)) {
      if (ignored || annotations.excludes(true)) {
        return "@OmitIf is on a member that is never written";
      } else if (isAlwaysThere(type) && fallback == null) {
        return "@OmitIf leaves out a member that " + name + " needs";
      }
    }
    return null;
  }
}
