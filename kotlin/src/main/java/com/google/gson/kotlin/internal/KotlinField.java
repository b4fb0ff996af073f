package com.google.gson.kotlin.internal;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import com.google.gson.extend.GsonExtensionException;
import com.google.gson.extend.annotations.Default;
import com.google.gson.extend.annotations.SerializeNull;
import com.google.gson.internal.extend.convert.Pending;
import com.google.gson.internal.extend.error.ErrorSink;
import com.google.gson.internal.extend.error.Errors;
import com.google.gson.internal.extend.field.FieldAnnotations;
import com.google.gson.internal.extend.field.FieldBinding;
import com.google.gson.internal.extend.object.FieldModel;
import com.google.gson.internal.extend.stream.NullScope;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.lang.reflect.Type;
import java.util.Objects;
import kotlin.metadata.Attributes;
import org.jspecify.annotations.Nullable;

/** A field or property with what Kotlin declares about it. */
final class KotlinField extends FieldModel {
  final Nulls nulls;

  /** Whether Kotlin declares it, and not a parent in Java. */
  final boolean typed;

  /** Set if the JVM holds the content of a value class here. The model deals in boxes. */
  final @Nullable Boxing boxing;

  /** Whether it has {@code @Default}. */
  final boolean hasFallback;

  /** Whether an annotation says what its null means. */
  private final boolean decidesNull;

  /** Null unless reading is strict, and no conversion stands before the adapter of its type. */
  private final @Nullable NullableReader reader;

  /** Whether its elements may be null, also if a conversion reads them. */
  private final boolean lenientElements;

  /** Whether it has {@code @SerializeNull}, and a box whose content may be null. */
  private final boolean keepsEmptyBox;

  KotlinField(
      FieldModel bound,
      FieldAnnotations annotations,
      Gson gson,
      @Nullable Nulls nulls,
      @Nullable Boxing boxing) {
    super(
        bound.source,
        bound.field,
        bound.javaName,
        bound.name,
        bound.type,
        boxing == null ? bound.access : boxing.around(bound.access, nulls != null && nulls.allowed),
        bound.binding);
    this.typed = nulls != null;
    this.nulls = nulls == null ? Nulls.ANYWHERE : nulls;
    this.boxing = boxing;
    Default fallback = annotations.get(Default.class);
    this.hasFallback = fallback != null;
    FieldBinding features = Objects.requireNonNull(binding);
    this.reader =
        nulls != null && NullableReader.isStrict(gson) && annotations.leaveReading
            ? new NullableReader(gson, type, nulls)
            : null;
    this.decidesNull = features.isRequired() || (fallback != null && fallback.forNull());
    this.keepsEmptyBox =
        boxing != null
            && annotations.has(SerializeNull.class)
            && Attributes.isNullable(boxing.content());
    this.lenientElements = this.nulls.allowsNullElements();
  }

  @Override
  public void write(JsonWriter out, String as, Object owner)
      throws IOException, IllegalAccessException {
    if (!keepsEmptyBox || Objects.requireNonNull(boxing).unbox(access.get(owner)) != null) {
      super.write(out, as, owner);
      return;
    }
    boolean before = out.getSerializeNulls();
    out.setSerializeNulls(true);
    try {
      super.write(out, as, owner);
    } finally {
      out.setSerializeNulls(before);
    }
  }

  @Override
  public @Nullable Object read(JsonReader in, ErrorSink handler) throws IOException {
    if (reader != null && reader.takes(in) && !(decidesNull && in.peek() == JsonToken.NULL)) {
      return reader.read(in);
    } else if (handler == Errors.THROW) {
      return super.read(in, handler);
    } else if (typed && nulls.allowed && !decidesNull && in.peek() == JsonToken.NULL) {
      try {
        return super.read(in, handler);
      } catch (GsonExtensionException ofTheConversion) {
        throw ofTheConversion;
      } catch (JsonParseException refused) {
        // Nothing made a value of the null, and the strict adapter has consumed it.
        return null;
      }
    }
    if (!lenientElements || in.peek() == JsonToken.NULL) {
      return super.read(in, handler);
    }
    NullScope scope = NullScope.open();
    try {
      return super.read(in, acceptingNulls(handler));
    } finally {
      scope.close();
    }
  }

  /** Ends a conversion that has waited for the owner. */
  @Nullable Object resolve(Object pending, Object owner) throws IOException {
    NullScope scope = lenientElements ? NullScope.open() : null;
    try {
      return Pending.resolve(pending, owner);
    } finally {
      if (scope != null) {
        scope.close();
      }
    }
  }

  private static ErrorSink acceptingNulls(ErrorSink handler) {
    return new ErrorSink() {
      @Override
      public void handle(GsonExtensionException error) {
        handler.handle(error);
      }

      @Override
      public boolean acceptNullElement(Type elementType, JsonReader in) {
        return true;
      }
    };
  }
}
