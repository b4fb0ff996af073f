package com.google.gson.internal.extend.convert;

import com.google.gson.internal.extend.error.Fault;
import com.google.gson.internal.extend.error.Problem;
import com.google.gson.internal.extend.reflect.Types;
import com.google.gson.internal.extend.setup.LazyValues;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/** The condition of an {@code @OmitIf}. */
public final class OmitRule {
  private final Conversion condition;
  private final @Nullable LazyValues lazy;

  /** The type is that of the value inside any wrapper. */
  public OmitRule(FieldSite site, String source, Type type) {
    condition = Conversion.compile(site, "@OmitIf", source, type, false);
    lazy = LazyValues.of(site.gson);
    Type result = condition.resultType();
    if (result != null && !Types.boxed(result).isAssignableFrom(Boolean.class)) {
      throw condition.errors.model(
          Problem.BAD_EXPRESSION, "it gives " + Types.name(result) + ", not a boolean");
    }
  }

  public boolean holds(@Nullable Object value, Object owner) {
    return lazy == null ? test(value, owner) : LazyWriter.omits(lazy, this, value, owner);
  }

  boolean test(@Nullable Object value, Object owner) {
    try {
      if (value == null && !condition.takesNull) {
        return false;
      }
      Object result = condition.apply(value, owner);
      if (!(result instanceof Boolean)) {
        throw new Fault(Problem.CONVERSION_FAILED, "its result is no boolean");
      }
      return (Boolean) result;
    } catch (Fault fault) {
      throw condition.errors.writing(fault);
    }
  }
}
