package com.google.gson.internal.extend.tape;

import com.google.gson.extend.GsonExtensionException;
import com.google.gson.internal.extend.error.Fault;
import com.google.gson.internal.extend.reflect.Optionals;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An object of the document that takes its members when they are first asked for. It is only for
 * expressions that change nothing, and {@link Subtree#plain} keeps it from all other code.
 */
@SuppressWarnings("serial") // As above.
public final class UnopenedMap extends LinkedHashMap<String, @Nullable Object> {
  private final Subtree holder;

  /** Which part of the holder it is; negative if it is the holder. */
  private final int index;

  UnopenedMap(Subtree holder, int index) {
    this.holder = holder;
    this.index = index;
  }

  Subtree subtree() {
    return index < 0 ? holder : (Subtree) Objects.requireNonNull(holder.viewedPart(index));
  }

  /** See {@link Subtree#plain}. */
  @SuppressWarnings("ReferenceEquality") // What holds no view is not copied.
  static @Nullable Object without(
      @Nullable Object any, Subtree document, IdentityHashMap<Object, Object> done) throws Fault {
    Subtree found = any == null ? null : document.find(any);
    if (any == null || found != null) {
      return found == null ? null : Subtree.natural(found);
    } else if (any instanceof Map.Entry) {
      Map.Entry<?, ?> entry = (Map.Entry<?, ?>) any;
      Object key = without(entry.getKey(), document, done);
      Object part = without(entry.getValue(), document, done);
      boolean same = key == entry.getKey() && part == entry.getValue();
      return same ? any : new AbstractMap.SimpleEntry<>(key, part);
    } else if (Optionals.isOptional(any.getClass())) {
      Object content = without(Optionals.content(any), document, done);
      return content == Optionals.content(any) ? any : Optionals.of(content);
    } else if (done.containsKey(any) || !(any instanceof Map || any instanceof Collection)) {
      return done.containsKey(any) ? done.get(any) : any;
    }
    done.put(any, any);
    List<@Nullable Object> copy = new ArrayList<>();
    boolean same = true;
    for (Object part : any instanceof Map ? ((Map<?, ?>) any).entrySet() : (Collection<?>) any) {
      copy.add(without(part, document, done));
      same &= copy.get(copy.size() - 1) == part;
    }
    if (!same && any instanceof Map) {
      Map<@Nullable Object, @Nullable Object> map = new LinkedHashMap<>();
      for (Object part : copy) {
        Map.Entry<?, ?> entry = (Map.Entry<?, ?>) Objects.requireNonNull(part);
        map.put(entry.getKey(), entry.getValue());
      }
      done.put(any, map);
    } else if (!same) {
      done.put(any, any instanceof Set ? new LinkedHashSet<>(copy) : copy);
    }
    return done.get(any);
  }

  /** The failure, with this class named as the one that it stands for. */
  public static GsonExtensionException unnamedIn(GsonExtensionException error) {
    String message =
        String.valueOf(error.getMessage())
            .replace(UnopenedMap.class.getName(), LinkedHashMap.class.getName())
            .replace(UnopenedMap.class.getSimpleName(), LinkedHashMap.class.getSimpleName());
    return new GsonExtensionException(message, error.getCause(), error.getPath());
  }

  private void open() {
    if (super.isEmpty()) {
      Subtree subtree = subtree();
      for (int i = 0; i < subtree.size(); i++) {
        put(subtree.name(i), subtree.viewOfPart(i));
      }
    }
  }

  @Override
  public int size() {
    open();
    return super.size();
  }

  @Override
  public boolean isEmpty() {
    open();
    return super.isEmpty();
  }

  @Override
  public boolean containsKey(@Nullable Object key) {
    open();
    return super.containsKey(key);
  }

  @Override
  public boolean containsValue(@Nullable Object value) {
    open();
    return super.containsValue(value);
  }

  @Override
  public @Nullable Object get(@Nullable Object key) {
    open();
    return super.get(key);
  }

  @Override
  public @Nullable Object getOrDefault(@Nullable Object key, @Nullable Object other) {
    // Android's API 23 has no such method to call.
    return containsKey(key) ? get(key) : other;
  }

  @Override
  public Set<String> keySet() {
    open();
    return super.keySet();
  }

  @Override
  public Collection<@Nullable Object> values() {
    open();
    return super.values();
  }

  @Override
  public Set<Map.Entry<String, @Nullable Object>> entrySet() {
    open();
    return super.entrySet();
  }
}
