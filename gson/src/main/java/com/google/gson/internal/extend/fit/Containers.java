package com.google.gson.internal.extend.fit;

import static com.google.gson.internal.extend.expression.arithmetic.Containers.elements;

import com.google.gson.internal.ConstructorConstructor;
import com.google.gson.internal.GsonTypes;
import com.google.gson.internal.ObjectConstructor;
import com.google.gson.internal.extend.error.Fault;
import com.google.gson.internal.extend.error.Problem;
import com.google.gson.internal.extend.reflect.Types;
import com.google.gson.reflect.TypeToken;
import java.lang.reflect.Array;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Builds arrays, collections or maps of one declared type, choosing the class as Gson does. */
public final class Containers {
  private final Class<?> raw;
  private final ObjectConstructor<?> constructor;

  public Containers(Type type, ConstructorConstructor constructors) {
    this.raw = GsonTypes.getRawType(type);
    this.constructor = constructors.get(TypeToken.get(type), false);
  }

  static boolean isContainer(Object value) {
    return value instanceof Map || value instanceof Collection || value.getClass().isArray();
  }

  /** The elements of an array or collection; null for any other value. */
  public static @Nullable Collection<?> elementsOf(Object value) {
    return value instanceof Collection || value.getClass().isArray() ? elements(value) : null;
  }

  /** Returns an array or collection of the elements, which have the right type. */
  public Object sequence(List<@Nullable Object> elements) throws Fault {
    int index = 0;
    try {
      if (raw.isArray()) {
        Object array = Array.newInstance(raw.getComponentType(), elements.size());
        for (; index < elements.size(); index++) {
          Array.set(array, index, elements.get(index));
        }
        return array;
      }
      Collection<@Nullable Object> collection = construct();
      for (; index < elements.size(); index++) {
        collection.add(elements.get(index));
      }
      return collection;
    } catch (RuntimeException e) {
      throw refused(elements.get(index), e).inElement(index);
    }
  }

  public Map<@Nullable Object, @Nullable Object> newMap() throws Fault {
    return construct();
  }

  /** Adds an entry whose key is new. */
  public void put(
      Map<@Nullable Object, @Nullable Object> map, @Nullable Object key, @Nullable Object value)
      throws Fault {
    try {
      if (map.containsKey(key)) {
        throw new Fault(Problem.DUPLICATE_KEY, "duplicate key: an earlier entry has the same one");
      }
      map.put(key, value);
    } catch (RuntimeException e) {
      throw refused(key == null ? null : value, e);
    }
  }

  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // The caller knows the kind.
  private <C> C construct() throws Fault {
    try {
      return (C) constructor.construct();
    } catch (RuntimeException e) {
      String detail = "Gson cannot construct " + raw.getName() + " without an InstanceCreator";
      throw new Fault(Problem.DOES_NOT_FIT, detail, e);
    }
  }

  private Fault refused(@Nullable Object value, RuntimeException cause) {
    String what = value == null ? "null" : "the value";
    return new Fault(Problem.DOES_NOT_FIT, Types.name(raw) + " does not take " + what, cause);
  }
}
