package com.google.gson.internal.extend.convert;

import com.google.gson.extend.NullableField;
import com.google.gson.extend.OptionalField;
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
  private final CustomAdapters custom;

  Writers(FieldSite site, Declarations declared, @Nullable Dates dates) {
    this.site = site;
    this.declared = declared;
    this.dates = dates;
    this.custom = new CustomAdapters(site.gson);
  }

  /** The writer of the whole value; {@code plain} if nothing applies in this direction. */
  ValueWriter value(Type type, @Nullable Conversion whole, PlainValue plain, boolean keepNull) {
    boolean inParts = declared.writesParts();
    if (whole == null) {
      return KeepNull.when(keepNull, inParts ? container(type, true) : unconverted(type, plain));
    }
    Position position = position(keepNull);
    if (!inParts) {
      return LazyWriter.of(
          site, converting(whole, type, unchanged(whole, type, plain), position, keepNull));
    }
    return LazyWriter.of(
        site,
        new LayeredWriter(
            container(type, true),
            new Fits(site.gson, dates).to(whole.input),
            converting(whole, Object.class, null, position, keepNull),
            whole.passesField() && !whole.mayChangeInput));
  }

  private Position position(boolean keepNull) {
    Type field = site.type;
    if (Types.isSimple(field)) {
      return Position.MEMBER;
    } else if (!Wrappers.is(field, OptionalField.class)) {
      return Wrappers.is(field, NullableField.class) ? Position.INSIDE : Position.MEMBER;
    }
    return keepNull ? Position.INSIDE : Position.optional(declared.reading(On.VALUE, Object.class));
  }

  private ValueWriter container(Type type, boolean converts) {
    ValueWriter elements =
        element(Objects.requireNonNull(ResultSlots.content(type)), converts, false);
    if (!Types.isMap(type)) {
      return LazyWriter.of(site, new ElementsWriter(elements));
    }
    Type key = Types.key(type);
    Conversion keys = converts ? declared.writing(On.KEYS, key) : null;
    ConvertingWriter keyWriter =
        keys == null ? null : converting(keys, key, null, Position.INSIDE, false);
    return LazyWriter.of(site, new MapWriter(site, key, keyWriter, null).with(elements));
  }

  /** Gson may have another adapter for a wildcard than for its bound. */
  private ValueWriter element(Type asDeclared, boolean converts, boolean keepNull) {
    Type type = Types.bound(asDeclared);
    if (Wrappers.is(type, NullableField.class)) {
      return WrapperCodecs.nullableWriter(element(Wrappers.inside(type), converts, true));
    }
    Conversion conversion = converts ? declared.writing(On.ELEMENTS, type) : null;
    return conversion != null
        ? LazyWriter.of(
            site,
            converting(
                conversion,
                type,
                unchanged(conversion, asDeclared, plain(asDeclared)),
                Position.INSIDE,
                keepNull))
        : KeepNull.when(keepNull, unconverted(type, plain(asDeclared)));
  }

  private ConvertingWriter converting(
      Conversion conversion,
      Type input,
      @Nullable UnchangedWriter unchanged,
      Position position,
      boolean keepNull) {
    ResultSlots slots = new ResultSlots(input, site, custom, conversion.errors, dates, true);
    Type type = conversion.resultType();
    ResultWriter results =
        new ResultWriter(slots, type == null ? Object.class : type, declared.jsonTypes());
    return new ConvertingWriter(
        conversion, slots, results, unchanged, position, keepNull || conversion.keepsNull);
  }

  private UnchangedWriter unchanged(Conversion conversion, Type type, PlainValue plain) {
    ValueWriter unconverted = unconverted(Types.bound(type), plain);
    // setScale(8) returns some of its inputs, and those must lose their exponents like the rest.
    boolean plainDecimals = !conversion.passesField();
    Dates unseen = unconverted == plain ? dates : null;
    ResultSlots slots =
        new ResultSlots(type, site, custom, conversion.errors, unseen, plainDecimals);
    return new UnchangedWriter(unconverted, slots, type);
  }

  private ValueWriter unconverted(Type type, PlainValue plain) {
    if (dates == null || Dates.within(type) == null) {
      return plain;
    } else if (Wrappers.isJavaOptional(type)) {
      return WrapperCodecs.javaOptionalWriter(element(Wrappers.inside(type), false, false));
    }
    return Types.element(type) == null ? dates.writer() : container(type, false);
  }

  private PlainValue plain(Type type) {
    return new PlainValue(site.setup, type, null);
  }
}
