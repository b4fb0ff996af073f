package com.google.gson.internal.extend.field;

import com.google.gson.Gson;
import com.google.gson.TypeAdapter;
import com.google.gson.extend.FieldMustBeNull;
import com.google.gson.extend.NullableField;
import com.google.gson.internal.extend.convert.KeepNull;
import com.google.gson.internal.extend.convert.PlainValue;
import com.google.gson.internal.extend.convert.ValueReader;
import com.google.gson.internal.extend.convert.WrapperCodecs;
import com.google.gson.internal.extend.convert.Wrappers;
import com.google.gson.internal.extend.error.ErrorSink;
import com.google.gson.internal.extend.error.Errors;
import com.google.gson.internal.extend.error.Fault;
import com.google.gson.internal.extend.error.Problem;
import com.google.gson.internal.extend.reflect.Types;
import com.google.gson.internal.extend.setup.Setup;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/** Adapters for the wrapper types where they are not the type of a field. */
public final class WrapperAdapters {
  private WrapperAdapters() {}

  @SuppressWarnings("unchecked") // Each reader gives the type that it is chosen for.
  public static <T> TypeAdapter<T> create(Gson gson, TypeToken<T> token) {
    Type type = token.getType();
    Errors errors = new Errors(Types.name(type));
    Wrappers.refuseVanishing(type, errors);
    if (Wrappers.is(type, FieldMustBeNull.class)) {
      return (TypeAdapter<T>)
          new CodecAdapter(WrapperCodecs.nullWriter(), WrapperCodecs.nullReader(errors));
    }
    PlainValue inside = new PlainValue(Setup.of(gson), insideNullable(type, errors), null);
    inside.adapter();
    return (TypeAdapter<T>)
        new CodecAdapter(
            WrapperCodecs.nullableWriter(KeepNull.when(true, inside)),
            WrapperCodecs.nullableReader(inside, false, errors));
  }

  /**
   * The same for a program from which a shrinker has removed the conversions. No rule can see a
   * {@code NullableField} that stands only in a type argument.
   */
  @SuppressWarnings("unchecked") // As above.
  public static <T> TypeAdapter<T> bareNullable(Gson gson, TypeToken<T> token) {
    Errors errors = new Errors(Types.name(token.getType()));
    PlainValue inside =
        new PlainValue(Setup.of(gson), insideNullable(token.getType(), errors), null);
    TypeAdapter<@Nullable Object> adapter = inside.adapter();
    ValueReader reader =
        new ValueReader() {
          @Override
          public Object read(JsonReader in, ErrorSink handler) throws IOException {
            if (in.peek() == JsonToken.NULL) {
              in.nextNull();
              return NullableField.ofNull();
            }
            Object value = adapter.read(in);
            if (value == null) {
              throw errors.reading(
                  new Fault(Problem.WRONG_NULL, "the value turned into null"),
                  null,
                  in.getPreviousPath());
            }
            return NullableField.of(value);
          }
        };
    return (TypeAdapter<T>)
        new CodecAdapter(WrapperCodecs.nullableWriter(KeepNull.when(true, inside)), reader);
  }

  static Type insideNullable(Type nullable, Errors errors) {
    Type inside = Wrappers.inside(nullable);
    if (Wrappers.is(inside, NullableField.class) || Wrappers.is(inside, FieldMustBeNull.class)) {
      throw errors.model(
          Problem.CONFLICT, "a null could stand for the NullableField or for the type inside it");
    }
    return inside;
  }
}
