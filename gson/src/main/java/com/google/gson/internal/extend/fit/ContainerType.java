package com.google.gson.internal.extend.fit;

import static com.google.gson.internal.extend.expression.arithmetic.ElementAccess.elements;

import com.google.gson.JsonParseException;
import com.google.gson.internal.ConstructorConstructor;
import com.google.gson.internal.GsonTypes;
import com.google.gson.internal.ObjectConstructor;
import com.google.gson.internal.extend.error.Fault;
import com.google.gson.internal.extend.error.Problem;
import com.google.gson.internal.extend.reflect.Types;
import com.google.gson.internal.extend.tape.Place;
import com.google.gson.internal.extend.tape.Shapes;
import com.google.gson.internal.extend.tape.Subtree;
import com.google.gson.reflect.TypeToken;
import java.io.IOException;
import java.lang.reflect.Array;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One declared type of array, collection or map, whose class is chosen as Gson chooses it. */
public final class ContainerType {
  private static final int MAX_ERRORS = 100;

  private final Class<?> raw;
  private final Type elementType;
  private final @Nullable Type keyType;
  private final ObjectConstructor<?> constructor;

  public ContainerType(Type type, ConstructorConstructor constructors) {
    this.raw = GsonTypes.getRawType(type);
    this.elementType =
        Types.isMap(type)
            ? GsonTypes.getMapKeyAndValueTypes(type, raw)[1]
            : raw.isArray()
                ? GsonTypes.getArrayComponentType(Types.bound(type))
                : GsonTypes.getCollectionElementType(type, raw);
    this.keyType = Types.isMap(type) ? Types.key(type) : null;
    this.constructor = constructors.get(TypeToken.get(type), false);
  }

  static boolean isContainer(Object value) {
    return value instanceof Map || value instanceof Collection || value.getClass().isArray();
  }

  /** The elements of an array or collection; null for any other value. */
  public static @Nullable Collection<?> elementsOf(Object value) {
    return value instanceof Collection || value.getClass().isArray() ? elements(value) : null;
  }

  /** Notices an unknown enum name and the like behind an adapter that reads the parts itself. */
  static boolean gainsNulls(Object before, Object after) {
    return isContainer(before)
        && isContainer(after)
        && (before instanceof Map) == (after instanceof Map)
        && nulls(after) > nulls(before);
  }

  private static int nulls(Object container) {
    Collection<?> parts =
        container instanceof Map ? ((Map<?, ?>) container).values() : elements(container);
    int count = 0;
    for (Object part : parts) {
      count += Shapes.unwrap(part) == null ? 1 : 0;
    }
    return count;
  }

  /** Fits the elements, which are those of the array if there is one. */
  Object ofElements(
      Collection<?> elements, @Nullable Subtree array, Fits fits, Place place, Fitting run)
      throws Fault, IOException {
    List<@Nullable Object> fitted = fitAll(elements, null, array, fits.to(elementType), place, run);
    try {
      return sequence(fitted);
    } catch (Fault fault) {
      if (array != null) {
        run.noteFault(Place.at(array.place().path() + fault.pathSuffix()));
      }
      throw fault;
    }
  }

  /** Fits the entries, or those of the origin if there is one. */
  Object ofEntries(
      Map<?, ?> entries,
      @Nullable Subtree origin,
      boolean untyped,
      Fits fits,
      Place place,
      Fitting run)
      throws Fault, IOException {
    // A repeated key is an error in a typed map, as in Gson.
    Subtree object = untyped ? null : origin;
    List<?> keys = object == null ? new ArrayList<>(entries.keySet()) : object.names();
    Collection<?> parts = object == null ? entries.values() : object.values();
    List<@Nullable Object> values = fitAll(parts, keys, object, fits.to(elementType), place, run);
    Fit keyFit = fits.to(Objects.requireNonNull(keyType));
    Map<@Nullable Object, @Nullable Object> map = newMap();
    for (Object key : keys) {
      try {
        put(map, key == null ? null : keyFit.applyToKey(key, place, run), values.get(map.size()));
      } catch (Fault fault) {
        if (origin != null) {
          run.noteFault(origin.place().part(String.valueOf(key), 0, false));
        }
        throw fault.in("entry [" + map.size() + "]");
      }
    }
    return map;
  }

  /** In strict reading, the errors of further objects of the document go with the first. */
  private static List<@Nullable Object> fitAll(
      Collection<?> parts,
      @Nullable List<?> keys,
      @Nullable Subtree origin,
      Fit fit,
      Place place,
      Fitting run)
      throws Fault, IOException {
    List<@Nullable Object> fitted = new ArrayList<>(parts.size());
    JsonParseException first = null;
    int errors = 0;
    for (Object part : parts) {
      int index = fitted.size();
      Object value = null;
      String name = keys == null ? null : String.valueOf(keys.get(index));
      Place at = (origin == null ? place : origin.place()).part(name, index, origin == null);
      try {
        value = fit.apply(part, at, run);
      } catch (Fault fault) {
        if (first == null) {
          run.noteFault(at);
          throw keys == null ? at.locate(fault) : fault.in("entry [" + index + "]");
        }
      } catch (JsonParseException e) {
        if (first == null) {
          first = e;
        } else {
          first.addSuppressed(e);
        }
        if (!run.isStrict() || ++errors == MAX_ERRORS) {
          break;
        }
      }
      fitted.add(value);
    }
    if (first != null) {
      throw first;
    }
    return fitted;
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
