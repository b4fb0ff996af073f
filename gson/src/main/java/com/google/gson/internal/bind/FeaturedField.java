package com.google.gson.internal.bind;

import com.google.gson.internal.bind.ReflectiveTypeAdapterFactory.BoundField;
import com.google.gson.internal.extend.convert.FieldSite;
import com.google.gson.internal.extend.convert.Pending;
import com.google.gson.internal.extend.error.Errors;
import com.google.gson.internal.extend.field.FieldBinder;
import com.google.gson.internal.extend.field.FieldBinding;
import com.google.gson.internal.extend.object.FieldModel;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/** The {@code BoundField} of a field with features. */
@NullMarked
final class FeaturedField extends BoundField {
  final FieldModel model;

  private FeaturedField(FieldModel model) {
    super(model.name, model.field);
    this.model = model;
    this.type = model.type;
  }

  /** Returns null if the field turns out to have no feature. */
  static @Nullable BoundField of(
      FieldSeam seam,
      Field field,
      @Nullable Method accessor,
      String name,
      Type type,
      boolean reads,
      boolean checked) {
    FieldSite site = new FieldSite(seam.gson, field, seam.owner.getType());
    FieldBinding binding = FieldBinder.bind(site, type, reads);
    if (binding == null) {
      return null;
    }
    seam.needsModel |= binding.needsWholeObject();
    return new FeaturedField(
        new FieldModel(field, name, type, new ReflectiveAccess(field, accessor, checked), binding));
  }

  @Override
  void write(JsonWriter out, Object source) throws IOException, IllegalAccessException {
    model.write(out, serializedName, source);
  }

  @Override
  void readIntoArray(JsonReader in, int index, @Nullable Object[] target) throws IOException {
    target[index] = Pending.resolve(model.read(in, Errors.THROW), target);
  }

  @Override
  void readIntoField(JsonReader in, Object target) throws IOException, IllegalAccessException {
    Object value = Pending.resolve(model.read(in, Errors.THROW), target);
    if (value != null || !model.rawType.isPrimitive()) {
      model.access.set(target, value);
    }
  }
}
