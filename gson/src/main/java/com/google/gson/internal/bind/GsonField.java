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
import java.util.Objects;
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
        bound.field,
        bound.fieldName,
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
    if (Objects.equals(as, name)) {
      bound.write(out, owner);
      return;
    }
    Object value = access.get(owner);
    if (value != owner) {
      bound.writeAdapter.write(out.name(as), value);
    }
  }

  @Override
  public boolean readAsGson(JsonReader in, Object target)
      throws IOException, IllegalAccessException {
    if (isPart(in)) {
      return false;
    }
    adapter.readInto(target, in, bound);
    return true;
  }

  /** A null is Gson's to judge. */
  private boolean isPart(JsonReader in) throws IOException {
    return in instanceof PartReader
        && (bound.plain || ReplayReader.atBeanValue(in))
        && in.peek() != JsonToken.NULL;
  }

  @Override
  public @Nullable Object read(JsonReader in, ErrorSink handler) throws IOException {
    return isPart(in)
        ? ((PartReader) in).readPart(type, bound.declaredAdapter)
        : bound.declaredAdapter.read(in);
  }
}
