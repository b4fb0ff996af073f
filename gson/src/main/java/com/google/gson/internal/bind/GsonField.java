package com.google.gson.internal.bind;

import com.google.gson.internal.bind.ReflectiveTypeAdapterFactory.BoundField;
import com.google.gson.internal.extend.error.ErrorSink;
import com.google.gson.internal.extend.object.FieldModel;
import com.google.gson.internal.extend.stream.PartReader;
import com.google.gson.internal.extend.tape.ReplayReader;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/** A field without features, which Gson's own {@code BoundField} writes and reads. */
@NullMarked
final class GsonField extends FieldModel {
  final BoundField bound;
  private final ObjectSeam<?, ?> adapter;

  GsonField(BoundField bound, ObjectSeam<?, ?> adapter) {
    super(
        bound.field,
        bound.serializedName,
        bound.type,
        new ReflectiveAccess(bound.field, bound.recordAccessor, bound.checksAccess),
        null);
    this.bound = bound;
    this.adapter = adapter;
  }

  @Override
  public void write(JsonWriter out, String as, Object owner)
      throws IOException, IllegalAccessException {
    bound.write(out, owner);
  }

  @Override
  public boolean readAsGson(JsonReader in, Object target)
      throws IOException, IllegalAccessException {
    // A null is Gson's to judge.
    if (in instanceof PartReader
        && (bound.plain || ReplayReader.atBeanValue(in))
        && in.peek() != JsonToken.NULL) {
      return false;
    }
    adapter.readInto(target, in, bound);
    return true;
  }

  @Override
  public @Nullable Object read(JsonReader in, ErrorSink handler) throws IOException {
    return ((PartReader) in).readPart(type, bound.declaredAdapter);
  }
}
