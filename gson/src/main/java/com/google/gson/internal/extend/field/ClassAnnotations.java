package com.google.gson.internal.extend.field;

import com.google.gson.extend.annotations.AfterRead;
import com.google.gson.extend.annotations.BeforeWrite;
import com.google.gson.extend.annotations.Convert;
import com.google.gson.extend.annotations.MemberOrder;
import com.google.gson.extend.annotations.Property;
import com.google.gson.internal.extend.error.Errors;
import com.google.gson.internal.extend.error.Problem;
import com.google.gson.internal.extend.host.HostAnnotations;
import com.google.gson.internal.extend.reflect.Lineage;
import com.google.gson.internal.extend.reflect.Types;
import com.google.gson.internal.extend.setup.Setup;
import java.lang.annotation.Annotation;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What a class, its parents and their methods say about the class as a whole. */
public final class ClassAnnotations {
  private static final int NO_MEMBER = Modifier.STATIC | Modifier.TRANSIENT;

  /** The properties that have {@link Property}, by name. */
  public final Map<String, Accessors> properties = new TreeMap<>();

  // The parents' first.
  public final List<Method> beforeWrite = new ArrayList<>();
  public final List<Method> afterRead = new ArrayList<>();

  public @Nullable MemberOrder order;

  private final Type owner;

  /** The methods of the class and its parents, the nearest first. */
  private final List<Method> methods = new ArrayList<>();

  /** The methods with annotations that belong on a field or a property. */
  private final List<Method> annotated = new ArrayList<>();

  public ClassAnnotations(Type owner, Setup setup) {
    this.owner = owner;
    for (Class<?> type : Lineage.of(Types.raw(owner))) {
      order = order != null ? order : FieldAnnotations.of(type).get(MemberOrder.class);
      List<Method> declared = declaredMethods(type);
      methods.addAll(declared);
      // Backwards, since each hook is put first.
      for (int i = declared.size() - 1; i >= 0; i--) {
        note(declared.get(i));
      }
    }
    for (Accessors property : properties.values()) {
      gather(property, true);
      gather(property, false);
      property.field = PropertyNames.fieldOf(property, Types.raw(owner), setup);
    }
  }

  /** By name, since the JVM gives them in no fixed order. */
  private static List<Method> declaredMethods(Class<?> type) {
    Map<String, Method> sorted = new TreeMap<>();
    for (Method method : Lineage.methodsOf(type)) {
      if (!method.isSynthetic()) {
        sorted.put(method.getName() + " " + Arrays.toString(method.getParameterTypes()), method);
      }
    }
    if (sorted.isEmpty() && Lineage.hidesAnnotatedMethods(type)) {
      throw new Errors("class " + type.getName())
          .model(
              Problem.MISPLACED,
              "it has annotated methods, but its methods mention a class that is missing");
    }
    return new ArrayList<>(sorted.values());
  }

  private void note(Method method) {
    FieldAnnotations annotations = FieldAnnotations.of(method);
    if (annotations.has(BeforeWrite.class)) {
      addHook(beforeWrite, method);
    }
    if (annotations.has(AfterRead.class)) {
      addHook(afterRead, method);
    }
    if (!annotations.has(Property.class)) {
      if (strayAnnotation(method) != null) {
        annotated.add(method);
      }
      return;
    }
    int arguments = method.getParameterTypes().length;
    if (Modifier.isStatic(method.getModifiers())
        || arguments > 1
        || (arguments == 0 && method.getReturnType() == void.class)) {
      throw Errors.of(method)
          .model(Problem.MISPLACED, "@Property needs a getter or a setter that is not static");
    }
    String name = Accessors.nameOf(method);
    if (!properties.containsKey(name)) {
      properties.put(name, new Accessors(name));
    }
    List<Method> same = Objects.requireNonNull(properties.get(name)).methods(arguments == 0);
    if (!same.isEmpty()
        && same.get(same.size() - 1).getDeclaringClass() == method.getDeclaringClass()) {
      throw Errors.of(method)
          .model(Problem.CONFLICT, "two methods serve the property " + name + " in one direction");
    }
    same.add(method);
  }

  private static void addHook(List<Method> hooks, Method method) {
    if (Modifier.isStatic(method.getModifiers()) || method.getParameterTypes().length > 0) {
      throw Errors.of(method)
          .model(Problem.MISPLACED, "a hook must be a method without arguments that is not static");
    }
    // Calling the parent's method runs the one that overrides it.
    for (Iterator<Method> known = hooks.iterator(); known.hasNext(); ) {
      if (Lineage.overrides(known.next(), method)) {
        known.remove();
      }
    }
    hooks.add(0, method);
  }

  /** Adds the methods that override one of the property's, or that it overrides. */
  private void gather(Accessors property, boolean writing) {
    Method nearest = property.method(writing);
    if (nearest == null) {
      return;
    }
    List<Method> chain = property.methods(writing);
    chain.clear();
    for (Method method : methods) {
      if (method.equals(nearest) || isSame(method, nearest)) {
        chain.add(method);
      }
    }
    annotated.removeAll(chain);
  }

  private boolean isSame(Method a, Method b) {
    int arguments = a.getParameterTypes().length;
    return a.getName().equals(b.getName())
        && !Modifier.isPrivate(a.getModifiers() | b.getModifiers())
        && !Modifier.isStatic(a.getModifiers())
        && arguments == b.getParameterTypes().length
        && (arguments == 0
            || Types.raw(Accessors.typeOf(a, owner)) == Types.raw(Accessors.typeOf(b, owner)));
  }

  /**
   * The methods that take over from a field, or null if there are none.
   *
   * @param unannotated whether a getter or setter of the field's type counts without annotation
   */
  public @Nullable Accessors beside(Field field, boolean unannotated) {
    Accessors found = new Accessors(field.getName());
    for (boolean writing : new boolean[] {true, false}) {
      for (Accessors property : properties.values()) {
        if (found.method(writing) == null && field.equals(property.field)) {
          found.methods(writing).addAll(property.methods(writing));
        }
      }
      for (int i = 0; unannotated && found.method(writing) == null && i < methods.size(); i++) {
        if (isAccessor(methods.get(i), field, writing)) {
          found.methods(writing).add(methods.get(i));
          gather(found, writing);
        }
      }
    }
    return found.speakers(true).isEmpty() ? null : found;
  }

  private boolean isAccessor(Method method, Field field, boolean writing) {
    String property = Accessors.nameOf(method);
    // A private method, or a parent's, may serve another field of the same name.
    return method.getParameterTypes().length == (writing ? 0 : 1)
        && !property.equals(method.getName())
        && !Modifier.isStatic(method.getModifiers())
        && field.getDeclaringClass().isAssignableFrom(method.getDeclaringClass())
        && new Accessors(property).belongsTo(field)
        && Accessors.hasType(field, method, owner);
  }

  /** Fails if a field's annotation stands on a method that is no property: it would do nothing. */
  public void refuseStrays() {
    if (!annotated.isEmpty()) {
      Method method = annotated.get(0);
      Class<?> kind = Objects.requireNonNull(strayAnnotation(method)).annotationType();
      throw Errors.of(method)
          .model(
              Problem.MISPLACED,
              "@"
                  + (kind == Convert.List.class ? "Convert" : kind.getSimpleName())
                  + " does nothing on a method without @Property");
    }
  }

  /** Whether it is, or carries, an annotation that changes or hides a member. */
  public static boolean carries(Annotation annotation) {
    FieldAnnotations carried = FieldAnnotations.of(annotation);
    return (carried.hasFeatures() || carried.excludes(true) || carried.excludes(false))
        && !carried.has(BeforeWrite.class)
        && !carried.has(AfterRead.class);
  }

  /** A type's methods, with those in which Kotlin keeps the annotations of an interface's. */
  public static List<Method> withHolders(Class<?> type) {
    List<Method> all = new ArrayList<>(Arrays.asList(Lineage.methodsOf(type)));
    Class<?> beside = type.isInterface() ? load(type.getName() + "$DefaultImpls", type) : null;
    for (Method method : beside == null ? new Method[0] : Lineage.methodsOf(beside)) {
      if (method.getName().endsWith("$annotations")) {
        all.add(method);
      }
    }
    return all;
  }

  private static @Nullable Class<?> load(String name, Class<?> user) {
    try {
      return Class.forName(name, false, user.getClassLoader());
    } catch (ClassNotFoundException | LinkageError missing) {
      return null;
    }
  }

  /**
   * Without Kotlin's rules: fails if an accessor, an interface's property or the content of a value
   * class has an annotation that would do nothing.
   *
   * @param placed the methods that serve a member
   */
  public void refuseKotlinMethods(Set<Method> placed) {
    if (placed.isEmpty() && Types.raw(owner).isInterface()) {
      // It has no members of its own, and each class that implements it is judged in its turn.
      return;
    }
    List<String> serving = new ArrayList<>();
    for (Method method : placed) {
      serving.add(method.getName());
    }
    List<Class<?>> lineage = Lineage.of(Types.raw(owner));
    for (Class<?> type : lineage) {
      String[] mentioned = kotlinNames(type);
      boolean holdsBare = false;
      for (Method method : mentioned == null ? new ArrayList<Method>() : withHolders(type)) {
        String name = method.getName();
        holdsBare |= name.contains("-");
        if (name.matches("(get|set|is).+")
            && !serving.contains(name)
            && !FieldAnnotations.of(method).has(Property.class)) {
          List<Annotation> all = annotationsOf(method);
          Accessors property = new Accessors(name.replaceAll("^[gs]et|^is|[-$].*", ""));
          for (Class<?> each : lineage) {
            for (Field field : each.getDeclaredFields()) {
              if (property.belongsTo(field)) {
                all.removeAll(Arrays.asList(field.getDeclaredAnnotations()));
              }
            }
          }
          refuse(type, all, "an accessor or a property");
        }
      }
      for (int i = 0; holdsBare && mentioned != null && i < mentioned.length; i++) {
        if (mentioned[i].matches("L.+;")) {
          refuseContent(load(mentioned[i].replaceAll("^L|;", "").replace('/', '.'), type));
        }
      }
    }
  }

  /** The JVM holds a value class as its bare content, on which Gson finds no annotation. */
  private static void refuseContent(@Nullable Class<?> type) {
    if (type == null || kotlinNames(type) == null) {
      return;
    }
    List<Annotation> all = new ArrayList<>();
    boolean isValue = false;
    for (Method method : Lineage.methodsOf(type)) {
      isValue |= method.getName().equals("box-impl");
      all.addAll(annotationsOf(method));
    }
    if (isValue) {
      for (Field field : type.getDeclaredFields()) {
        all.addAll(Arrays.asList(field.getDeclaredAnnotations()));
      }
      refuse(type, all, "the content of a value class");
    }
  }

  private static List<Annotation> annotationsOf(Method method) {
    List<Annotation> all = new ArrayList<>(Arrays.asList(method.getDeclaredAnnotations()));
    for (Annotation[] parameter : method.getParameterAnnotations()) {
      all.addAll(Arrays.asList(parameter));
    }
    return all;
  }

  private static void refuse(Class<?> type, List<Annotation> annotations, String place) {
    for (Annotation annotation : annotations) {
      if (carries(annotation)) {
        String name = annotation.annotationType().getSimpleName();
        throw new Errors("class " + type.getName())
            .model(Problem.KOTLIN_TARGET, "@" + name + " does nothing on " + place);
      }
    }
  }

  /** The names and descriptors in a class's Kotlin metadata; null if it has none. */
  private static String @Nullable [] kotlinNames(Class<?> type) {
    for (Annotation annotation : HostAnnotations.declared(type)) {
      if (annotation.annotationType().getName().equals("kotlin.Metadata")) {
        try {
          return (String[]) annotation.annotationType().getMethod("d2").invoke(annotation);
        } catch (ReflectiveOperationException shrunk) {
          return new String[0];
        }
      }
    }
    return null;
  }

  /** The compiler copies a component's annotations to its accessor, and Lombok can do the like. */
  private @Nullable Annotation strayAnnotation(Method method) {
    for (Annotation annotation : HostAnnotations.declared(method)) {
      boolean stray =
          FieldAnnotations.isOurs(annotation.annotationType())
              && !(annotation instanceof BeforeWrite || annotation instanceof AfterRead);
      for (Field field : stray ? method.getDeclaringClass().getDeclaredFields() : new Field[0]) {
        stray &=
            !Arrays.asList(HostAnnotations.declared(field)).contains(annotation)
                || !(field.getName().equals(method.getName())
                    || new Accessors(Accessors.nameOf(method)).belongsTo(field));
      }
      if (stray || isLostMask(annotation, method)) {
        return annotation;
      }
    }
    return null;
  }

  /** An annotation of the user's may stand on any method, unless a field would go out in clear. */
  private boolean isLostMask(Annotation annotation, Method method) {
    if (method.getParameterTypes().length > 0
        || !FieldAnnotations.of(annotation).masks()
        || kotlinNames(method.getDeclaringClass()) != null) {
      return false;
    }
    Accessors property = new Accessors(Accessors.nameOf(method));
    for (Class<?> type : Lineage.of(Types.raw(owner))) {
      for (Field field : type.getDeclaredFields()) {
        if (((field.getModifiers() | method.getModifiers()) & NO_MEMBER) == 0
            && (field.getName().equals(method.getName()) || property.belongsTo(field))
            && !FieldAnnotations.of(field).masks()) {
          return true;
        }
      }
    }
    return false;
  }
}
