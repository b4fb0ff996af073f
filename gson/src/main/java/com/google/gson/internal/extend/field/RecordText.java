package com.google.gson.internal.extend.field;

import com.google.gson.internal.GsonTypes;
import com.google.gson.internal.reflect.ReflectionHelper;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the {@code toString()} that a compiler writes for a record gives away. */
public final class RecordText {
  private RecordText() {}

  /** A component, also of a record inside, that the text shows and the JSON would hide; or null. */
  public static @Nullable Field maskedComponent(Type type) {
    return search(type, new HashSet<Type>());
  }

  private static @Nullable Field search(Type type, Set<Type> seen) {
    Field found = null;
    Class<?> raw = GsonTypes.getRawType(type);
    boolean printed = ReflectionHelper.isRecord(raw) && printsAll(raw);
    if (type instanceof ParameterizedType && (printed || raw.getName().startsWith("java."))) {
      for (Type argument : ((ParameterizedType) type).getActualTypeArguments()) {
        found = found != null ? found : search(argument, seen);
      }
    }
    if (printed && seen.add(raw)) {
      for (Field field : raw.getDeclaredFields()) {
        if (found == null && !Modifier.isStatic(field.getModifiers())) {
          found = FieldAnnotations.of(field).masks() ? field : search(field.getGenericType(), seen);
        }
      }
    }
    return found;
  }

  /** The compiler's method is final, which nobody needs to say in a record. */
  private static boolean printsAll(Class<?> record) {
    try {
      return Modifier.isFinal(record.getMethod("toString").getModifiers());
    } catch (NoSuchMethodException | LinkageError unknown) {
      return true;
    }
  }
}
