package com.google.gson.extend;

import com.google.gson.FieldAttributes;
import com.google.gson.TypeAdapter;
import com.google.gson.stream.JsonReader;
import java.io.IOException;
import java.lang.reflect.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How Gson reads a class or record, member by member. With it an adapter can apply rules of its own
 * to unknown, repeated or missing members, or go on after an error, while every field is still read
 * as Gson would read it.
 *
 * <pre>{@code
 * ObjectBinding.Draft<T> draft = binding.newDraft(errors::add);
 * in.beginObject();
 * while (in.hasNext()) {
 *   ObjectBinding.Member member = binding.member(in.nextName());
 *   if (member == null) {
 *     throw new JsonParseException("Unknown member at " + in.getPath());
 *   }
 *   draft.read(member, in);
 * }
 * in.endObject();
 * draft.complete(in);
 * return errors.isEmpty() ? draft.build() : null;
 * }</pre>
 *
 * <p>Only Gson implements this class, {@link Member} and {@link Draft}.
 */
public abstract class ObjectBinding<T> {
  protected ObjectBinding() {}

  /** Returns the binding of one of Gson's reflective adapters, or null for any other adapter. */
  public static <T> @Nullable ObjectBinding<T> of(TypeAdapter<T> adapter) {
    return ModelBinding.find(adapter);
  }

  /** The fields that are read, in Gson's order. */
  public abstract List<Member> members();

  /** The field that takes the member of this name or alternate name, or null if none does. */
  public abstract @Nullable Member member(String name);

  /** Starts one object. An instance of a class is constructed now, a record in {@code build}. */
  public abstract Draft<T> newDraft(ErrorHandler errors);

  /** A field that is read from a member. */
  public interface Member {
    /** The name under which the member is written. */
    String name();

    /** The field's declaration. */
    FieldAttributes attributes();

    /** The field's type, with type variables resolved. */
    Type type();
  }

  /** One object in the making, for one thread. */
  public interface Draft<T> {
    /** Reads the reader's next value into the member's field. */
    void read(Member member, JsonReader in) throws IOException;

    /** Gives the member's field a value of its type, unless it has one from its initializer. */
    void setIfNull(Member member, Object value);

    /**
     * Deals with absent members, then runs the conversions that waited for their siblings. Call it
     * once, straight after {@code in.endObject()}.
     */
    void complete(JsonReader in);

    /**
     * For a member that was read from a JSON null: whether its adapter or conversion gave no value
     * for that. False while the conversion waits for {@link #complete}.
     */
    boolean stayedNull(Member member);

    /** Returns the object. What a record's constructor throws is the cause of the exception. */
    T build();
  }

  /** Takes the errors after which reading can go on. */
  public interface ErrorHandler {
    /**
     * Called for a failed conversion, or a member that is wrongly null or absent, when the value
     * has been consumed. The error has a {@linkplain GsonExtensionException#getPath path}. Throw to
     * stop; return to leave the field unset and go on. Any other failure is thrown by {@link
     * Draft#read}, perhaps in the middle of a value.
     */
    void handle(GsonExtensionException error);

    /**
     * Called when a container with converted elements or a date pattern has just read a null that
     * stays null, which no adapter sees. Return false to leave the field unset and go on.
     */
    default boolean acceptNullElement(Type elementType, JsonReader in) {
      return true;
    }
  }
}
