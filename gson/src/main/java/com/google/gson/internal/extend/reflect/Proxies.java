package com.google.gson.internal.extend.reflect;

import java.io.Serializable;
import java.lang.ref.WeakReference;
import java.lang.reflect.InvocationTargetException;
import org.jspecify.annotations.Nullable;

/** Hibernate's proxies, from 5.6 to 7, whose own fields stay empty. It is known by name alone. */
public final class Proxies {
  /** Classes lately found to be no proxies. A lost race or a collision costs one more search. */
  private static final @Nullable WeakReference<?>[] PLAIN = new WeakReference<?>[512];

  private Proxies() {}

  /**
   * The value itself, or the entity if it is a proxy.
   *
   * @throws RuntimeException Hibernate's own, if the entity cannot be loaded
   */
  public static Object entityOf(Object value) {
    Class<?> api = value instanceof Serializable ? proxyInterface(value.getClass()) : null;
    if (api == null) {
      return value;
    }
    try {
      Object initializer = api.getMethod("getHibernateLazyInitializer").invoke(value);
      return Class.forName("org.hibernate.proxy.LazyInitializer", false, api.getClassLoader())
          .getMethod("getImplementation")
          .invoke(initializer);
    } catch (InvocationTargetException e) {
      throw e.getCause() instanceof RuntimeException
          ? (RuntimeException) e.getCause()
          : new IllegalStateException(e.getCause());
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("This version of Hibernate is not supported", e);
    }
  }

  private static @Nullable Class<?> proxyInterface(Class<?> type) {
    int slot = type.hashCode() & (PLAIN.length - 1);
    WeakReference<?> known = PLAIN[slot];
    if (known != null && known.get() == type) {
      return null;
    }
    for (Class<?> each : type.getInterfaces()) {
      if (each.getName().equals("org.hibernate.proxy.HibernateProxy")) {
        return each;
      }
    }
    PLAIN[slot] = new WeakReference<>(type);
    return null;
  }
}
