package com.google.gson.internal.extend.fit;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.google.gson.JsonIOException;
import com.google.gson.JsonParseException;
import com.google.gson.JsonSyntaxException;
import com.google.gson.TypeAdapter;
import com.google.gson.extend.GsonExtensionException;
import com.google.gson.internal.extend.error.Fault;
import com.google.gson.internal.extend.error.Problem;
import com.google.gson.internal.extend.tape.Fitter;
import com.google.gson.internal.extend.tape.Misfit;
import com.google.gson.internal.extend.tape.Numeral;
import com.google.gson.internal.extend.tape.Place;
import com.google.gson.internal.extend.tape.ReplayReader;
import com.google.gson.internal.extend.tape.Shapes;
import com.google.gson.internal.extend.tape.Subtree;
import com.google.gson.internal.extend.tape.TapeToken;
import com.google.gson.stream.JsonReader;
import java.io.IOException;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The fitting of one conversion's input or result: what of the document may be found in it. */
public final class Fitting implements Fitter {
  private final Fits fits;
  private final @Nullable JsonReader source;
  private final @Nullable Subtree document;

  /** Whether it is an input, in which only a bean is read with Gson's tolerance. */
  boolean isInput;

  /** The input of an expression that passes it on: as it saw it, as recorded, and where. */
  private @Nullable Object passed;

  private @Nullable Object passedAsRecorded;
  private @Nullable Place passedAt;
  private boolean checksPassed;

  /** What last came out of a part, where all that is no fault is about the document. */
  private @Nullable Exception fromPart;

  /**
   * The fitting that this is a copy of, which keeps the innermost part of the document at fault.
   */
  private Fitting first = this;

  private @Nullable Place atFault;

  /** Takes the reader whose settings apply, and the conversion's input if that is a subtree. */
  public Fitting(Fits fits, @Nullable JsonReader source, @Nullable Subtree document) {
    this.fits = fits;
    this.source = source;
    this.document = document;
  }

  @CanIgnoreReturnValue
  public Fitting ofInput() {
    isInput = true;
    return this;
  }

  /** Tells that this very value in the result is the document's, and whether its rules apply. */
  public void passOn(Object value, Object recorded, Place place, boolean checked) {
    passed = value;
    passedAsRecorded = recorded;
    passedAt = place;
    checksPassed = checked;
  }

  Fitting with(Fits other) {
    Fitting copy = new Fitting(other, source, document);
    copy.first = first;
    copy.isInput = isInput;
    copy.passed = passed;
    copy.passedAsRecorded = passedAsRecorded;
    copy.passedAt = passedAt;
    copy.checksPassed = checksPassed;
    return copy;
  }

  /** Whether the value is an input, or the document's own as an expression passes it on. */
  @SuppressWarnings("ReferenceEquality") // An equal value may be the conversion's own.
  boolean isJsonForm(@Nullable Object value, Place place) {
    return isInput
        || (passed != null && (value == passed || (place != passedAt && place.isInDocument())));
  }

  void noteFault(Place place) {
    if (first.atFault == null && place.isInDocument()) {
      first.atFault = place;
    }
  }

  /** After a fault: the part of the document that has it, else the place of the whole value. */
  public Place placeOfFault(Place whole) {
    return atFault != null ? atFault : whole;
  }

  /** A value as it may leave the fitting. */
  @Nullable Object kept(@Nullable Object value) throws Fault {
    return document == null ? value : document.plain(value);
  }

  boolean isChecked() {
    return checksPassed;
  }

  /** Whether the value is one of the document to which the rules for documents apply. */
  @SuppressWarnings("ReferenceEquality") // An equal value may be the conversion's own.
  boolean isChecked(Object value) throws Fault {
    return checksPassed && value == passed && (document == null || document.isUnchanged());
  }

  /** What the recorder gave for a value, if it is the document's and unchanged; else the value. */
  @SuppressWarnings("ReferenceEquality") // As above.
  Object recorded(Object value) throws Fault {
    Object found =
        value == passed ? passedAsRecorded : document == null ? null : document.find(value);
    Object recorded = found == null ? value : found;
    boolean changed = recorded instanceof Subtree && !((Subtree) recorded).isUnchanged();
    return changed ? Objects.requireNonNull(Subtree.natural(recorded)) : recorded;
  }

  @Nullable Object readDocument(TypeAdapter<?> adapter, Object recorded) throws Fault, IOException {
    Place place = recorded instanceof Subtree ? ((Subtree) recorded).place() : passedAt;
    JsonReader in = reader(TapeToken.recorded(recorded), Objects.requireNonNull(place));
    try {
      return adapter.read(in);
    } catch (Misfit inChangedPart) {
      throw inChangedPart.fault;
    } catch (JsonSyntaxException e) {
      // Gson names no path for this, and a value that is passed on whole must fail as in Gson.
      boolean lacksPath =
          e.getCause() == null && String.valueOf(e.getMessage()).startsWith("duplicate key: ");
      if (lacksPath && passed == null) {
        throw new JsonSyntaxException(e.getMessage() + " at path " + in.getPreviousPath(), e);
      }
      throw e;
    }
  }

  /** A reader of a result, for the conversions of its elements and keys. */
  public JsonReader reader(Object result, Place place) throws Fault {
    boolean isChecked = isChecked(result);
    return reader(
        isChecked ? TapeToken.recorded(recorded(result)) : TapeToken.made(result, this), place);
  }

  ReplayReader reader(TapeToken token, Place place) {
    return new ReplayReader(token, place, source);
  }

  /**
   * Whether a failure of an adapter that read a Java value says itself what is wrong, and where.
   */
  @SuppressWarnings("ReferenceEquality") // Gson's adapters wrap some exceptions.
  boolean isAboutDocument(Exception e) {
    if (e instanceof GsonExtensionException) {
      return ((GsonExtensionException) e).getPath() != null || e == fromPart;
    }
    return (fromPart != null && (e == fromPart || e.getCause() == fromPart))
        || (document != null && fits.isStrict() && isRefusal(e));
  }

  /** Whether it may be a strict adapter's list of errors, whose class the core does not know. */
  public static boolean isRefusal(Exception e) {
    return e.getClass().getSuperclass() == JsonParseException.class
        && !(e instanceof JsonSyntaxException
            || e instanceof JsonIOException
            || e instanceof GsonExtensionException
            || e instanceof Misfit);
  }

  boolean isStrict() {
    return source != null && fits.isStrict();
  }

  int nestingLimit() {
    return source == null ? 0 : source.getNestingLimit();
  }

  @Override
  public @Nullable Object shape(@Nullable Object given) throws Fault {
    Object value = Shapes.unwrap(given);
    value = value == null ? null : recorded(value);
    if (value instanceof Subtree) {
      return ((Subtree) value).isArray ? ((Subtree) value).values() : value;
    }
    if (value == null || value.getClass().isArray()) {
      return value == null ? null : ContainerType.elementsOf(value);
    }
    String digits =
        value instanceof BigDecimal ? Numerals.withoutExponent((BigDecimal) value) : null;
    return digits != null
        ? new Numeral(digits)
        : fits.shapes.of(fits.ownForms == null ? value : fits.ownForms.format(value));
  }

  /** A Java value as JSON stands, for a further conversion. The document's parts are not copied. */
  public @Nullable Object natural(@Nullable Object value, Place place) throws Fault {
    Subtree found = value == null || document == null ? null : document.find(value);
    found = value instanceof Subtree ? (Subtree) value : found;
    if (found != null) {
      return document == null ? Subtree.natural(found) : document.valueOf(found);
    }
    place.checkDepth(nestingLimit());
    Object shape = shape(value);
    Map<?, ?> members = Shapes.members(shape);
    Place inside = place.part(null, 0, true);
    if (members != null) {
      Map<String, @Nullable Object> map = new LinkedHashMap<>();
      for (Map.Entry<?, ?> member : members.entrySet()) {
        map.put(
            String.valueOf(natural(member.getKey(), inside)), natural(member.getValue(), inside));
      }
      if (map.size() < members.size()) {
        throw new Fault(Problem.DUPLICATE_KEY, "duplicate key: two have the same text");
      }
      return map;
    } else if (shape instanceof Collection) {
      List<@Nullable Object> list = new ArrayList<>();
      for (Object element : (Collection<?>) shape) {
        list.add(natural(element, inside));
      }
      return list;
    }
    return shape == OPAQUE ? kept(Shapes.unwrap(value)) : Subtree.natural(shape);
  }

  @Override
  public @Nullable Object fit(Object value, Type type, Place place, boolean isKey, boolean isPart)
      throws IOException {
    try {
      Fit fit = fits.to(type);
      return isKey ? fit.applyToKey(value, place, this) : fit.apply(value, place, this);
    } catch (Fault fault) {
      noteFault(place);
      // With no source the value is being written, and a name may be a map's key.
      throw new Misfit(isPart && source != null ? place.locate(fault) : fault);
    } catch (IOException | RuntimeException e) {
      fromPart = e;
      throw e;
    }
  }

  @Override
  public Object exactly(String text, Class<?> type) throws Fault {
    return Scalars.fit(text, type);
  }

  @Override
  public @Nullable Subtree document() {
    return document;
  }
}
