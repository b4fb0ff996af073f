package com.google.gson.internal.extend.setup;

import com.google.gson.extend.FieldAdapterFactory;
import com.google.gson.extend.FieldConverter;
import com.google.gson.internal.extend.error.Errors;
import com.google.gson.internal.extend.error.Problem;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The field converters, adapter factories and switches for objects of a {@code GsonBuilder}.
 * Immutable.
 */
public final class FieldRegistrations {
  public static final FieldRegistrations NONE =
      new FieldRegistrations(Collections.emptyList(), Collections.emptyList(), 0);

  public static final int PREFER_ACCESSORS = 1;
  public static final int IGNORE_NAME_CASE = 2;
  public static final int REJECT_UNKNOWN_MEMBERS = 4;

  private final int switches;
  private final List<Registered> converters;
  public final List<FieldAdapterFactory> factories;

  private FieldRegistrations(
      List<Registered> converters, List<FieldAdapterFactory> factories, int switches) {
    this.switches = switches;
    this.converters = converters;
    this.factories = factories;
  }

  public FieldRegistrations with(Class<?> owner, String field, FieldConverter<?, ?> converter) {
    Objects.requireNonNull(owner, "owner must not be null");
    Objects.requireNonNull(field, "field must not be null");
    Objects.requireNonNull(converter, "converter must not be null");
    Registered registered = new Registered(owner, find(owner, field), converter);
    Setup.keepFeatures();
    return new FieldRegistrations(plus(converters, registered), factories, switches);
  }

  public FieldRegistrations with(FieldAdapterFactory factory) {
    Objects.requireNonNull(factory, "factory must not be null");
    Setup.keepFeatures();
    return new FieldRegistrations(converters, plus(factories, factory), switches);
  }

  /** Turns on one of the switches above. */
  public FieldRegistrations with(int option) {
    Setup.keepFeatures();
    return new FieldRegistrations(converters, factories, switches | option);
  }

  public boolean has(int option) {
    return (switches & option) != 0;
  }

  /** The converter registered for the nearest class at or above the owner; of those, the last. */
  public @Nullable FieldConverter<?, ?> converter(Class<?> owner, Field field) {
    Registered best = null;
    for (Registered candidate : converters) {
      if (candidate.field.equals(field)
          && candidate.owner.isAssignableFrom(owner)
          && (best == null || best.owner.isAssignableFrom(candidate.owner))) {
        best = candidate;
      }
    }
    return best == null ? null : best.converter;
  }

  /** The subclasses of the owner for which a converter of this field is registered. */
  public List<Class<?>> ownersBelow(Class<?> owner, Field field) {
    List<Class<?>> below = new ArrayList<>();
    for (Registered candidate : converters) {
      if (candidate.field.equals(field)
          && candidate.owner != owner
          && owner.isAssignableFrom(candidate.owner)) {
        below.add(candidate.owner);
      }
    }
    return below;
  }

  private static Field find(Class<?> owner, String name) {
    List<String> known = new ArrayList<>();
    for (Class<?> type = owner; type != null; type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        if (field.getName().equals(name)) {
          return field;
        } else if (!field.isSynthetic() && !Modifier.isStatic(field.getModifiers())) {
          known.add(field.getName());
        }
      }
    }
    throw new Errors("field " + owner.getName() + "." + name)
        .model(Problem.UNKNOWN_FIELD, "there is no such field; the class has " + known);
  }

  private static <T> List<T> plus(List<T> list, T element) {
    List<T> longer = new ArrayList<>(list);
    longer.add(element);
    return longer;
  }

  private static final class Registered {
    final Class<?> owner;
    final Field field;
    final FieldConverter<?, ?> converter;

    Registered(Class<?> owner, Field field, FieldConverter<?, ?> converter) {
      this.owner = owner;
      this.field = field;
      this.converter = converter;
    }
  }
}
