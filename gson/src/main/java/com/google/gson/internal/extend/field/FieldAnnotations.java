package com.google.gson.internal.extend.field;

import com.google.gson.annotations.Expose;
import com.google.gson.annotations.SerializedName;
import com.google.gson.extend.annotations.Convert;
import com.google.gson.extend.annotations.DatePattern;
import com.google.gson.extend.annotations.Default;
import com.google.gson.extend.annotations.Exclude;
import com.google.gson.extend.annotations.Flatten;
import com.google.gson.extend.annotations.OmitIf;
import com.google.gson.extend.annotations.Property;
import com.google.gson.extend.annotations.Required;
import com.google.gson.internal.extend.error.Errors;
import com.google.gson.internal.extend.error.Problem;
import com.google.gson.internal.extend.host.HostAnnotations;
import com.google.gson.internal.extend.reflect.Lineage;
import com.google.gson.internal.reflect.ReflectionHelper;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Our annotations on a field, a method or a class, whether directly or through annotations of the
 * user's own.
 */
public final class FieldAnnotations {
  final List<Convert> converts = new ArrayList<>();
  final Set<DatePattern> patterns = new LinkedHashSet<>();

  /** The kinds of which one is enough. */
  private final Map<Class<?>, Annotation> singles = new HashMap<>();

  /** A kind of which there are two that differ. */
  @Nullable Class<?> repeated;

  /** Whether binding has found that nothing stands before the type's adapter on reading. */
  public boolean leaveReading;

  private boolean notWritten;
  private boolean notRead;
  private final Set<Class<?>> visited = new HashSet<>();

  private FieldAnnotations() {}

  public static FieldAnnotations of(AnnotatedElement element) {
    FieldAnnotations found = new FieldAnnotations();
    found.addAll(HostAnnotations.declared(element));
    // An annotation that may only target components does not reach their fields.
    AnnotatedElement component = element instanceof Field ? component((Field) element) : null;
    if (component != null) {
      found.addAll(component.getDeclaredAnnotations());
      found.addFromAccessor((Field) element);
    }
    return found;
  }

  /** One of the user's that may only target methods goes to the accessor alone. */
  private void addFromAccessor(Field component) {
    for (Method method : Lineage.methodsOf(component.getDeclaringClass())) {
      if (method.getName().equals(component.getName())
          && method.getParameterTypes().length == 0
          && HostAnnotations.declared(method).length > 0
          && !of(method).has(Property.class)) {
        for (Annotation annotation : HostAnnotations.declared(method)) {
          Class<?> kind = annotation.annotationType();
          if (!isOurs(kind) && !isNoCarrier(kind) && !visited.contains(kind)) {
            addAll(new Annotation[] {annotation});
          }
        }
      }
    }
  }

  /** What these annotations say, wherever they stand. */
  public static FieldAnnotations of(Annotation... annotations) {
    FieldAnnotations found = new FieldAnnotations();
    found.addAll(annotations);
    return found;
  }

  /**
   * Fails if Kotlin has put an annotation that carries one of ours where, without its module, it
   * would do nothing. The compiler may also copy one to the field, and then all is well.
   */
  public static void refuseKotlinTargets(Class<?> owner) {
    for (Class<?> type = owner; type != null; type = type.getSuperclass()) {
      if (!isKotlin(type)) {
        continue;
      }
      List<Field> fields = new ArrayList<>();
      for (Field field : type.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers()) && !field.isSynthetic()) {
          fields.add(field);
        }
      }
      for (Method method : Lineage.methodsOf(type)) {
        String name = method.getName();
        if (name.endsWith("$annotations")) {
          String property = name.replaceAll("^get|[-$].*", "");
          Field own = null;
          for (Field field : fields) {
            own = field.getName().equalsIgnoreCase(property) ? field : own;
          }
          refuse(type, method.getDeclaredAnnotations(), own, "a property");
        }
      }
      try {
        for (Constructor<?> constructor : type.getDeclaredConstructors()) {
          // Parameters have no names here, but the fields of properties stand in their order.
          int next = 0;
          Class<?>[] types = constructor.getParameterTypes();
          Annotation[][] parameters = constructor.getParameterAnnotations();
          for (int i = 0; i < parameters.length; i++) {
            boolean has = next < fields.size() && fields.get(next).getType() == types[i];
            refuse(
                type, parameters[i], has ? fields.get(next++) : null, "a constructor's parameter");
          }
        }
      } catch (NoClassDefFoundError missingClass) {
        // As in Gson, a class works although its constructors mention one that is missing.
      }
    }
  }

  private static boolean isKotlin(Class<?> type) {
    for (Annotation annotation : type.getDeclaredAnnotations()) {
      if (annotation.annotationType().getName().equals("kotlin.Metadata")) {
        return true;
      }
    }
    return false;
  }

  private static void refuse(
      Class<?> owner, Annotation[] annotations, @Nullable Field field, String place) {
    for (Annotation annotation : annotations) {
      FieldAnnotations carried = of(annotation);
      Class<? extends Annotation> kind = annotation.annotationType();
      if ((carried.hasFeatures() || carried.notRead || carried.notWritten)
          && (field == null || !field.isAnnotationPresent(kind))) {
        throw new Errors("class " + owner.getName())
            .model(
                Problem.KOTLIN_TARGET,
                "Kotlin has put @"
                    + kind.getSimpleName()
                    + " on "
                    + place
                    + ", where it does nothing");
      }
    }
  }

  /** Adds what a related method or field says on the points on which this one is silent. */
  public void inherit(FieldAnnotations other, boolean withForm) {
    if (withForm && converts.isEmpty()) {
      converts.addAll(other.converts);
    }
    if (withForm && patterns.isEmpty()) {
      patterns.addAll(other.patterns);
    }
    for (Map.Entry<Class<?>, Annotation> single : other.singles.entrySet()) {
      if (!singles.containsKey(single.getKey())) {
        singles.put(single.getKey(), single.getValue());
      }
    }
    repeated = repeated != null ? repeated : other.repeated;
    if (withForm) {
      visited.addAll(other.visited);
    }
  }

  /** The annotation of a kind that is not repeatable, or null. */
  public <A extends Annotation> @Nullable A get(Class<A> kind) {
    return kind.cast(singles.get(kind));
  }

  public boolean has(Class<? extends Annotation> kind) {
    return singles.containsKey(kind);
  }

  /**
   * Whether {@link #get} and {@link #has} can find anything. Most fields have only a conversion,
   * and asking this first spares them the loading of every other annotation.
   */
  public boolean hasSingles() {
    return !singles.isEmpty();
  }

  @Nullable Default fallback() {
    return hasSingles() ? get(Default.class) : null;
  }

  public @Nullable Flatten flatten() {
    return hasSingles() ? get(Flatten.class) : null;
  }

  boolean isRequired() {
    return hasSingles() && has(Required.class);
  }

  /** Whether the value is left out of the JSON, or may be, or goes through a conversion. */
  public boolean masks() {
    return notWritten || convertsOnWriting() || (hasSingles() && has(OmitIf.class));
  }

  boolean convertsOnWriting() {
    for (Convert convert : converts) {
      if (writes(convert)) {
        return true;
      }
    }
    return false;
  }

  private static boolean writes(Convert convert) {
    return !(convert.toJsonExpression().isEmpty() && convert.toJsonConvertor().isEmpty())
        || (convert.fromJsonExpression().isEmpty() && convert.fromJsonConvertor().isEmpty());
  }

  /** As {@link #inherit}, for an override: a conversion for reading does not lift a mask. */
  public void inheritOverridden(FieldAnnotations other) {
    boolean readsOnly = !converts.isEmpty() && !convertsOnWriting();
    inherit(other, true);
    for (Convert convert : other.converts) {
      if (readsOnly && writes(convert)) {
        converts.add(convert);
      }
    }
  }

  public boolean excludes(boolean serialize) {
    return serialize ? notWritten : notRead;
  }

  /** Whether there is anything beside {@link Exclude}. */
  public boolean hasFeatures() {
    return !singles.isEmpty() || !converts.isEmpty() || !patterns.isEmpty();
  }

  /** Adds annotations that stand elsewhere for this element. */
  public void addAll(Annotation[] annotations) {
    for (Annotation annotation : annotations) {
      Class<? extends Annotation> type = annotation.annotationType();
      if (isOurs(type)) {
        add(annotation);
      } else if (!isNoCarrier(type) && visited.add(type)) {
        addAll(HostAnnotations.declared(type));
      }
    }
  }

  /** By name, so that a model loads only the annotations that it uses. */
  static boolean isOurs(Class<?> type) {
    String ours = Convert.class.getName();
    return type.getName().regionMatches(0, ours, 0, ours.lastIndexOf('.') + 1);
  }

  private void add(Annotation annotation) {
    if (annotation instanceof Convert) {
      converts.add((Convert) annotation);
    } else if (annotation instanceof Convert.List) {
      converts.addAll(Arrays.asList(((Convert.List) annotation).value()));
    } else if (annotation instanceof DatePattern) {
      patterns.add((DatePattern) annotation);
    } else if (annotation instanceof Exclude) {
      notWritten |= ((Exclude) annotation).serialize();
      notRead |= ((Exclude) annotation).deserialize();
    } else {
      Annotation earlier = singles.put(annotation.annotationType(), annotation);
      if (earlier != null && !earlier.equals(annotation)) {
        repeated = annotation.annotationType();
      }
    }
  }

  /** Reading the annotations of an annotation defines proxy classes, which slows down start-up. */
  private static boolean isNoCarrier(Class<?> type) {
    return type == SerializedName.class
        || type == Expose.class
        || type.getName().startsWith("java.");
  }

  private static @Nullable AnnotatedElement component(Field field) {
    Class<?> owner = field.getDeclaringClass();
    if (!ReflectionHelper.isRecord(owner)) {
      return null;
    }
    int index =
        Arrays.asList(ReflectionHelper.getRecordComponentNames(owner)).indexOf(field.getName());
    try {
      Object components = Class.class.getMethod("getRecordComponents").invoke(owner);
      return index < 0 ? null : ((AnnotatedElement[]) components)[index];
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("Cannot read the components of " + owner.getName(), e);
    }
  }
}
