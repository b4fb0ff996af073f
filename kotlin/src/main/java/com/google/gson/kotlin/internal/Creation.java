package com.google.gson.kotlin.internal;

import com.google.gson.Gson;
import com.google.gson.InstanceCreator;
import com.google.gson.JsonIOException;
import com.google.gson.internal.ConstructorConstructor;
import com.google.gson.internal.extend.error.Errors;
import com.google.gson.internal.extend.error.Fault;
import com.google.gson.internal.extend.error.Problem;
import com.google.gson.internal.extend.object.ClassShape;
import com.google.gson.internal.extend.object.Construction;
import com.google.gson.internal.extend.setup.Setup;
import com.google.gson.reflect.TypeToken;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Type;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import kotlin.metadata.Attributes;
import kotlin.metadata.KmType;
import org.jspecify.annotations.Nullable;

/** Makes an instance: by the primary constructor, as an {@code object}, or else as Gson does. */
final class Creation<T> {
  private static final Class<?> BY_CREATOR = classOfCreators();

  /** How many parameters the constructor has; 0 if it is not used. */
  final int count;

  final Errors errors;
  final boolean isRecord;

  /** The field that holds the instance of an {@code object}; else null. */
  final @Nullable Field singleton;

  /** Whether the instance is allocated, so that no initializer has run. */
  final boolean isBlank;

  private final Class<?> type;
  private final Construction<T> gsons;
  private final @Nullable PrimaryConstructor constructor;

  // By parameter.
  private final boolean[] hasDefault;
  private final boolean[] nullable;
  private final @Nullable Boxing[] boxings;

  // By parameter of the constructor's two forms.
  private final Class<?>[] fullTypes;
  private final Class<?>[] defaultingTypes;

  /** What the defaulting constructor is given for an absent argument. */
  private final @Nullable Object[] blanks;

  /** The class is {@code own} if it is Kotlin's. */
  Creation(
      ClassShape<T> shape,
      KotlinLanguage language,
      @Nullable Declared own,
      @Nullable PrimaryConstructor constructor) {
    Setup setup = Setup.of(shape.gson);
    this.type = shape.type;
    this.gsons = shape.construction;
    this.constructor = constructor;
    this.errors = new Errors("class " + type.getName());
    this.isRecord = isRecord(type);
    boolean created = hasCreator(shape.gson, TypeToken.get(type));
    this.singleton = own != null && own.isSingleton() && !created ? own.instanceField() : null;
    this.isBlank = own != null && constructor == null && !created && !hasNoArgs(type);
    if (singleton != null) {
      KotlinLanguage.open(singleton, setup);
    }
    count = constructor == null ? 0 : constructor.parameters.size();
    hasDefault = new boolean[count];
    nullable = new boolean[count];
    boxings = new Boxing[count];
    blanks = new Object[count];
    Constructor<?> defaulting = constructor == null ? null : constructor.defaulting;
    fullTypes = constructor == null ? new Class<?>[0] : constructor.full.getParameterTypes();
    defaultingTypes = defaulting == null ? fullTypes : defaulting.getParameterTypes();
    if (constructor == null || own == null) {
      return;
    }
    KotlinLanguage.open(constructor.full, setup);
    if (defaulting != null) {
      KotlinLanguage.open(defaulting, setup);
    }
    for (int i = 0; i < count; i++) {
      KmType declared = constructor.parameters.get(i).getType();
      Declared value = language.valueClassOf(declared, own);
      hasDefault[i] = constructor.hasDefault(i);
      nullable[i] = new Nulls(language, own, declared, null).allowed;
      boxings[i] = value == null ? null : new Boxing(value, setup);
      blanks[i] = Array.get(Array.newInstance(defaultingTypes[i], 1), 0);
    }
  }

  private static Class<?> classOfCreators() {
    InstanceCreator<?> creator = type -> type;
    Map<Type, InstanceCreator<?>> creators = Collections.singletonMap(Object.class, creator);
    return new ConstructorConstructor(creators, false, Collections.emptyList())
        .get(TypeToken.get(Object.class))
        .getClass();
  }

  /** Whether an {@code InstanceCreator} is registered for the type, or for its class. */
  static boolean hasCreator(Gson gson, TypeToken<?> type) {
    return Setup.of(gson).constructors().get(type).getClass() == BY_CREATOR;
  }

  static boolean isRecord(Class<?> type) {
    Class<?> parent = type.getSuperclass();
    return parent != null && parent.getName().equals("java.lang.Record");
  }

  private static boolean hasNoArgs(Class<?> type) {
    for (Constructor<?> constructor : type.getDeclaredConstructors()) {
      if (constructor.getParameterTypes().length == 0) {
        return true;
      }
    }
    return false;
  }

  /** The message of what a constructor threw is left out, since it may quote an argument. */
  static Fault failure(InvocationTargetException e) {
    Throwable thrown = Objects.requireNonNull(e.getCause());
    if (thrown instanceof VirtualMachineError) {
      throw (VirtualMachineError) thrown;
    }
    return Fault.thrown(Problem.METHOD_FAILED, "its constructor", thrown);
  }

  boolean hasDefault(int parameter) {
    return hasDefault[parameter];
  }

  boolean isNullable(int parameter) {
    return nullable[parameter];
  }

  String nameOf(int parameter) {
    return Objects.requireNonNull(constructor).parameters.get(parameter).getName();
  }

  /** For a value class that is never null but whose content may be: the value with no content. */
  @Nullable Object emptyBox(int parameter) throws Fault {
    Boxing boxing = boxings[parameter];
    return boxing != null && Attributes.isNullable(boxing.content())
        ? boxing.construct(null)
        : null;
  }

  /**
   * Returns the instance.
   *
   * @param values the arguments, with value classes in their boxes; what follows them is ignored
   * @param absent a bit for each argument that gets its default; null if none does
   */
  @SuppressWarnings("unchecked") // Each is of the model's class.
  T make(@Nullable Object[] values, int @Nullable [] absent) throws Fault {
    try {
      if (constructor == null) {
        return singleton != null ? (T) singleton.get(null) : gsons.finish(gsons.begin());
      }
      Class<?>[] types = absent == null ? fullTypes : defaultingTypes;
      @Nullable Object[] arguments = new Object[types.length];
      for (int i = 0; i < count; i++) {
        Object value = values[i];
        Boxing boxing = boxings[i];
        if (value == null) {
          value = absent == null ? null : blanks[i];
        } else if (boxing != null && types[i] != boxing.declared.type) {
          value = boxing.unbox(value);
        }
        arguments[i] = value;
      }
      if (absent == null) {
        return (T) constructor.full.newInstance(arguments);
      }
      for (int i = 0; i < absent.length; i++) {
        arguments[count + i] = absent[i];
      }
      return (T) Objects.requireNonNull(constructor.defaulting).newInstance(arguments);
    } catch (InvocationTargetException e) {
      throw failure(e);
    } catch (IllegalAccessException | InstantiationException e) {
      throw new JsonIOException("Cannot call the constructor of " + type.getName(), e);
    }
  }
}
