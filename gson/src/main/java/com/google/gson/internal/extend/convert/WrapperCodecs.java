package com.google.gson.internal.extend.convert;

import com.google.gson.extend.FieldMustBeNull;
import com.google.gson.extend.IgnoredField;
import com.google.gson.extend.NullableField;
import com.google.gson.extend.OptionalField;
import com.google.gson.internal.extend.error.ErrorSink;
import com.google.gson.internal.extend.error.Errors;
import com.google.gson.internal.extend.error.Fault;
import com.google.gson.internal.extend.error.Problem;
import com.google.gson.internal.extend.reflect.Optionals;
import com.google.gson.internal.extend.tape.Place;
import com.google.gson.internal.extend.tape.ReplayReader;
import com.google.gson.internal.extend.tape.TapeToken;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Writes and reads the {@link Wrappers}. */
public final class WrapperCodecs {
  private WrapperCodecs() {}

  public static ValueWriter nullableWriter(ValueWriter inside) {
    return (out, value, owner) ->
        inside.write(out, value == null ? null : ((NullableField<?>) value).orElse(null), owner);
  }

  /**
   * Reads a {@link NullableField}.
   *
   * @param converts whether {@code inside} is the user's code, which is given null and may give it
   */
  public static ValueReader nullableReader(ValueReader inside, boolean converts, Errors errors) {
    return new CheckedReader(converts ? withOwnNull(inside) : inside, converts, errors) {
      @Override
      protected Object check(@Nullable Object value, boolean wasNull) throws Fault {
        if (value != null) {
          return NullableField.of(value);
        } else if (wasNull || converts) {
          return NullableField.ofNull();
        }
        throw turnedIntoNull();
      }
    };
  }

  /** Reads an {@link OptionalField} whose member is there; {@code converts} is as above. */
  public static ValueReader optionalReader(ValueReader inside, boolean converts, Errors errors) {
    return new CheckedReader(converts ? withOwnNull(inside) : inside, converts, errors) {
      @Override
      protected Object check(@Nullable Object value, boolean wasNull) throws Fault {
        if (value != null) {
          return OptionalField.of(value);
        } else if (wasNull) {
          throw new Fault(
              Problem.WRONG_NULL, "an OptionalField takes null only if it holds a NullableField");
        } else if (converts) {
          return OptionalField.absent();
        }
        throw turnedIntoNull();
      }
    };
  }

  /** Shows a null to the conversion inside a wrapper, but never to the adapter behind that. */
  private static ValueReader withOwnNull(ValueReader inside) {
    return new ValueReader() {
      @Override
      public @Nullable Object read(JsonReader in, ErrorSink handler) throws IOException {
        if (in.peek() != JsonToken.NULL) {
          return inside.read(in, handler);
        }
        in.nextNull();
        return inside.read(new ReplayReader(TapeToken.madeNull(), Place.behind(in), in), handler);
      }
    };
  }

  static ValueWriter javaOptionalWriter(ValueWriter inside) {
    return (out, value, owner) ->
        inside.write(out, value == null ? null : Optionals.content(value), owner);
  }

  static ValueReader javaOptionalReader(ValueReader inside, Errors errors) {
    return new CheckedReader(inside, false, errors) {
      @Override
      protected Object check(@Nullable Object value, boolean wasNull) {
        return Optionals.of(value);
      }
    };
  }

  /** Writes a {@link FieldMustBeNull}. */
  public static ValueWriter nullWriter() {
    ValueWriter nulls = KeepNull.when(true, (out, value, owner) -> out.nullValue());
    return (out, value, owner) -> nulls.write(out, null, owner);
  }

  /** Reads a {@link FieldMustBeNull}. */
  public static ValueReader nullReader(Errors errors) {
    return new CheckedReader(ignoredReader(), false, errors) {
      @Override
      protected Object check(@Nullable Object value, boolean wasNull) throws Fault {
        if (!wasNull) {
          throw new Fault(Problem.WRONG_NULL, "a FieldMustBeNull takes nothing but null");
        }
        return FieldMustBeNull.INSTANCE;
      }
    };
  }

  public static ValueReader ignoredReader() {
    return new ValueReader() {
      @Override
      public Object read(JsonReader in, ErrorSink handler) throws IOException {
        ReplayReader.discard(in);
        return IgnoredField.INSTANCE;
      }
    };
  }
}
