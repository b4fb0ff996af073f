package com.google.gson.internal.extend.convert;

import com.google.gson.TypeAdapter;
import com.google.gson.extend.NullableField;
import com.google.gson.internal.LazilyParsedNumber;
import com.google.gson.internal.Primitives;
import com.google.gson.internal.extend.error.Fault;
import com.google.gson.internal.extend.fit.Numerals;
import com.google.gson.internal.extend.reflect.Optionals;
import com.google.gson.internal.extend.reflect.Subtyping;
import com.google.gson.internal.extend.reflect.Types;
import com.google.gson.internal.extend.setup.Setup;
import com.google.gson.internal.reflect.ReflectionHelper;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import org.jspecify.annotations.Nullable;

/**
 * A place of one declared type, which is a result or a part of one. An adapter writes its value
 * whole, unless something in it needs us: a date for the pattern, an exponent, a subclass whose
 * fields would be lost, or the value that was handed on. Then we walk the containers.
 */
final class ResultSlot {
  private final ResultSlots slots;
  private final Type declared;
  private final boolean mayNeedWalk;
  private final ConcurrentMap<Class<?>, Form> forms = new ConcurrentHashMap<>();
  // Most slots always hold the same class. Racy, but what a form needs is final or volatile.
  private @Nullable Form last;

  ResultSlot(ResultSlots slots, Type declared) {
    this.slots = slots;
    this.declared = declared;
    this.mayNeedWalk = slots.mayNeedWalk(declared);
  }

  void write(JsonWriter out, Object value, @Nullable HandedOn handed) throws IOException {
    Form form = formOf(value);
    if (form.parts == null || form.needsWalk(value, handed)) {
      form.walk(out, value, handed);
    } else {
      form.adapter().write(out, value);
    }
  }

  private boolean needsWalk(@Nullable Object value, @Nullable HandedOn handed) {
    if (value == null) {
      return false;
    } else if (handed == null) {
      return mayNeedWalk && formOf(value).needsWalk(value, null);
    }
    return value == handed.value || formOf(value).needsWalk(value, handed);
  }

  /** Whether the declared type's adapter would lose something of the value. */
  boolean loses(Object value) {
    return formOf(value).needsWalk(value, null) || drops(value);
  }

  /** Whether Gson drops the value because its class is anonymous or local. */
  boolean drops(Object value) {
    Form form = formOf(value);
    if (form.mayDrop && !form.needsWalk(value, null)) {
      form.mayDrop = form.adapter().toJsonTree(value).isJsonNull();
      return form.mayDrop;
    }
    return false;
  }

  private ValueWriter walker(@Nullable HandedOn handed) {
    return (out, value, owner) -> walk(out, value, handed);
  }

  private void walk(JsonWriter out, @Nullable Object value, @Nullable HandedOn handed)
      throws IOException {
    if (value == null) {
      // An adapter of the user's may have a form for null.
      Type type = Types.bound(declared);
      formOf(slots.custom.has(type) ? Types.raw(type) : Object.class).adapter().write(out, null);
    } else if (handed != null && value == handed.value) {
      handed.writer.write(out, value, null);
    } else {
      formOf(value).walk(out, value, handed);
    }
  }

  private Form formOf(Object value) {
    Form form = last;
    if (form == null || form.type != value.getClass()) {
      last = form = formOf(value.getClass());
    }
    return form;
  }

  private Form formOf(Class<?> type) {
    Form form = forms.get(type);
    if (form == null) {
      form = new Form(type);
      forms.put(type, form);
    }
    return form;
  }

  /** How the values of one class are written in this slot. */
  private final class Form {
    final Class<?> type;

    /** Null unless it is a container or wrapper that may be walked. */
    final @Nullable ResultSlot parts;

    volatile boolean mayDrop;

    /** The type whose adapter writes it. */
    private final Type writtenAs;

    private final @Nullable MapWriter map;
    private final boolean isDecimal;

    /** Whether the adapter of a container around it would write it wrongly. */
    private final boolean standsOut;

    private volatile @Nullable TypeAdapter<@Nullable Object> adapter;

    Form(Class<?> type) {
      CustomAdapters custom = slots.custom;
      boolean holds = Types.boxed(declared).isAssignableFrom(Primitives.wrap(type));
      Type place = holds ? Types.bound(declared) : Object.class;
      Type own = slots.guard(place, type);
      this.type = type;
      this.writtenAs = writtenAs(own);
      this.mayDrop = ReflectionHelper.isAnonymousOrNonStaticLocal(type);
      this.isDecimal =
          slots.plainDecimals && type == BigDecimal.class && !custom.has(own) && !custom.has(type);
      Type content = content(own);
      this.parts = content == null ? null : slots.of(content);
      Type key =
          parts != null && Types.isMap(type) ? Types.key(Types.isMap(own) ? own : type) : null;
      boolean guardsKeys =
          key != null && slots.site.setup.complexMapKeys() && !slots.guarded().isEmpty();
      this.map =
          key == null
              ? null
              : new MapWriter(
                  slots.site, key, null, guardsKeys ? slots.of(key).walker(null) : null);
      boolean hidden =
          (type != Types.raw(own) && ResultSlots.hidesSubclasses(declared))
              || ResultSlots.hidesInside(own);
      // To Gson, an Iterable<T> is a bean with no fields, also if it is a list.
      boolean asBean = content == null || Wrappers.content(own) == null;
      this.standsOut =
          !holds
              || type == PromisedMap.class
              || guardsKeys
              || !own.equals(place)
              || (asBean && hidden && !custom.has(own));
    }

    private Type writtenAs(Type own) {
      CustomAdapters custom = slots.custom;
      if (custom.has(own)) {
        return own;
      } else if (Types.element(own) != null) {
        // Views, such as the keys of a map, are often anonymous, and Gson has no adapter for those.
        boolean isView =
            own instanceof ParameterizedType && ReflectionHelper.isAnonymousOrNonStaticLocal(type);
        return isView || custom.hasInside(own) ? own : type;
      }
      return custom.hasInside(own) ? Subtyping.of(TypeToken.get(own), type).getType() : type;
    }

    private @Nullable Type content(Type own) {
      Type ofClass = Wrappers.content(type);
      if (ofClass == null || Types.raw(ofClass).isPrimitive()) {
        return null;
      }
      // An adapter of the user's for a container matters more than an exponent inside it.
      boolean isUsers =
          !Optionals.isOptional(type) && (slots.custom.has(own) || slots.custom.has(type));
      if (isUsers && slots.dates == null) {
        return null;
      }
      Type ofSlot = ResultSlots.content(own);
      boolean slotTells =
          ofSlot != null && (Types.raw(ofClass) == Object.class || slots.custom.hasInside(own));
      return slotTells ? ofSlot : ofClass;
    }

    /** Looked up late: a date or a container that we write may have none. */
    TypeAdapter<@Nullable Object> adapter() {
      TypeAdapter<@Nullable Object> known = adapter;
      if (known == null) {
        Setup setup = slots.site.setup;
        adapter = known = writtenAs == type ? adapterOfClass() : setup.adapter(writtenAs, null);
      }
      return known;
    }

    @SuppressWarnings("unchecked") // It is only given values of the class.
    private TypeAdapter<@Nullable Object> adapterOfClass() {
      return (TypeAdapter<@Nullable Object>) slots.site.gson.getAdapter(type);
    }

    boolean needsWalk(Object value, @Nullable HandedOn handed) {
      if (parts == null) {
        return standsOut || slots.formats(value) || digits(value) != null;
      } else if (standsOut) {
        return true;
      } else if (parts.mayNeedWalk || handed != null) {
        for (Object part : partsOf(value)) {
          if (parts.needsWalk(part, handed)) {
            return true;
          }
        }
      }
      return false;
    }

    void walk(JsonWriter out, Object value, @Nullable HandedOn handed) throws IOException {
      ResultSlot inner = parts;
      if (inner == null) {
        writeLeaf(out, value);
        return;
      }
      ValueWriter each = inner.walker(handed);
      if (map != null) {
        map.write(out, value, null, KeepNull.when(type == PromisedMap.class, each));
      } else if (value instanceof NullableField) {
        KeepNull.when(true, each).write(out, ((NullableField<?>) value).orElse(null), null);
      } else if (Optionals.isOptional(type)) {
        each.write(out, Optionals.content(value), null);
      } else {
        new ElementsWriter(each).write(out, value, null);
      }
    }

    private void writeLeaf(JsonWriter out, Object value) throws IOException {
      String digits = digits(value);
      if (digits != null) {
        out.value(new LazilyParsedNumber(digits));
      } else if (slots.formats(value)) {
        try {
          out.value(Objects.requireNonNull(slots.dates).formatIfDate(value).toString());
        } catch (Fault fault) {
          throw slots.errors.writing(fault);
        }
      } else {
        adapter().write(out, value);
      }
    }

    private @Nullable String digits(Object value) {
      return isDecimal ? Numerals.withoutExponent((BigDecimal) value) : null;
    }

    private Collection<?> partsOf(Object value) {
      if (value instanceof Map) {
        return ((Map<?, ?>) value).values();
      } else if (value instanceof NullableField) {
        return Collections.singleton(((NullableField<?>) value).orElse(null));
      }
      return Optionals.isOptional(type)
          ? Collections.singleton(Optionals.content(value))
          : ElementsWriter.elementsOf(value);
    }
  }
}
