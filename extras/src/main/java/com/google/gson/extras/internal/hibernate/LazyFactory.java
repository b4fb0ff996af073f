package com.google.gson.extras.internal.hibernate;

import com.google.gson.Gson;
import com.google.gson.TypeAdapter;
import com.google.gson.extend.GsonExtensionException;
import com.google.gson.internal.extend.reflect.Proxies;
import com.google.gson.internal.extend.setup.Adapters;
import com.google.gson.internal.extend.setup.LazyValues;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonWriter;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One of the two factories: what may be loaded, and what is said when something cannot be. */
public final class LazyFactory extends LazyValues {
  /** A use of an unloaded value. It is frequent and mostly caught, so it has no stack trace. */
  private static final class NotLoaded extends RuntimeException {
    private static final long serialVersionUID = 1L;

    NotLoaded() {
      super("not loaded", null, false, false);
    }
  }

  private static final int MAX_CAUSES = 16;

  private final boolean loads;

  public LazyFactory(boolean loads) {
    this.loads = loads;
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // Each factory is a constant.
  public <T> @Nullable TypeAdapter<T> create(Gson gson, TypeToken<T> type) {
    Class<?> raw = type.getRawType();
    if (!mayBeLazy(raw) || LazyValues.of(gson) != this) {
      return null;
    } else if (LazyClass.of(raw).isProxy()) {
      return new LazyAdapter<>(this, gson, type, null);
    }
    TypeAdapter<T> next = Adapters.after(this, gson, type);
    return next == null ? null : new LazyAdapter<>(this, gson, type, next);
  }

  @Override
  public <T> TypeAdapter<T> over(Gson gson, TypeToken<T> type, TypeAdapter<T> adapter) {
    return mayBeLazy(type.getRawType()) ? new LazyAdapter<>(this, gson, type, adapter) : adapter;
  }

  /** An {@code Object} goes to the adapter of its class anyway. A map may have proxies as keys. */
  private static boolean mayBeLazy(Class<?> type) {
    return type.getName().startsWith("java.")
        ? type.isInterface() || Map.class.isAssignableFrom(type)
        : !type.isPrimitive() && !type.isArray() && !Enum.class.isAssignableFrom(type);
  }

  static boolean excludes(Gson gson, Class<?> type) {
    return isExcluded(gson, type);
  }

  boolean withholds(Object value) {
    return !loads && LazyClass.of(value.getClass()).isUnloaded(value);
  }

  @Override
  protected @Nullable Object peek(Object value, @Nullable String member) {
    if (!withholds(value)) {
      return null;
    }
    LazyClass lazy = LazyClass.of(value.getClass());
    if (lazy.isProxy() && member == null) {
      return null;
    }
    Object id =
        lazy.isProxy() && member != null
            ? Ids.of(lazy.entityClassOf(value)).get(lazy.idOf(value), member)
            : null;
    if (id == null) {
      throw new NotLoaded();
    }
    return id;
  }

  @Override
  public Object open(Object value) {
    if (withholds(value)) {
      throw new NotLoaded();
    }
    return Proxies.entityOf(value);
  }

  Object entityOf(Object proxy, JsonWriter out) {
    try {
      return open(proxy);
    } catch (RuntimeException e) {
      throw unloadable(e, out);
    }
  }

  @Override
  public boolean prepare(JsonWriter out, Object container) {
    LazyClass lazy = LazyClass.of(container.getClass());
    if (!lazy.isCollection() || !lazy.isUnloaded(container)) {
      return true;
    } else if (!loads) {
      return false;
    }
    try {
      // Unlike size(), this always loads the elements.
      Collection<?> elements =
          container instanceof Map ? ((Map<?, ?>) container).keySet() : (Collection<?>) container;
      boolean unused = elements.iterator().hasNext();
      return true;
    } catch (RuntimeException e) {
      throw unloadable(e, out);
    }
  }

  @Override
  public boolean isRefusal(RuntimeException failure) {
    return hasCause(failure, NotLoaded.class.getName());
  }

  @Override
  public RuntimeException explain(RuntimeException failure, JsonWriter out) {
    boolean explained =
        failure instanceof GsonExtensionException
            && ((GsonExtensionException) failure).getPath() != null;
    return !explained && (isRefusal(failure) || isDetached(failure))
        ? unloadable(failure, out)
        : failure;
  }

  /** Hibernate's message quotes the id, so it is not repeated. */
  private GsonExtensionException unloadable(RuntimeException failure, JsonWriter out) {
    if (isRefusal(failure)) {
      return error(
          "it needs data that is not loaded, and cannot be left out here. Fetch it first", out);
    }
    String problem =
        isDetached(failure)
            ? "it is not loaded, and its Hibernate session is closed or has let go of it. Fetch it"
                + " first, write inside the session, or use HibernateProxies.LOADED_ONLY"
            : "loading it threw " + failure.getClass().getName();
    return error(problem, out, failure);
  }

  static GsonExtensionException error(String problem, JsonWriter out) {
    return error(problem, out, null);
  }

  private static GsonExtensionException error(
      String problem, JsonWriter out, @Nullable Throwable cause) {
    String path = out.describePath();
    return new GsonExtensionException(
        "Cannot write the value at path "
            + path
            + ": "
            + problem
            + ".\nSee gson-extend's docs/jpa.md#lazy-values",
        cause,
        path);
  }

  private static boolean isDetached(RuntimeException failure) {
    return hasCause(failure, "org.hibernate.LazyInitializationException");
  }

  private static boolean hasCause(Throwable failure, String className) {
    Throwable cause = failure;
    for (int i = 0; cause != null && i < MAX_CAUSES; i++, cause = cause.getCause()) {
      if (cause.getClass().getName().equals(className)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public String toString() {
    return loads ? "HibernateProxies.LOAD" : "HibernateProxies.LOADED_ONLY";
  }
}
