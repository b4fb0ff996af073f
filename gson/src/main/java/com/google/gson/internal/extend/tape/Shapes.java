package com.google.gson.internal.extend.tape;

import com.google.gson.FieldAttributes;
import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonIOException;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.annotations.SerializedName;
import com.google.gson.extend.FieldMustBeNull;
import com.google.gson.extend.IgnoredField;
import com.google.gson.extend.NullableField;
import com.google.gson.extend.OptionalField;
import com.google.gson.internal.ReflectionAccessFilterHelper;
import com.google.gson.internal.extend.error.Fault;
import com.google.gson.internal.extend.error.Problem;
import com.google.gson.internal.extend.reflect.Optionals;
import com.google.gson.internal.extend.reflect.Types;
import com.google.gson.internal.extend.setup.Bean;
import com.google.gson.internal.extend.setup.Setup;
import com.google.gson.reflect.TypeToken;
import java.lang.reflect.Field;
import java.net.InetAddress;
import java.net.URI;
import java.net.URL;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Currency;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What Java values are in JSON's terms, by their own nature: no adapter is run. */
public final class Shapes {
  /** A class of its own, so that the pattern is compiled only for a program that needs it. */
  private static final class Times {
    /** A time's {@code toString} leaves out zero seconds, which RFC 3339 requires. */
    static final Pattern WITHOUT_SECONDS = Pattern.compile("^([-+\\d]+T)?\\d\\d:\\d\\d(?!:)");
  }

  private final Gson gson;

  /** By class: its {@link Bean}, or the shape of all its values. By enum constant: its name. */
  private final Map<Object, Object> known = new ConcurrentHashMap<>();

  public Shapes(Gson gson) {
    this.gson = gson;
  }

  /** The content of a wrapper or an optional, null if it is empty, and any other value as it is. */
  public static @Nullable Object unwrap(@Nullable Object value) {
    if (value instanceof NullableField) {
      return unwrap(((NullableField<?>) value).orElse(null));
    } else if (value instanceof OptionalField) {
      return unwrap(((OptionalField<?>) value).orElse(null));
    } else if (value == null || value instanceof FieldMustBeNull || value instanceof JsonNull) {
      return null;
    }
    return value instanceof String || !isOptional(value.getClass())
        ? value
        : unwrap(Optionals.anyContent(value));
  }

  /** Whether the class has a value that stands for null. */
  public static boolean hasOwnNull(Class<?> type) {
    return type == NullableField.class
        || type == FieldMustBeNull.class
        || type == JsonElement.class
        || isOptional(type);
  }

  private static boolean isOptional(Class<?> type) {
    return type.getName().startsWith("java.util.Optional");
  }

  /**
   * The members of a map or bean; null for any other shape.
   *
   * @throws Misfit if they might show what the bean's JSON hides
   */
  public static @Nullable Map<?, ?> members(@Nullable Object shape) {
    if (shape instanceof Fitter.BeanValues) {
      Fitter.BeanValues bean = (Fitter.BeanValues) shape;
      if (bean.refusal != null) {
        throw new Misfit(new Fault(Problem.DOES_NOT_FIT, bean.refusal));
      }
      return bean.values;
    }
    return shape instanceof Map ? (Map<?, ?>) shape : null;
  }

  /** See {@link Fitter#shape}; for a value that is no array, wrapper or part of a document. */
  public Object of(Object value) {
    if (value instanceof String
        || value instanceof Boolean
        || value instanceof Numeral
        || value instanceof Map
        || value instanceof Collection) {
      return value;
    } else if (value instanceof Number) {
      String text = Numeral.textOf(value);
      boolean isNumeral = value instanceof Double || value instanceof Float || Numeral.isJson(text);
      return isNumeral ? new Numeral(text) : text;
    } else if (value instanceof JsonPrimitive) {
      JsonPrimitive tree = (JsonPrimitive) value;
      return tree.isBoolean()
          ? tree.getAsBoolean()
          : tree.isNumber() ? new Numeral(tree.getAsString()) : tree.getAsString();
    } else if (value instanceof JsonElement) {
      return value instanceof JsonArray
          ? ((JsonArray) value).asList()
          : ((JsonObject) value).asMap();
    } else if (value instanceof AtomicBoolean) {
      return ((AtomicBoolean) value).get();
    }
    Object shape = numbers(value);
    shape = shape != null ? shape : text(value);
    return shape != null ? shape : bean(value);
  }

  private static @Nullable List<Long> numbers(Object value) {
    List<Long> numbers = new ArrayList<>();
    if (value instanceof AtomicIntegerArray) {
      for (int i = 0; i < ((AtomicIntegerArray) value).length(); i++) {
        numbers.add((long) ((AtomicIntegerArray) value).get(i));
      }
    } else if (value instanceof AtomicLongArray) {
      for (int i = 0; i < ((AtomicLongArray) value).length(); i++) {
        numbers.add(((AtomicLongArray) value).get(i));
      }
    } else if (value instanceof BitSet) {
      for (int i = 0; i < ((BitSet) value).length(); i++) {
        numbers.add(((BitSet) value).get(i) ? 1L : 0L);
      }
    } else {
      return null;
    }
    return numbers;
  }

  private @Nullable Object text(Object value) {
    if (value instanceof Enum) {
      Object name = known.get(value);
      if (name == null) {
        name = name((Enum<?>) value);
        known.put(value, name);
      }
      return name;
    } else if (value instanceof URI) {
      return ((URI) value).toString();
    } else if (value instanceof InetAddress) {
      return ((InetAddress) value).getHostAddress();
    }
    boolean isText =
        value instanceof CharSequence
            || value instanceof Character
            || value instanceof UUID
            || value instanceof URL
            || value instanceof Locale
            || value instanceof Currency;
    if (value.getClass().getName().startsWith("java.time.")) {
      return Times.WITHOUT_SECONDS.matcher(value.toString()).replaceFirst("$0:00");
    }
    return isText ? value.toString() : null;
  }

  private static String name(Enum<?> constant) {
    try {
      Field field = constant.getDeclaringClass().getDeclaredField(constant.name());
      SerializedName name = new FieldAttributes(field).getAnnotation(SerializedName.class);
      return name == null ? constant.name() : name.value();
    } catch (NoSuchFieldException obfuscated) {
      return constant.name();
    }
  }

  private Object bean(Object value) {
    Object bean = known.get(value.getClass());
    if (bean == null) {
      bean = describe(value.getClass());
      known.put(value.getClass(), bean);
    }
    if (!(bean instanceof Bean)) {
      return bean;
    }
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    for (Map.Entry<String, @Nullable Object> member : ((Bean) bean).valuesOf(value).entrySet()) {
      Object part = member.getValue();
      boolean absent = part instanceof OptionalField && !((OptionalField<?>) part).isPresent();
      if (!absent && !(part instanceof IgnoredField)) {
        boolean ours =
            part instanceof OptionalField
                || part instanceof NullableField
                || part instanceof FieldMustBeNull;
        values.put(member.getKey(), ours ? unwrap(part) : part);
      }
    }
    return new Fitter.BeanValues(values, null);
  }

  /** Asks Gson's last factory, the reflective one: what stands before it decides only the JSON. */
  private Object describe(Class<?> type) {
    Setup setup = Setup.of(gson);
    List<TypeAdapterFactory> factories = setup.factories();
    try {
      TypeAdapter<?> adapter =
          ReflectionAccessFilterHelper.isAnyPlatformType(type)
              ? null
              : factories.get(factories.size() - 1).create(gson, TypeToken.get(type));
      Bean bean = adapter == null ? null : setup.bean(adapter);
      String why = bean == null ? null : bean.whyMasked(gson, type);
      if (why != null) {
        String refusal =
            "the "
                + Types.name(type)
                + " cannot be taken apart: "
                + why
                + ", which reading does not run";
        return new Fitter.BeanValues(Collections.emptyMap(), refusal);
      }
      return bean == null ? Fitter.OPAQUE : bean;
    } catch (JsonIOException closedToReflection) {
      return Fitter.OPAQUE;
    }
  }
}
