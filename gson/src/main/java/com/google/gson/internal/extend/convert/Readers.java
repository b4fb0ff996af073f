package com.google.gson.internal.extend.convert;

import com.google.gson.JsonIOException;
import com.google.gson.TypeAdapter;
import com.google.gson.extend.NullableField;
import com.google.gson.extend.annotations.Convert.On;
import com.google.gson.internal.Primitives;
import com.google.gson.internal.extend.error.Fault;
import com.google.gson.internal.extend.error.Problem;
import com.google.gson.internal.extend.fit.Containers;
import com.google.gson.internal.extend.fit.Fits;
import com.google.gson.internal.extend.fit.Routes;
import com.google.gson.internal.extend.reflect.Types;
import com.google.gson.internal.extend.setup.Delegates;
import com.google.gson.reflect.TypeToken;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Puts together the reader of a field's value. */
final class Readers {
  private final FieldSite site;
  private final Declarations declared;
  private final @Nullable Dates dates;
  private final Fits fits;

  /** Whether any conversion so far uses {@code object}. */
  boolean usesOwner;

  /** The types that the conversions so far take. */
  final List<Type> inputs = new ArrayList<>();

  Readers(FieldSite site, Declarations declared, @Nullable Dates dates, Fits fits) {
    this.site = site;
    this.declared = declared;
    this.dates = dates;
    this.fits = fits;
  }

  /** The reader of the whole value; {@code plain} if nothing applies in this direction. */
  ValueReader value(Type type, PlainValue plain) {
    boolean inParts = declared.reads(On.ELEMENTS) || declared.reads(On.KEYS);
    ValueReader parts = inParts ? container(type, true) : null;
    Conversion whole = declared.reading(On.VALUE, Object.class);
    if (whole != null) {
      return converting(whole, On.VALUE, type, parts);
    }
    return parts != null ? parts : unconverted(type, plain);
  }

  private ValueReader container(Type type, boolean converts) {
    Type elementType = Objects.requireNonNull(Types.element(type));
    ValueReader elements = new NullElements(element(elementType, converts), elementType);
    Containers containers = new Containers(type, site.setup.constructors());
    return Types.isMap(type)
        ? new MapReader(keys(Types.key(type), converts), elements, containers, site.errors)
        : new ElementsReader(elements, containers, site.errors);
  }

  private KeyReader keys(Type type, boolean converts) {
    Class<?> natural = site.setup.complexMapKeys() ? Object.class : String.class;
    Conversion conversion = converts ? declared.reading(On.KEYS, natural) : null;
    if (conversion == null) {
      return new KeyReader(fits.forOtherFields().to(type), plain(type), null, site.errors);
    }
    ConvertingReader reader = converting(conversion, On.KEYS, type, null);
    return new KeyReader(fits.to(conversion.input), reader, reader, conversion.errors);
  }

  private ValueReader element(Type type, boolean converts) {
    if (Wrappers.is(type, NullableField.class)) {
      ValueReader inside = element(Wrappers.inside(type), converts);
      return Wrappers.nullableReader(inside, inside instanceof ConvertingReader, site.errors);
    }
    Conversion conversion = converts ? declared.reading(On.ELEMENTS, Object.class) : null;
    return conversion != null
        ? converting(conversion, On.ELEMENTS, type, null)
        : unconverted(type, plain(type));
  }

  private ConvertingReader converting(
      Conversion conversion, On on, Type type, @Nullable ValueReader parts) {
    usesOwner |= conversion.usesOwner;
    inputs.add(conversion.input);
    boolean primitive = Primitives.isPrimitive(type);
    return new ConvertingReader(
        site.gson, conversion, input(conversion, on), fits.to(type), primitive, parts);
  }

  private ValueReader input(Conversion conversion, On on) {
    Type type = conversion.input;
    ValueReader typed = null;
    if (dates != null && Dates.within(type) != null) {
      typed = unconverted(type, plain(type));
    } else if (!isUntyped(type, conversion)
        && !Routes.isExactScalar(Types.boxed(type), Delegates.reader(adapter(type, conversion)))) {
      typed = plain(type);
    }
    return new InputReader(conversion.errors, type, typed, fits.to(type), on != On.VALUE);
  }

  /** Whether it is {@code Object}, or containers of that, where Gson would round every number. */
  private boolean isUntyped(Type type, Conversion conversion) {
    Set<Type> seen = new HashSet<>();
    Type inner = type;
    while (inner != Object.class) {
      Type element = Types.element(inner);
      if (element == null
          || !seen.add(inner)
          || !Routes.isGsonsContainer(Delegates.unchecked(adapter(inner, conversion)))) {
        return false;
      }
      inner = element;
    }
    return true;
  }

  private TypeAdapter<?> adapter(Type type, Conversion conversion) {
    try {
      return site.gson.getAdapter(TypeToken.get(type));
    } catch (JsonIOException e) {
      String detail = "Gson has no adapter to read its input, " + Types.name(conversion.input);
      throw conversion.errors.model(new Fault(Problem.BAD_CONVERTER, detail, e));
    }
  }

  private ValueReader unconverted(Type type, PlainValue plain) {
    Class<?> date = dates == null ? null : Dates.within(type);
    if (dates == null || date == null) {
      return plain;
    } else if (Wrappers.isJavaOptional(type)) {
      return Wrappers.javaOptionalReader(element(Wrappers.inside(type), false), site.errors);
    }
    return Types.element(type) == null ? dates.reader(date) : container(type, false);
  }

  private PlainValue plain(Type type) {
    return new PlainValue(site.setup, type, null);
  }
}
