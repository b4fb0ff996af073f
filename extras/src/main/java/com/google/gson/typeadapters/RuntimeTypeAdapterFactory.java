package com.google.gson.typeadapters;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.extras.internal.label.Permitted;
import com.google.gson.extras.internal.label.SubtypeAdapter;
import com.google.gson.extras.internal.label.Subtypes;
import com.google.gson.extras.internal.label.Subtypes.Form;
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
 * classes, and never loads one. A missing or unknown label, an unregistered subtype, and writing a
 * subtype with a member of the label's name are each a {@link JsonParseException} with the path.
 *
 * <p>{@link #wrapInLabel}, {@link #contentIn} and {@link #deduceSubtypes} choose another form.
 *
 * <p>Register the subtypes before the factory is used: an adapter that has been made does not see
 * later registrations.
 */
public final class RuntimeTypeAdapterFactory<T> implements TypeAdapterFactory {
  private static final String DEFAULT_NAME = "type";

  private final Class<T> baseType;
  private final String typeFieldName;
  private final boolean maintainType;
  private final Map<String, Class<?>> byLabel = new LinkedHashMap<>();
  private final Map<Class<?>, String> labels = new HashMap<>();
  private @Nullable Class<?> defaultSubtype;
  private boolean recognizeSubtypes;
  private Form form = Form.MEMBER;
  private @Nullable String contentName;

  /** The registrations as the adapters see them, or null if they have changed since. */
  private @Nullable Subtypes snapshot;

  private RuntimeTypeAdapterFactory(Class<T> baseType, String typeFieldName, boolean maintainType) {
    this.baseType = Objects.requireNonNull(baseType, "baseType");
    this.typeFieldName = Objects.requireNonNull(typeFieldName, "typeFieldName");
    this.maintainType = maintainType;
  }

  /** Returns a factory whose labels are in the member {@code "type"}. */
  public static <T> RuntimeTypeAdapterFactory<T> of(Class<T> baseType) {
    return of(baseType, DEFAULT_NAME);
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
    snapshot = null;
    return this;
  }

  /**
   * Writes each value inside an object whose only member is named by the label: {@code
   * {"Circle":{"radius":2}}}. A subtype may then be written as any JSON.
   *
   * @throws IllegalArgumentException if the factory has another form, {@code maintainType}, or a
   *     name of its own for the label's member
   */
  @CanIgnoreReturnValue
  public synchronized RuntimeTypeAdapterFactory<T> wrapInLabel() {
    return choose(Form.WRAPPED, null, "wrapInLabel");
  }

  /**
   * Writes each value in a member of this case-sensitive name, beside the label: {@code
   * {"type":"Circle","data":{"radius":2}}}. The two are read in either order. A subtype may then be
   * written as any JSON.
   *
   * @throws IllegalArgumentException if the factory has another form or {@code maintainType}, or
   *     the label's member has that name
   */
  @CanIgnoreReturnValue
  public synchronized RuntimeTypeAdapterFactory<T> contentIn(String name) {
    if (Objects.requireNonNull(name, "name").equals(typeFieldName)) {
      throw new IllegalArgumentException(
          "The label and the content cannot both be in the member \"" + name + "\".");
    }
    return choose(Form.BESIDE_CONTENT, name, "contentIn");
  }

  /**
   * Writes no label, and reads an object as the one subtype that knows all its members. If none or
   * several do, reading fails and names them. Writing fails for a value that would not be read back
   * as its own class.
   *
   * @throws IllegalArgumentException if the factory has another form, {@code maintainType}, an
   *     alias, or a name of its own for the label's member
   */
  @CanIgnoreReturnValue
  public synchronized RuntimeTypeAdapterFactory<T> deduceSubtypes() {
    if (byLabel.size() > labels.size()) {
      throw aliasWithoutLabels();
    }
    return choose(Form.DEDUCED, null, "deduceSubtypes");
  }

  private static IllegalArgumentException aliasWithoutLabels() {
    return new IllegalArgumentException("deduceSubtypes reads no label, so it can have no alias.");
  }

  private RuntimeTypeAdapterFactory<T> choose(
      Form chosen, @Nullable String content, String method) {
    if (form != Form.MEMBER && (form != chosen || !Objects.equals(content, contentName))) {
      throw new IllegalArgumentException(
          "The factory has a form already. Call only one of wrapInLabel, contentIn and"
              + " deduceSubtypes.");
    } else if (maintainType) {
      throw new IllegalArgumentException(
          method + " puts no label among the subtype's members, so maintainType cannot keep one.");
    } else if (content == null && !typeFieldName.equals(DEFAULT_NAME)) {
      throw new IllegalArgumentException(
          method + " has no member \"" + typeFieldName + "\". Call of(baseType) without a name.");
    }
    form = chosen;
    contentName = content;
    snapshot = null;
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
    addLabel(type, label);
    labels.put(type, label);
    return this;
  }

  /**
   * Registers a label that is read as this subtype but never written, such as a former name.
   *
   * @throws IllegalArgumentException if the label is already registered, or subtypes are deduced
   */
  @CanIgnoreReturnValue
  public synchronized RuntimeTypeAdapterFactory<T> registerAlias(
      Class<? extends T> type, String label) {
    if (form == Form.DEDUCED) {
      throw aliasWithoutLabels();
    }
    addLabel(type, label);
    return this;
  }

  private void addLabel(Class<?> type, String label) {
    checkSubtype(type);
    Class<?> taken = byLabel.get(Objects.requireNonNull(label, "label"));
    if (taken != null) {
      throw new IllegalArgumentException(
          "The label \"" + label + "\" is already registered for " + taken.getName() + ".");
    }
    byLabel.put(label, type);
    snapshot = null;
  }

  /**
   * Registers, under its simple name, every concrete class of a sealed hierarchy that is not yet
   * registered. Subclasses of a {@code non-sealed} type cannot be found; register those yourself. A
   * Kotlin class that was compiled for a JVM before 17 needs {@code gson-extend-kotlin}.
   *
   * @throws IllegalArgumentException if the base type is not sealed, or two names are the same
   */
  @CanIgnoreReturnValue
  public synchronized RuntimeTypeAdapterFactory<T> registerSealedSubtypes() {
    if (Permitted.ofBase(baseType).length == 0) {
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
    for (Class<?> permitted : type.isEnum() ? new Class<?>[0] : Permitted.of(type)) {
      registerFrom(permitted);
    }
  }

  /**
   * Reads an object whose label is missing, null or unknown as this subtype. If the subtype has no
   * label of its own, it is written without one, which {@link #wrapInLabel} cannot do. Under {@link
   * #deduceSubtypes} it takes an object that no other subtype knows.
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
  public <R> @Nullable TypeAdapter<R> create(Gson gson, @Nullable TypeToken<R> type) {
    if (type == null) {
      return null;
    }
    Subtypes subtypes = subtypesOf(type.getRawType());
    return subtypes == null ? null : SubtypeAdapter.create(gson, this, type, subtypes);
  }

  private synchronized @Nullable Subtypes subtypesOf(Class<?> type) {
    if (recognizeSubtypes ? !baseType.isAssignableFrom(type) : type != baseType) {
      return null;
    }
    if (snapshot == null) {
      snapshot =
          new Subtypes(
              baseType,
              typeFieldName,
              maintainType,
              form,
              contentName,
              recognizeSubtypes,
              byLabel,
              labels,
              defaultSubtype);
    }
    return snapshot;
  }
}
