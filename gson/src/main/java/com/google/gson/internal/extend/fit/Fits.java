package com.google.gson.internal.extend.fit;

import com.google.gson.Gson;
import com.google.gson.ReflectionAccessFilter;
import com.google.gson.internal.ConstructorConstructor;
import com.google.gson.internal.extend.error.Fault;
import com.google.gson.internal.extend.reflect.Types;
import com.google.gson.reflect.TypeToken;
import java.lang.reflect.Type;
import java.util.List;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import org.jspecify.annotations.Nullable;

/** The {@link Fit}s of one field: one for each type that its own type leads to. */
public final class Fits {
  /** Reads the types that the field has a form of its own for. */
  public interface OwnForms {
    /** Returns the value of the type that the text stands for, or null if it has no own form. */
    @Nullable Object parse(Object text, Class<?> type) throws Fault;
  }

  final Gson gson;
  final ConstructorConstructor constructors;
  final List<ReflectionAccessFilter> filters;
  final @Nullable OwnForms ownForms;
  private final Fits withoutOwnForms;
  private final ConcurrentMap<TypeToken<?>, Fit> byType = new ConcurrentHashMap<>();

  public Fits(
      Gson gson,
      ConstructorConstructor constructors,
      List<ReflectionAccessFilter> filters,
      @Nullable OwnForms ownForms) {
    this.gson = gson;
    this.constructors = constructors;
    this.filters = filters;
    this.ownForms = ownForms;
    this.withoutOwnForms = ownForms == null ? this : new Fits(gson, constructors, filters, null);
  }

  /** The fits for the fields of a bean, which this field's own forms do not reach. */
  public Fits forOtherFields() {
    return withoutOwnForms;
  }

  public Fit to(Type type) {
    TypeToken<?> token = TypeToken.get(Types.bound(type));
    Fit fit = byType.get(token);
    if (fit == null) {
      fit = new Fit(this, token.getType());
      byType.putIfAbsent(token, fit);
    }
    return fit;
  }
}
