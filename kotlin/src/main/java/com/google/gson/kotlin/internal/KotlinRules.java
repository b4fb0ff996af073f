package com.google.gson.kotlin.internal;

import com.google.gson.Gson;
import com.google.gson.annotations.JsonAdapter;
import com.google.gson.annotations.SerializedName;
import com.google.gson.extend.annotations.Default;
import com.google.gson.extend.annotations.OmitIf;
import com.google.gson.internal.GsonTypes;
import com.google.gson.internal.Primitives;
import com.google.gson.internal.extend.error.Errors;
import com.google.gson.internal.extend.error.Problem;
import com.google.gson.internal.extend.field.FieldAnnotations;
import com.google.gson.internal.extend.object.ClassShape;
import com.google.gson.internal.extend.object.FieldModel;
import com.google.gson.internal.extend.object.Language;
import com.google.gson.internal.extend.reflect.Types;
import com.google.gson.internal.extend.setup.Setup;
import com.google.gson.reflect.TypeToken;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import kotlin.metadata.Attributes;
import kotlin.metadata.KmProperty;
import kotlin.metadata.KmType;
import kotlin.metadata.Visibility;
import org.jspecify.annotations.Nullable;

/** What Kotlin says about one class, or about the Kotlin parents of a Java class. */
final class KotlinRules implements Language.Rules {
  private final Gson gson;
  private final KotlinLanguage language;
  private final TypeToken<?> owner;

  /** The Kotlin classes among the class and its parents, the nearest first. */
  private final List<Declared> lineage;

  private final Targets targets;

  /** Null if the class is made in another way. */
  private final @Nullable PrimaryConstructor constructor;

  /**
   * The field for each place of a target: first those of the constructor's parameters, with null
   * where there is none, and then the others.
   */
  private final List<@Nullable Field> slots = new ArrayList<>();

  private final List<String> slotNames = new ArrayList<>();
  private final Map<Field, Components> components = new HashMap<>();

  KotlinRules(Gson gson, KotlinLanguage language, TypeToken<?> owner, List<Declared> lineage) {
    this.gson = gson;
    this.language = language;
    this.owner = owner;
    this.lineage = lineage;
    Declared own = lineage.get(0);
    Class<?> raw = owner.getRawType();
    this.targets = new Targets(language, raw);
    if (!own.isValue()) {
      targets.refuseLost();
      targets.refuseUnstored(raw);
    } else if (FieldAnnotations.of(own.type).masks()) {
      throw new Errors("class " + raw.getName())
          .model(Problem.MISPLACED, "a mask does nothing on a class; put it on the property");
    }
    boolean constructs =
        own.type == raw
            && !own.isValue()
            && !Modifier.isAbstract(raw.getModifiers())
            && (Creation.isRecord(raw) || !Creation.hasCreator(gson, owner));
    this.constructor = constructs ? own.constructor : null;
    List<Field> fields = new ArrayList<>();
    for (Class<?> type = raw; type != null; type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers()) && !field.isSynthetic() && !isSkipped(field)) {
          fields.add(field);
        }
      }
    }
    for (int i = 0; constructor != null && i < constructor.parameters.size(); i++) {
      Field match = null;
      for (Field field : fields) {
        match = match == null && parameterOf(own, field) == i ? field : match;
      }
      fields.remove(match);
      addSlot(match);
    }
    for (Field field : fields) {
      addSlot(field);
    }
  }

  private void addSlot(@Nullable Field field) {
    slots.add(field);
    slotNames.add(field == null ? "" : field.getName());
  }

  private @Nullable Declared declarer(Member member) {
    for (Declared declared : lineage) {
      if (declared.type == member.getDeclaringClass()) {
        return declared;
      }
    }
    return null;
  }

  private @Nullable KmProperty propertyOf(Member member) {
    Declared declared = declarer(member);
    return declared == null ? null : declared.propertyOf(member);
  }

  /**
   * The parameter of this class's primary constructor that has the field's name and type, or -1.
   */
  private int parameterOf(Declared declared, Field field) {
    PrimaryConstructor primary = declared.constructor;
    KmProperty property = propertyOf(field);
    int index =
        primary == null
            ? -1
            : primary.indexOf(property == null ? field.getName() : property.getName());
    if (primary == null || index < 0) {
      return -1;
    }
    Declared value = language.valueClassOf(primary.parameters.get(index).getType(), declared);
    Class<?> taken = value != null ? value.type : primary.full.getParameterTypes()[index];
    Type held = GsonTypes.resolve(owner.getType(), owner.getRawType(), field.getGenericType());
    // A type parameter that is left open resolves to Object, but is erased to its bound.
    Class<?> kept =
        Types.boxed(typeOf(field, held instanceof TypeVariable ? field.getType() : held));
    return Primitives.wrap(taken).isAssignableFrom(kept)
            || (value == null && bareClass(field) == null && taken == field.getType())
        ? index
        : -1;
  }

  /** The fields of the properties that this field's property overrides, or that override it. */
  private List<Field> namesakes(Field field, boolean parents) {
    List<Field> found = new ArrayList<>();
    KmProperty property = propertyOf(field);
    if (property == null || Attributes.getVisibility(property) == Visibility.PRIVATE) {
      return found;
    }
    for (Declared declared : lineage) {
      Field other = declared.fieldOf(property.getName());
      if (other != null
          && declared.type != field.getDeclaringClass()
          && declared.type.isAssignableFrom(field.getDeclaringClass()) == parents
          && Attributes.getVisibility(Objects.requireNonNull(declared.propertyOf(other)))
              != Visibility.PRIVATE) {
        found.add(other);
      }
    }
    return found;
  }

  /** Whether the field holds a delegate or a companion, or the value of an overridden property. */
  private boolean isSkipped(Field field) {
    KmProperty property = propertyOf(field);
    return property == null
        ? declarer(field) != null && Modifier.isStatic(field.getModifiers())
        : Attributes.isDelegated(property) || !namesakes(field, false).isEmpty();
  }

  @Override
  public boolean hides(Member member, boolean writing) {
    // A value class has no members: its adapter is substituted.
    if (lineage.get(0).isValue() || (member instanceof Field && isSkipped((Field) member))) {
      return true;
    }
    for (Annotation[] annotations : targets.of(member)) {
      if (FieldAnnotations.of(annotations).excludes(writing)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public List<String> namesOf(Field field, List<String> names) {
    for (Field above : namesakes(field, true)) {
      SerializedName named = above.getAnnotation(SerializedName.class);
      if (named != null && !field.isAnnotationPresent(SerializedName.class)) {
        List<String> inherited = new ArrayList<>(Arrays.asList(named.alternate()));
        inherited.add(0, named.value());
        return inherited;
      }
    }
    return names;
  }

  @Override
  public void annotate(Member member, FieldAnnotations annotations) {
    List<Annotation[]> all = targets.of(member);
    annotations.addAll(all.get(0));
    for (Annotation[] inherited : all.subList(1, all.size())) {
      annotations.inheritOverridden(FieldAnnotations.of(inherited));
    }
  }

  @Override
  public @Nullable List<String> componentsFor(Field field) {
    if (parameterOf(field) < 0) {
      return null;
    }
    Components names = new Components(slotNames, field.getName());
    components.put(field, names);
    return names;
  }

  private int parameterOf(Member member) {
    int slot = slots.indexOf(member);
    return constructor != null && slot < constructor.parameters.size() ? slot : -1;
  }

  /** The value class whose content the JVM has in this member; else null. */
  private @Nullable Declared bareClass(Member member) {
    Declared declarer = declarer(member);
    KmType type = declarer == null ? null : declarer.typeOf(member);
    Declared value =
        declarer == null || type == null ? null : language.valueClassOf(type, declarer);
    Class<?> held =
        member instanceof Field
            ? ((Field) member).getType()
            : ((Method) member).getParameterCount() == 0
                ? ((Method) member).getReturnType()
                : ((Method) member).getParameterTypes()[0];
    return value == null || value.type == held ? null : value;
  }

  @Override
  public Type typeOf(Member member, Type type) {
    Declared value = bareClass(member);
    if (member instanceof Method
        && declarer(member) != null
        && (member.getName().contains("-") || member.getName().contains("$"))) {
      throw Errors.of(member)
          .model(Problem.MISPLACED, "Kotlin has mangled its name, so it needs a @JvmName");
    } else if (value == null) {
      return type;
    }
    return value.metadata.getTypeParameters().isEmpty()
        ? value.type
        : KotlinTypes.toJava(
            Objects.requireNonNull(declarer(member)).typeOf(member),
            Objects.requireNonNull(declarer(member)),
            owner.getType());
  }

  @Override
  public FieldModel adapt(FieldModel bound, FieldAnnotations annotations) {
    Declared declarer = declarer(bound.source);
    KmType declared = declarer == null ? null : declarer.typeOf(bound.source);
    int parameter = parameterOf(bound.source);
    Nulls nulls = null;
    if (constructor != null && parameter >= 0) {
      KmType type = constructor.parameters.get(parameter).getType();
      nulls = new Nulls(language, lineage.get(0), type, null);
      if (annotations.has(OmitIf.class)
          && !annotations.has(Default.class)
          && !annotations.excludes(false)
          && !nulls.allowed
          && !constructor.hasDefault(parameter)) {
        throw Errors.of(bound.source)
            .model(
                Problem.CONFLICT,
                "@OmitIf leaves out a member that the constructor needs, since it has no default");
      }
    } else if (declarer != null && declared != null) {
      Nulls[] given = Nulls.argumentsOf(declarer.type, language, lineage.get(0), null);
      nulls = new Nulls(language, declarer, declared, given);
    }
    if (bound.field != null && !annotations.masks()) {
      refuseBypass(bound.field);
    }
    if (annotations.hasFeatures()) {
      BareValues expressions = new BareValues(language, owner.getType(), bound);
      expressions.check(((AnnotatedElement) bound.source).getDeclaredAnnotations());
      for (Annotation[] more : targets.of(bound.source)) {
        expressions.check(more);
      }
    }
    Declared value = bareClass(bound.source);
    return new KotlinField(
        bound, annotations, gson, nulls, value == null ? null : new Boxing(value, Setup.of(gson)));
  }

  /** Gson asks only the override's own field for these, so the parent's mask would be lost. */
  private void refuseBypass(Field field) {
    for (Field above : isAdapted(field) ? new ArrayList<Field>() : namesakes(field, true)) {
      if (isAdapted(above)) {
        throw Errors.of(field)
            .model(
                Problem.CONFLICT,
                "it overrides a property of "
                    + above.getDeclaringClass().getName()
                    + " that has a @JsonAdapter or a registered converter; give it one too");
      }
    }
  }

  private boolean isAdapted(Field field) {
    return field.isAnnotationPresent(JsonAdapter.class)
        || Setup.of(gson).fields().converter(owner.getRawType(), field) != null;
  }

  @Override
  public <T> void complete(ClassShape<T> shape) {
    for (Iterator<FieldModel> all = shape.written.iterator(); all.hasNext(); ) {
      FieldModel field = all.next();
      if (hides(field.source, true)) {
        all.remove();
        if (field.field != null && !isSkipped(field.field)) {
          List<String> path = new ArrayList<>(field.within);
          path.add(field.name);
          shape.hidden.add(path);
        }
      }
    }
    for (Iterator<FieldModel> all = shape.read.keySet().iterator(); all.hasNext(); ) {
      if (hides(all.next().source, false)) {
        all.remove();
      }
    }
    Declared own = lineage.get(0).type == shape.type ? lineage.get(0) : null;
    Creation<T> creation = new Creation<>(shape, language, own, constructor);
    shape.construction = new Assembly<>(shape, creation, slots, components);
  }
}
