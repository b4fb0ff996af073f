package com.google.gson.internal.extend.field;

import com.google.gson.extend.FieldConverter;
import com.google.gson.extend.annotations.Convert;
import com.google.gson.extend.annotations.OmitIf;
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
  public static @Nullable Field maskedComponent(Class<?> type) {
    return ReflectionHelper.isRecord(type) ? search(type, new HashSet<Type>()) : null;
  }

  private static @Nullable Field search(Type type, Set<Type> seen) {
    Field found = null;
    if (type instanceof ParameterizedType) {
      for (Type argument : ((ParameterizedType) type).getActualTypeArguments()) {
        found = found != null ? found : search(argument, seen);
      }
    }
    Class<?> raw = GsonTypes.getRawType(type);
    if (ReflectionHelper.isRecord(raw) && seen.add(raw) && printsAll(raw)) {
      for (Field field : raw.getDeclaredFields()) {
        if (found == null && !Modifier.isStatic(field.getModifiers())) {
          found = masks(FieldAnnotations.of(field)) ? field : search(field.getGenericType(), seen);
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

  private static boolean masks(FieldAnnotations annotations) {
    boolean masks = annotations.excludes(true) || annotations.has(OmitIf.class);
    for (Convert convert : annotations.converts) {
      masks |=
          convert.using() != FieldConverter.class
              || !(convert.toJsonExpression() + convert.toJsonConvertor() + convert.table())
                  .isEmpty();
    }
    return masks;
  }
}
