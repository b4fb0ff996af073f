package com.google.gson.extras.internal.hibernate;

import com.google.gson.Gson;
import com.google.gson.JsonIOException;
import com.google.gson.TypeAdapter;
import com.google.gson.extend.DelegatingAdapter;
import com.google.gson.internal.extend.setup.Setup;
import com.google.gson.internal.extend.stream.KeptNulls;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import org.jspecify.annotations.Nullable;

/** Stands before the adapter of one declared type, and takes its proxies and lazy collections. */
final class LazyAdapter<T> extends DelegatingAdapter<T> {
  private final LazyFactory factory;
  private final Gson gson;
  private final TypeToken<T> type;
  private final boolean isProxyClass;

  /** Null for the class of a proxy, which reflection cannot adapt. */
  private final @Nullable TypeAdapter<T> next;

  private final ConcurrentMap<Class<?>, IdForm> idForms = new ConcurrentHashMap<>();
  private volatile @Nullable TypeAdapter<T> declared;

  LazyAdapter(LazyFactory factory, Gson gson, TypeToken<T> type, @Nullable TypeAdapter<T> next) {
    this.factory = factory;
    this.gson = gson;
    this.type = type;
    this.isProxyClass = LazyClass.of(type.getRawType()).isProxy();
    this.next = isProxyClass ? null : next;
  }

  @Override
  public @Nullable TypeAdapter<T> delegateFor(Class<?> valueClass) {
    LazyClass lazy = LazyClass.of(valueClass);
    return lazy.isProxy() || lazy.isCollection() ? null : next;
  }

  @Override
  public @Nullable TypeAdapter<T> readDelegate() {
    return next;
  }

  @Override
  public T read(JsonReader in) throws IOException {
    if (next == null) {
      throw new JsonIOException("Cannot read " + type + ", a proxy. Pass the entity's class");
    }
    return next.read(in);
  }

  @Override
  public void write(JsonWriter out, @Nullable T value) throws IOException {
    if (value != null && LazyClass.of(value.getClass()).isProxy()) {
      writeProxy(out, value);
    } else if (next == null) {
      out.nullValue();
    } else if (value == null || factory.prepare(out, value)) {
      if (value instanceof Map && !Setup.of(gson).complexMapKeys()) {
        prepareKeys((Map<?, ?>) value, out);
      }
      next.write(out, value);
    } else {
      KeptNulls.omit(out);
    }
  }

  /** Gson names an entry by its key's {@code toString}, which loads a proxy. */
  private void prepareKeys(Map<?, ?> map, JsonWriter out) {
    for (Object key : map.keySet()) {
      if (key != null && LazyClass.of(key.getClass()).isProxy()) {
        Object unused = factory.entityOf(key, out);
      }
    }
  }

  @SuppressWarnings("unchecked") // The entity is of each type as which its proxy can be declared.
  private void writeProxy(JsonWriter out, Object proxy) throws IOException {
    if (factory.withholds(proxy)) {
      Class<?> entityClass = LazyClass.of(proxy.getClass()).entityClassOf(proxy);
      idForms.computeIfAbsent(entityClass, each -> new IdForm(gson, each)).write(out, proxy);
      return;
    }
    T entity = (T) factory.entityOf(proxy, out);
    (isProxyClass ? adapterOf(entity.getClass()) : declared()).write(out, entity);
  }

  /** Gson chose by the proxy's class, so it must choose again by the entity's. */
  private TypeAdapter<T> declared() {
    TypeAdapter<T> known = declared;
    if (known == null) {
      declared = known = forDeclaredType(gson, type);
    }
    return known;
  }

  @SuppressWarnings("unchecked") // An entity stands wherever its proxy does.
  private TypeAdapter<T> adapterOf(Class<?> entityClass) {
    return (TypeAdapter<T>) gson.getAdapter(entityClass);
  }
}
