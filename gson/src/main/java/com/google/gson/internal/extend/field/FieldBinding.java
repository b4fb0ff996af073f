package com.google.gson.internal.extend.field;

import com.google.gson.TypeAdapter;
import com.google.gson.extend.IgnoredField;
import com.google.gson.extend.OptionalField;
import com.google.gson.internal.extend.convert.ConvertingWriter;
import com.google.gson.internal.extend.convert.ValueCodec;
import com.google.gson.internal.extend.convert.ValueReader;
import com.google.gson.internal.extend.convert.ValueWriter;
import com.google.gson.internal.extend.error.ErrorSink;
import com.google.gson.internal.extend.error.Errors;
import com.google.gson.internal.extend.error.Fault;
import com.google.gson.internal.extend.error.Problem;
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
    REQUIRED,
    OPTIONAL,
    IGNORED
  }

  private final ValueWriter writer;
  private final ValueReader reader;
  private final boolean convertsOnWrite;
  private final boolean waitsForOwner;
  private final Presence presence;
  private final @Nullable TypeAdapter<?> unconverted;
  private final Errors errors;

  /** The bindings for owners of a subclass. Filled before this is shared. */
  private final Map<Class<?>, FieldBinding> bySubclass = new LinkedHashMap<>();

  FieldBinding(
      ValueCodec codec, Presence presence, @Nullable TypeAdapter<?> unconverted, Errors errors) {
    this.unconverted = unconverted;
    this.writer = codec.writer;
    this.reader = codec.reader;
    this.convertsOnWrite = codec.convertsOnWrite;
    this.waitsForOwner = codec.waitsForOwner;
    this.presence = presence;
    this.errors = errors;
  }

  /** Writes the member, unless it vanishes. */
  public void write(JsonWriter out, String name, @Nullable Object value, Object owner)
      throws IOException {
    FieldBinding binding = bySubclass.isEmpty() ? this : nearest(owner);
    if (!binding.vanishes(value, owner)) {
      binding.writer.write(out.name(name), value, owner);
    }
  }

  void writeSubclass(Class<?> subclass, FieldBinding binding) {
    bySubclass.put(subclass, binding);
  }

  private FieldBinding nearest(Object owner) {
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
      return value == null || !((OptionalField<?>) value).isPresent();
    }
    // Gson leaves out a field that holds its owner; a conversion may well make an id of it.
    return presence == Presence.IGNORED || (value == owner && !convertsOnWrite);
  }

  /** Returns null unless the member is always written, as the result of one conversion. */
  public @Nullable ConvertingWriter soleConversion() {
    boolean stays =
        convertsOnWrite
            && bySubclass.isEmpty()
            && (presence == Presence.ANY || presence == Presence.REQUIRED);
    return stays && writer instanceof ConvertingWriter ? (ConvertingWriter) writer : null;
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
   * @return the value for the field, or null to leave it alone
   */
  public @Nullable Object missing(String name, JsonReader in, ErrorSink handler) {
    if (presence == Presence.REQUIRED) {
      Fault fault = new Fault(Problem.MISSING, "the required member \"" + name + "\" is missing");
      handler.handle(errors.reading(fault, null, in.getPreviousPath() + "." + name));
    }
    if (presence == Presence.OPTIONAL) {
      return OptionalField.absent();
    }
    return presence == Presence.IGNORED ? IgnoredField.INSTANCE : null;
  }

  public boolean isRequired() {
    return presence == Presence.REQUIRED;
  }

  /** Whether its type or an annotation says what the member's absence means. */
  public boolean explainsAbsence() {
    return presence == Presence.OPTIONAL || presence == Presence.IGNORED;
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
    return unconverted != null && bySubclass.isEmpty();
  }
}
