package com.google.gson.internal.extend.fit;

import com.google.gson.TypeAdapter;
import com.google.gson.extend.NullableField;
import com.google.gson.internal.GsonTypes;
import com.google.gson.internal.ReflectionAccessFilterHelper;
import com.google.gson.internal.extend.date.Moments;
import com.google.gson.internal.extend.error.Fault;
import com.google.gson.internal.extend.error.Problem;
import com.google.gson.internal.extend.reflect.Optionals;
import com.google.gson.internal.extend.reflect.Types;
import com.google.gson.internal.extend.setup.Delegates;
import com.google.gson.internal.extend.stream.NullScope;
import com.google.gson.internal.extend.tape.Fitter;
import com.google.gson.internal.extend.tape.Misfit;
import com.google.gson.internal.extend.tape.Numeral;
import com.google.gson.internal.extend.tape.Place;
import com.google.gson.internal.extend.tape.Recorder;
import com.google.gson.internal.extend.tape.ReplayReader;
import com.google.gson.internal.extend.tape.Shapes;
import com.google.gson.internal.extend.tape.Subtree;
import com.google.gson.internal.extend.tape.TapeToken;
import java.io.IOException;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Makes a value one of a given type. A value of that type stays as it is, an object of the document
 * goes to the type's adapter as it stands, and any other is fitted exactly or refused. The adapter
 * is not looked up before it is needed.
 */
public final class Fit {
  private static final int MAX_REMEMBERED = 256;

  private final Fits fits;
  private final Type declared;
  private final Type type;
  private final Class<?> boxed;
  private final boolean generic;
  private final boolean untyped;
  private final boolean isContainer;
  private final boolean isWhole;

  /** What a wrapper or an optional holds; null for any other type. */
  private final @Nullable Type content;

  private final boolean takesNumbers;
  private volatile @Nullable Routes routes;

  /** Spares a reader for each name of an enum's constant. */
  private final @Nullable Map<String, Object> constants;

  Fit(Fits fits, Type declared) {
    this.fits = fits;
    this.declared = declared;
    this.type = GsonTypes.canonicalize(Types.bound(declared));
    this.boxed = Types.boxed(type);
    this.generic = type instanceof ParameterizedType || type instanceof GenericArrayType;
    this.untyped = Conformance.isUntyped(type);
    this.isContainer = Types.element(type) != null;
    boolean wraps = boxed == NullableField.class || Optionals.isOptional(boxed);
    this.content = wraps ? Types.argument(type, boxed, 0) : null;
    this.isWhole = Scalars.isWhole(boxed);
    this.takesNumbers = boxed != String.class && Scalars.covers(boxed);
    this.constants = boxed.isEnum() ? new ConcurrentHashMap<>() : null;
  }

  /** Whether the value has the type already. */
  public boolean holds(Object value) {
    return holds(value, null);
  }

  private boolean holds(Object value, @Nullable Fitting run) {
    return boxed.isInstance(value) && (!generic || new Conformance(fits, run).holds(value, type));
  }

  /**
   * Fits the commonest values, as {@code apply} would but with nothing to set up; else gives null.
   *
   * @param isJsonForm whether the value may be the document's own
   */
  public @Nullable Object quickly(Object value, boolean isJsonForm) throws Fault {
    if (!generic && boxed.isInstance(value)) {
      return !isJsonForm || untyped || routes().isGsonsValue ? value : null;
    } else if (value instanceof String && constants != null) {
      return constants.get(value);
    }
    boolean isNumber =
        value instanceof Long || value instanceof Integer || value instanceof BigDecimal;
    boolean byValue = isNumber && (isJsonForm ? isWhole : takesNumbers);
    return byValue && routes().isScalar ? Scalars.fit(value, boxed) : null;
  }

  /** Fits a value that holds nothing of a document. */
  public @Nullable Object apply(Object value, Place place) throws Fault, IOException {
    return apply(value, place, new Fitting(fits, null, null));
  }

  /**
   * Returns the value as one of the type. No digit is lost, and only what stands for null turns
   * into null. The adapter of an object of the document throws what it would without a conversion.
   *
   * @param given a Java value, or a part of the document as the {@link Recorder} gave it
   */
  public @Nullable Object apply(@Nullable Object given, Place place, Fitting run)
      throws Fault, IOException {
    Object value = Subtree.view(given);
    if (given == null || value == null) {
      return ofNull(place, run);
    }
    // An untyped container keeps exact numbers, so only one of another shape is for its adapter.
    boolean checked =
        run.isChecked(value) && !fits.hasOwnForm(type) && !(untyped && hasShape(value, type));
    if (!checked && isKept(value, place, run)) {
      return run.kept(value);
    } else if (content != null) {
      Object inside = Shapes.unwrap(given);
      return wrap(inside == null ? null : fits.to(content).apply(inside, place, run));
    }
    Object recorded = run.recorded(given);
    // Gson may have another adapter for a wildcard than for its bound, and has written with that.
    TypeAdapter<?> adapter =
        declared instanceof WildcardType ? Routes.adapter(fits.gson, declared) : adapter();
    if (adapter != null && (checked || isHandedOn(recorded, run))) {
      return run.readDocument(adapter, recorded);
    }
    return convert(Shapes.unwrap(recorded), place, run);
  }

  /**
   * A value in its JSON form may have the type by chance: the user's adapter must still read it.
   */
  private boolean isKept(Object value, Place place, Fitting run) {
    boolean mayBeAdapted =
        !untyped && (isContainer || Scalars.covers(boxed) || boxed == BigDecimal.class);
    return holds(value, run)
        && !(mayBeAdapted && run.isJsonForm(value, place) && !routes().isGsonsValue);
  }

  /** Whether the JSON has an array or object wherever the type has one. */
  private static boolean hasShape(@Nullable Object json, Type type) {
    Type element = Types.element(type);
    if (element == null || !(Types.isMap(type) ? json instanceof Map : json instanceof List)) {
      return element == null;
    } else if (Types.element(element) != null) {
      for (Object part :
          json instanceof Map
              ? ((Map<?, ?>) json).values()
              : (List<?>) Objects.requireNonNull(json)) {
        if (!hasShape(part, element)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Whether the type is {@code Object}, or containers of that. */
  public boolean isUntyped() {
    return untyped;
  }

  private boolean isHandedOn(Object recorded, Fitting run) {
    return recorded instanceof Subtree
        && !((Subtree) recorded).isArray
        && !untyped
        && !fits.hasOwnForm(type)
        && !(run.isInput && Types.isMap(type));
  }

  private @Nullable Object convert(@Nullable Object given, Place place, Fitting run)
      throws Fault, IOException {
    Object value = Subtree.view(given);
    if (given == null || value == null) {
      return ofNull(place, run);
    } else if (!(given instanceof Subtree) && isKept(value, place, run)) {
      return run.kept(value);
    } else if (fits.ownForms != null && fits.ownForms.covers(boxed)) {
      return fits.ownForms.fit(value, boxed, given instanceof Numeral && run.isStrict());
    } else if (Moments.isTemporal(boxed) && Moments.isTemporal(value.getClass())) {
      return Moments.fit(value, boxed);
    } else if (untyped && !ContainerType.isContainer(value)) {
      // A bean or a tree becomes maps and lists.
      value = run.natural(value, place);
      given = value;
    }
    Routes way = routes();
    if (way.isScalar && (value instanceof Number || value instanceof String)) {
      // Only its text tells -0.0 from 0.0, and 1e2 from 100.
      boolean byText = boxed == Double.class || boxed == Float.class;
      return boxed == String.class && !(value instanceof String)
          ? ((Numeral) Objects.requireNonNull(run.shape(given))).text
          : Scalars.fit(byText && given instanceof Numeral ? ((Numeral) given).text : value, boxed);
    }
    Object known = constants != null && value instanceof String ? constants.get(value) : null;
    return known != null ? known : reshape(given, value, place, run);
  }

  private @Nullable Object reshape(
      @Nullable Object given, @Nullable Object value, Place place, Fitting run)
      throws Fault, IOException {
    Routes way = routes();
    Object shape = run.shape(given);
    if (shape == null || value == null) {
      return ofNull(place, run);
    }
    Subtree origin = given instanceof Subtree ? (Subtree) given : null;
    shape = shape instanceof Subtree ? value : shape;
    if (way.isScalar) {
      boolean plain = shape instanceof String || shape instanceof Boolean;
      return Scalars.fit(
          shape instanceof Numeral ? ((Numeral) shape).text : plain ? shape : value, boxed);
    }
    place.checkDepth(run.nestingLimit());
    if (way.containers != null && !Types.isMap(type) && shape instanceof Collection) {
      return way.containers.ofElements((Collection<?>) shape, origin, fits, place, run);
    } else if (way.containers != null && Types.isMap(type) && Shapes.members(shape) != null) {

      Map<?, ?> members = Objects.requireNonNull(Shapes.members(shape));
      return way.containers.ofEntries(members, origin, untyped, fits, place, run);
    }
    if (shape instanceof Numeral && Scalars.isWhole(boxed)) {
      shape = Scalars.withoutZeros((Numeral) shape);
    } else if (shape instanceof Map && Moments.isTemporal(boxed)) {
      // Gson's adapter would make 1970 of members that it does not know.
      shape = new Fitter.BeanValues((Map<?, ?>) shape, null);
    } else if (shape instanceof String && !takesText(value, (String) shape)) {
      throw new Fault(Problem.DOES_NOT_FIT, describe(value));
    }
    Object read = byAdapter(given, shape, place, run);
    if (read == null) {
      throw Scalars.misfit(value, "is no known value of " + Types.name(type));
    } else if (ContainerType.gainsNulls(value, read)) {
      throw Scalars.misfit(value, "has an element that would turn into null");
    } else if (way.isEnum
        && constants != null
        && value instanceof String
        && constants.size() < MAX_REMEMBERED) {
      constants.put((String) value, read);
    }
    return read;
  }

  /**
   * Gson's adapters make a {@code Number}, a {@code Locale} or a {@code URI} of nearly any text.
   */
  private boolean takesText(Object value, String text) {
    if (Moments.isTemporal(value.getClass())) {
      return CharSequence.class.isAssignableFrom(boxed)
          || !ReflectionAccessFilterHelper.isAnyPlatformType(boxed);
    }
    return boxed != Number.class || Numerals.isJsonNumeral(text);
  }

  private @Nullable Object byAdapter(
      @Nullable Object value, @Nullable Object shape, Place place, Fitting run)
      throws Fault, IOException {
    TypeAdapter<?> adapter = adapter();
    if (adapter == null) {
      throw new Fault(Problem.DOES_NOT_FIT, describe(value) + ", which has no adapter");
    }
    // The field's own forms do not reach the fields of a bean.
    Fitting parts = run.with(fits.hasOwnForm(type) ? fits : fits.forOtherFields());
    ReplayReader in = parts.reader(TapeToken.made(value, shape, parts), place);
    try {
      return Delegates.unchecked(adapter).read(in);
    } catch (Misfit e) {
      throw e.fault;
    } catch (IOException | RuntimeException e) {
      if (parts.isAboutDocument(e) || in.inDocument()) {
        throw e;
      } else if (value instanceof Subtree) {
        // An adapter may refuse a value that it has consumed.
        boolean behind = String.valueOf(e.getMessage()).endsWith(" path " + in.getPreviousPath());
        run.noteFault(behind ? Place.behind(in) : in.nextPlace());
      }
      throw Fault.thrown(Problem.DOES_NOT_FIT, describe(value) + ": the adapter", e);
    }
  }

  private String describe(@Nullable Object misfit) throws Fault {
    Object value = Subtree.view(misfit);
    return (value == null ? "null" : "the " + Types.name(value.getClass()))
        + " is no "
        + Types.name(type);
  }

  private @Nullable Object ofNull(Place place, Fitting run) throws Fault, IOException {
    if (content != null) {
      return wrap(null);
    }
    boolean isJson = run.isJsonForm(null, place) && boxed != Object.class;
    if (isJson && run.isChecked() && !Shapes.hasOwnNull(boxed) && !NullScope.allowsNull()) {
      throw new Fault(Problem.WRONG_NULL, "null is not allowed here");
    }
    boolean asks = Shapes.hasOwnNull(boxed) || (isJson && !routes().isGsonsValue);
    return asks && adapter() != null ? byAdapter(null, null, place, run) : null;
  }

  private Object wrap(@Nullable Object value) {
    if (boxed != NullableField.class) {
      return Optionals.of(value);
    }
    return value == null ? NullableField.ofNull() : NullableField.of(value);
  }

  /** Like {@code apply}, for a map's key: a number or boolean may be a string there. */
  public @Nullable Object applyToKey(Object key, Place place, Fitting run)
      throws Fault, IOException {
    boolean isScalar = key instanceof String && boxed != String.class && Scalars.covers(boxed);
    return isScalar && (boxed == Boolean.class || routes().isScalar)
        ? Scalars.fit(key, boxed)
        : apply(key, place, run);
  }

  /** Null for a type that is closed to reflection, or holds one that is. */
  public @Nullable TypeAdapter<?> adapter() {
    return routes().adapter;
  }

  private Routes routes() {
    Routes known = routes;
    if (known == null) {
      routes = known = new Routes(fits, type);
    }
    return known;
  }
}
