package com.google.gson.kotlin.internal;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonIOException;
import com.google.gson.JsonNull;
import com.google.gson.annotations.SerializedName;
import com.google.gson.extend.NullableField;
import com.google.gson.extend.OptionalField;
import com.google.gson.internal.GsonTypes;
import com.google.gson.internal.extend.error.Fault;
import com.google.gson.internal.extend.error.Messages;
import com.google.gson.internal.extend.error.Problem;
import com.google.gson.internal.extend.reflect.Optionals;
import com.google.gson.internal.extend.setup.Setup;
import java.lang.reflect.Field;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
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

  /** Whether it is one of our wrappers or an {@code Optional}, whose emptiness is no null. */
  private final boolean wraps;

  /** By the class of a value: its properties that mention type parameters. */
  private final Map<Class<?>, Map<Field, Nulls>> properties = new ConcurrentHashMap<>(0);

  private Nulls() {
    allowed = true;
    container = false;
    arguments = NONE;
    looksInside = false;
    generic = null;
    wraps = false;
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
      wraps = argument.wraps;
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
    wraps = name.equals("java/util/Optional") || name.startsWith("com/google/gson/extend/");
    looksInside = forbids && (container || wraps || generic != null);
  }

  /**
   * What a class gives its parent's type parameters, where its own are {@code given} if known.
   * Returns null if the way there leads through a class that is not Kotlin's.
   */
  static Nulls @Nullable [] argumentsOf(
      Class<?> parent, KotlinLanguage language, Declared child, Nulls @Nullable [] given) {
    if (child.type == parent) {
      return given;
    }
    for (KmType above : child.metadata.getSupertypes()) {
      Class<?> raw = KotlinTypes.load(KotlinTypes.nameOf(above), child.type);
      Declared next = raw != null && parent.isAssignableFrom(raw) ? language.declared(raw) : null;
      if (next != null) {
        return argumentsOf(
            parent, language, next, new Nulls(language, child, above, given).arguments);
      }
    }
    return null;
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
    } else if (wraps) {
      Object content = contentOf(value);
      return content == null ? null : arguments[0].find(content, gson, seen);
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

  private static @Nullable Object contentOf(Object wrapper) {
    if (wrapper instanceof OptionalField) {
      return ((OptionalField<?>) wrapper).orElse(null);
    }
    return wrapper instanceof NullableField
        ? ((NullableField<?>) wrapper).orElse(null)
        : Optionals.content(wrapper);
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
    for (Map.Entry<Field, Nulls> property : properties(value.getClass(), gson).entrySet()) {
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

  private Map<Field, Nulls> properties(Class<?> type, Gson gson) {
    Map<Field, Nulls> known = properties.get(type);
    if (known == null) {
      known = new LinkedHashMap<>();
      KotlinLanguage kotlin = Objects.requireNonNull(language);
      Declared own = kotlin.declared(type);
      own = own != null ? own : declared();
      Nulls[] given = argumentsBelow(own.type);
      for (Class<?> each = own.type; each != null; each = each.getSuperclass()) {
        Declared declared = kotlin.declared(each);
        if (declared != null) {
          addProperties(declared, argumentsOf(each, kotlin, own, given), Setup.of(gson), known);
        }
      }
      properties.put(type, known);
    }
    return known;
  }

  /** The arguments of a subclass, as far as it passes its parameters straight to this type. */
  private Nulls[] argumentsBelow(Class<?> subclass) {
    Type[] parameters = subclass.getTypeParameters();
    Nulls[] found = new Nulls[parameters.length];
    Arrays.fill(found, ANYWHERE);
    Class<?> parent = Objects.requireNonNull(generic);
    for (int i = 0; i < Math.min(arguments.length, parent.getTypeParameters().length); i++) {
      Type passed = GsonTypes.resolve(subclass, subclass, parent.getTypeParameters()[i]);
      int place = Arrays.asList(parameters).indexOf(passed);
      if (place >= 0) {
        found[place] = arguments[i];
      }
    }
    return found;
  }

  private void addProperties(
      Declared declared, Nulls @Nullable [] given, Setup setup, Map<Field, Nulls> all) {
    KotlinLanguage kotlin = Objects.requireNonNull(language);
    for (Map.Entry<Field, KmProperty> entry : declared.properties.entrySet()) {
      KmType type = entry.getValue().getReturnType();
      if (mentionsParameter(type)
          && !Attributes.isDelegated(entry.getValue())
          && kotlin.valueClassOf(type, declared) == null
          && !setup.excluder().excludeField(entry.getKey(), false)
          && !isOverridden(entry.getKey(), all)) {
        try {
          KotlinLanguage.open(entry.getKey(), setup);
        } catch (JsonIOException closed) {
          continue;
        }
        all.put(entry.getKey(), new Nulls(kotlin, declared, type, given));
      }
    }
  }

  private static boolean isOverridden(Field field, Map<Field, Nulls> below) {
    for (Field other : below.keySet()) {
      if (other.getName().equals(field.getName())) {
        return true;
      }
    }
    return false;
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
