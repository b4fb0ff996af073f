package com.google.gson.kotlin.internal;

import com.google.gson.Gson;
import com.google.gson.JsonIOException;
import com.google.gson.ReflectionAccessFilter;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.annotations.JsonAdapter;
import com.google.gson.internal.ReflectionAccessFilterHelper;
import com.google.gson.internal.extend.object.Language;
import com.google.gson.internal.extend.reflect.Lineage;
import com.google.gson.internal.extend.reflect.Types;
import com.google.gson.internal.extend.setup.Setup;
import com.google.gson.reflect.TypeToken;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import kotlin.Metadata;
import kotlin.metadata.KmClass;
import kotlin.metadata.KmType;
import org.jspecify.annotations.Nullable;

/** The registered factory. It adapts value classes, and gives the core the rules for the others. */
public final class KotlinLanguage implements Language {
  static {
    Setup.keepFeatures();
  }

  /** No factory can mean this class. */
  private static final class Unmeant {}

  private final Map<Class<?>, Declared> classes = new ConcurrentHashMap<>();

  public KotlinLanguage() {}

  /** Returns null unless Kotlin declared the class. */
  @Nullable Declared declared(Class<?> type) {
    Declared known = classes.get(type);
    KmClass metadata = known != null ? null : Declared.metadataOf(type);
    if (metadata != null) {
      known = new Declared(type, metadata);
      classes.put(type, known);
    }
    return known;
  }

  /** Returns null unless the class is a value class. It reads no other class's metadata. */
  @Nullable Declared valueClass(@Nullable Class<?> type) {
    if (type != null && type.isAnnotationPresent(Metadata.class)) {
      for (Method method : Lineage.methodsOf(type)) {
        if (method.getName().equals("box-impl")) {
          return declared(type);
        }
      }
    }
    return null;
  }

  /** The value class of a type that {@code user} mentions; null if it is of another kind. */
  @Nullable Declared valueClassOf(KmType type, Declared user) {
    int parameter = KotlinTypes.parameterOf(type, user.metadata);
    if (parameter < 0) {
      return valueClass(KotlinTypes.load(KotlinTypes.nameOf(type), user.type));
    }
    // A type parameter is erased to its bound, and so is bare if that is.
    List<KmType> bounds = user.metadata.getTypeParameters().get(parameter).getUpperBounds();
    return bounds.isEmpty() ? null : valueClassOf(bounds.get(0), user);
  }

  /** Makes a member accessible, if it has to be and the Gson's filters permit that. */
  static <M extends AccessibleObject & Member> void open(M member, Setup setup) {
    Class<?> owner = member.getDeclaringClass();
    boolean permitted =
        ReflectionAccessFilterHelper.getFilterResult(setup.filters(), owner)
            == ReflectionAccessFilter.FilterResult.ALLOW;
    try {
      if (permitted) {
        member.setAccessible(true);
      }
    } catch (RuntimeException closed) {
      if (!Modifier.isPublic(member.getModifiers() & owner.getModifiers())) {
        throw new JsonIOException(
            "Cannot make " + member + " accessible; open its package", closed);
      }
    }
  }

  @Override
  public @Nullable Rules rulesFor(Gson gson, TypeToken<?> type) {
    if (type.getRawType().getName().startsWith("kotlin.ranges.")) {
      // Their parameters are not named as their fields are.
      return null;
    }
    List<Declared> lineage = new ArrayList<>();
    for (Class<?> each = type.getRawType(); each != null; each = each.getSuperclass()) {
      Declared declared = declared(each);
      if (declared != null) {
        lineage.add(declared);
      }
    }
    return lineage.isEmpty() ? null : new KotlinRules(gson, this, type, lineage);
  }

  @Override
  @SuppressWarnings("unchecked") // The adapter is made for this type.
  public <T> @Nullable TypeAdapter<T> substitute(Gson gson, TypeToken<?> type) {
    Declared declared = valueClass(type.getRawType());
    if (declared == null) {
      return null;
    } else if (declared.metadata.getName().equals("kotlin/time/Duration")) {
      return (TypeAdapter<T>) new DurationAdapter(new Boxing(declared, Setup.of(gson)));
    }
    TypeAdapter<@Nullable Object> unsigned = UnsignedAdapter.of(gson, declared);
    return (TypeAdapter<T>)
        (unsigned != null ? unsigned : new ContentAdapter(gson, this, declared, type.getType()));
  }

  @Override
  public @Nullable Field maskedInText(Type type) {
    return maskedInText(type, new HashSet<>());
  }

  private @Nullable Field maskedInText(Type type, Set<Class<?>> seen) {
    Class<?> raw = Types.raw(type);
    Declared declared = declared(raw);
    boolean printed = declared != null && declared.printsProperties();
    Field found = null;
    if (type instanceof ParameterizedType
        && (printed || raw.getName().matches("(java|kotlin)\\..*"))) {
      for (Type argument : ((ParameterizedType) type).getActualTypeArguments()) {
        found = found != null ? found : maskedInText(argument, seen);
      }
    }
    if (declared != null && declared.constructor != null && printed && seen.add(raw)) {
      Targets targets = new Targets(this, raw);
      for (Field field : declared.properties.keySet()) {
        if (found == null && declared.constructor.indexOf(field.getName()) >= 0) {
          found = targets.masks(field) ? field : maskedInText(field.getGenericType(), seen);
        }
      }
    }
    return found;
  }

  /** Answers only where {@link #substitute} would not be asked. */
  @Override
  @SuppressWarnings("unchecked") // The adapter is made for this type.
  public <T> @Nullable TypeAdapter<T> create(Gson gson, TypeToken<T> type) {
    Setup setup = Setup.of(gson);
    Class<?> raw = type.getRawType();
    boolean isValue = valueClass(raw) != null;
    boolean answers =
        isValue
            ? !reachesReflection(raw, setup)
            : Types.isMap(type.getType())
                && !setup.complexMapKeys()
                && valueClass(Types.raw(Types.key(type.getType()))) != null;
    List<TypeAdapterFactory> registered = setup.registered();
    if (!answers
        || !isFirst(setup)
        || isClaimed(gson, type, registered.subList(0, Math.max(0, registered.indexOf(this))))) {
      return null;
    }
    return isValue
        ? substitute(gson, type)
        : (TypeAdapter<T>) new ContentKeys(setup, type.getType(), next(gson, type));
  }

  /** Gson takes a container for one of its own, and refuses a class that is closed to it. */
  private static boolean reachesReflection(Class<?> type, Setup setup) {
    if (Collection.class.isAssignableFrom(type)
        || Map.class.isAssignableFrom(type)
        || ReflectionAccessFilterHelper.getFilterResult(setup.filters(), type)
            == ReflectionAccessFilter.FilterResult.BLOCK_ALL) {
      return false;
    }
    try {
      for (Field field : type.getDeclaredFields()) {
        open(field, setup);
      }
      return true;
    } catch (JsonIOException closed) {
      return false;
    }
  }

  /** Of several calls of {@code configure}, the first counts. */
  private boolean isFirst(Setup setup) {
    for (TypeAdapterFactory factory : setup.registered()) {
      if (factory instanceof KotlinLanguage) {
        return factory == this;
      }
    }
    return true;
  }

  @SuppressWarnings("unchecked") // It is only given values of the type.
  private TypeAdapter<@Nullable Object> next(Gson gson, TypeToken<?> type) {
    return (TypeAdapter<@Nullable Object>) gson.getDelegateAdapter(this, type);
  }

  /**
   * Whether the user has an adapter for just this type: its own, a hierarchy's, or one of these.
   */
  static boolean isClaimed(Gson gson, TypeToken<?> type, List<TypeAdapterFactory> registered) {
    List<TypeAdapterFactory> users = new ArrayList<>(Setup.of(gson).registeredForHierarchies());
    users.addAll(registered);
    for (TypeAdapterFactory factory : users) {
      if (!(factory instanceof KotlinLanguage)
          && factory.create(gson, TypeToken.get(Unmeant.class)) == null
          && factory.create(gson, type) != null) {
        return true;
      }
    }
    return type.getRawType().isAnnotationPresent(JsonAdapter.class);
  }

  @Override
  public String toString() {
    return "KotlinClasses";
  }
}
