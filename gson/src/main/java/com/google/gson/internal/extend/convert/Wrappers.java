package com.google.gson.internal.extend.convert;

import com.google.gson.extend.IgnoredField;
import com.google.gson.extend.NullableField;
import com.google.gson.extend.OptionalField;
import com.google.gson.internal.GsonTypes;
import com.google.gson.internal.extend.error.Errors;
import com.google.gson.internal.extend.error.Problem;
import com.google.gson.internal.extend.reflect.Optionals;
import com.google.gson.internal.extend.reflect.Types;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The types that say whether a member may be absent or null. */
public final class Wrappers {
  private Wrappers() {}

  public static boolean is(Type type, Class<?> wrapper) {
    return GsonTypes.getRawType(type) == wrapper;
  }

  /** The type of the value in a wrapper or an {@code Optional}. */
  public static Type inside(Type wrapper) {
    Type inside = Types.argument(wrapper, GsonTypes.getRawType(wrapper), 0);
    return inside instanceof TypeVariable && wrapper instanceof Class ? Object.class : inside;
  }

  static boolean isJavaOptional(Type type) {
    return Optionals.isOptional(GsonTypes.getRawType(type));
  }

  /** The type inside a {@link NullableField}, an {@code Optional} or a container; else null. */
  static @Nullable Type content(Type type) {
    if (Types.isSimple(type)) {
      return null;
    }
    return is(type, NullableField.class) || isJavaOptional(type)
        ? inside(type)
        : Types.element(type);
  }

  /** Fails if the type, or what it holds, can vanish: no member stands for it. */
  public static void refuseVanishing(Type type, Errors errors) {
    Set<Type> seen = new HashSet<>();
    for (Type inner = type; inner != null && seen.add(inner); inner = content(inner)) {
      if (is(inner, OptionalField.class) || is(inner, IgnoredField.class)) {
        String name = GsonTypes.getRawType(inner).getSimpleName();
        throw errors.model(
            Problem.CANNOT_VANISH,
            name + " cannot vanish at top level, in a container or inside another wrapper");
      }
    }
  }
}
