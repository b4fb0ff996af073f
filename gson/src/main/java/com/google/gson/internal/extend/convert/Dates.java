package com.google.gson.internal.extend.convert;

import com.google.gson.JsonPrimitive;
import com.google.gson.extend.annotations.DatePattern;
import com.google.gson.internal.GsonTypes;
import com.google.gson.internal.extend.date.Moments;
import com.google.gson.internal.extend.date.PatternFormat;
import com.google.gson.internal.extend.error.ErrorSink;
import com.google.gson.internal.extend.error.Errors;
import com.google.gson.internal.extend.error.Fault;
import com.google.gson.internal.extend.error.Problem;
import com.google.gson.internal.extend.fit.Fits;
import com.google.gson.internal.extend.reflect.Types;
import com.google.gson.internal.extend.tape.ReplayReader;
import com.google.gson.internal.extend.tape.TapeToken;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.lang.reflect.Type;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A field's {@link DatePattern}, which is the JSON form of every date that the field meets. */
final class Dates implements Fits.OwnForms {
  private final PatternFormat format;
  private final Errors errors;

  Dates(DatePattern pattern, Errors field) {
    this.errors = field.with("@DatePattern(\"" + pattern.value() + "\")");
    try {
      this.format = PatternFormat.of(pattern);
    } catch (Fault fault) {
      throw errors.model(fault);
    }
  }

  /** The date type that the type is or holds in its elements; null if none. */
  static @Nullable Class<?> within(Type type) {
    Set<Type> seen = new HashSet<>();
    // A class may be a list of itself.
    for (Type inner = type; inner != null && seen.add(inner); inner = Wrappers.content(inner)) {
      Class<?> raw = GsonTypes.getRawType(inner);
      if (PatternFormat.supports(raw)) {
        return raw;
      }
    }
    return null;
  }

  /** Checks the pattern against the dates in the types, of which there must be some. */
  void check(List<Type> types, boolean reads) {
    boolean used = false;
    for (Type type : types) {
      Class<?> date = within(type);
      try {
        if (date != null) {
          format.check(date, reads);
          used = true;
        }
      } catch (Fault fault) {
        throw errors.model(fault);
      }
    }
    if (!used) {
      String detail = Types.name(types.get(0)) + " is no date or time, nor a container of them";
      throw errors.model(Problem.MISPLACED, detail);
    }
  }

  ValueWriter writer() {
    return (out, value, owner) -> {
      try {
        out.value(value == null ? null : format.format(value));
      } catch (Fault fault) {
        throw errors.writing(fault);
      }
    };
  }

  ValueReader reader(Class<?> type, Fits fits) {
    return new ValueReader() {
      @Override
      public @Nullable Object read(JsonReader in, ErrorSink handler) throws IOException {
        TapeToken made = ReplayReader.made(in);
        JsonToken token = in.peek();
        String text = null;
        try {
          Object value = made == null ? null : made.value();
          if (value != null && Moments.isTemporal(value.getClass())) {
            ReplayReader.discard(in);
            return fit(value, type, false);
          } else if (token == JsonToken.STRING
              || (token == JsonToken.NUMBER && (made != null || !fits.isStrict()))) {
            text = in.nextString();
            return format.parse(text, type);
          }
          in.skipValue();
          if (token == JsonToken.NULL) {
            return null;
          }
          throw new Fault(Problem.BAD_DATE, "expected a string but was " + token);
        } catch (Fault fault) {
          return fail(handler, errors.reading(fault, text, in.getPreviousPath()));
        }
      }
    };
  }

  @Override
  public boolean reaches(Type type) {
    return within(type) != null;
  }

  @Override
  public boolean covers(Class<?> type) {
    return PatternFormat.supports(type);
  }

  @Override
  public Object fit(Object value, Class<?> type, boolean isRefusedNumber) throws Fault {
    if (isRefusedNumber) {
      throw new Fault(Problem.BAD_DATE, "expected a string but was " + JsonToken.NUMBER);
    } else if (!Moments.isTemporal(value.getClass())) {
      return format.parse(
          value instanceof JsonPrimitive ? ((JsonPrimitive) value).getAsString() : value.toString(),
          type);
    }
    try {
      return Moments.fit(value, type);
    } catch (Fault otherKind) {
      if (!PatternFormat.supports(value.getClass())) {
        throw otherKind;
      }
      // The pattern and its zone join the two kinds, if the text holds all of both.
      String text = format.format(value);
      Object fitted = format.parse(text, type);
      if (!format.parse(text, value.getClass()).equals(value)
          || !format.format(fitted).equals(text)) {
        throw otherKind;
      }
      return fitted;
    }
  }

  @Override
  public Object format(Object value) throws Fault {
    return formatIfDate(value);
  }

  /** A date as text; any other value as it is. */
  Object formatIfDate(Object value) throws Fault {
    return PatternFormat.supportsValue(value) ? format.format(value) : value;
  }
}
