package com.google.gson.laws;

import static java.util.stream.Collectors.joining;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.extend.NullableField;
import com.google.gson.extend.OptionalField;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Calendar;
import java.util.Collection;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A value as text, made without Gson, so that values compare even if their classes have no {@code
 * equals} or come from twin models. The class of a scalar or bean counts; that of a container does
 * not.
 */
public final class Snapshot {
  private final boolean sorted;

  private Snapshot(boolean sorted) {
    this.sorted = sorted;
  }

  public static String of(Object value) {
    return new Snapshot(false).text(value);
  }

  /** The same, but for the order of each map's entries. */
  static String sorted(Object value) {
    return new Snapshot(true).text(value);
  }

  @SuppressWarnings("JavaUtilDate")
  private String text(Object value) {
    if (value == null) {
      return "null";
    } else if (value instanceof Map<?, ?> map) {
      Stream<String> entries =
          map.entrySet().stream().map(each -> text(each.getKey()) + ": " + text(each.getValue()));
      return (sorted ? entries.sorted() : entries).collect(joining(", ", "{", "}"));
    } else if (value instanceof Collection<?> all) {
      return (all instanceof Set ? "Set" : "") + elements(all.stream());
    } else if (value.getClass().isArray()) {
      return "Array"
          + elements(IntStream.range(0, Array.getLength(value)).mapToObj(i -> Array.get(value, i)));
    } else if (value instanceof JsonObject object) {
      return "Json" + text(object.asMap());
    } else if (value instanceof JsonArray array) {
      return "Json" + text(array.asList());
    } else if (value instanceof Optional<?> optional) {
      return "Optional(" + text(optional.orElse(null)) + ")";
    } else if (value instanceof OptionalField<?> optional) {
      return "OptionalField(" + text(optional.orElse(null)) + ")";
    } else if (value instanceof NullableField<?> nullable) {
      return "NullableField(" + text(nullable.orElse(null)) + ")";
    } else if (value instanceof Calendar calendar) {
      return "Calendar(" + calendar.toInstant() + ")";
    } else if (value instanceof Date date) {
      return date.getClass().getName() + "(" + date.getTime() + ")";
    } else if (value instanceof Enum<?> constant) {
      return constant.name();
    } else if (value instanceof JsonElement || value.getClass().getName().startsWith("java.")) {
      return value.getClass().getSimpleName() + "(" + value + ")";
    }
    return value.getClass().getSimpleName() + members(value);
  }

  private String elements(Stream<?> elements) {
    return elements.map(this::text).collect(joining(", ", "[", "]"));
  }

  private String members(Object bean) {
    List<String> members = new ArrayList<>();
    for (Class<?> type = bean.getClass(); type != null; type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers())) {
          field.setAccessible(true);
          try {
            members.add(field.getName() + "=" + text(field.get(bean)));
          } catch (IllegalAccessException e) {
            throw new LinkageError(field.toString(), e);
          }
        }
      }
    }
    return "(" + String.join(", ", members) + ")";
  }
}
