package com.google.gson.internal.extend.field;

import com.google.gson.Gson;
import com.google.gson.TypeAdapter;
import com.google.gson.extend.FieldMustBeNull;
import com.google.gson.extend.NullableField;
import com.google.gson.internal.extend.convert.KeepNull;
import com.google.gson.internal.extend.convert.PlainValue;
import com.google.gson.internal.extend.convert.Wrappers;
import com.google.gson.internal.extend.error.Errors;
import com.google.gson.internal.extend.error.Problem;
import com.google.gson.internal.extend.reflect.Types;
import com.google.gson.internal.extend.setup.Setup;
import com.google.gson.reflect.TypeToken;
import java.lang.reflect.Type;

/** Adapters for the wrapper types where they are not the type of a field. */
public final class WrapperAdapters {
  private WrapperAdapters() {}

  @SuppressWarnings("unchecked") // Each reader gives the type that it is chosen for.
  public static <T> TypeAdapter<T> create(Gson gson, TypeToken<T> token) {
    Type type = token.getType();
    Errors errors = new Errors(Types.name(type));
    Wrappers.refuseVanishing(type, errors);
    if (Wrappers.is(type, FieldMustBeNull.class)) {
      return (TypeAdapter<T>) new CodecAdapter(Wrappers.nullWriter(), Wrappers.nullReader(errors));
    }
    PlainValue inside = new PlainValue(Setup.of(gson), insideNullable(type, errors), null);
    inside.adapter();
    return (TypeAdapter<T>)
        new CodecAdapter(
            Wrappers.nullableWriter(KeepNull.when(true, inside)),
            Wrappers.nullableReader(inside, false, errors));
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
