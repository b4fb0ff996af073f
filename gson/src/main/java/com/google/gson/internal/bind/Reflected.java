package com.google.gson.internal.bind;

import com.google.gson.Gson;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.internal.extend.field.Accessors;
import com.google.gson.internal.extend.field.ClassAnnotations;
import com.google.gson.internal.extend.object.ClassShape;
import com.google.gson.internal.extend.object.FieldModel;
import com.google.gson.internal.extend.object.ModelBuilder;
import com.google.gson.internal.extend.object.ObjectModel;
import com.google.gson.internal.extend.object.Undo;
import com.google.gson.internal.extend.reflect.Subtyping;
import com.google.gson.internal.extend.setup.Delegates;
import com.google.gson.internal.extend.setup.ReadPolicies;
import com.google.gson.internal.extend.setup.Setup;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/** The model of a class that Gson adapts by reflection, also behind factories that only forward. */
@NullMarked
public final class Reflected {
  /** No factory can mean this class. */
  private static final class Unheard {}

  private Reflected() {}

  /**
   * Returns null if the type has an adapter of its own. The model is a new one, since the cached
   * adapter of a recursive type may not be finished.
   */
  static <T> @Nullable ObjectModel<T> modelOf(Gson gson, TypeToken<T> type) {
    return isClaimed(gson, type, false) ? null : reflect(gson, type);
  }

  static <T> @Nullable ObjectModel<T> reflect(Gson gson, TypeToken<T> type) {
    List<TypeAdapterFactory> factories = Setup.of(gson).factories();
    return ObjectModel.of(factories.get(factories.size() - 1).create(gson, type));
  }

  /** Whether a factory answers for this type that does not answer for every type. */
  static boolean isClaimed(Gson gson, TypeToken<?> type, boolean usersOnly) {
    Setup setup = Setup.of(gson);
    for (TypeAdapterFactory factory : setup.factories()) {
      boolean asked =
          !usersOnly
              || factory instanceof JsonAdapterAnnotationTypeAdapterFactory
              || setup.registered().contains(factory)
              || setup.registeredForHierarchies().contains(factory);
      if (asked
          && factory.create(gson, TypeToken.get(Unheard.class)) == null
          && factory.create(gson, type) != null) {
        return true;
      }
    }
    return false;
  }

  /** An adapter that reads into the target, under the Gson's rules for documents. */
  @SuppressWarnings("unchecked") // The token is that of the target's class.
  public static <T> TypeAdapter<T> updater(Gson gson, T target, Undo undo) {
    TypeToken<T> type =
        (TypeToken<T>)
            TypeToken.get(Objects.requireNonNull(target, "target must not be null").getClass());
    ObjectModel<T> model = ObjectModel.of(Delegates.unchecked(gson.getAdapter(type)));
    model = model != null ? model : modelOf(gson, type);
    if (model == null || model.shape.construction.takesArguments()) {
      String reason =
          model == null
              ? "Gson does not read it field by field"
              : "only its constructor can set its fields";
      throw new IllegalArgumentException("Cannot read into a " + type + ": " + reason);
    }
    return ReadPolicies.enforce(gson, type, new Updater<>(model.updating(target, undo)), true);
  }

  static final class Updater<T> extends TypeAdapter<T> {
    final ObjectModel<T> model;

    Updater(ObjectModel<T> model) {
      this.model = model;
    }

    @Override
    public T read(JsonReader in) throws IOException {
      return model.read(in);
    }

    @Override
    public void write(JsonWriter out, T value) {
      throw new UnsupportedOperationException();
    }
  }

  /**
   * The model that writes a parent's members as a subclass has them, or null if the subclass adds
   * no getter and no hook.
   */
  static @Nullable ObjectModel<?> viewOf(Class<?> subclass, ObjectSeam<?, ?> parent) {
    ClassAnnotations own = new ClassAnnotations(subclass, Setup.of(parent.seam.gson));
    List<Method> methods = new ArrayList<>(own.beforeWrite);
    for (Accessors property : own.properties.values()) {
      methods.addAll(property.speakers(true));
    }
    boolean adds = false;
    for (Method method : methods) {
      adds |= !method.getDeclaringClass().isAssignableFrom(parent.seam.raw);
    }
    ObjectModel<?> whole =
        adds ? reflect(parent.seam.gson, Subtyping.of(parent.seam.owner, subclass)) : null;
    if (whole == null) {
      return null;
    }
    ClassShape<?> view = new ClassShape<>(whole.shape.gson, subclass, whole.shape.construction);
    view.beforeWrite.addAll(whole.shape.beforeWrite);
    for (FieldModel inherited : parent.model().shape.written) {
      FieldModel chosen = inherited;
      for (FieldModel field : whole.shape.written) {
        if (field.source instanceof Method
            && (field.javaName.equals(inherited.javaName) || field.name.equals(inherited.name))) {
          chosen = field;
        }
      }
      view.written.add(chosen);
    }
    return ModelBuilder.build(view);
  }
}
