package com.google.gson.internal.bind;

import com.google.gson.internal.bind.ReflectiveTypeAdapterFactory.BoundField;
import com.google.gson.internal.extend.convert.Pending;
import com.google.gson.internal.extend.error.Errors;
import com.google.gson.internal.extend.object.FieldModel;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.lang.reflect.Field;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/** The {@code BoundField} of a field with features. */
@NullMarked
final class FeaturedField extends BoundField {
  // They differ where a method takes over a direction.
  final FieldModel writing;
  final FieldModel reading;

  /** The names that are read. */
  final List<String> names;

  FeaturedField(Field field, FieldModel writing, FieldModel reading, List<String> names) {
    super(writing.name, field);
    this.writing = writing;
    this.reading = reading;
    this.names = names;
    this.type = reading.type;
  }

  @Override
  List<String> keys(List<String> own) {
    boolean usual =
        writing.isInPlace()
            && reading.isInPlace()
            && names.equals(own)
            && Objects.equals(writing.name, own.get(0));
    return usual ? own : Collections.singletonList("\0" + field);
  }

  @Override
  void write(JsonWriter out, Object source) throws IOException, IllegalAccessException {
    writing.write(out, serializedName, source);
  }

  @Override
  void readIntoArray(JsonReader in, int index, @Nullable Object[] target) throws IOException {
    target[index] = Pending.resolve(reading.read(in, Errors.THROW), target);
  }

  @Override
  void readIntoField(JsonReader in, Object target) throws IOException, IllegalAccessException {
    Object value = Pending.resolve(reading.read(in, Errors.THROW), target);
    if (value != null || !reading.rawType.isPrimitive()) {
      reading.access.set(target, value);
    }
  }
}
