package io.github.gsonextend.check;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.IOException;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.net.JarURLConnection;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.jspecify.annotations.Nullable;

/** The application's own gson-extend, drop-in or relocated, reached by reflection. */
final class GsonLibrary {
  private static final String STOCK = "com.google.gson";
  private static final String MARKER = "/extend/GsonExtend.class";
  private static final String SEE = "\nSee gson-extend's docs/installing.md#replacing-gson";

  private final Application application;

  /** The package of its {@code Gson}. */
  private final String root;

  private GsonLibrary(Application application, String root) {
    this.application = application;
    this.root = root;
  }

  /** Reports stock Gson. Returns null if there is no gson-extend that works. */
  static @Nullable GsonLibrary find(Application application, Set<String> mistakes)
      throws IOException {
    List<String> dropIns = holders(application, STOCK.replace('.', '/') + MARKER);
    String root = dropIns.isEmpty() ? relocatedRoot(application) : STOCK;
    if (root == null || root.equals(STOCK)) {
      List<String> gsons = holders(application, "com/google/gson/Gson.class");
      for (String holder : gsons) {
        if (!dropIns.contains(holder)) {
          mistakes.add(
              "Stock Gson is on the class path, and would ignore @Convert: "
                  + holder.replaceAll("^(jar:)?file:|!/$", "")
                  + ". Exclude it, or use the relocated jar."
                  + SEE);
        }
      }
      if (root == null && application.usesOurAnnotations) {
        mistakes.add("gson-extend is not on the class path, but its annotations are used." + SEE);
      }
      if (root == null || gsons.isEmpty() || !dropIns.contains(gsons.get(0))) {
        return null;
      }
    }
    GsonLibrary library = new GsonLibrary(application, root);
    try {
      library.call("extend.GsonExtend", null, "verify", library.type("Gson"));
    } catch (IllegalStateException merged) {
      mistakes.add(String.valueOf(merged.getMessage()));
      return null;
    }
    if (application.find(root + ".internal.extend.expression.Reach") == null) {
      throw new IOException("it needs gson-extend 2.14.0-2 or later, not shrunk");
    }
    return library;
  }

  /** The jars and folders that have the file, as URLs. */
  private static List<String> holders(Application application, String file) throws IOException {
    Set<String> holders = new LinkedHashSet<>();
    for (URL url : Collections.list(application.loader.getResources(file))) {
      holders.add(url.toString().substring(0, url.toString().length() - file.length()));
    }
    return new ArrayList<>(holders);
  }

  /** The annotations stay in place, and a build may have chosen any package for the rest. */
  private static @Nullable String relocatedRoot(Application application) throws IOException {
    URL url = application.loader.getResource(Marks.PACKAGE.replace('.', '/') + "Convert.class");
    if (url == null || !url.getProtocol().equals("jar")) {
      return null;
    }
    JarURLConnection connection = (JarURLConnection) url.openConnection();
    connection.setUseCaches(false);
    try (JarFile jar = connection.getJarFile()) {
      return jar.stream()
          .map(JarEntry::getName)
          .filter(name -> name.endsWith(MARKER))
          .map(name -> name.replace(MARKER, "").replace('/', '.'))
          .findFirst()
          .orElse(null);
    }
  }

  boolean hasKotlin() {
    return application.find(root + ".kotlin.KotlinClasses") != null;
  }

  boolean isOurs(Throwable error) {
    return type("extend.GsonExtensionException").isInstance(error);
  }

  void observe(@Nullable List<Object[]> notes, Set<String> skipped) {
    call("internal.extend.expression.Reach", null, "observe", notes, skipped);
  }

  /**
   * Has a new Gson make the class's adapter, and throws what that throws.
   *
   * @param skip is asked about each field, by its class and name, just before it is bound
   * @param converters those that get an {@code InstanceCreator}
   * @return the other classes that were bound on the way
   */
  Set<Class<?>> bind(Class<?> model, BiPredicate<Class<?>, String> skip, Set<Class<?>> converters) {
    Object builder = builder();
    if (hasKotlin()) {
      call("kotlin.KotlinClasses", null, "configure", builder);
    }
    Object strategies = Array.newInstance(type("ExclusionStrategy"), 1);
    Array.set(
        strategies,
        0,
        implement(
            type("ExclusionStrategy"),
            (self, method, args) ->
                method.getName().equals("shouldSkipField")
                    && skip.test(
                        (Class<?>) Marks.call(args[0].getClass(), args[0], "getDeclaringClass"),
                        (String) Marks.call(args[0].getClass(), args[0], "getName"))));
    call("GsonBuilder", builder, "setExclusionStrategies", strategies);
    for (Class<?> converter : converters) {
      Object creator = implement(type("InstanceCreator"), (self, method, args) -> blank(converter));
      call("GsonBuilder", builder, "registerTypeAdapter", converter, creator);
    }
    Set<Class<?>> bound = new HashSet<>();
    Object factory =
        implement(
            type("TypeAdapterFactory"),
            (self, method, args) -> standIn(model, self, args[0], args[1], bound));
    call("GsonBuilder", builder, "registerTypeAdapterFactory", factory);
    call("Gson", call("GsonBuilder", builder, "create"), "getAdapter", model);
    return bound;
  }

  /** An adapter for a type that Gson refuses, as the application must register one; else null. */
  private @Nullable Object standIn(
      Class<?> model, Object factory, Object gson, Object token, Set<Class<?>> bound) {
    Class<?> raw = (Class<?>) Marks.call(type("reflect.TypeToken"), token, "getRawType");
    if (raw == model) {
      return null;
    }
    try {
      call("Gson", gson, "getDelegateAdapter", factory, token);
      bound.add(raw);
      return null;
    } catch (RuntimeException | LinkageError e) {
      if (isOurs(e)) {
        throw e;
      }
      // A wrapped one, so that the binder does not recognise it.
      return Marks.call(
          type("TypeAdapter"), call("Gson", gson, "getAdapter", String.class), "nullSafe");
    }
  }

  /** An instance for which no constructor has run. */
  private static Object blank(Class<?> type) throws ReflectiveOperationException {
    if (type.isInterface()) {
      return implement(type, (self, method, args) -> null);
    }
    Class<?> unsafe = Class.forName("sun.misc.Unsafe");
    Field instance = unsafe.getDeclaredField("theUnsafe");
    instance.setAccessible(true);
    return unsafe.getMethod("allocateInstance", Class.class).invoke(instance.get(null), type);
  }

  @SuppressWarnings("ReferenceEquality") // A proxy is equal to itself alone.
  private static Object implement(Class<?> type, InvocationHandler handler) {
    return Proxy.newProxyInstance(
        type.getClassLoader(),
        new Class<?>[] {type},
        (self, method, args) -> {
          if (method.getDeclaringClass() != Object.class) {
            return handler.invoke(self, method, args);
          }
          return method.getName().equals("equals") ? self == args[0] : method.invoke(handler);
        });
  }

  private Object builder() {
    try {
      return type("GsonBuilder").getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Cannot make a GsonBuilder", e);
    }
  }

  private Class<?> type(String name) {
    return Objects.requireNonNull(application.find(root + "." + name), name);
  }

  /** Calls the overload that takes these arguments, and throws what it throws. */
  @CanIgnoreReturnValue
  private Object call(String type, @Nullable Object target, String name, @Nullable Object... args) {
    for (Method method : type(type).getMethods()) {
      Class<?>[] wanted = method.getParameterTypes();
      boolean suits = method.getName().equals(name) && wanted.length == args.length;
      for (int i = 0; suits && i < args.length; i++) {
        suits = args[i] == null || wanted[i].isInstance(args[i]);
      }
      if (suits) {
        try {
          return method.invoke(target, args);
        } catch (ReflectiveOperationException e) {
          if (e.getCause() instanceof RuntimeException) {
            throw (RuntimeException) e.getCause();
          }
          throw e.getCause() instanceof Error ? (Error) e.getCause() : new LinkageError(name, e);
        }
      }
    }
    throw new NoSuchMethodError(root + "." + type + "." + name);
  }
}
