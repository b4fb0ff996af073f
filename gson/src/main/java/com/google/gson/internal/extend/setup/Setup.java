package com.google.gson.internal.extend.setup;

import com.google.gson.FieldNamingStrategy;
import com.google.gson.Gson;
import com.google.gson.ReflectionAccessFilter;
import com.google.gson.ToNumberStrategy;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.annotations.JsonAdapter;
import com.google.gson.internal.ConstructorConstructor;
import com.google.gson.internal.Excluder;
import java.lang.reflect.Field;
import java.lang.reflect.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What our classes need of one Gson and its public API does not give. */
public abstract class Setup {
  /** Set when {@link Gson} is initialized, and so before there is one to ask about. */
  @SuppressWarnings({"NullAway.Init", "NonFinalStaticField"})
  protected static Setup prototype;

  protected Setup() {}

  public static Setup of(Gson gson) {
    return prototype.viewOf(gson);
  }

  protected abstract Setup viewOf(Gson gson);

  /**
   * What turns on a feature without an annotation calls this, so that shrinkers keep their code.
   */
  public static void keepFeatures() {
    (prototype != null ? prototype : of(new Gson())).reachFeatures();
  }

  protected abstract void reachFeatures();

  /** Every factory, Gson's own too, in the order in which they are asked. */
  public abstract List<TypeAdapterFactory> factories();

  /** The factories from the builder, in the order of their registration. */
  public abstract List<TypeAdapterFactory> registered();

  public abstract List<TypeAdapterFactory> registeredForHierarchies();

  public abstract FieldRegistrations fields();

  public abstract ConstructorConstructor constructors();

  public abstract List<ReflectionAccessFilter> filters();

  public abstract boolean complexMapKeys();

  public abstract Excluder excluder();

  public abstract FieldNamingStrategy naming();

  /** The name that the naming policy gives a property; null if the policy needs a real field. */
  public abstract @Nullable String nameOf(String property);

  /** A member that the type's {@code toString()} is known to show, and its JSON hides; or null. */
  public abstract @Nullable Field maskedInText(Type type);

  /** How a number is read into an {@code Object}. */
  public abstract ToNumberStrategy untypedNumbers();

  /** The adapter that plain Gson gives a field of this type with this annotation, or none. */
  public abstract TypeAdapter<@Nullable Object> adapter(
      Type type, @Nullable JsonAdapter annotation);

  /** Returns the class behind one of Gson's reflective adapters, or null for any other adapter. */
  public abstract @Nullable Bean bean(TypeAdapter<?> adapter);

  /** The same, where no Gson is at hand. */
  public static @Nullable Bean beanOf(TypeAdapter<?> adapter) {
    return prototype == null ? null : prototype.bean(adapter);
  }
}
