package com.google.gson.internal.extend.host;

import com.google.gson.annotations.JsonAdapter;
import com.google.gson.extend.FieldConverter;
import com.google.gson.extend.GsonExtensionException;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Array;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One of our relocated annotations that answers with the values of the host's namesake. */
final class BridgedAnnotation implements InvocationHandler {
  private static final String OWN_PREFIX = "com.google.gson.annotations.";

  private final AnnotatedElement element;
  private final Class<?> type;

  /** In the form that {@link ClassFileAnnotations} describes. */
  private final Map<?, ?> values;

  private BridgedAnnotation(AnnotatedElement element, Class<?> type, Map<?, ?> values) {
    this.element = element;
    this.type = type;
    this.values = values;
  }

  /** Finds one of Gson's annotations. */
  static <A extends Annotation> @Nullable A find(AnnotatedElement element, Class<A> type) {
    if (!type.getName().startsWith(OWN_PREFIX)) {
      return null;
    }
    String simpleName = type.getName().substring(OWN_PREFIX.length());
    Map<String, Object> values = HostValues.ofGson(element, simpleName);
    return values == null ? null : type.cast(proxy(element, type, values));
  }

  /** Adds gson-extend's annotations, which have moved to the package {@code prefix}. */
  static Annotation[] plusOriginals(AnnotatedElement element, Annotation[] own, String prefix) {
    List<Annotation> all = new ArrayList<>(Arrays.asList(own));
    for (Map.Entry<String, Map<String, Object>> each : HostValues.ofOurs(element).entrySet()) {
      try {
        Class<?> type = Class.forName(prefix + each.getKey());
        for (String member : each.getValue().keySet()) {
          Method unused = type.getMethod(member);
        }
        all.add((Annotation) proxy(element, type, each.getValue()));
      } catch (ClassNotFoundException | NoSuchMethodException e) {
        throw refusal(element, "has a @" + each.getKey() + " that this version does not know", e);
      }
    }
    return all.toArray(new Annotation[0]);
  }

  private static Object proxy(AnnotatedElement element, Class<?> type, Map<?, ?> values) {
    InvocationHandler handler = new BridgedAnnotation(element, type, values);
    return Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler);
  }

  @Override
  public Object invoke(Object proxy, Method method, Object @Nullable [] arguments) {
    switch (method.getName()) {
      case "annotationType":
        return type;
      case "equals":
        return arguments != null && type.isInstance(arguments[0]) && isLike(arguments[0]);
      case "hashCode":
        return type.hashCode();
      case "toString":
        return "@" + type.getName() + values;
      default:
        return member(method);
    }
  }

  private boolean isLike(Object other) {
    Object handler =
        Proxy.isProxyClass(other.getClass()) ? Proxy.getInvocationHandler(other) : null;
    return handler instanceof BridgedAnnotation
        && values.equals(((BridgedAnnotation) handler).values);
  }

  private Object member(Method method) {
    if (type == JsonAdapter.class) {
      // Running the adapter on the host's Gson would skip every conversion nested inside it.
      throw new GsonExtensionException(
          describe(element)
              + " has the @JsonAdapter of "
              + HostAnnotations.HOST_PACKAGE
              + ", whose adapters the relocated Gson cannot run. Add @"
              + type.getName()
              + " beside it, with an adapter written for the relocated Gson, or register one for"
              + " the class. See docs/installing.md#the-relocated-jar");
    }
    Object value = values.get(method.getName());
    // A member is missing when it was left at its default, or is newer than the host.
    return value != null ? as(method.getReturnType(), value) : method.getDefaultValue();
  }

  private Object as(Class<?> kind, Object value) {
    if (kind.isArray()) {
      List<?> elements = (List<?>) value;
      Object array = Array.newInstance(kind.getComponentType(), elements.size());
      for (int i = 0; i < elements.size(); i++) {
        Array.set(array, i, as(kind.getComponentType(), elements.get(i)));
      }
      return array;
    } else if (kind.isAnnotation()) {
      return proxy(element, kind, (Map<?, ?>) value);
    } else if (kind != Class.class && !kind.isEnum()) {
      return value;
    }
    try {
      return kind.isEnum() ? kind.getField((String) value).get(null) : load((String) value);
    } catch (ReflectiveOperationException | LinkageError e) {
      String name = ((String) value).replaceAll("^L(.*);$", "$1").replace('/', '.');
      throw refusal(element, "names " + name + ", which cannot be loaded", e);
    }
  }

  private Class<?> load(String descriptor) throws ClassNotFoundException {
    String name = descriptor.replace('/', '.');
    if (name.equals("L" + HostAnnotations.HOST_PACKAGE + ".extend.FieldConverter;")) {
      return FieldConverter.class;
    }
    // The name of an array class is its descriptor, which covers the primitive types too.
    ClassLoader loader = HostValues.ownerOf(element).getClassLoader();
    return name.equals("V")
        ? void.class
        : Class.forName("[" + name, false, loader).getComponentType();
  }

  private static GsonExtensionException refusal(
      AnnotatedElement element, String fault, Throwable cause) {
    return HostAnnotations.refusal(describe(element) + " " + fault, cause);
  }

  private static String describe(AnnotatedElement element) {
    String owner = HostValues.ownerOf(element).getName();
    return element instanceof Member ? owner + "#" + ((Member) element).getName() : owner;
  }
}
