package com.google.gson.internal.bind;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.google.gson.ReflectionAccessFilter.FilterResult;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.extend.annotations.Flatten;
import com.google.gson.extend.annotations.Property;
import com.google.gson.extend.annotations.Within;
import com.google.gson.internal.GsonTypes;
import com.google.gson.internal.ReflectionAccessFilterHelper;
import com.google.gson.internal.bind.ReflectiveTypeAdapterFactory.BoundField;
import com.google.gson.internal.extend.convert.FieldSite;
import com.google.gson.internal.extend.error.Errors;
import com.google.gson.internal.extend.error.Problem;
import com.google.gson.internal.extend.field.Accessors;
import com.google.gson.internal.extend.field.ClassAnnotations;
import com.google.gson.internal.extend.field.FieldAnnotations;
import com.google.gson.internal.extend.field.FieldBinder;
import com.google.gson.internal.extend.field.FieldBinding;
import com.google.gson.internal.extend.field.PropertyNames;
import com.google.gson.internal.extend.object.ClassShape;
import com.google.gson.internal.extend.object.FieldAccess;
import com.google.gson.internal.extend.object.FieldModel;
import com.google.gson.internal.extend.object.Language;
import com.google.gson.internal.extend.object.MethodAccess;
import com.google.gson.internal.extend.reflect.Types;
import com.google.gson.internal.extend.setup.FieldRegistrations;
import com.google.gson.internal.extend.setup.Setup;
import com.google.gson.internal.reflect.ReflectionHelper;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/** Binds the features of one class: those of its fields, its properties, and the class itself. */
@NullMarked
final class ClassBinder implements Features.OfClass {
  private final FieldSeam seam;
  private final Setup setup;
  private final Type owner;
  private final Class<?> raw;
  private final @Nullable ClassAnnotations annotations;
  private final @Nullable List<String> components;

  /** Null for a Java class, and for any class without the module of its language. */
  private final Language.@Nullable Rules rules;

  /** The methods that have taken over from a field. */
  private final Set<Method> placed = new HashSet<>();

  // The other properties.
  private final Map<FieldModel, List<String>> setters = new LinkedHashMap<>();
  private final List<FieldModel> getters = new ArrayList<>();

  /** Whether the members are other than Gson would have them. */
  private boolean reshaped;

  ClassBinder(FieldSeam seam) {
    this.seam = seam;
    this.setup = Setup.of(seam.gson);
    this.owner = seam.owner.getType();
    this.raw = seam.owner.getRawType();
    this.annotations =
        FieldSeam.isAnnotated(raw) || prefersAccessors()
            ? new ClassAnnotations(owner, setup)
            : null;
    this.components =
        ReflectionHelper.isRecord(raw)
            ? Arrays.asList(ReflectionHelper.getRecordComponentNames(raw))
            : null;
    this.rules = annotations == null ? null : findRules();
    this.reshaped = rules != null;
  }

  private Language.@Nullable Rules findRules() {
    for (TypeAdapterFactory factory : setup.registered()) {
      if (factory instanceof Language) {
        Language.Rules found = ((Language) factory).rulesFor(seam.gson, seam.owner);
        if (found != null) {
          return found;
        }
      }
    }
    FieldAnnotations.refuseKotlinTargets(raw);
    return null;
  }

  private boolean prefersAccessors() {
    return setup.fields().has(FieldRegistrations.PREFER_ACCESSORS)
        && !ReflectionHelper.isRecord(raw);
  }

  @Override
  public @Nullable BoundField bind(
      ReflectiveAccess access, List<String> names, Type type, boolean writes, boolean reads) {
    Field field = access.field;
    if (rules == null) {
      return bind(access, names, type, writes, reads, components);
    }
    boolean written = writes && !rules.hides(field, true);
    boolean read = reads && !rules.hides(field, false);
    if (written || read) {
      return bind(
          access, rules.namesOf(field, names), type, written, read, rules.componentsFor(field));
    }
    // Gson lists it all the same, so it gets no name, and nothing is asked about its type.
    FieldModel none =
        new FieldModel(field, field, field.getName(), names.get(0), type, access, null);
    return new FeaturedField(field, none, none, Collections.<String>emptyList());
  }

  private @Nullable BoundField bind(
      ReflectiveAccess access,
      List<String> names,
      Type type,
      boolean writes,
      boolean reads,
      @Nullable List<String> arguments) {
    Field field = access.field;
    boolean isStatic = Modifier.isStatic(field.getModifiers());
    Accessors beside =
        annotations == null || isStatic ? null : annotations.beside(field, prefersAccessors());
    Method getter = beside != null && writes ? beside.method(true) : null;
    Method setter = beside != null && reads ? beside.method(false) : null;
    for (Method method : new @Nullable Method[] {getter, setter}) {
      if (method != null
          && Objects.requireNonNull(beside).excludes(method.equals(getter))
          && !FieldAnnotations.of(field).excludes(method.equals(getter))) {
        throw Errors.of(method)
            .model(Problem.MISPLACED, "@Exclude belongs on the field " + field.getName());
      }
    }
    if (setter != null && arguments != null) {
      if (rules == null || FieldAnnotations.of(setter).has(Property.class)) {
        String what = rules == null ? "a component of a record" : "one of its parameters";
        throw Errors.of(setter).model(Problem.MISPLACED, "only its constructor can set " + what);
      }
      setter = null;
    }
    List<String> used = beside == null ? names : PropertyNames.of(beside, getter != null, names);
    FieldModel plain = null;
    if ((writes && getter == null) || (reads && setter == null)) {
      FieldSite site =
          new FieldSite(seam.gson, field, field, typeOf(field, type), owner, arguments);
      FieldAnnotations own =
          beside == null ? FieldAnnotations.of(field) : beside.ofField(field, owner);
      plain =
          model(
              site,
              field,
              field.getName(),
              used.get(0),
              access,
              own,
              reads && setter == null,
              beside != null || rules != null);
      if (plain == null) {
        return null;
      }
    }
    FieldModel writing =
        getter == null
            ? plain
            : property(Objects.requireNonNull(beside), true, field, access, used.get(0));
    FieldModel reading =
        setter == null
            ? plain
            : property(Objects.requireNonNull(beside), false, field, access, used.get(0));
    return new FeaturedField(
        field,
        Objects.requireNonNull(writing != null ? writing : reading),
        Objects.requireNonNull(reading != null ? reading : writing),
        used);
  }

  private FieldModel property(
      Accessors accessors,
      boolean writing,
      @Nullable Field field,
      @Nullable FieldAccess backing,
      String name) {
    Method method = open(Objects.requireNonNull(accessors.method(writing)));
    placed.add(method);
    reshaped = true;
    boolean sameType = field != null && Accessors.hasType(field, method, owner);
    if (field != null && !sameType && writing) {
      Type held = GsonTypes.resolve(owner, raw, field.getGenericType());
      Accessors.refuseBypass(
          method, new FieldSite(seam.gson, field, field, held, owner, components));
    }
    FieldSite site =
        new FieldSite(
            seam.gson,
            method,
            sameType ? field : null,
            typeOf(method, Accessors.typeOf(method, owner)),
            owner,
            rules == null ? components : null);
    FieldAccess access = MethodAccess.of(method, sameType ? backing : null);
    String javaName = field != null ? field.getName() : accessors.name;
    FieldAnnotations own = accessors.annotations(writing, field, owner);
    return Objects.requireNonNull(model(site, method, javaName, name, access, own, !writing, true));
  }

  private Type typeOf(Member member, Type type) {
    return rules == null ? type : rules.typeOf(member, type);
  }

  private @Nullable FieldModel model(
      FieldSite site,
      Member source,
      String javaName,
      String name,
      FieldAccess access,
      FieldAnnotations own,
      boolean reads,
      boolean evenIfPlain) {
    if (rules != null) {
      rules.annotate(source, own);
    }
    Flatten flatten = own.flatten();
    ClassShape<?> bean = flatten == null ? null : Flattening.shapeOf(site);
    FieldBinding binding = FieldBinder.bind(site, own, reads, evenIfPlain);
    if (binding == null) {
      return null;
    }
    FieldModel model =
        new FieldModel(source, site.field, javaName, name, site.type, access, binding);
    model = rules == null ? model : rules.adapt(model, own);
    Within within = own.hasSingles() ? own.get(Within.class) : null;
    if (within != null && within.value().length == 0) {
      throw site.errors.model(Problem.MISPLACED, "@Within names no object");
    }
    model.within = within == null ? model.within : Arrays.asList(within.value());
    model.prefix = flatten == null ? null : flatten.prefix();
    model.flattened = bean;
    seam.needsModel |= binding.needsWholeObject();
    reshaped |= !model.isInPlace();
    return model;
  }

  @CanIgnoreReturnValue
  private Method open(Method method) {
    FilterResult filter =
        ReflectionAccessFilterHelper.getFilterResult(setup.filters(), method.getDeclaringClass());
    if (filter == FilterResult.ALLOW) {
      ReflectionHelper.makeAccessible(method);
    } else if (filter == FilterResult.BLOCK_ALL
        || !Modifier.isPublic(method.getModifiers() & method.getDeclaringClass().getModifiers())) {
      throw Errors.of(method)
          .model(Problem.MISPLACED, "a ReflectionAccessFilter does not permit calling it");
    }
    return method;
  }

  @Override
  public boolean finish() {
    if (annotations != null) {
      for (Accessors property : annotations.properties.values()) {
        add(property, true);
        add(property, false);
      }
      annotations.refuseStrays();
      if (rules == null) {
        annotations.refuseKotlinMethods(placed);
      }
      for (Method hook : annotations.beforeWrite) {
        open(hook);
      }
      for (Method hook : annotations.afterRead) {
        open(hook);
      }
      reshaped |=
          annotations.order != null
              || !annotations.beforeWrite.isEmpty()
              || !annotations.afterRead.isEmpty();
    }
    seam.needsModel |=
        reshaped
            || setup
                .fields()
                .has(
                    FieldRegistrations.IGNORE_NAME_CASE
                        | FieldRegistrations.REJECT_UNKNOWN_MEMBERS);
    return reshaped;
  }

  private void add(Accessors property, boolean writing) {
    Method method = property.method(writing);
    if (method == null || placed.contains(method)) {
      return;
    }
    Field field = property.field;
    boolean excluded =
        property.excludes(writing)
            || (rules != null && rules.hides(method, writing))
            || setup.excluder().excludeClass(Types.raw(Accessors.typeOf(method, owner)), writing)
            || (field != null && isHiddenByBuilder(field, writing));
    if (!excluded) {
      List<String> names = PropertyNames.of(property, writing, field, setup);
      FieldModel model = property(property, writing, field, null, names.get(0));
      if (writing) {
        getters.add(model);
      } else {
        setters.put(model, names);
      }
    }
  }

  /** A transient field is a usual store for a property; any other exclusion is meant for both. */
  private boolean isHiddenByBuilder(Field field, boolean writing) {
    return setup.excluder().withModifiers().excludeField(field, writing);
  }

  @Override
  public void complete(ClassShape<?> shape) {
    shape.written.addAll(getters);
    shape.read.putAll(setters);
    if (reshaped) {
      PropertyNames.addHidden(raw, setup, shape.hidden);
    }
    if (annotations != null) {
      shape.beforeWrite.addAll(annotations.beforeWrite);
      shape.afterRead.addAll(annotations.afterRead);
      if (annotations.order != null) {
        order(shape, annotations.order.value());
      }
    }
    if (rules != null) {
      rules.complete(shape);
    }
  }

  private void order(ClassShape<?> shape, String[] names) {
    List<FieldModel> first = new ArrayList<>();
    Errors errors = new Errors("class " + raw.getName());
    for (int i = 0; i < names.length; i++) {
      boolean known =
          PropertyNames.hasField(raw, names[i])
              || Objects.requireNonNull(annotations).properties.containsKey(names[i]);
      if (!known) {
        throw errors.model(
            Problem.UNKNOWN_FIELD,
            "@MemberOrder names " + names[i] + ", which is no field or property");
      } else if (Arrays.asList(names).indexOf(names[i]) < i) {
        throw errors.model(Problem.CONFLICT, "@MemberOrder names " + names[i] + " twice");
      }
      for (FieldModel field : shape.written) {
        if (field.javaName.equals(names[i]) && field.prefix != null && field.flattened == null) {
          throw errors.model(
              Problem.CONFLICT,
              "@MemberOrder names " + names[i] + ", but a flattened map is written last");
        } else if (field.javaName.equals(names[i])) {
          first.add(field);
        }
      }
    }
    shape.written.removeAll(first);
    shape.written.addAll(0, first);
  }
}
