package com.google.gson.internal.extend.object;

import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import com.google.gson.TypeAdapter;
import com.google.gson.internal.bind.ReflectiveTypeAdapterFactory;
import com.google.gson.internal.bind.TypeAdapters;
import com.google.gson.internal.extend.convert.DefaultValue;
import com.google.gson.internal.extend.convert.ValueReader;
import com.google.gson.internal.extend.error.Fault;
import com.google.gson.internal.extend.error.Problem;
import com.google.gson.internal.extend.field.FieldBinding;
import com.google.gson.internal.extend.setup.AdapterChoice;
import com.google.gson.internal.extend.setup.Delegates;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A field whose bean has its members in the object of the field's owner. */
final class FlatBean extends ValueMember {
  /** The bean's model, whose names have the prefix. */
  final ObjectModel<?> model;

  /** The names of the object in which the members stand. */
  private final OtherNames around;

  FlatBean(
      FieldModel field,
      String prefix,
      String path,
      int index,
      ClassShape<?> owner,
      ObjectModel<?> model,
      OtherNames around) {
    super(field, prefix, path, index, owner);
    this.model = model;
    this.around = around;
  }

  /** One of the bean's members, as a member of the owner's object. */
  Slot hold(Slot inner) {
    return new Slot(inner.name, index, inner.field()) {
      @Override
      Filling home(Filling filling) {
        return inner.home((Filling) filling.part(FlatBean.this));
      }

      @Override
      Slot leaf() {
        return inner.leaf();
      }

      @Override
      Slot named(String member) {
        return hold(inner.named(member));
      }
    };
  }

  @Override
  Object startPart(Filling filling) {
    Object existing = filling.updates() ? filling.load(this) : null;
    return model.begin(filling.handler, existing, filling.undo);
  }

  @Override
  @Nullable Object absent(@Nullable Object part, JsonReader in, Filling filling) {
    if (part == null) {
      Object value = super.absent(null, in, filling);
      boolean hasDefault = Objects.requireNonNull(field().binding).allowsNull();
      return value != DefaultValue.UNTOUCHED || hasDefault || filling.updates() ? value : null;
    }
    Filling bean = (Filling) part;
    bean.complete(in);
    try {
      Object value = bean.hasFailed() ? null : model.finish(bean);
      return bean.hasFailed() ? ValueReader.FAILED : value;
    } catch (JsonParseException e) {
      throw e;
    } catch (RuntimeException e) {
      // Gson's own message lists a record's arguments, which may be secret.
      Fault fault =
          MethodAccess.failure("its constructor", e.getCause() != null ? e.getCause() : e, true);
      filling.handler.handle(field().errors().reading(fault, null, in.getPreviousPath()));
      return ValueReader.FAILED;
    }
  }

  @Override
  public void write(JsonWriter out, Object owner) throws IOException, IllegalAccessException {
    FieldModel field = field();
    FieldBinding binding = Objects.requireNonNull(field.binding);
    Object value = field.access.get(owner);
    if (value == null || value == owner || binding.omits(value, owner)) {
      return;
    }
    TypeAdapter<?> plain = binding.unconverted();
    TypeAdapter<?> writer = plain == null ? null : AdapterChoice.writer(plain, field.rawType);
    if (value.getClass() == field.rawType
        && writer instanceof ReflectiveTypeAdapterFactory.Adapter) {
      model.beforeWrite(out, value, true);
      model.layout.write(out, value);
    } else {
      splice(out, owner, binding.toTree(out, out.getSerializeNulls(), value, owner));
    }
  }

  /** A subclass, or an adapter of the user's, decides the members, so they come through a tree. */
  private void splice(JsonWriter out, Object owner, JsonElement json)
      throws IOException, IllegalAccessException {
    for (Map.Entry<String, JsonElement> member : json.getAsJsonObject().entrySet()) {
      String key = name + member.getKey();
      if (!model.layout.others.claims(key) && isAnothers(key, owner)) {
        throw field()
            .errors()
            .writing(
                new Fault(
                    Problem.NAME_CLASH,
                    "its subclass or adapter adds a member that another field claims"));
      }
      TypeAdapters.JSON_ELEMENT.write(out.name(key), member.getValue());
    }
  }

  /** Whether another field has a name that the declared class has not, or would take it. */
  private boolean isAnothers(String key, Object owner) throws IllegalAccessException {
    OtherNames all = around.outermost();
    String taker = all.prefixOf(key);
    boolean taken =
        all.claims(key) || (taker != null && !model.layout.others.maps.containsKey(taker));
    for (FlatBean other : around.beans) {
      Object value =
          other == this || !key.startsWith(other.name) ? null : other.field().access.get(owner);
      ObjectModel<?> subclass =
          value == null
              ? null
              : ObjectModel.of(Delegates.writer(model.shape.gson, value.getClass()));
      taken |=
          subclass != null
              && subclass.layout.writtenNames.containsKey(key.substring(other.name.length()));
    }
    return taken;
  }

  @Override
  void collect(Object owner, Map<String, @Nullable Object> values) throws IllegalAccessException {
    Object value = field().access.get(owner);
    if (value != null) {
      values.putAll(model.valuesOf(value));
    }
  }
}
