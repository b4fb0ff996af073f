package com.google.gson.internal.extend.field;

import com.google.gson.annotations.SerializedName;
import com.google.gson.internal.extend.error.Errors;
import com.google.gson.internal.extend.error.Problem;
import com.google.gson.internal.extend.host.HostAnnotations;
import com.google.gson.internal.extend.setup.Setup;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collections;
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

  private static List<String> given(AnnotatedElement element) {
    List<String> names = new ArrayList<>();
    SerializedName annotation = HostAnnotations.find(element, SerializedName.class);
    if (annotation != null) {
      names.add(annotation.value());
      Collections.addAll(names, annotation.alternate());
    }
    return names;
  }

  /** The instance field that a property belongs to, or null. */
  public static @Nullable Field fieldOf(Accessors property, Class<?> owner) {
    for (Field field : fields(owner)) {
      if (property.belongsTo(field)) {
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

  /** Adds the names of the fields that are kept out of the output, other than transient ones. */
  public static void addHidden(Class<?> owner, Setup setup, Set<String> hidden) {
    for (Field field : fields(owner)) {
      if (!Modifier.isTransient(field.getModifiers())
          && (FieldAnnotations.of(field).excludes(true)
              || setup.excluder().excludeField(field, true))) {
        hidden.addAll(of(field, setup));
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
