package com.google.gson.internal.extend.convert;

import com.google.gson.annotations.SerializedName;
import com.google.gson.extend.annotations.Convert;
import com.google.gson.extend.annotations.DatePattern;
import com.google.gson.extend.annotations.Fallback;
import com.google.gson.internal.extend.error.ErrorSink;
import com.google.gson.internal.extend.error.Fault;
import com.google.gson.internal.extend.error.Problem;
import com.google.gson.internal.extend.fit.Fit;
import com.google.gson.internal.extend.fit.Fits;
import com.google.gson.internal.extend.host.HostAnnotations;
import com.google.gson.internal.extend.reflect.Types;
import com.google.gson.internal.extend.tape.Place;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.lang.annotation.Annotation;
import java.lang.reflect.Field;
import java.lang.reflect.Type;
import java.util.Collections;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The value that {@code @Default} gives a field whose member is missing or null. */
public final class DefaultValue {
  /** A default that waits for its owner. */
  public abstract static class Waiting extends Pending {
    /** Whether its expression has the name of this field, or of its getter. */
    public abstract boolean names(String field);
  }

  /** Stands for the value that the field has already. */
  public static final Object UNTOUCHED = new Object();

  private static final Pattern LITERAL =
      Pattern.compile("'[^']*'|\"[^\"]*\"|-?[0-9.]+|true|false|null");

  private final @Nullable Conversion maker;
  private final Fit fit;

  /** Those of the expression, in lower case, if it uses its owner. */
  private final Set<String> words = new HashSet<>();

  private final boolean primitive;

  /** Without a source, the field is left as it is. */
  public DefaultValue(FieldSite site, String source, Type type, @Nullable DatePattern pattern) {
    maker = source.isEmpty() ? null : Conversion.compile(site, "@Default", source, null, true);
    fit = new Fits(site.gson, pattern == null ? null : new Dates(pattern, site.errors)).to(type);
    if (maker != null && maker.usesOwner) {
      Collections.addAll(words, source.toLowerCase(Locale.ROOT).split("[^\\p{L}\\d_$]+", -1));
    }
    Class<?> raw = Types.raw(type);
    primitive = raw.isPrimitive();
    // Anything else may have an effect, or need an adapter that is not yet finished.
    boolean simple =
        primitive
            || raw.isEnum()
            || (raw.getName().startsWith("java.") && type == raw && Types.element(type) == null);
    if (maker != null && simple && LITERAL.matcher(source.trim()).matches()) {
      try {
        Object value = make(maker, null, Place.at("$"));
        if (value instanceof Enum && !isMeant((Enum<?>) value, maker.apply(null, null))) {
          throw new Fault(
              Problem.DOES_NOT_FIT, "it is not the name of a constant of " + Types.name(type));
        }
      } catch (Fault fault) {
        throw maker.errors.model(fault);
      }
    }
  }

  /** An enum with a fallback reads any name, and so would hide a misspelt one. */
  private static boolean isMeant(Enum<?> constant, @Nullable Object name) {
    for (Field field : constant.getDeclaringClass().getDeclaredFields()) {
      if (field.getName().equals(constant.name()) && isFallback(field)) {
        SerializedName given = HostAnnotations.find(field, SerializedName.class);
        return constant.name().equals(name) || (given != null && given.value().equals(name));
      }
    }
    return true;
  }

  /** Whether the field's conversion is given a null that is read. */
  public static boolean convertsNull(Declarations declared) {
    Conversion reading = declared.reading(Convert.On.VALUE, Object.class);
    return reading != null && reading.takesNull;
  }

  /** Returns what {@link ValueReader#read} does, or {@link #UNTOUCHED}. */
  public @Nullable Object at(Place place, ErrorSink handler) {
    if (maker == null) {
      return UNTOUCHED;
    } else if (!maker.usesOwner) {
      return make(maker, null, place, handler);
    }
    Conversion waiting = maker;
    place.keep();
    return new Waiting() {
      @Override
      protected @Nullable Object resolve(Object owner) {
        return make(waiting, owner, place, handler);
      }

      @Override
      public boolean names(String field) {
        String name = field.toLowerCase(Locale.ROOT);
        return words.contains(name) || words.contains("get" + name) || words.contains("is" + name);
      }
    };
  }

  /** A reader that gives this value, or else null, for a null, and leaves the rest to another. */
  public ValueReader forNull(ValueReader reader, boolean replaces) {
    return new ValueReader() {
      @Override
      public @Nullable Object read(JsonReader in, ErrorSink handler) throws IOException {
        if (in.peek() != JsonToken.NULL) {
          return reader.read(in, handler);
        }
        in.nextNull();
        return replaces ? at(Place.behind(in), handler) : null;
      }
    };
  }

  private @Nullable Object make(
      Conversion by, @Nullable Object owner, Place place, ErrorSink handler) {
    try {
      return make(by, owner, place);
    } catch (Fault fault) {
      return ValueReader.fail(handler, by.errors.reading(fault, null, place.path()));
    }
  }

  private @Nullable Object make(Conversion by, @Nullable Object owner, Place place) throws Fault {
    Object result = by.apply(null, owner);
    if (result == null && primitive) {
      throw new Fault(Problem.DOES_NOT_FIT, "null is no value of a primitive type");
    }
    try {
      return result == null ? null : fit.apply(result, place);
    } catch (IOException e) {
      throw Fault.thrown(Problem.DOES_NOT_FIT, "the adapter", e);
    }
  }

  private static boolean isFallback(Field constant) {
    for (Annotation annotation : HostAnnotations.declared(constant)) {
      if (annotation instanceof Fallback) {
        return true;
      }
    }
    return false;
  }
}
