package com.google.gson.internal.extend.speed;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import org.jspecify.annotations.Nullable;

/** What the adapters' fast paths need of the stream classes, kept out of their public API. */
public abstract class StreamAccess {
  /** From {@link #nextName}: a name was consumed, and it is not in the table. */
  public static final int UNKNOWN = NameTable.ABSENT;

  /** From {@link #nextName}: nothing was consumed, so ask the reader. */
  public static final int DECLINED = -2;

  /** From {@link #nextName}: the object's end has been peeked. */
  public static final int END = -3;

  /** Set when either stream class is initialized, and so before there is a stream to pass. */
  @SuppressWarnings({"NullAway.Init", "NonFinalStaticField"})
  public static StreamAccess instance;

  protected StreamAccess() {}

  /** Whether no subclass and no spy would miss a call that a fast path leaves out. */
  public abstract boolean isUnwatched(JsonReader in);

  /** How many arrays and objects are open, plus one. */
  public abstract int depth(JsonReader in);

  /** The name that the reader has just consumed. */
  public abstract String lastName(JsonReader in);

  /**
   * Does the work of {@code hasNext} and {@code nextName} on a reader that is unwatched, and
   * returns the name's index in the table.
   *
   * @param expected the index to try first
   */
  public abstract int nextName(JsonReader in, NameTable names, int expected);

  /**
   * Begins the object that has been peeked and consumes its first member, if that has the table's
   * first name, and another of them as its value. Returns the index of that one, or {@link
   * #DECLINED}.
   */
  public abstract int enterLabelled(JsonReader in, NameTable names);

  /**
   * As {@link #nextName}, after storing as many members as have a scalar in its commonest form.
   *
   * @param fields by the index of their names; null where the value is always the caller's to read
   * @param filling for {@link DirectField#noteSet}, if the caller keeps such a record
   */
  public abstract int readFields(
      JsonReader in,
      NameTable names,
      @Nullable DirectField[] fields,
      int expected,
      Object target,
      @Nullable Object filling)
      throws IllegalAccessException;

  /**
   * Straight after {@link #nextName}, consumes a scalar in its commonest form, or returns null.
   *
   * @param numbers whether to take a whole number that is not negative, as a {@code Long}
   */
  public abstract @Nullable Object scalarValue(JsonReader in, boolean numbers, Object ifNull);

  /**
   * Where the writer's text goes; null for a subclass, a mock or a spy, which must see each call.
   */
  public abstract @Nullable Writer output(JsonWriter out);

  public abstract void redirect(JsonWriter out, Writer output);

  /** The writer's buffer for batches, which is made at the first call. */
  public abstract TextBuffer batch(JsonWriter out);

  /** Whether the writer is buffered, and ready for a name. */
  public abstract boolean takesName(JsonWriter out);

  /**
   * Writes a name and its colon, and returns the buffer to which the caller must write the value.
   * Returns null, having done nothing, unless {@link #takesName}.
   *
   * @param prefix a comma, the quoted name and a colon
   */
  public abstract @Nullable TextBuffer beginMember(JsonWriter out, char[] prefix)
      throws IOException;

  /** The writer's buffer if {@link #takesName} and its style is compact; else null. */
  public abstract @Nullable TextBuffer compactText(JsonWriter out);

  /**
   * The same for a writer that is unwatched and not deep. A loop of ours adds frames to Gson's
   * recursion, which must not overflow the stack any sooner.
   */
  public abstract @Nullable TextBuffer shallowText(JsonWriter out);

  /**
   * Notes that the caller writes a whole member to that buffer. Returns whether it is the first.
   */
  public abstract boolean addMember(JsonWriter out);

  /** As {@link #beginMember}, but the caller goes on to begin an array or object on the writer. */
  public abstract boolean writeName(JsonWriter out, char[] prefix) throws IOException;

  /** The escapes of the ASCII characters, as the writer is now set. */
  public abstract @Nullable String[] escapes(JsonWriter out);
}
