package com.google.gson.internal.extend.convert;

import com.google.gson.JsonIOException;
import com.google.gson.TypeAdapter;
import com.google.gson.extend.NullableField;
import com.google.gson.extend.annotations.Convert.On;
import com.google.gson.internal.extend.error.ErrorSink;
import com.google.gson.internal.extend.error.Fault;
import com.google.gson.internal.extend.error.Problem;
import com.google.gson.internal.extend.fit.ContainerType;
import com.google.gson.internal.extend.fit.Fits;
import com.google.gson.internal.extend.fit.Fitting;
import com.google.gson.internal.extend.reflect.Optionals;
import com.google.gson.internal.extend.reflect.Types;
import com.google.gson.internal.extend.tape.Place;
import com.google.gson.internal.extend.tape.ReplayReader;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicLongArray;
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

  Readers(FieldSite site, Declarations declared, @Nullable Dates dates) {
    this.site = site;
    this.declared = declared;
    this.dates = dates;
    this.fits = new Fits(site.gson, dates);
  }

  /** The reader of the whole value, of which {@code whole} is the conversion, if there is one. */
  ValueReader value(Type type, @Nullable Conversion whole, PlainValue plain) {
    boolean inParts = declared.reads(On.ELEMENTS) || declared.reads(On.KEYS);
    ValueReader reader;
    if (whole != null) {
      reader = converting(whole, On.VALUE, type, inParts ? container(type, true) : null);
    } else if (inParts
        || (declared.writes(On.KEYS) && isOneWayBoolean(On.KEYS, Types.key(type)))
        || (declared.writes(On.ELEMENTS)
            && isOneWayBoolean(On.ELEMENTS, Objects.requireNonNull(Types.element(type))))) {
      reader = container(type, true);
    } else {
      reader = isOneWayBoolean(On.VALUE, type) ? exactBoolean(type) : unconverted(type, plain);
    }
    return reader == plain || whole != null || inParts ? reader : forBeanValues(reader, type);
  }

  /** A member of another bean is a Java value already, so it is not parsed. */
  private static ValueReader forBeanValues(ValueReader reader, Type type) {
    return new ValueReader() {
      @Override
      public @Nullable Object read(JsonReader in, ErrorSink handler) throws IOException {
        return ReplayReader.atBeanValue(in)
            ? ((ReplayReader) in).readMade(type)
            : reader.read(in, handler);
      }
    };
  }

  /** Whether Gson would take what the conversion writes for false. */
  private boolean isOneWayBoolean(On on, Type type) {
    Type value = Wrappers.is(type, NullableField.class) ? Wrappers.inside(type) : type;
    Type inside = Wrappers.isJavaOptional(value) ? Wrappers.inside(value) : value;
    return Types.boxed(inside) == Boolean.class
        && !declared.reads(on)
        && declared.rewrites(on, value);
  }

  private ValueReader exactBoolean(Type type) {
    PlainValue plain = plain(type);
    return new ValueReader() {
      @Override
      public @Nullable Object read(JsonReader in, ErrorSink handler) throws IOException {
        if (in.peek() != JsonToken.STRING || fits.isStrict()) {
          return plain.read(in, handler);
        }
        String text = in.nextString();
        try {
          return fits.to(type).apply(text, Place.behind(in), new Fitting(fits, in, null));
        } catch (Fault fault) {
          Fault oneWay = fault.in("a field that is converted only on writing");
          return fail(
              handler,
              site.errors.reading(oneWay.as(Problem.WRONG_INPUT), text, in.getPreviousPath()));
        }
      }
    };
  }

  private ValueReader container(Type type, boolean converts) {
    Type elementType = Objects.requireNonNull(Types.element(type));
    ValueReader elements =
        new NullElements(
            element(Objects.requireNonNull(ResultSlots.content(type)), converts), elementType);
    ContainerType containers = new ContainerType(type, site.setup.constructors());
    return Types.isMap(type)
        ? new MapReader(keys(Types.key(type), converts), elements, containers, site.errors)
        : new ElementsReader(elements, containers, site.errors);
  }

  private KeyReader keys(Type type, boolean converts) {
    Class<?> natural = site.setup.complexMapKeys() ? Object.class : String.class;
    Conversion conversion = converts ? declared.reading(On.KEYS, natural) : null;
    if (conversion == null) {
      // Such a key is written by its adapter or its toString(), never by the pattern.
      Fits own = fits.forOtherFields();
      return new KeyReader(site, own, type, plain(type), null, site.errors);
    }
    ConvertingReader reader = converting(conversion, On.KEYS, type, null);
    return new KeyReader(site, fits, conversion.input, reader, reader, conversion.errors);
  }

  private ValueReader element(Type asDeclared, boolean converts) {
    Type type = Types.bound(asDeclared);
    if (Wrappers.is(type, NullableField.class)) {
      ValueReader inside = element(Wrappers.inside(type), converts);
      return WrapperCodecs.nullableReader(inside, inside instanceof ConvertingReader, site.errors);
    }
    Conversion conversion = converts ? declared.reading(On.ELEMENTS, Object.class) : null;
    if (conversion != null) {
      return converting(conversion, On.ELEMENTS, asDeclared, null);
    }
    boolean oneWay = converts && isOneWayBoolean(On.ELEMENTS, type);
    return oneWay ? exactBoolean(type) : unconverted(type, plain(asDeclared));
  }

  private ConvertingReader converting(
      Conversion conversion, On on, Type type, @Nullable ValueReader parts) {
    usesOwner |= conversion.usesOwner;
    inputs.add(conversion.input);
    // What another conversion has written need not be what the strict adapter takes.
    boolean checksPassed = conversion.passesField() && !declared.rewrites(on, Types.bound(type));
    return new ConvertingReader(conversion, input(conversion, on), fits, type, checksPassed, parts);
  }

  private InputReader input(Conversion conversion, On on) {
    Type type = conversion.input;
    boolean isDate = dates != null && Dates.within(type) != null;
    if (!isDate && type != Object.class) {
      requireAdapter(conversion);
    }
    boolean untyped = true;
    boolean inexact = false;
    Set<Type> seen = new HashSet<>();
    for (Type inner = type; inner != null && seen.add(inner); inner = Wrappers.content(inner)) {
      untyped &= Types.element(inner) != null || Types.raw(inner) == Object.class;
      inexact |=
          isInexact(inner)
              || Types.raw(inner) == Object.class
              || (Types.isMap(inner) && isInexact(Types.key(inner)));
    }
    ValueReader typed =
        untyped && seen.contains(Object.class) ? null : unconverted(type, plain(type));
    return new InputReader(
        conversion.errors, type, typed, inexact && !isDate, fits, on != On.VALUE);
  }

  /** Whether Gson's adapter may wrap, round, or give false or null for what it does not know. */
  private static boolean isInexact(Type type) {
    Class<?> raw = Types.boxed(type);
    return raw == Boolean.class
        || raw.isEnum()
        || raw == AtomicLongArray.class
        || raw == AtomicIntegerArray.class
        || (raw.getName().startsWith("java.util.Optional") && !Optionals.isOptional(raw))
        || (Number.class.isAssignableFrom(raw) && raw != Number.class && raw != BigDecimal.class);
  }

  private void requireAdapter(Conversion conversion) {
    try {
      TypeAdapter<?> unused = site.gson.getAdapter(TypeToken.get(conversion.input));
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
      return WrapperCodecs.javaOptionalReader(element(Wrappers.inside(type), false), site.errors);
    }
    return Types.element(type) == null ? dates.reader(date, fits) : container(type, false);
  }

  private PlainValue plain(Type type) {
    return new PlainValue(site.setup, type, null);
  }
}
