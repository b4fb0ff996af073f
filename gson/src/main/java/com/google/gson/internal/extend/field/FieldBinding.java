package com.google.gson.internal.extend.field;

import com.google.gson.JsonElement;
import com.google.gson.TypeAdapter;
import com.google.gson.extend.IgnoredField;
import com.google.gson.extend.OptionalField;
import com.google.gson.internal.extend.convert.ConvertingWriter;
import com.google.gson.internal.extend.convert.DefaultValue;
import com.google.gson.internal.extend.convert.LateWriter;
import com.google.gson.internal.extend.convert.OmitRule;
import com.google.gson.internal.extend.convert.ValueCodec;
import com.google.gson.internal.extend.convert.ValueReader;
import com.google.gson.internal.extend.convert.ValueWriter;
import com.google.gson.internal.extend.error.ErrorSink;
import com.google.gson.internal.extend.error.Errors;
import com.google.gson.internal.extend.error.Fault;
import com.google.gson.internal.extend.error.Problem;
import com.google.gson.internal.extend.tape.Place;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The features of one field, resolved once. This is what Gson's {@code BoundField} consults. */
public final class FieldBinding {
  /** Whether a member may be missing, and what the field is then. */
  enum Presence {
    /** As in Gson: the field keeps its value. */
    ANY,
    /** There is a default, and strict reading takes a null too. */
    NULLABLE,
    REQUIRED,
    OPTIONAL,
    IGNORED
  }

  private final ValueWriter writer;
  private final ValueReader reader;
  private final boolean convertsOnWrite;
  private final boolean waitsForOwner;
  private final Presence presence;
  private final @Nullable DefaultValue fallback;
  private final @Nullable OmitRule omit;
  private final @Nullable TypeAdapter<?> unconverted;
  private final boolean mayMask;
  private final Errors errors;

  /** The bindings for owners of a subclass. Filled before this is shared. */
  private final Map<Class<?>, FieldBinding> bySubclass = new LinkedHashMap<>();

  FieldBinding(
      ValueCodec codec,
      Presence presence,
      @Nullable DefaultValue fallback,
      @Nullable OmitRule omit,
      @Nullable TypeAdapter<?> unconverted,
      boolean mayMask,
      Errors errors) {
    this.mayMask = mayMask;
    this.unconverted = unconverted;
    this.writer = codec.writer;
    this.reader = codec.reader;
    this.convertsOnWrite = codec.convertsOnWrite;
    this.waitsForOwner = codec.waitsForOwner;
    this.presence = presence;
    this.fallback = fallback;
    this.omit = omit;
    this.errors = errors;
  }

  /** Writes the member, unless it vanishes. */
  public void write(JsonWriter out, String name, @Nullable Object value, Object owner)
      throws IOException {
    FieldBinding binding = nearest(owner);
    if (!binding.vanishes(value, owner)) {
      binding.writer.write(out.name(name), value, owner);
    }
  }

  /** The value as a tree, for a flattened field whose members an adapter decides. */
  public JsonElement toTree(JsonWriter like, boolean serializeNulls, Object value, Object owner)
      throws IOException {
    return FlatTrees.of(nearest(owner).writer, errors, like, serializeNulls, value, owner);
  }

  void writeSubclass(Class<?> subclass, FieldBinding binding) {
    bySubclass.put(subclass, binding);
  }

  private FieldBinding nearest(Object owner) {
    if (bySubclass.isEmpty()) {
      return this;
    }
    for (Class<?> type = owner.getClass(); type != null; type = type.getSuperclass()) {
      FieldBinding binding = bySubclass.get(type);
      if (binding != null) {
        return binding;
      }
    }
    return this;
  }

  private boolean vanishes(@Nullable Object value, Object owner) {
    if (presence == Presence.OPTIONAL) {
      OptionalField<?> optional = (OptionalField<?>) value;
      return optional == null || !optional.isPresent() || omits(optional.get(), owner);
    }
    // Gson leaves out a field that holds its owner; a conversion may well make an id of it.
    return presence == Presence.IGNORED
        || (value == owner && !convertsOnWrite)
        || omits(value, owner);
  }

  /** Whether {@code @OmitIf} leaves the value out. */
  public boolean omits(@Nullable Object value, Object owner) {
    return omit != null && omit.holds(value, owner);
  }

  /** Returns null unless the member is always written, as the result of one conversion. */
  public @Nullable ConvertingWriter soleConversion() {
    boolean stays =
        convertsOnWrite
            && omit == null
            && bySubclass.isEmpty()
            && (presence == Presence.ANY || presence == Presence.REQUIRED);
    ValueWriter actual = stays ? LateWriter.behind(writer) : null;
    return actual instanceof ConvertingWriter ? (ConvertingWriter) actual : null;
  }

  /** Whether reading must see the end of the object, for absence or for a waiting conversion. */
  public boolean needsWholeObject() {
    return presence != Presence.ANY || waitsForOwner;
  }

  /** See {@link ValueReader#read}. */
  public @Nullable Object read(JsonReader in, ErrorSink handler) throws IOException {
    return reader.read(in, handler);
  }

  /**
   * Deals with a missing member, straight after the end of its object.
   *
   * @param name the member's path from that object on
   * @return what {@link #read} does, or {@link DefaultValue#UNTOUCHED}
   */
  public @Nullable Object missing(String name, JsonReader in, ErrorSink handler) {
    if (fallback != null) {
      return fallback.at(Place.behind(in).part(name, 0, false), handler);
    } else if (presence == Presence.REQUIRED) {
      Fault fault = new Fault(Problem.MISSING, "the required member \"" + name + "\" is missing");
      handler.handle(errors.reading(fault, null, in.getPreviousPath() + "." + name));
      return ValueReader.FAILED;
    } else if (presence == Presence.OPTIONAL) {
      return OptionalField.absent();
    }
    return presence == Presence.IGNORED ? IgnoredField.INSTANCE : DefaultValue.UNTOUCHED;
  }

  /** Whether its JSON may hide its value: a conversion or a field adapter writes it, or nothing. */
  public boolean mayMask() {
    return mayMask || omit != null;
  }

  public boolean isRequired() {
    return presence == Presence.REQUIRED;
  }

  /** Whether its type or an annotation says what the member's absence means. */
  public boolean explainsAbsence() {
    return presence == Presence.OPTIONAL
        || presence == Presence.IGNORED
        || fallback != null
        || omit != null;
  }

  /** Whether an annotation says that a null stays null. */
  public boolean allowsNull() {
    return presence == Presence.NULLABLE;
  }

  /**
   * The type's adapter, if the field takes any value other than null that this reads; else null.
   */
  @SuppressWarnings("unchecked") // It is only given values of the type.
  public @Nullable TypeAdapter<Object> unconverted() {
    return (TypeAdapter<Object>) unconverted;
  }

  /** Whether the member is written as that of a field without features. */
  public boolean writesAsGson() {
    return unconverted != null && omit == null && bySubclass.isEmpty();
  }
}
