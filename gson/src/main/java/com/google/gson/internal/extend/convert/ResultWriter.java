package com.google.gson.internal.extend.convert;

import com.google.gson.Gson;
import com.google.gson.JsonIOException;
import com.google.gson.JsonParseException;
import com.google.gson.TypeAdapter;
import com.google.gson.internal.LazilyParsedNumber;
import com.google.gson.internal.extend.error.Errors;
import com.google.gson.internal.extend.error.Fault;
import com.google.gson.internal.extend.error.Problem;
import com.google.gson.internal.extend.fit.Numerals;
import com.google.gson.internal.extend.fit.Routes;
import com.google.gson.internal.extend.reflect.Types;
import com.google.gson.internal.extend.setup.Delegates;
import com.google.gson.internal.reflect.ReflectionHelper;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Writes a conversion's result with the adapter for its runtime class. */
final class ResultWriter implements ValueWriter, Leaves.Replacement {
  private final Gson gson;
  private final Errors errors;
  private final @Nullable Dates dates;
  // Most conversions always give the same class. Racy, but an entry is immutable.
  private @Nullable Known last;

  ResultWriter(Gson gson, Errors errors, @Nullable Dates dates) {
    this.gson = gson;
    this.errors = errors;
    this.dates = dates;
  }

  @Override
  public void write(JsonWriter out, @Nullable Object value, @Nullable Object owner)
      throws IOException {
    if (value == null) {
      out.nullValue();
      return;
    }
    try {
      Object result = value instanceof String ? value : Leaves.replace(value, this);
      Known known = last;
      if (known == null || known.type != result.getClass()) {
        last = known = lookUp(result);
      }
      known.adapter.write(out, result);
    } catch (Fault fault) {
      throw errors.writing(fault);
    } catch (RuntimeException e) {
      if (isPassedOn(e)) {
        throw e;
      }
      String adapter = "the adapter for " + Types.name(value.getClass());
      throw errors.writing(Fault.thrown(Problem.UNWRITABLE, adapter, e));
    }
  }

  @Override
  public boolean enters(Object container) {
    // An adapter of the user's own for a container matters more than an exponent inside it.
    return dates != null || Routes.isGsonsContainer(Delegates.writer(gson, container.getClass()));
  }

  @Override
  public Object of(Object value) throws Fault {
    String digits =
        value instanceof BigDecimal ? Numerals.withoutExponent((BigDecimal) value) : null;
    if (digits != null
        && Routes.isGsons(Delegates.writer(gson, BigDecimal.class), BigDecimal.class)) {
      return new LazilyParsedNumber(digits);
    }
    return dates == null ? value : dates.formatIfDate(value);
  }

  /** Whether it is a failure of the stream, or of an adapter that has said where it failed. */
  private static boolean isPassedOn(RuntimeException e) {
    return e instanceof JsonIOException
        ? e.getCause() instanceof IOException
        : e instanceof JsonParseException;
  }

  @SuppressWarnings("unchecked") // The adapter is only given values of its class.
  private Known lookUp(Object result) throws Fault {
    Class<?> type = result.getClass();
    TypeAdapter<Object> adapter = (TypeAdapter<Object>) gson.getAdapter(type);
    if (ReflectionHelper.isAnonymousOrNonStaticLocal(type)
        && adapter.toJsonTree(result).isJsonNull()) {
      throw new Fault(Problem.UNWRITABLE, "Gson would write an anonymous or local class as null");
    }
    return new Known(type, adapter);
  }

  private static final class Known {
    final Class<?> type;
    final TypeAdapter<Object> adapter;

    Known(Class<?> type, TypeAdapter<Object> adapter) {
      this.type = type;
      this.adapter = adapter;
    }
  }
}
