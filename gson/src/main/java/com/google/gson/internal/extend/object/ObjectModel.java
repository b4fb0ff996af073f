package com.google.gson.internal.extend.object;

import com.google.gson.Gson;
import com.google.gson.JsonSyntaxException;
import com.google.gson.TypeAdapter;
import com.google.gson.internal.extend.convert.CustomAdapters;
import com.google.gson.internal.extend.convert.FieldSite;
import com.google.gson.internal.extend.error.ErrorSink;
import com.google.gson.internal.extend.error.Errors;
import com.google.gson.internal.extend.field.FieldBinding;
import com.google.gson.internal.extend.field.Masks;
import com.google.gson.internal.extend.setup.Bean;
import com.google.gson.internal.extend.setup.Setup;
import com.google.gson.internal.reflect.ReflectionHelper;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The immutable description of a class or record: its members, how to get and set them, and how to
 * construct it. Every way of reading or writing such an object goes through its {@link Layout}.
 */
public final class ObjectModel<T> implements Bean {
  public final Layout layout;

  /** The fields that are read, in Gson's order. */
  final ValueMember[] values;

  final ValueMember[] noticedIfAbsent;
  final ValueMember[] optionals;

  /** How many members have a state in a {@link Filling}. */
  final int size;

  private final Construction<T> construction;

  /** Whether reading must see the end of the object. */
  private final boolean needsFilling;

  ObjectModel(Construction<T> construction, Layout layout, List<ValueMember> values) {
    this.construction = construction;
    this.layout = layout;
    this.values = values.toArray(new ValueMember[0]);
    this.size = values.size();
    List<ValueMember> noticed = new ArrayList<>();
    List<ValueMember> empties = new ArrayList<>();
    for (ValueMember member : values) {
      FieldBinding binding = member.field().binding;
      if (binding != null && binding.needsWholeObject()) {
        noticed.add(member);
      }
      if (member.empty != null) {
        empties.add(member);
      }
    }
    this.noticedIfAbsent = noticed.toArray(new ValueMember[0]);
    this.optionals = empties.toArray(new ValueMember[0]);
    this.needsFilling = !noticed.isEmpty() || !empties.isEmpty();
  }

  /** Returns the model of one of Gson's reflective adapters, or null for any other adapter. */
  @SuppressWarnings("unchecked") // The adapter made it for its own type.
  public static <T> @Nullable ObjectModel<T> of(@Nullable TypeAdapter<T> adapter) {
    return adapter == null ? null : (ObjectModel<T>) Setup.beanOf(adapter);
  }

  /** The fields that are read, in Gson's order. */
  public List<Slot> members() {
    return Collections.<Slot>unmodifiableList(Arrays.asList(values));
  }

  /** Reads an object, and stops at the first error. */
  public T read(JsonReader in) throws IOException {
    Object target = construction.begin();
    Filling filling = needsFilling ? new Filling(this, target, Errors.THROW) : null;
    try {
      in.beginObject();
      layout.read(in, target, filling);
    } catch (IllegalStateException e) {
      throw new JsonSyntaxException(e);
    } catch (IllegalAccessException e) {
      throw ReflectionHelper.createExceptionForUnexpectedIllegalAccess(e);
    }
    in.endObject();
    if (filling != null) {
      filling.complete(in);
    }
    return construction.finish(target);
  }

  /** Starts an object that the caller reads step by step. The handler may be an inspector. */
  public Filling begin(ErrorSink handler) {
    return new Filling(this, construction.begin(), handler);
  }

  /** Returns the object of a completed filling. */
  public T finish(Filling filling) {
    return construction.finish(filling.target);
  }

  /** Writes an object. With a name, which no member may have, its first member is that label. */
  public void write(JsonWriter out, Object value, @Nullable String name, @Nullable String label)
      throws IOException {
    out.beginObject();
    if (name != null) {
      out.name(name).value(label);
    }
    try {
      layout.write(out, value);
    } catch (IllegalAccessException e) {
      throw ReflectionHelper.createExceptionForUnexpectedIllegalAccess(e);
    }
    out.endObject();
  }

  @Override
  public boolean reads(String name) {
    return layout.find(name) != null;
  }

  @Override
  public @Nullable String whyMasked(Gson gson, Class<?> type) {
    for (Slot member : layout.written) {
      FieldModel model = member.field();
      if (model.hasOwnAdapter()
          || (model.binding != null
              && Masks.cover(new FieldSite(gson, model.field, type), model.type))) {
        return "its field " + model.field.getName() + " is written by a conversion or an adapter";
      }
    }
    return new CustomAdapters(gson).hasAbove(type) ? "it has a serializer or an adapter" : null;
  }

  @Override
  public Map<String, @Nullable Object> valuesOf(Object instance) {
    Map<String, @Nullable Object> found = new LinkedHashMap<>();
    try {
      for (Slot member : layout.written) {
        member.collect(instance, found);
      }
    } catch (IllegalAccessException e) {
      throw ReflectionHelper.createExceptionForUnexpectedIllegalAccess(e);
    }
    return found;
  }
}
