package com.google.gson.extras.internal.hibernate;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What Hibernate tells about the values of one class without loading them. */
final class LazyClass {
  private static final String PROXY = "org.hibernate.proxy.HibernateProxy";
  private static final String INITIALIZER = "org.hibernate.proxy.LazyInitializer";
  private static final String COLLECTION = "org.hibernate.collection.spi.PersistentCollection";

  private static final ClassValue<LazyClass> ALL =
      new ClassValue<LazyClass>() {
        @Override
        protected LazyClass computeValue(Class<?> type) {
          return new LazyClass(type);
        }
      };

  private final @Nullable Method initializer;
  private final @Nullable Method isUninitialized;
  private final @Nullable Method identifier;
  private final @Nullable Method entityClass;
  private final @Nullable Method wasInitialized;

  private LazyClass(Class<?> type) {
    initializer = method(supertype(type, PROXY), "getHibernateLazyInitializer");
    Class<?> api = initializer == null ? null : supertype(initializer.getReturnType(), INITIALIZER);
    isUninitialized = method(api, "isUninitialized");
    // Under JPA's proxy compliance, getIdentifier loads the entity.
    identifier = method(api, "getInternalIdentifier");
    entityClass = method(api, "getPersistentClass");
    wasInitialized = method(supertype(type, COLLECTION), "wasInitialized");
  }

  static LazyClass of(Class<?> type) {
    return ALL.get(type);
  }

  boolean isProxy() {
    return initializer != null;
  }

  boolean isCollection() {
    return wasInitialized != null;
  }

  boolean isUnloaded(Object value) {
    return isProxy()
        ? (Boolean) call(isUninitialized, call(initializer, value))
        : isCollection() && !(Boolean) call(wasInitialized, value);
  }

  Object idOf(Object proxy) {
    return call(identifier, call(initializer, proxy));
  }

  /** The class that the proxy was made for. Its entity may turn out to be of a subclass. */
  Class<?> entityClassOf(Object proxy) {
    return (Class<?>) call(entityClass, call(initializer, proxy));
  }

  private static @Nullable Class<?> supertype(@Nullable Class<?> type, String name) {
    if (type == null || type.getName().equals(name)) {
      return type;
    }
    for (Class<?> each : type.getInterfaces()) {
      Class<?> found = supertype(each, name);
      if (found != null) {
        return found;
      }
    }
    return supertype(type.getSuperclass(), name);
  }

  private static @Nullable Method method(@Nullable Class<?> api, String name) {
    try {
      return api == null ? null : api.getMethod(name);
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException("This version of Hibernate is not supported", e);
    }
  }

  private static Object call(@Nullable Method method, Object target) {
    try {
      return Objects.requireNonNull(method).invoke(target);
    } catch (IllegalAccessException | InvocationTargetException e) {
      throw new IllegalStateException("Hibernate failed in " + method, e);
    }
  }
}
