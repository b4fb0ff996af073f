package com.google.gson.internal.extend.fit;

import com.google.gson.ReflectionAccessFilter.FilterResult;
import com.google.gson.extend.NullableField;
import com.google.gson.internal.GsonTypes;
import com.google.gson.internal.ReflectionAccessFilterHelper;
import com.google.gson.internal.extend.reflect.Optionals;
import com.google.gson.internal.extend.reflect.Types;
import com.google.gson.internal.extend.tape.Shapes;
import com.google.gson.internal.extend.tape.Subtree;
import java.lang.reflect.Field;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether a value has a full generic type, so that a list of {@code Long} never lands in a
 * {@code List<Integer>}. One instance serves one check.
 */
final class Conformance {
  private final Fits fits;
  private final @Nullable Fitting run;
  private @Nullable Set<Object> visited;

  /** With a fitting, a typed map of its document does not conform: that is for its adapter. */
  Conformance(Fits fits, @Nullable Fitting run) {
    this.fits = fits;
    this.run = run;
  }

  /** Whether it is {@code Object}, or containers of that, where Gson would round every number. */
  static boolean isUntyped(Type type) {
    Set<Type> seen = new HashSet<>();
    Type inner = type;
    // A class may be a list of itself.
    while (inner != null && Types.raw(inner) != Object.class && seen.add(inner)) {
      inner = Types.element(inner);
    }
    return inner != null && Types.raw(inner) == Object.class;
  }

  boolean holds(@Nullable Object value, Type type) {
    if (value == null) {
      return true;
    }
    Class<?> raw = Types.boxed(type);
    if (!raw.isInstance(value)) {
      return false;
    }
    if (!(type instanceof ParameterizedType || type instanceof GenericArrayType)) {
      return true;
    }
    Type element = Types.element(type);
    if (element != null && Types.isMap(type)) {
      Map<?, ?> map = (Map<?, ?>) value;
      return (!isOfDocument(map) || isUntyped(type))
          && allHold(map.keySet(), Types.key(type))
          && allHold(map.values(), element);
    }
    Collection<?> elements = ContainerType.elementsOf(value);
    if (elements != null && (element != null || raw == Iterable.class)) {
      return allHold(elements, element != null ? element : Types.argument(type, raw, 0));
    }
    if (Optionals.isOptional(raw)) {
      return holds(Optionals.content(value), Types.argument(type, raw, 0));
    }
    return raw == NullableField.class
        ? holds(((NullableField<?>) value).orElse(null), Types.argument(type, raw, 0))
        : fieldsHold(value, type);
  }

  private boolean isOfDocument(Map<?, ?> map) {
    // What a conversion has put into a bean of the right class is its own.
    Subtree document = run == null || visited != null ? null : run.document();
    return document != null && document.find(map) != null;
  }

  private boolean allHold(Collection<?> values, Type type) {
    for (Object value : values) {
      if (value == null ? Shapes.hasOwnNull(Types.raw(type)) : !holds(value, type)) {
        return false;
      }
    }
    return true;
  }

  /** Checks the fields that the type's arguments reach. What is closed to reflection is trusted. */
  private boolean fieldsHold(Object bean, Type type) {
    if (visited == null) {
      visited = Collections.newSetFromMap(new IdentityHashMap<>());
    }
    if (!visited.add(bean)) {
      return true;
    }
    Class<?> raw = GsonTypes.getRawType(type);
    for (Class<?> c = raw; c != null && isOpen(c); c = c.getSuperclass()) {
      for (Field field : c.getDeclaredFields()) {
        Type declared = field.getGenericType();
        Type resolved = GsonTypes.resolve(type, raw, declared);
        if (!resolved.equals(declared) && !holds(valueOf(field, bean), Types.bound(resolved))) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean isOpen(Class<?> type) {
    return !ReflectionAccessFilterHelper.isAnyPlatformType(type)
        && ReflectionAccessFilterHelper.getFilterResult(fits.setup.filters(), type)
            == FilterResult.ALLOW;
  }

  private static @Nullable Object valueOf(Field field, Object bean) {
    try {
      field.setAccessible(true);
      return field.get(bean);
    } catch (IllegalAccessException | RuntimeException inClosedModule) {
      return null;
    }
  }
}
