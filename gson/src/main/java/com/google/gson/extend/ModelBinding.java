package com.google.gson.extend;

import com.google.gson.FieldAttributes;
import com.google.gson.TypeAdapter;
import com.google.gson.internal.extend.error.ErrorSink;
import com.google.gson.internal.extend.object.Filling;
import com.google.gson.internal.extend.object.ObjectModel;
import com.google.gson.internal.extend.object.Slot;
import com.google.gson.stream.JsonReader;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The public face of an {@link ObjectModel}. */
final class ModelBinding<T> extends ObjectBinding<T> {
  private final ObjectModel<T> model;
  private final Map<Slot, Face> faces = new LinkedHashMap<>();

  /** Stands in as the declaration of a property that has no field. */
  private static final class NoField {
    @SuppressWarnings("UnusedVariable") // Found by reflection.
    @Nullable Object property;
  }

  private ModelBinding(ObjectModel<T> model) {
    this.model = model;
    for (int i = 0; i < model.layout.names.size(); i++) {
      Slot member = model.layout.member(i);
      if (!faces.containsKey(member)) {
        faces.put(member, new Face(member));
      }
    }
  }

  static <T> @Nullable ObjectBinding<T> find(TypeAdapter<T> adapter) {
    ObjectModel<T> model = ObjectModel.of(adapter);
    return model == null ? null : new ModelBinding<>(model);
  }

  @Override
  public List<Member> members() {
    return Collections.<Member>unmodifiableList(new ArrayList<>(faces.values()));
  }

  @Override
  public @Nullable Member member(String name) {
    Slot member = model.layout.find(name);
    return member == null || faces.containsKey(member) ? faces.get(member) : new Face(member);
  }

  @Override
  public Draft<T> newDraft(ErrorHandler errors) {
    Objects.requireNonNull(errors);
    return new FillingDraft(
        model.begin(
            new ErrorSink() {
              @Override
              public void handle(GsonExtensionException error) {
                errors.handle(error);
              }

              @Override
              public boolean acceptNullElement(Type elementType, JsonReader in) {
                return errors.acceptNullElement(elementType, in);
              }
            }));
  }

  private static final class Face implements Member {
    final Slot member;

    Face(Slot member) {
      this.member = member;
    }

    @Override
    public String name() {
      return member.name;
    }

    @Override
    public FieldAttributes attributes() {
      Field field = member.field().field;
      return new FieldAttributes(field != null ? field : NoField.class.getDeclaredFields()[0]);
    }

    @Override
    public Type type() {
      return member.field().type;
    }
  }

  private final class FillingDraft implements Draft<T> {
    private final Filling filling;

    FillingDraft(Filling filling) {
      this.filling = filling;
    }

    @Override
    public void read(Member member, JsonReader in) throws IOException {
      filling.read(((Face) member).member, in);
    }

    @Override
    public void setIfNull(Member member, Object value) {
      filling.setIfNull(((Face) member).member, value);
    }

    @Override
    public void complete(JsonReader in) {
      filling.complete(in);
    }

    @Override
    public boolean stayedNull(Member member) {
      return filling.stayedNull(((Face) member).member);
    }

    @Override
    public T build() {
      return model.finish(filling);
    }
  }
}
