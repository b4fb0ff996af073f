package com.google.gson.extras.internal.label;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.extend.DelegatingAdapter;
import com.google.gson.extras.internal.lookahead.LookaheadReader;
import com.google.gson.internal.extend.error.Messages;
import com.google.gson.internal.extend.tape.Place;
import com.google.gson.internal.extend.tape.TapeToken;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads and writes the values of one declared type so that each comes back as its own subtype. */
public abstract class SubtypeAdapter<T> extends DelegatingAdapter<T> {
  final Class<?> declared;
  final Subtypes subtypes;
  final Bodies bodies;

  SubtypeAdapter(Bodies bodies) {
    this.declared = bodies.declared.getRawType();
    this.subtypes = bodies.subtypes;
    this.bodies = bodies;
    bodies.check();
  }

  /** Returns the adapter for the hierarchy's form. */
  public static <T> TypeAdapter<T> create(
      Gson gson, TypeAdapterFactory factory, TypeToken<T> declared, Subtypes subtypes) {
    Bodies bodies = new Bodies(gson, factory, declared, subtypes);
    switch (subtypes.form) {
      case MEMBER:
        return new LabelledAdapter<>(bodies);
      case DEDUCED:
        return new DeducingAdapter<>(bodies);
      default:
        return new EnvelopeAdapter<>(bodies);
    }
  }

  /** Reads the next value, which is an object. */
  abstract @Nullable Object readObject(JsonReader in) throws IOException;

  /** Writes a value as a registered subtype, whose own JSON the adapter writes. */
  abstract void writeAs(JsonWriter out, Object value, Bodies.Body body, TypeAdapter<Object> adapter)
      throws IOException;

  /** Adds the names that this adapter's objects may have. Returns false if they are not known. */
  abstract boolean addNames(KnownNames names);

  @Override
  public final @Nullable TypeAdapter<T> delegateFor(Class<?> valueClass) {
    return null;
  }

  @Override
  @SuppressWarnings("unchecked") // The subtype was checked against the declared type.
  public final @Nullable T read(JsonReader in) throws IOException {
    if (bodies.mayReenter && Handover.takeReading(bodies)) {
      return (T) bodies.get(declared).adapter.read(in);
    }
    JsonToken token = in.peek();
    if (token == JsonToken.NULL) {
      in.nextNull();
      return null;
    }
    if (token != JsonToken.BEGIN_OBJECT) {
      throw subtypes.unreadable(
          "expected an object but was " + Messages.describe(token), in.getPath(), "bad-label");
    }
    return (T) readObject(in);
  }

  /** Reads the next value with the subtype's adapter, which must consume all of it. */
  final @Nullable Object readBody(LookaheadReader in, Bodies.Body body) throws IOException {
    int depth = in.depth();
    int count = in.count();
    Place place = in.nextPlace();
    Object value = body.adapter.read(in);
    if (in.depth() > depth || (in.depth() == depth && in.count() == count)) {
      throw subtypes.unreadable(
          "the adapter of "
              + body.type.getName()
              + " stopped before the end of its value. It must read or skip all of it",
          place.path(),
          "bad-subtype");
    }
    return value;
  }

  /** Finds the label among the members of the next value, an object. Null if it has none. */
  final @Nullable String findLabel(LookaheadReader in) throws IOException {
    TapeToken token = in.findLabel(subtypes);
    if (token == null || token.kind() == JsonToken.NULL) {
      return null;
    }
    boolean coerced = token.kind() != JsonToken.STRING && !subtypes.maintainType;
    if (token.begins() || (coerced && in.isStrict())) {
      throw badLabel(Messages.describe(token.kind()), in);
    }
    return token.text();
  }

  /** The subtype that is read for this label, or for none. */
  final Bodies.Body bodyFor(@Nullable String label, JsonReader in) {
    Class<?> type = subtypes.forLabel(label);
    if (type == null || !declared.isAssignableFrom(type)) {
      throw badLabel(label == null ? "missing" : Messages.quote(label), in);
    }
    return bodies.get(type);
  }

  private JsonParseException badLabel(String found, JsonReader in) {
    return subtypes.unreadable(
        "the label is " + found + "; expected " + subtypes.expected(declared),
        labelPath(in),
        "bad-label");
  }

  /** The path of the label for which the reader has just been searched. */
  String labelPath(JsonReader in) {
    return in.getPath() + "." + subtypes.field;
  }

  @Override
  public final void write(JsonWriter out, @Nullable T value) throws IOException {
    if (value == null) {
      out.nullValue();
    } else {
      write(out, value, null);
    }
  }

  /** Writes the value, its own JSON by {@code members} or else by the subtype's adapter. */
  public final void write(JsonWriter out, Object value, @Nullable TypeAdapter<Object> members)
      throws IOException {
    if (bodies.mayReenter && Handover.takeWriting(bodies)) {
      (members != null ? members : bodies.get(declared).adapter).write(out, value);
      return;
    }
    Bodies.Body body = bodies.toWrite(value.getClass());
    if (body == null) {
      throw subtypes.unwritable(
          value.getClass().getName() + " is not registered. Call registerSubtype", out);
    }
    // A nested hierarchy has a label of its own to write, and asks for the members itself.
    boolean own = members != null && (body.type == value.getClass() || body.type.isEnum());
    writeAs(out, value, body, own ? Objects.requireNonNull(members) : body.adapter);
  }
}
