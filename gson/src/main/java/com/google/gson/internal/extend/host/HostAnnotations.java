package com.google.gson.internal.extend.host;

import com.google.gson.TypeAdapterFactory;
import com.google.gson.extend.GsonExtensionException;
import com.google.gson.extend.annotations.Exclude;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The one place where Gson's annotations and ours are looked up.
 *
 * <p>Once relocated, our {@code SerializedName} is no longer the one that a model was compiled
 * against: that one belongs to the <i>host</i>, the Gson that the program already has. The drop-in
 * jar has no host, and loads no other class of this package. A shrinker removes them, unless the
 * rule for relocated copies keeps {@link #bridge}.
 */
public abstract class HostAnnotations {
  /** Gson's own package, spelled so that relocation, which rewrites strings too, leaves it. */
  static final String HOST_PACKAGE = "com!google!gson".replace('!', '.');

  /** Compares strings rather than asking a class for its name, which an obfuscator may change. */
  private static final @Nullable HostAnnotations BRIDGE =
      HOST_PACKAGE.equals("com.google.gson") ? null : findBridge();

  /** Whether an application's relocation has moved our annotations too, as ours does not. */
  static final boolean OURS_MOVED =
      BRIDGE != null && !Exclude.class.getName().startsWith(HOST_PACKAGE + ".extend.");

  abstract <A extends Annotation> @Nullable A ofHost(AnnotatedElement element, Class<A> type);

  abstract Annotation[] plusOriginals(AnnotatedElement element, Annotation[] own);

  abstract TypeAdapterFactory adapters();

  /** Returns the element's annotation of this type, else the host's of the same name, else null. */
  public static <A extends Annotation> @Nullable A find(AnnotatedElement element, Class<A> type) {
    A own = element.getAnnotation(type);
    return own == null && BRIDGE != null ? BRIDGE.ofHost(element, type) : own;
  }

  /** Returns the element's annotations, with those of ours that relocation has made strangers. */
  public static Annotation[] declared(AnnotatedElement element) {
    Annotation[] own = element.getDeclaredAnnotations();
    return BRIDGE != null && OURS_MOVED && (element instanceof Member || element instanceof Class)
        ? BRIDGE.plusOriginals(element, own)
        : own;
  }

  /** Fails for a wrapper type from before such a relocation, which reflection would take apart. */
  public static void refuseWrapper(Class<?> type, Object where) {
    String wrappers = "[.]extend[.](OptionalField|NullableField|FieldMustBeNull|IgnoredField)";
    if (OURS_MOVED && type.getName().matches(HOST_PACKAGE + wrappers)) {
      throw refusal(where + ": this wrapper cannot be bridged", null);
    }
  }

  static GsonExtensionException refusal(String fault, @Nullable Throwable cause) {
    return new GsonExtensionException(
        fault
            + ". The model was compiled against gson-extend in "
            + HOST_PACKAGE
            + ", which the application has relocated; relocate the model with it."
            + " See docs/installing.md#relocating-gson-yourself",
        cause);
  }

  /** Adds the adapters for the host's own value types, which reflection would take apart. */
  public static void addAdapters(List<TypeAdapterFactory> factories) {
    if (BRIDGE != null) {
      factories.add(BRIDGE.adapters());
    }
  }

  /** Shrinkers would follow a look-up by name. */
  private static HostAnnotations findBridge() {
    ReflectiveOperationException cause = null;
    for (Method method : HostAnnotations.class.getDeclaredMethods()) {
      try {
        if (method.getName().equals("bridge")) {
          return (HostAnnotations) method.invoke(null);
        }
      } catch (ReflectiveOperationException e) {
        cause = e;
      }
    }
    throw new GsonExtensionException(
        "A shrinker has removed code that a relocated Gson needs."
            + " See docs/installing.md#relocating-gson-yourself",
        cause);
  }

  /** With the exact return type, the verifier would load the subclass in every program. */
  static Object bridge() {
    return new HostAnnotations() {
      @Override
      <A extends Annotation> @Nullable A ofHost(AnnotatedElement element, Class<A> type) {
        return BridgedAnnotation.find(element, type);
      }

      @Override
      Annotation[] plusOriginals(AnnotatedElement element, Annotation[] own) {
        String name = Exclude.class.getName();
        return BridgedAnnotation.plusOriginals(
            element, own, name.substring(0, name.lastIndexOf('.') + 1));
      }

      @Override
      TypeAdapterFactory adapters() {
        return HostTreeAdapter.FACTORY;
      }
    };
  }
}
