package com.google.gson.internal.extend.field;

import com.google.gson.annotations.JsonAdapter;
import com.google.gson.extend.annotations.Property;
import com.google.gson.internal.GsonTypes;
import com.google.gson.internal.extend.convert.FieldSite;
import com.google.gson.internal.extend.convert.ValueCodec;
import com.google.gson.internal.extend.convert.WrapperCodecs;
import com.google.gson.internal.extend.error.Errors;
import com.google.gson.internal.extend.error.Problem;
import com.google.gson.internal.extend.host.HostAnnotations;
import com.google.gson.internal.extend.reflect.Types;
import com.google.gson.internal.extend.setup.FieldRegistrations;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The getter and the setter of one property. Each comes with those that it overrides. */
public final class Accessors {
  public final String name;

  /**
   * For a {@link Property}: the field of its name, in Java or else in JSON; null if it has none.
   */
  public @Nullable Field field;

  // The nearest first.
  private final List<Method> getters = new ArrayList<>();
  private final List<Method> setters = new ArrayList<>();

  Accessors(String name) {
    this.name = name;
  }

  /** The name of the property that a method would get or set. */
  static String nameOf(Method method) {
    String name = method.getName();
    boolean gets = method.getParameterTypes().length == 0;
    boolean asks =
        gets && name.startsWith("is") && Types.boxed(method.getReturnType()) == Boolean.class;
    int start = asks ? 2 : name.startsWith(gets ? "get" : "set") ? 3 : 0;
    if (start == 0 || name.length() == start || Character.isLowerCase(name.charAt(start))) {
      return name;
    }
    // As in JavaBeans, getURL() is the property URL.
    boolean acronym = name.length() > start + 1 && Character.isUpperCase(name.charAt(start + 1));
    return acronym
        ? name.substring(start)
        : Character.toLowerCase(name.charAt(start)) + name.substring(start + 1);
  }

  /** Whether the property is that of a field: {@code isOn} has {@code isOn()} and {@code setOn}. */
  public boolean belongsTo(Field field) {
    String own = field.getName();
    boolean asks = Types.boxed(field.getType()) == Boolean.class && own.startsWith("is");
    return sameButForInitial(own)
        || (asks && sameButForInitial(own.substring(2)) && !Character.isLowerCase(own.charAt(2)));
  }

  private boolean sameButForInitial(String other) {
    return other.length() == name.length()
        && other.regionMatches(true, 0, name, 0, 1)
        && other.regionMatches(1, name, 1, name.length() - 1);
  }

  List<Method> methods(boolean writing) {
    return writing ? getters : setters;
  }

  /** The getter, for writing, or else the setter; null if there is none. */
  public @Nullable Method method(boolean writing) {
    return methods(writing).isEmpty() ? null : methods(writing).get(0);
  }

  /** Whether the method for this direction, or one that it overrides, is excluded. */
  public boolean excludes(boolean writing) {
    for (Method method : methods(writing)) {
      if (FieldAnnotations.of(method).excludes(writing)) {
        return true;
      }
    }
    return false;
  }

  /** Every method that speaks for one direction, in the order in which they count. */
  public List<Method> speakers(boolean writing) {
    List<Method> all = new ArrayList<>(methods(writing));
    all.addAll(methods(!writing));
    return all;
  }

  /** The type that the method gets or sets, as the owner's type resolves it. */
  public static Type typeOf(Method method, Type owner) {
    Type[] parameters = method.getGenericParameterTypes();
    Type declared = parameters.length == 0 ? method.getGenericReturnType() : parameters[0];
    return GsonTypes.resolve(owner, Types.raw(owner), declared);
  }

  /**
   * The annotations for one direction: those of its method, then the other method's, then the
   * field's. A conversion or pattern carries over only between the same types.
   */
  public FieldAnnotations annotations(boolean writing, @Nullable Field field, Type owner) {
    Method method = Objects.requireNonNull(method(writing));
    Class<?> type = Types.boxed(typeOf(method, owner));
    FieldAnnotations all = FieldAnnotations.of(method);
    for (Method other : speakers(writing)) {
      all.inherit(
          FieldAnnotations.of(other),
          methods(writing).contains(other) || Types.boxed(typeOf(other, owner)) == type);
    }
    if (field != null) {
      FieldAnnotations ofField = FieldAnnotations.of(field);
      if (writing && ofField.excludes(true)) {
        throw Errors.of(method)
            .model(
                Problem.CONFLICT,
                "it would write the field "
                    + field.getName()
                    + ", which @Exclude hides; a getter takes over without that");
      }
      all.inherit(ofField, hasType(field, method, owner));
      if (writing && all.converts.isEmpty() && ofField.convertsOnWriting()) {
        throw Errors.of(method)
            .model(
                Problem.CONFLICT,
                "it would bypass the @Convert of the field "
                    + field.getName()
                    + ", which has another type");
      }
    }
    return all;
  }

  /** Fails if a getter of another type would write what the field's converter or adapter hides. */
  public static void refuseBypass(Method getter, FieldSite site) {
    Field field = Objects.requireNonNull(site.field);
    FieldRegistrations registrations = site.setup.fields();
    ValueCodec none =
        new ValueCodec(
            WrapperCodecs.nullWriter(), WrapperCodecs.ignoredReader(), false, false, false);
    if (registrations.converter(Types.raw(site.ownerType), field) != null
        || HostAnnotations.find(field, JsonAdapter.class) != null
        || FactoryAdapted.isSingledOut(site, site.type, none, registrations.factories)) {
      throw Errors.of(getter)
          .model(
              Problem.CONFLICT,
              "it would bypass the converter or adapter of the field "
                  + field.getName()
                  + ", which has another type");
    }
  }

  /** Whether a field has the class that a method gets or sets. */
  public static boolean hasType(Field field, Method method, Type owner) {
    Type type = GsonTypes.resolve(owner, Types.raw(owner), field.getGenericType());
    return Types.boxed(type) == Types.boxed(typeOf(method, owner));
  }

  /** The annotations for the direction that the field keeps: its own, then the method's. */
  public FieldAnnotations ofField(Field field, Type owner) {
    FieldAnnotations all = FieldAnnotations.of(field);
    for (Method method : speakers(true)) {
      all.inherit(FieldAnnotations.of(method), hasType(field, method, owner));
    }
    return all;
  }
}
