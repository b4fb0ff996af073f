package com.google.gson.internal.extend.convert;

import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import com.google.gson.extend.GsonExtensionException;
import com.google.gson.extend.annotations.Convert;
import com.google.gson.internal.Primitives;
import com.google.gson.internal.extend.error.Errors;
import com.google.gson.internal.extend.error.Fault;
import com.google.gson.internal.extend.error.Messages;
import com.google.gson.internal.extend.error.Problem;
import com.google.gson.internal.extend.expression.ExpressionException;
import com.google.gson.internal.extend.expression.Expressions;
import com.google.gson.internal.extend.fit.Fit;
import com.google.gson.internal.extend.fit.Fits;
import com.google.gson.internal.extend.fit.Routes;
import com.google.gson.internal.extend.reflect.Optionals;
import com.google.gson.internal.extend.reflect.Types;
import com.google.gson.internal.extend.setup.Delegates;
import com.google.gson.internal.extend.tape.Numeral;
import com.google.gson.internal.extend.tape.Place;
import java.io.IOException;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The rows of a {@code @Convert(table = ...)}, checked against the type of their keys. */
final class Table {
  private static final MathContext COMPARED_DIGITS = new MathContext(200);
  private static final int MAX_DIGITS_OF_LONG = 19;

  private final FieldSite site;
  private final Errors errors;
  private final Type type;
  private final Class<?> boxed;
  private final Fit fit;
  private final boolean inOptional;
  private final boolean forNames;
  private final boolean convertsNull;

  /** Both are searched by {@link #canonical} values. */
  private final Map<@Nullable Object, @Nullable Object> toJson = new HashMap<>();

  private final Map<@Nullable Object, @Nullable Object> toJava = new HashMap<>();
  private final List<String> known = new ArrayList<>();

  /** Whether a key may be mutable, so that each field gets its own, made of the literal. */
  private final boolean makesKeys;

  Table(FieldSite site, Convert convert, Type declared) {
    this.site = site;
    this.errors = site.errors.with("its table");
    this.inOptional = Wrappers.isJavaOptional(declared);
    this.type = inOptional ? Wrappers.inside(declared) : declared;
    this.boxed = Types.boxed(type);
    this.fit = new Fits(site.gson, null).to(type);
    this.forNames = convert.on() == Convert.On.KEYS;
    this.convertsNull = convert.convertNull();
    this.makesKeys = !(boxed.isEnum() || boxed == String.class || Primitives.isWrapperType(boxed));
    if (Types.element(type) != null) {
      throw errors.model(
          Problem.MISPLACED,
          "a table holds single values, not a " + Types.name(type) + "; say on = ELEMENTS or KEYS");
    }
    try {
      List<@Nullable Object> parts = Expressions.table(convert.table(), site.scope(type, false));
      for (int i = 0; i < parts.size(); i += 2) {
        add(parts.get(i), json(parts.get(i + 1)));
      }
    } catch (ExpressionException e) {
      throw errors.model(new Fault(Problem.BAD_TABLE, String.valueOf(e.getMessage()), e));
    }
    requireAll(boxed == Boolean.class ? new Object[] {true, false} : boxed.getEnumConstants());
  }

  private void add(@Nullable Object literal, @Nullable Object json) {
    Object key;
    try {
      key = key(literal);
      if (makesKeys && !Objects.equals(canonical(key), canonical(key(literal)))) {
        throw new Fault(Problem.BAD_TABLE, "its instances do not equal each other");
      }
    } catch (Fault fault) {
      throw mistake(
          "the key "
              + show(literal)
              + " does not fit "
              + Types.name(type)
              + ": "
              + fault.getMessage());
    }
    if (toJson.containsKey(canonical(key))) {
      throw mistake("the key " + show(literal) + " is repeated");
    } else if (forNames && json == null) {
      throw mistake("null cannot be the name of a member");
    }
    Object found = forNames ? String.valueOf(json) : canonical(json);
    if (toJava.containsKey(found)
        || (json instanceof Number && toJava.containsKey(canonical(json)))) {
      throw mistake("it cannot be reversed, since two keys have the value " + show(json));
    }
    toJson.put(canonical(key), json == null ? null : written(json));
    toJava.put(found, makesKeys ? literal : key);
    toJava.put(canonical(json), makesKeys ? literal : key);
    known.add(show(json));
  }

  private @Nullable Object key(@Nullable Object literal) throws Fault {
    if (literal == null) {
      if (Primitives.isPrimitive(type)) {
        throw new Fault(Problem.BAD_TABLE, "a primitive is never null");
      }
      return null;
    } else if (boxed.isInstance(literal)) {
      return literal;
    } else if (boxed.isEnum()) {
      // Not through the adapter, which may take a misspelt name for the fallback.
      List<String> names = new ArrayList<>();
      for (Object constant : boxed.getEnumConstants()) {
        if (show(constant).equals(literal)) {
          return constant;
        }
        names.add(show(constant));
      }
      throw new Fault(Problem.BAD_TABLE, "expected " + Messages.oneOf(names));
    }
    boolean isNumeric = Number.class.isAssignableFrom(boxed);
    boolean suits =
        literal instanceof Number
            ? isNumeric
            : (literal instanceof String || literal instanceof Character)
                && !isNumeric
                && boxed != Boolean.class;
    if (!suits) {
      throw new Fault(Problem.BAD_TABLE, "it is another kind of value");
    }
    try {
      return fit.apply(literal, Place.at("$"));
    } catch (IOException e) {
      throw Fault.thrown(Problem.BAD_TABLE, "the adapter", e);
    }
  }

  /** The string, number, boolean or null that a value of the table is in JSON. */
  private @Nullable Object json(@Nullable Object value) {
    if (value instanceof Enum) {
      JsonElement form = site.gson.toJsonTree(value);
      if (form.isJsonPrimitive()) {
        JsonPrimitive scalar = form.getAsJsonPrimitive();
        return scalar.isNumber()
            ? scalar.getAsBigDecimal()
            : scalar.isBoolean() ? (Object) scalar.getAsBoolean() : scalar.getAsString();
      }
    } else if (value instanceof Character) {
      return value.toString();
    } else if (value == null
        || value instanceof String
        || value instanceof Boolean
        || (value instanceof Number && Numeral.isJson(value.toString()))) {
      return value;
    }
    throw mistake("the value " + show(value) + " is no string, number, boolean or null of JSON");
  }

  /** The table says what the JSON is, so no adapter of the user's may give it another form. */
  private Object written(Object json) {
    Class<?> kind = json.getClass();
    if (forNames) {
      return json.toString();
    } else if (Routes.isGsons(Delegates.unchecked(site.gson.getAdapter(kind)), kind)) {
      return json;
    } else if (json instanceof Number) {
      return new JsonPrimitive((Number) json);
    }
    return json instanceof Boolean
        ? new JsonPrimitive((Boolean) json)
        : new JsonPrimitive((String) json);
  }

  private void requireAll(Object @Nullable [] keys) {
    List<String> missing = new ArrayList<>();
    for (Object key : keys == null ? new Object[0] : keys) {
      if (!toJson.containsKey(key)) {
        missing.add(show(key));
      }
    }
    if (!missing.isEmpty()) {
      throw mistake("it has no row for " + missing);
    }
  }

  private GsonExtensionException mistake(String detail) {
    return errors.model(Problem.BAD_TABLE, detail);
  }

  Conversion writing() {
    Conversion conversion =
        new Conversion((value, owner) -> write(value), errors, type, Object.class, true);
    conversion.keepsNull = toJava.get(null) != null;
    return conversion;
  }

  Conversion reading() {
    boolean takesNull = convertsNull || toJava.containsKey(null);
    return new Conversion((json, owner) -> read(json), errors, Object.class, type, takesNull);
  }

  private @Nullable Object write(@Nullable Object given) throws Fault {
    Object value = inOptional && given != null ? Optionals.content(given) : given;
    Object key = canonical(value);
    Object json = toJson.get(key);
    // A null passes, unless it would be read back as the value of a row.
    boolean passes = value == null && !convertsNull && !forNames && !toJava.containsKey(null);
    if (json == null && !passes && !toJson.containsKey(key)) {
      throw new Fault(Problem.NOT_IN_TABLE, "the table has no row for this value");
    }
    return json;
  }

  private @Nullable Object read(@Nullable Object json) throws Fault {
    // A member's name is text, also where the table has a number or a boolean.
    boolean isNumeral =
        forNames
            && json instanceof String
            && !toJava.containsKey(json)
            && Numeral.isJson((String) json);
    Object found = canonical(isNumeral ? Numeral.decimal(String.valueOf(json)) : json);
    boolean isScalar = !(json instanceof List || json instanceof Map);
    Object key = isScalar ? toJava.get(found) : null;
    if (key == null && !(isScalar && toJava.containsKey(found))) {
      throw new Fault(Problem.NOT_IN_TABLE, "expected " + Messages.oneOf(known));
    }
    Object value = makesKeys ? key(key) : key;
    return inOptional ? Optionals.of(value) : value;
  }

  /** The same object for numbers of one value, whatever their class or scale. */
  private static @Nullable Object canonical(@Nullable Object value) {
    if (!(value instanceof Number) || value instanceof Long) {
      return value;
    } else if (value instanceof Integer) {
      return ((Number) value).longValue();
    } else if (!(value instanceof BigDecimal) && !Numeral.isJson(value.toString())) {
      return value;
    }
    BigDecimal exact =
        value instanceof BigDecimal ? (BigDecimal) value : new BigDecimal(value.toString());
    // Rounding first, since stripping zeros one by one costs the square of their number.
    BigDecimal rounded = exact.round(COMPARED_DIGITS);
    if (rounded.compareTo(exact) != 0) {
      return exact;
    } else if (rounded.signum() == 0) {
      return 0L;
    }
    BigDecimal least = rounded.stripTrailingZeros();
    boolean mayBeLong =
        least.scale() <= 0 && least.precision() - least.scale() <= MAX_DIGITS_OF_LONG;
    return mayBeLong && least.toBigInteger().bitLength() < Long.SIZE
        ? (Object) least.longValue()
        : least;
  }

  private static String show(@Nullable Object literal) {
    if (literal instanceof Enum) {
      return ((Enum<?>) literal).name();
    }
    return literal instanceof String ? "\"" + literal + '"' : String.valueOf(literal);
  }
}
