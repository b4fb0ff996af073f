package com.google.gson.internal.extend.field;

import com.google.gson.extend.FieldConverter;
import com.google.gson.extend.NullableField;
import com.google.gson.extend.OptionalField;
import com.google.gson.internal.extend.convert.Declarations;
import com.google.gson.internal.extend.convert.FieldSite;
import com.google.gson.internal.extend.convert.ValueCodec;
import com.google.gson.internal.extend.convert.Wrappers;
import com.google.gson.internal.extend.reflect.Types;
import com.google.gson.internal.extend.setup.FieldRegistrations;
import java.lang.reflect.Type;

/** Finds the fields whose JSON may hide their value. */
public final class Masks {
  private Masks() {}

  /** Whether a conversion or a field adapter writes the field, which has this type. */
  public static boolean cover(FieldSite site, Type type) {
    FieldRegistrations fields = site.setup.fields();
    FieldConverter<?, ?> registered = fields.converter(Types.raw(site.ownerType), site.field);
    Type inside = Types.bound(type);
    while (Wrappers.is(inside, OptionalField.class) || Wrappers.is(inside, NullableField.class)) {
      inside = Wrappers.inside(inside);
    }
    ValueCodec none =
        new ValueCodec(Wrappers.nullWriter(), Wrappers.ignoredReader(), false, false, false);
    return new Declarations(site, FieldAnnotations.of(site.field).converts, registered).writesAny()
        || FactoryAdapted.of(site, inside, none, fields.factories) != null;
  }
}
