package com.google.gson.kotlin.internal;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonIOException;
import com.google.gson.JsonNull;
import com.google.gson.annotations.SerializedName;
import com.google.gson.internal.extend.error.Fault;
import com.google.gson.internal.extend.error.Messages;
import com.google.gson.internal.extend.error.Problem;
import com.google.gson.internal.extend.setup.Setup;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import kotlin.Metadata;
import kotlin.metadata.Attributes;
import kotlin.metadata.KmProperty;
import kotlin.metadata.KmType;
import kotlin.metadata.KmTypeProjection;
import org.jspecify.annotations.Nullable;

/** Where a Kotlin type allows null: as a whole, and in each of its type arguments. */
final class Nulls {
  private static final Nulls[] NONE = {};

  /** For what Kotlin says nothing about. */
  static final Nulls ANYWHERE = new Nulls();

  final boolean allowed;

  /**
   * Whether the arguments are the elements of a collection or array, or a map's keys and values.
   */
  final boolean container;

  final Nulls[] arguments;

  /** Whether something inside a value may be a forbidden null. */
  final boolean looksInside;

  /** Set for a generic class of Kotlin's, which cannot know what its arguments allow. */
  private final @Nullable Class<?> generic;

  private final @Nullable KotlinLanguage language;

  /** The generic class's properties that mention its parameters. Its type may be recursive. */
  private volatile @Nullable Map<Field, Nulls> properties;

  private Nulls() {
    allowed = true;
    container = false;
    arguments = NONE;
    looksInside = false;
    generic = null;
    language = null;
  }

  /** For a type that {@code user} mentions, whose own arguments are {@code given} if known. */
  Nulls(KotlinLanguage language, Declared user, KmType type, Nulls @Nullable [] given) {
    this.language = language;
    int parameter = KotlinTypes.parameterOf(type, user.metadata);
    boolean marked = Attributes.isNullable(type) || type.getFlexibleTypeUpperBound() != null;
    if (parameter >= 0 && given != null && parameter < given.length) {
      Nulls argument = given[parameter];
      allowed = marked || argument.allowed;
      container = argument.container;
      arguments = argument.arguments;
      looksInside = argument.looksInside;
      generic = argument.generic;
      return;
    }
    allowed = marked || isOpen(type, user);
    String name = KotlinTypes.nameOf(type);
    container =
        name.equals("kotlin/Array")
            || name.startsWith("kotlin/collections/")
            || name.startsWith("java/util/");
    arguments = new Nulls[type.getArguments().size()];
    boolean forbids = false;
    for (int i = 0; i < arguments.length; i++) {
      KmType argument = type.getArguments().get(i).getType();
      arguments[i] = argument == null ? ANYWHERE : new Nulls(language, user, argument, given);
      forbids |= !arguments[i].allowed || arguments[i].looksInside;
    }
    Class<?> raw = forbids && !container ? KotlinTypes.load(name, user.type) : null;
    generic = raw != null && raw.isAnnotationPresent(Metadata.class) ? raw : null;
    looksInside = forbids && (container || generic != null);
  }

  /** Whether the type is a parameter that may stand for a nullable type. */
  private static boolean isOpen(KmType type, Declared user) {
    if (!KotlinTypes.nameOf(type).isEmpty() || Attributes.isDefinitelyNonNull(type)) {
      return false;
    }
    int parameter = KotlinTypes.parameterOf(type, user.metadata);
    if (parameter >= 0) {
      for (KmType bound : user.metadata.getTypeParameters().get(parameter).getUpperBounds()) {
        if (!Attributes.isNullable(bound) && !isOpen(bound, user)) {
          return false;
        }
      }
    }
    return true;
  }

  static Fault fault() {
    return new Fault(
        Problem.WRONG_NULL,
        "its Kotlin type allows no null here, but the value is null, missing or an unknown enum name");
  }

  /** Whether an element, at any depth, may be null. */
  boolean allowsNullElements() {
    Nulls elements = elements();
    return elements != null && (elements.allowed || elements.allowsNullElements());
  }

  /** The rule for the elements, or for the values of a map; null unless it is a container. */
  @Nullable Nulls elements() {
    return container && arguments.length > 0 ? arguments[arguments.length - 1] : null;
  }

  /** The path from the value to its first forbidden null; null if it has none. */
  @Nullable String find(@Nullable Object value, Gson gson) {
    return find(value, gson, null);
  }

  private @Nullable String find(@Nullable Object value, Gson gson, @Nullable Set<Object> seen) {
    if (value == null) {
      return allowed ? null : "";
    } else if (!looksInside) {
      return null;
    } else if (generic != null) {
      return inProperties(value, gson, seen);
    } else if (value instanceof Map && arguments.length == 2) {
      for (Map.Entry<?, ?> entry : ((Map<?, ?>) value).entrySet()) {
        if (arguments[0].find(entry.getKey(), gson, seen) != null) {
          return "";
        }
        String place = arguments[1].find(entry.getValue(), gson, seen);
        if (place != null) {
          return "." + Messages.inPath(nameOf(entry.getKey(), gson)) + place;
        }
      }
    } else if (arguments.length == 1
        && (value instanceof Collection || value instanceof Object[])) {
      int index = 0;
      for (Object element :
          value instanceof Collection ? (Collection<?>) value : Arrays.asList((Object[]) value)) {
        String place = arguments[0].find(element, gson, seen);
        if (place != null) {
          return "[" + index + "]" + place;
        }
        index++;
      }
    }
    return null;
  }

  private static String nameOf(@Nullable Object key, Gson gson) {
    JsonElement json = key instanceof String ? JsonNull.INSTANCE : gson.toJsonTree(key);
    return json.isJsonPrimitive() ? json.getAsString() : String.valueOf(key);
  }

  private @Nullable String inProperties(Object value, Gson gson, @Nullable Set<Object> outer) {
    // An init block may have linked a part back to its owner.
    Set<Object> seen =
        outer != null ? outer : Collections.newSetFromMap(new IdentityHashMap<Object, Boolean>(4));
    if (!seen.add(value)) {
      return null;
    }
    for (Map.Entry<Field, Nulls> property : properties(Setup.of(gson)).entrySet()) {
      Field field = property.getKey();
      String place;
      try {
        place = property.getValue().find(field.get(value), gson, seen);
      } catch (IllegalAccessException closed) {
        // Then an adapter of the user's has made the value.
        continue;
      }
      if (place != null) {
        SerializedName named = field.getAnnotation(SerializedName.class);
        String name =
            named != null ? named.value() : gson.fieldNamingStrategy().translateName(field);
        return declared().isValue() ? place : "." + name + place;
      }
    }
    return null;
  }

  private Declared declared() {
    return Objects.requireNonNull(
        Objects.requireNonNull(language).declared(Objects.requireNonNull(generic)));
  }

  private Map<Field, Nulls> properties(Setup setup) {
    Map<Field, Nulls> known = properties;
    if (known == null) {
      known = new LinkedHashMap<>();
      Declared declared = declared();
      for (Map.Entry<Field, KmProperty> entry : declared.properties.entrySet()) {
        KmType type = entry.getValue().getReturnType();
        if (mentionsParameter(type)
            && !Attributes.isDelegated(entry.getValue())
            && Objects.requireNonNull(language).valueClassOf(type, declared) == null
            && !setup.excluder().excludeField(entry.getKey(), false)) {
          try {
            KotlinLanguage.open(entry.getKey(), setup);
          } catch (JsonIOException closed) {
            continue;
          }
          known.put(entry.getKey(), new Nulls(language, declared, type, arguments));
        }
      }
      properties = known;
    }
    return known;
  }

  private static boolean mentionsParameter(KmType type) {
    for (KmTypeProjection argument : type.getArguments()) {
      if (argument.getType() != null && mentionsParameter(argument.getType())) {
        return true;
      }
    }
    return KotlinTypes.nameOf(type).isEmpty();
  }
}
