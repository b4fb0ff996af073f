package com.google.gson.internal.extend.convert;

import com.google.gson.extend.NullableField;
import com.google.gson.extend.annotations.Convert.On;
import com.google.gson.internal.extend.fit.Fits;
import com.google.gson.internal.extend.reflect.Types;
import java.lang.reflect.Type;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Puts together the writer of a field's value. */
final class Writers {
  private final FieldSite site;
  private final Declarations declared;
  private final @Nullable Dates dates;
  private final Fits fits;

  Writers(FieldSite site, Declarations declared, @Nullable Dates dates, Fits fits) {
    this.site = site;
    this.declared = declared;
    this.dates = dates;
    this.fits = fits;
  }

  /** The writer of the whole value; {@code plain} if nothing applies in this direction. */
  ValueWriter value(Type type, PlainValue plain, boolean keepNull) {
    boolean inParts = declared.writes(On.ELEMENTS) || declared.writes(On.KEYS);
    Conversion whole = declared.writing(On.VALUE, inParts ? null : type);
    if (whole == null) {
      return KeepNull.when(keepNull, inParts ? container(type, true) : unconverted(type, plain));
    }
    ValueWriter writer = converting(whole, keepNull);
    return inParts
        ? new LayeredWriter(container(type, true), fits.to(whole.input), whole.errors, writer)
        : writer;
  }

  private ValueWriter container(Type type, boolean converts) {
    ValueWriter elements = element(Objects.requireNonNull(Types.element(type)), converts, false);
    if (!Types.isMap(type)) {
      return new ElementsWriter(elements);
    }
    Conversion keys = converts ? declared.writing(On.KEYS, Types.key(type)) : null;
    ValueWriter keyWriter =
        keys == null ? plain(Types.key(type)) : new ResultWriter(site.gson, keys.errors, null);
    return new MapWriter(site, keys, keyWriter, elements);
  }

  private ValueWriter element(Type type, boolean converts, boolean keepNull) {
    if (Wrappers.is(type, NullableField.class)) {
      return Wrappers.nullableWriter(element(Wrappers.inside(type), converts, true));
    }
    Conversion conversion = converts ? declared.writing(On.ELEMENTS, type) : null;
    return conversion != null
        ? converting(conversion, keepNull)
        : KeepNull.when(keepNull, unconverted(type, plain(type)));
  }

  private ValueWriter converting(Conversion conversion, boolean keepNull) {
    ValueWriter results = new ResultWriter(site.gson, conversion.errors, dates);
    return new ConvertingWriter(conversion, KeepNull.when(keepNull, results));
  }

  private ValueWriter unconverted(Type type, PlainValue plain) {
    if (dates == null || Dates.within(type) == null) {
      return plain;
    } else if (Wrappers.isJavaOptional(type)) {
      return Wrappers.javaOptionalWriter(element(Wrappers.inside(type), false, false));
    }
    return Types.element(type) == null ? dates.writer() : container(type, false);
  }

  private PlainValue plain(Type type) {
    return new PlainValue(site.setup, type, null);
  }
}
