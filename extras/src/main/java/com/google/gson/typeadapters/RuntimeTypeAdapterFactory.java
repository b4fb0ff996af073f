package com.google.gson.typeadapters;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.extras.internal.label.LabelledAdapter;
import com.google.gson.extras.internal.label.Subtypes;
import com.google.gson.reflect.TypeToken;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Writes a value of a hierarchy with a label that names its subtype, and reads it back as that
 * subtype.
 *
 * <pre>{@code
 * RuntimeTypeAdapterFactory<Shape> shapes =
 *     RuntimeTypeAdapterFactory.of(Shape.class)
 *         .registerSubtype(Circle.class)
 *         .registerSubtype(Rectangle.class, "box");
 * Gson gson = new GsonBuilder().registerTypeAdapterFactory(shapes).create();
 * gson.toJson(new Circle(2), Shape.class); // {"type":"Circle","radius":2}
 * }</pre>
 *
 * <p>The label is written first and read from any position. It only picks among the registered
 * classes, and never loads one. A missing or unknown label, an unregistered subtype, and a subtype
 * with a member of the label's name are each a {@link JsonParseException} with the path.
 *
 * <p>Register the subtypes before the factory is used: an adapter that has been made does not see
 * later registrations.
 */
public final class RuntimeTypeAdapterFactory<T> implements TypeAdapterFactory {
  private final Class<T> baseType;
  private final String typeFieldName;
  private final boolean maintainType;
  private final Map<String, Class<?>> byLabel = new LinkedHashMap<>();
  private final Map<Class<?>, String> labels = new HashMap<>();
  private @Nullable Class<?> defaultSubtype;
  private boolean recognizeSubtypes;

  /** The registrations as the adapters see them, or null if they have changed since. */
  private @Nullable Subtypes snapshot;

  private RuntimeTypeAdapterFactory(Class<T> baseType, String typeFieldName, boolean maintainType) {
    this.baseType = Objects.requireNonNull(baseType, "baseType");
    this.typeFieldName = Objects.requireNonNull(typeFieldName, "typeFieldName");
    this.maintainType = maintainType;
  }

  /** Returns a factory whose labels are in the member {@code "type"}. */
  public static <T> RuntimeTypeAdapterFactory<T> of(Class<T> baseType) {
    return of(baseType, "type");
  }

  /** Returns a factory whose labels are in the member of this case-sensitive name. */
  public static <T> RuntimeTypeAdapterFactory<T> of(Class<T> baseType, String typeFieldName) {
    return of(baseType, typeFieldName, false);
  }

  /**
   * Returns a factory whose labels are in the member of this case-sensitive name.
   *
   * @param maintainType whether subtypes may have that member too. Reading fills it. On writing it
   *     must be null or a label that reads back as the same class.
   */
  public static <T> RuntimeTypeAdapterFactory<T> of(
      Class<T> baseType, String typeFieldName, boolean maintainType) {
    return new RuntimeTypeAdapterFactory<>(baseType, typeFieldName, maintainType);
  }

  /**
   * Adapts every subtype too, not only the base type. Then {@code gson.toJson(circle)} has a label,
   * as has a circle in a field of type {@code Circle} or {@code Object}.
   */
  @CanIgnoreReturnValue
  public synchronized RuntimeTypeAdapterFactory<T> recognizeSubtypes() {
    recognizeSubtypes = true;
    return this;
  }

  /**
   * Registers a subtype under its simple name.
   *
   * @throws IllegalArgumentException if the type or the label is already registered
   */
  @CanIgnoreReturnValue
  public RuntimeTypeAdapterFactory<T> registerSubtype(Class<? extends T> type) {
    return registerSubtype(type, type.getSimpleName());
  }

  /**
   * Registers a subtype under a case-sensitive label.
   *
   * @throws IllegalArgumentException if the type or the label is already registered
   */
  @CanIgnoreReturnValue
  public synchronized RuntimeTypeAdapterFactory<T> registerSubtype(
      Class<? extends T> type, String label) {
    if (labels.containsKey(type)) {
      throw new IllegalArgumentException(
          type.getName() + " is already registered. Use registerAlias for a second label.");
    }
    registerAlias(type, label);
    labels.put(type, label);
    return this;
  }

  /**
   * Registers a label that is read as this subtype but never written, such as a former name.
   *
   * @throws IllegalArgumentException if the label is already registered
   */
  @CanIgnoreReturnValue
  public synchronized RuntimeTypeAdapterFactory<T> registerAlias(
      Class<? extends T> type, String label) {
    checkSubtype(type);
    Class<?> taken = byLabel.get(Objects.requireNonNull(label, "label"));
    if (taken != null) {
      throw new IllegalArgumentException(
          "The label \"" + label + "\" is already registered for " + taken.getName() + ".");
    }
    byLabel.put(label, type);
    snapshot = null;
    return this;
  }

  /**
   * Registers, under its simple name, every concrete class of a sealed hierarchy that is not yet
   * registered. Subclasses of a {@code non-sealed} type cannot be found; register those yourself.
   *
   * @throws IllegalArgumentException if the base type is not sealed, or two names are the same
   */
  @CanIgnoreReturnValue
  public synchronized RuntimeTypeAdapterFactory<T> registerSealedSubtypes() {
    if (permittedSubclasses(baseType).length == 0) {
      throw new IllegalArgumentException(
          baseType.getName() + " is not sealed. Call registerSubtype for each subtype.");
    }
    registerFrom(baseType);
    return this;
  }

  private void registerFrom(Class<?> type) {
    if (!Modifier.isAbstract(type.getModifiers()) && !labels.containsKey(type)) {
      registerSubtype(type.asSubclass(baseType));
    }
    for (Class<?> permitted : type.isEnum() ? new Class<?>[0] : permittedSubclasses(type)) {
      registerFrom(permitted);
    }
  }

  private static Class<?>[] permittedSubclasses(Class<?> type) {
    try {
      Object permitted = Class.class.getMethod("getPermittedSubclasses").invoke(type);
      return permitted == null ? new Class<?>[0] : (Class<?>[]) permitted;
    } catch (ReflectiveOperationException e) {
      throw new UnsupportedOperationException("Sealed classes need Java 17", e);
    }
  }

  /**
   * Reads an object whose label is missing, null or unknown as this subtype. If the subtype has no
   * label of its own, it is written without one.
   *
   * @throws IllegalArgumentException if there is a default already
   */
  @CanIgnoreReturnValue
  public synchronized RuntimeTypeAdapterFactory<T> defaultSubtype(Class<? extends T> type) {
    checkSubtype(type);
    if (defaultSubtype != null) {
      throw new IllegalArgumentException(
          "The default subtype is already " + defaultSubtype.getName() + ".");
    }
    defaultSubtype = type;
    snapshot = null;
    return this;
  }

  private void checkSubtype(Class<?> type) {
    if (!baseType.isAssignableFrom(Objects.requireNonNull(type, "type"))) {
      throw new IllegalArgumentException(
          type.getName() + " is not a subtype of " + baseType.getName() + ".");
    }
  }

  @Override
  public <R> @Nullable TypeAdapter<R> create(Gson gson, TypeToken<R> type) {
    Subtypes subtypes = subtypesOf(type.getRawType());
    return subtypes == null ? null : new LabelledAdapter<>(gson, this, type, subtypes);
  }

  private synchronized @Nullable Subtypes subtypesOf(Class<?> type) {
    if (recognizeSubtypes ? !baseType.isAssignableFrom(type) : type != baseType) {
      return null;
    }
    if (snapshot == null) {
      snapshot =
          new Subtypes(baseType, typeFieldName, maintainType, byLabel, labels, defaultSubtype);
    }
    return snapshot;
  }
}
