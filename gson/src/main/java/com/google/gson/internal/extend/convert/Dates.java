package com.google.gson.internal.extend.convert;

import com.google.gson.extend.ObjectBinding.ErrorHandler;
import com.google.gson.extend.annotations.DatePattern;
import com.google.gson.internal.GsonTypes;
import com.google.gson.internal.extend.date.PatternFormat;
import com.google.gson.internal.extend.error.Errors;
import com.google.gson.internal.extend.error.Fault;
import com.google.gson.internal.extend.error.Problem;
import com.google.gson.internal.extend.fit.Fits;
import com.google.gson.internal.extend.reflect.Types;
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
      this.format = new PatternFormat(pattern);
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

  ValueReader reader(Class<?> type) {
    return new ValueReader() {
      @Override
      public @Nullable Object read(JsonReader in, ErrorHandler handler) throws IOException {
        JsonToken token = in.peek();
        String text = null;
        try {
          if (token == JsonToken.STRING || token == JsonToken.NUMBER) {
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
  public @Nullable Object parse(Object text, Class<?> type) throws Fault {
    if (!PatternFormat.supports(type)) {
      return null;
    }
    return format.parse(formatIfDate(text).toString(), type);
  }

  /** A date as text; any other value as it is. */
  Object formatIfDate(Object value) throws Fault {
    return PatternFormat.supportsValue(value) ? format.format(value) : value;
  }
}
