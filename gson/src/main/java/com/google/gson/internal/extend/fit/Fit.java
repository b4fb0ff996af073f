package com.google.gson.internal.extend.fit;

import com.google.gson.internal.extend.error.Fault;
import com.google.gson.internal.extend.reflect.Types;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/**
 * Makes a value one of a given type. A value of that type stays as it is; any other goes the way of
 * the type's adapter, which is not looked up before that.
 */
public final class Fit {
  /** Turns a value that lacks the type into one that has it. */
  interface Route {
    Object take(Object value, Place place) throws Fault;
  }

  private final Fits fits;
  private final Type type;
  private final Class<?> boxed;
  private final boolean generic;
  private volatile @Nullable Route route;

  Fit(Fits fits, Type type) {
    this.fits = fits;
    this.type = type;
    this.boxed = Types.boxed(type);
    this.generic = type instanceof ParameterizedType || type instanceof GenericArrayType;
  }

  /** Whether the value has the type already. */
  public boolean holds(Object value) {
    return generic ? new Conformance(fits.filters).holds(value, type) : boxed.isInstance(value);
  }

  /** Returns the value as one of the type. Nothing turns into null, and no digit is lost. */
  public Object apply(Object value, Place place) throws Fault {
    if (holds(value)) {
      return value;
    }
    Object own = fits.ownForms == null ? null : fits.ownForms.parse(value, boxed);
    if (own != null) {
      return own;
    }
    Route known = route;
    if (known == null) {
      route = known = Routes.to(fits, type);
    }
    return known.take(value, place);
  }

  /** Like {@link #apply}, for a map's key: a number or boolean may be a string there. */
  public Object applyToKey(Object key, Place place) throws Fault {
    return key instanceof String && Scalars.covers(boxed)
        ? Scalars.fit(key, boxed)
        : apply(key, place);
  }
}
