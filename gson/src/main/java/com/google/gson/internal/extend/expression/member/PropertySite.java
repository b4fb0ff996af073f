package com.google.gson.internal.extend.expression.member;

import com.google.gson.internal.extend.expression.ExpressionException;
import com.google.gson.internal.extend.expression.Mistakes;
import com.google.gson.internal.extend.expression.Reach;
import com.google.gson.internal.extend.expression.arithmetic.BigCalls;
import com.google.gson.internal.extend.expression.arithmetic.ElementAccess;
import com.google.gson.internal.extend.reflect.Proxies;
import com.google.gson.internal.extend.reflect.Types;
import com.google.gson.internal.extend.setup.LazyValues;
import java.lang.reflect.Type;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One {@code a.b} in an expression. It is looked up for each runtime class of {@code a}. */
public final class PropertySite {
  private final Access access;
  private final String name;
  private final ClassCache<Readout> cache;

  public PropertySite(Access access, String name) {
    this.access = access;
    this.name = name;
    this.cache = new ClassCache<>(access);
  }

  public boolean existsIn(Class<?> type) {
    return Types.isMap(type) || Readout.find(access, type, name) != null;
  }

  /**
   * Checks, before any data, that the target has the property.
   *
   * @return the type of its value
   */
  public Type check(Type target) {
    return Types.isMap(target)
        ? StaticTypes.indexed(target)
        : StaticTypes.resolve(target, property(Types.boxed(target)).type);
  }

  /** The type of its value, or {@code Object} if the target's type does not offer it. */
  public Type infer(Type target) {
    Reach.note("property", target, name);
    try {
      return existsIn(Types.boxed(target)) ? check(target) : Object.class;
    } catch (ExpressionException closed) {
      return Object.class;
    }
  }

  public @Nullable Object get(Object target) throws Exception {
    Object id = LazyValues.touch(target, name);
    return id != null ? id : LazyValues.hold(read(target));
  }

  private @Nullable Object read(Object target) throws Exception {
    if (target instanceof Map) {
      return ElementAccess.get(target, name);
    }
    if (target instanceof Number) {
      BigCalls.checkExponent(BigCalls.checked(target), name);
    }
    Readout known = cache.get(target.getClass(), ClassCache.NO_ARGUMENTS);
    if (known != null) {
      return known.get(target);
    }
    // A proxy extends the association's declared class, and its entity may have more.
    Object holder = existsIn(target.getClass()) ? target : Proxies.entityOf(target);
    return property(holder.getClass()).get(holder);
  }

  private Readout property(Class<?> type) {
    Readout property = cache.get(type, ClassCache.NO_ARGUMENTS);
    if (property == null) {
      property = Readout.find(access, type, name);
      if (property == null) {
        throw Mistakes.noMember(type, "member", name, Members.propertyNames(type, false));
      }
      cache.put(type, new Class<?>[0], property);
    }
    return property;
  }
}
