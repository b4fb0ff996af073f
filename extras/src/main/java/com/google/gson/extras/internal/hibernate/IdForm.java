package com.google.gson.extras.internal.hibernate;

import com.google.gson.Gson;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.annotations.JsonAdapter;
import com.google.gson.extend.annotations.Property;
import com.google.gson.internal.extend.object.ClassShape;
import com.google.gson.internal.extend.object.FieldAccess;
import com.google.gson.internal.extend.object.FieldModel;
import com.google.gson.internal.extend.object.ModelBuilder;
import com.google.gson.internal.extend.object.ObjectModel;
import com.google.gson.internal.extend.setup.Setup;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes the unloaded proxies of one entity class, by its model without all but the id. */
final class IdForm {
  private final Class<?> entity;

  /** Null if the class is excluded. */
  private final @Nullable ObjectModel<?> model;

  IdForm(Gson gson, Class<?> entity) {
    this.entity = entity;
    this.model = LazyFactory.excludes(gson, entity) ? null : idsOnly(shapeOf(gson, entity));
  }

  void write(JsonWriter out, Object proxy) throws IOException {
    if (model == null) {
      out.nullValue();
    } else if (Ids.of(entity).areKnown()) {
      model.write(out, proxy, null, null);
    } else {
      throw LazyFactory.error(
          "it is not loaded, and " + entity.getName() + " has no @Id and no field id", out);
    }
  }

  /** Asks Gson's last factory, since a serializer or a label would need the entity itself. */
  private static ClassShape<?> shapeOf(Gson gson, Class<?> entity) {
    List<TypeAdapterFactory> all = Setup.of(gson).factories();
    TypeAdapter<?> reflective = all.get(all.size() - 1).create(gson, TypeToken.get(entity));
    return Objects.requireNonNull(ObjectModel.of(reflective)).shape;
  }

  private static <T> ObjectModel<T> idsOnly(ClassShape<T> whole) {
    ClassShape<T> part = new ClassShape<>(whole.gson, whole.type, whole.construction);
    for (FieldModel field : whole.written) {
      if (Ids.of(whole.type).include(field.javaName)) {
        part.written.add(new IdField(whole, field));
      }
    }
    return ModelBuilder.build(part);
  }

  /** An id field as it is written, whose owner is the proxy. */
  private static final class IdField extends FieldModel {
    private final @Nullable TypeAdapter<@Nullable Object> plain;

    IdField(ClassShape<?> owner, FieldModel id) {
      super(id.source, id.field, id.javaName, id.name, id.type, new IdValue(owner, id), id.binding);
      within = id.within;
      prefix = id.prefix;
      flattened = id.flattened;
      JsonAdapter own = field == null ? null : field.getAnnotation(JsonAdapter.class);
      plain = binding == null ? Setup.of(owner.gson).adapter(type, own) : null;
    }

    @Override
    public void write(JsonWriter out, String as, Object proxy)
        throws IOException, IllegalAccessException {
      Object value = access.get(proxy);
      if (value != null && plain != null) {
        plain.write(out.name(as), value);
      } else if (value != null) {
        Objects.requireNonNull(binding).write(out, as, value, proxy);
      }
    }
  }

  /** Gets an id from a proxy; null if it cannot be known. */
  private static final class IdValue extends FieldAccess {
    private final ClassShape<?> owner;
    private final FieldModel id;

    IdValue(ClassShape<?> owner, FieldModel id) {
      this.owner = owner;
      this.id = id;
    }

    @Override
    public @Nullable Object get(Object proxy) throws IllegalAccessException {
      Object value = current(proxy);
      if (value == null || !(id.source instanceof Method)) {
        return value;
      }
      // A getter may mask the id, and the proxy would pass it by. So it runs on a blank entity.
      Field field = id.field;
      if (field == null || Modifier.isAbstract(owner.type.getModifiers())) {
        return ((Method) id.source).isAnnotationPresent(Property.class) ? null : value;
      }
      Object blank = owner.construction.finish(owner.construction.begin());
      field.setAccessible(true);
      field.set(blank, value);
      return id.access.get(blank);
    }

    @Override
    public @Nullable Object current(Object proxy) {
      return Ids.of(owner.type).get(LazyClass.of(proxy.getClass()).idOf(proxy), id.javaName);
    }

    @Override
    public void set(Object proxy, @Nullable Object value) {
      throw new UnsupportedOperationException();
    }
  }
}
