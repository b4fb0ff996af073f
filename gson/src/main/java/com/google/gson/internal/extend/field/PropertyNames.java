package com.google.gson.internal.extend.field;

import com.google.gson.JsonObject;
import com.google.gson.annotations.SerializedName;
import com.google.gson.extend.annotations.Flatten;
import com.google.gson.extend.annotations.Within;
import com.google.gson.internal.extend.error.Errors;
import com.google.gson.internal.extend.error.Problem;
import com.google.gson.internal.extend.host.HostAnnotations;
import com.google.gson.internal.extend.reflect.Types;
import com.google.gson.internal.extend.setup.Setup;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The JSON names of properties, and of the fields that Gson leaves out. */
public final class PropertyNames {
  private PropertyNames() {}

  /** The names that a method's {@code @SerializedName} gives, or else {@code otherwise}. */
  public static List<String> of(Accessors property, boolean writing, List<String> otherwise) {
    for (Method method : property.speakers(writing)) {
      List<String> names = given(method);
      if (!names.isEmpty()) {
        return names;
      }
    }
    return otherwise;
  }

  /** The names of a property whose field, if it has one, Gson leaves out. */
  public static List<String> of(
      Accessors property, boolean writing, @Nullable Field field, Setup setup) {
    List<String> names = of(property, writing, Collections.<String>emptyList());
    if (!names.isEmpty()) {
      return names;
    } else if (field != null) {
      return of(field, setup);
    }
    String name = setup.nameOf(property.name);
    if (name == null) {
      throw Errors.of(Objects.requireNonNull(property.method(writing)))
          .model(
              Problem.MISPLACED,
              "a FieldNamingStrategy of your own can name only a field, so this property needs @SerializedName");
    }
    return Collections.singletonList(name);
  }

  private static List<String> of(Field field, Setup setup) {
    List<String> names = given(field);
    if (names.isEmpty()) {
      names.add(setup.naming().translateName(field));
      names.addAll(setup.naming().alternateNames(field));
    }
    return names;
  }

  /** Gson does not ask a strategy about an excluded field, so it may well fail on one. */
  private static List<String> known(Field field, Setup setup) {
    try {
      return of(field, setup);
    } catch (RuntimeException unnamed) {
      return Collections.singletonList(field.getName());
    }
  }

  private static List<String> given(AnnotatedElement element) {
    List<String> names = new ArrayList<>();
    SerializedName annotation = HostAnnotations.find(element, SerializedName.class);
    if (annotation != null) {
      names.add(annotation.value());
      Collections.addAll(names, annotation.alternate());
    }
    return names;
  }

  /** The instance field with a property's name in Java, or else in JSON; null if there is none. */
  static @Nullable Field fieldOf(Accessors property, Class<?> owner, Setup setup) {
    for (Field field : fields(owner)) {
      if (property.belongsTo(field)) {
        return field;
      }
    }
    String name = of(property, true, Collections.singletonList(setup.nameOf(property.name))).get(0);
    Within within = FieldAnnotations.of(property.speakers(true).get(0)).get(Within.class);
    for (Field field : fields(owner)) {
      if (name != null
          && known(field, setup).indexOf(name) == 0
          && Objects.equals(within, FieldAnnotations.of(field).get(Within.class))) {
        return field;
      }
    }
    return null;
  }

  public static boolean hasField(Class<?> owner, String name) {
    for (Field field : fields(owner)) {
      if (field.getName().equals(name)) {
        return true;
      }
    }
    return false;
  }

  /** Adds the paths of the members that are kept out of the output, other than transient ones. */
  public static void addHidden(Class<?> owner, Setup setup, Set<List<String>> hidden) {
    addHidden(owner, setup, Collections.<String>emptyList(), "", new HashSet<Class<?>>(), hidden);
  }

  /**
   * All fields are hidden inside a flattened bean that is; {@code around} has such beans' owners.
   */
  private static void addHidden(
      Class<?> owner,
      Setup setup,
      List<String> base,
      String prefix,
      Set<Class<?>> around,
      Set<List<String>> hidden) {
    for (Field field : fields(owner)) {
      FieldAnnotations annotations = FieldAnnotations.of(field);
      if (Modifier.isTransient(field.getModifiers())
          || (around.isEmpty()
              && !annotations.excludes(true)
              && !setup.excluder().excludeField(field, true))) {
        continue;
      }
      List<String> path = new ArrayList<>(base);
      String start = prefix;
      Within within = annotations.get(Within.class);
      for (String name : within == null ? new String[0] : within.value()) {
        path.add(start + name);
        start = "";
      }
      Flatten flatten = annotations.get(Flatten.class);
      for (String name : flatten != null ? Collections.<String>emptyList() : known(field, setup)) {
        List<String> member = new ArrayList<>(path);
        member.add(start + name);
        hidden.add(member);
      }
      boolean isBean = !Types.isMap(field.getType()) && field.getType() != JsonObject.class;
      if (flatten != null && isBean && around.add(owner)) {
        addHidden(field.getType(), setup, path, start + flatten.prefix(), around, hidden);
        around.remove(owner);
      }
    }
  }

  private static List<Field> fields(Class<?> owner) {
    List<Field> fields = new ArrayList<>();
    for (Class<?> type = owner; type != null; type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers()) && !field.isSynthetic()) {
          fields.add(field);
        }
      }
    }
    return fields;
  }
}
