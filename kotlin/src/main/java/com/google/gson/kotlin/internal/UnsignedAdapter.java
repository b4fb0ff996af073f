package com.google.gson.kotlin.internal;

import com.google.gson.Gson;
import com.google.gson.TypeAdapter;
import com.google.gson.internal.extend.error.Errors;
import com.google.gson.internal.extend.error.Fault;
import com.google.gson.internal.extend.error.Problem;
import com.google.gson.internal.extend.setup.Setup;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.lang.reflect.Array;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes and reads one of Kotlin's unsigned types as the number that it means. */
final class UnsignedAdapter extends TypeAdapter<@Nullable Object> {
  /** The longest text that is parsed: ample for 20 digits, a fraction of zeros and an exponent. */
  private static final int MAX_LENGTH = 100;

  private final Boxing boxing;
  private final int bits;
  private final BigDecimal max;

  /** Set under a policy for reading, whose rules for numbers it has. */
  private final @Nullable TypeAdapter<BigInteger> strict;

  private UnsignedAdapter(Gson gson, Boxing boxing, int bits) {
    this.boxing = boxing;
    this.bits = bits;
    this.max = new BigDecimal(BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.ONE));
    this.strict = NullableReader.isStrict(gson) ? gson.getAdapter(BigInteger.class) : null;
  }

  /** Returns null unless the class is an unsigned number, or an array of such. */
  static @Nullable TypeAdapter<@Nullable Object> of(Gson gson, Declared declared) {
    String name = declared.metadata.getName();
    int kind =
        Arrays.asList("kotlin/UByte", "kotlin/UShort", "kotlin/UInt", "kotlin/ULong")
            .indexOf(name.replace("Array", ""));
    if (kind < 0) {
      return null;
    }
    Boxing boxing = new Boxing(declared, Setup.of(gson));
    if (!name.endsWith("Array")) {
      return new UnsignedAdapter(gson, boxing, Byte.SIZE << kind);
    }
    Class<?> element =
        Objects.requireNonNull(KotlinTypes.load(name.replace("Array", ""), declared.type));
    Declared elements = new Declared(element, Objects.requireNonNull(Declared.metadataOf(element)));
    return new Many(gson, boxing, new Boxing(elements, Setup.of(gson)));
  }

  @Override
  public void write(JsonWriter out, @Nullable Object value) throws IOException {
    if (value == null) {
      out.nullValue();
    } else {
      out.value(new BigInteger(value.toString()));
    }
  }

  @Override
  public @Nullable Object read(JsonReader in) throws IOException {
    if (in.peek() == JsonToken.NULL) {
      in.nextNull();
      return null;
    }
    String text = strict == null ? in.nextString() : strict.read(in).toString();
    BigDecimal number = parse(text);
    if (number == null) {
      throw new Errors("class " + boxing.declared.type.getName())
          .reading(
              new Fault(Problem.DOES_NOT_FIT, "it is no whole number from 0 to " + max),
              text,
              in.getPreviousPath());
    }
    long value = number.longValue();
    if (bits <= Short.SIZE) {
      return boxing.box(bits == Byte.SIZE ? (Object) (byte) value : (Object) (short) value, false);
    }
    return boxing.box(bits == Integer.SIZE ? (Object) (int) value : (Object) value, false);
  }

  private @Nullable BigDecimal parse(String text) {
    if (text.length() > MAX_LENGTH) {
      return null;
    }
    try {
      BigDecimal number = new BigDecimal(text).stripTrailingZeros();
      return number.signum() >= 0 && number.scale() <= 0 && number.compareTo(max) <= 0
          ? number
          : null;
    } catch (NumberFormatException | ArithmeticException e) {
      return null;
    }
  }

  /** An array such as {@code UIntArray}, which is a collection of boxes over a signed array. */
  private static final class Many extends TypeAdapter<@Nullable Object> {
    private final Boxing array;
    private final Boxing element;
    private final TypeAdapter<@Nullable Object> lists;

    Many(Gson gson, Boxing array, Boxing element) {
      this.array = array;
      this.element = element;
      Type list = TypeToken.getParameterized(List.class, element.declared.type).getType();
      this.lists = Setup.of(gson).adapter(list, null);
    }

    @Override
    public void write(JsonWriter out, @Nullable Object value) throws IOException {
      List<Object> boxes = new ArrayList<>();
      if (value != null) {
        for (Object box : (Iterable<?>) value) {
          boxes.add(box);
        }
      }
      lists.write(out, value == null ? null : boxes);
    }

    @Override
    public @Nullable Object read(JsonReader in) throws IOException {
      List<?> boxes = (List<?>) lists.read(in);
      if (boxes == null) {
        return null;
      }
      Object bare = Array.newInstance(element.bareType(), boxes.size());
      for (int i = 0; i < boxes.size(); i++) {
        if (boxes.get(i) == null) {
          throw new Errors("class " + array.declared.type.getName())
              .reading(Nulls.fault(), null, in.getPreviousPath() + "[" + i + "]");
        }
        Array.set(bare, i, element.unbox(boxes.get(i)));
      }
      return array.box(bare, false);
    }
  }
}
