package com.google.gson.internal.extend.object;

import com.google.gson.JsonSyntaxException;
import com.google.gson.internal.extend.convert.Pending;
import com.google.gson.internal.extend.convert.ValueReader;
import com.google.gson.internal.extend.error.ErrorSink;
import com.google.gson.internal.extend.field.FieldBinding;
import com.google.gson.internal.reflect.ReflectionHelper;
import com.google.gson.stream.JsonReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One object in the making, for one thread: its target, and what has become of each member. */
public final class Filling {
  private static final byte UNSEEN = 0;
  private static final byte SEEN = 1;
  private static final byte GOT_NULL = 2;

  final Object target;
  final ErrorSink handler;
  final @Nullable Inspector inspector;

  private final ObjectModel<?> model;
  private final byte[] states;

  /** For each member, its {@link Pending} value if it has one. Made when there is a first. */
  private @Nullable Object @Nullable [] waiting;

  Filling(ObjectModel<?> model, Object target, ErrorSink handler) {
    this.model = model;
    this.target = target;
    this.handler = handler;
    this.inspector = handler instanceof Inspector ? (Inspector) handler : null;
    this.states = new byte[model.size];
  }

  /** Reads a whole JSON object. {@link #complete} must follow at once. */
  public void readObject(JsonReader in) throws IOException {
    try {
      in.beginObject();
      model.layout.read(in, target, this);
    } catch (IllegalAccessException e) {
      throw ReflectionHelper.createExceptionForUnexpectedIllegalAccess(e);
    }
    in.endObject();
  }

  /** Reads a member's value, under the inspector if there is one. */
  void read(Slot member, JsonReader in) throws IOException {
    if (inspector != null) {
      inspector.read(member, this, in);
    } else {
      fill(member, in);
    }
  }

  /** Reads the reader's next value as that of the member. */
  public void fill(Slot member, JsonReader in) throws IOException {
    noteSet(member);
    try {
      member.fill(in, this);
    } catch (IllegalAccessException e) {
      throw ReflectionHelper.createExceptionForUnexpectedIllegalAccess(e);
    }
  }

  /** The last of a repeated member wins, also over one that waits. */
  void noteSet(Slot member) {
    states[member.index] = SEEN;
    if (waiting != null) {
      waiting[member.index] = null;
    }
  }

  public boolean hasSeen(Slot member) {
    return states[member.index] != UNSEEN;
  }

  /** Takes what a {@link ValueReader} gave. */
  void accept(ValueMember member, @Nullable Object value) throws IllegalAccessException {
    if (value instanceof Pending) {
      if (waiting == null) {
        waiting = new Object[states.length];
      }
      waiting[member.index] = value;
    } else if (value != ValueReader.FAILED) {
      states[member.index] = value == null ? GOT_NULL : SEEN;
      member.store(target, value);
    }
  }

  /** For a member that was read from a JSON null: whether nothing made a value of that. */
  public boolean stayedNull(Slot member) {
    FieldModel field = member.field();
    if (field.binding != null) {
      return states[member.index] == GOT_NULL;
    }
    return field.rawType.isPrimitive() || load((ValueMember) member) == null;
  }

  /** Gives the member's field a value, unless it has one. */
  public void setIfNull(Slot member, Object value) {
    try {
      if (load((ValueMember) member) == null) {
        ((ValueMember) member).store(target, value);
      }
    } catch (IllegalAccessException e) {
      throw ReflectionHelper.createExceptionForUnexpectedIllegalAccess(e);
    }
  }

  private @Nullable Object load(ValueMember member) {
    try {
      return member.load(target);
    } catch (IllegalAccessException e) {
      throw ReflectionHelper.createExceptionForUnexpectedIllegalAccess(e);
    }
  }

  /** The paths, from this object on, of the absent members whose absence nothing explains. */
  public List<String> unexplained() {
    List<String> paths = new ArrayList<>();
    for (ValueMember member : model.values) {
      if (!hasSeen(member) && !member.mayBeMissing()) {
        paths.add(member.name);
      }
    }
    return paths;
  }

  /**
   * Deals with absent members, then runs the conversions that waited for their siblings. The reader
   * has just ended the object.
   */
  public void complete(JsonReader in) {
    // Before, for conversions that look at their siblings; after, for those that are given null.
    fillOptionals();
    try {
      for (ValueMember member : model.noticedIfAbsent) {
        if (!hasSeen(member)) {
          FieldBinding binding = Objects.requireNonNull(member.field().binding);
          Object value = binding.missing(member.name, in, handler);
          if (value != null) {
            accept(member, value);
          }
        }
      }
      resolveWaiting();
    } catch (IllegalAccessException e) {
      throw ReflectionHelper.createExceptionForUnexpectedIllegalAccess(e);
    }
    fillOptionals();
  }

  private void resolveWaiting() throws IllegalAccessException {
    @Nullable Object[] pending = waiting;
    for (int i = 0; pending != null && i < model.values.length; i++) {
      ValueMember member = model.values[i];
      try {
        if (pending[member.index] != null) {
          accept(member, Pending.resolve(pending[member.index], target));
        }
      } catch (IllegalStateException | IOException e) {
        // Only what is in memory is read by now.
        throw new JsonSyntaxException(e);
      }
    }
  }

  private void fillOptionals() {
    for (ValueMember member : model.optionals) {
      setIfNull(member, Objects.requireNonNull(member.empty));
    }
  }
}
