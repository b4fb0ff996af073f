package com.google.gson.internal.extend.object;

import com.google.gson.JsonSyntaxException;
import com.google.gson.internal.extend.convert.DefaultValue;
import com.google.gson.internal.extend.convert.Pending;
import com.google.gson.internal.extend.convert.ValueReader;
import com.google.gson.internal.extend.error.ErrorSink;
import com.google.gson.internal.extend.error.Errors;
import com.google.gson.internal.extend.error.Fault;
import com.google.gson.internal.reflect.ReflectionHelper;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One object in the making, for one thread: its target, and what has become of each member. */
public final class Filling {
  private static final byte UNSEEN = 0;
  private static final byte SEEN = 1;
  private static final byte GOT_NULL = 2;

  /** Stands for null among the late values. */
  private static final Object NULL = new Object();

  final Object target;
  final ErrorSink handler;
  final @Nullable Inspector inspector;

  /** Null unless an object that exists is being updated. */
  final @Nullable Undo undo;

  private final ObjectModel<?> model;
  private final byte[] states;

  // Each of these is by member, and is made when there is a first entry.

  /** A {@link Pending} value, or what has been read for a flattened field. */
  private @Nullable Object @Nullable [] waiting;

  /** A value that is not yet set. */
  private @Nullable Object @Nullable [] late;

  /** The members whose name had another case. */
  private @Nullable BitSet inexact;

  /** The reader, once it has ended the object. */
  private @Nullable JsonReader end;

  private boolean failed;

  /** Whether a group whose name has another case is being read. */
  private boolean inOtherCase;

  Filling(ObjectModel<?> model, Object target, ErrorSink handler, @Nullable Undo undo) {
    this.model = model;
    this.target = target;
    this.handler = handler;
    this.inspector =
        handler != Errors.THROW && handler instanceof Inspector ? (Inspector) handler : null;
    this.undo = undo;
    this.states = new byte[model.size];
  }

  boolean updates() {
    return undo != null;
  }

  /** Whether a value may go straight into the target. */
  boolean mayScan() {
    return inspector == null && undo == null;
  }

  /** Whether the handler has taken an error after which the object must not be made. */
  public boolean hasFailed() {
    return failed;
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
  public void read(Slot member, JsonReader in) throws IOException {
    if (member != member.leaf() && member.leaf() instanceof Group && in.peek() == JsonToken.NULL) {
      // No member of the flattened bean is present.
      in.nextNull();
    } else if (inOtherCase) {
      readInOtherCase(member, in);
    } else {
      readAsNamed(member, in);
    }
  }

  private void readAsNamed(Slot member, JsonReader in) throws IOException {
    if (inspector != null) {
      inspector.read(member.leaf(), member.home(this), in);
    } else {
      member.home(this).fill(member.leaf(), in);
    }
  }

  /** The same, where the name or that of a group around it has another case, and so loses. */
  void readInOtherCase(Slot member, JsonReader in) throws IOException {
    Filling home = member.home(this);
    int index = member.leaf().index;
    if (!(member.leaf() instanceof ValueMember)) {
      boolean before = home.inOtherCase;
      home.inOtherCase = true;
      try {
        readAsNamed(member, in);
      } finally {
        home.inOtherCase = before;
      }
    } else if (inspector == null
        && home.hasSeen(index)
        && (home.inexact == null || !home.inexact.get(index))) {
      // It is read all the same, as it would have been had it come first.
      home.readAndDrop(member.field(), in);
    } else {
      readAsNamed(member, in);
      home.inexact = home.inexact == null ? new BitSet() : home.inexact;
      home.inexact.set(index);
    }
  }

  private void readAndDrop(FieldModel field, JsonReader in) throws IOException {
    try {
      // Gson's own code refuses a null for a primitive component.
      if (!(target instanceof Object[]) || !field.readAsGson(in, ((Object[]) target).clone())) {
        Object unused = field.read(in, handler);
      }
    } catch (IllegalAccessException e) {
      throw ReflectionHelper.createExceptionForUnexpectedIllegalAccess(e);
    }
  }

  /** Reads the reader's next value as that of one of this model's own members. */
  public void fill(Slot member, JsonReader in) throws IOException {
    if (member instanceof ValueMember) {
      noteSet(member);
    } else {
      states[member.index] = SEEN;
    }
    try {
      member.fill(in, this);
    } catch (IllegalAccessException e) {
      throw ReflectionHelper.createExceptionForUnexpectedIllegalAccess(e);
    }
  }

  /** The last of a repeated member wins, also over one that waits. */
  public void noteSet(Slot member) {
    states[member.index] = SEEN;
    if (waiting != null) {
      waiting[member.index] = null;
    }
    if (inexact != null) {
      inexact.clear(member.index);
    }
  }

  boolean hasSeen(int index) {
    return states[index] != UNSEEN;
  }

  /** What the members of a flattened field are read into. */
  Object part(ValueMember flattened) {
    Object part = waiting == null ? null : waiting[flattened.index];
    if (part == null) {
      part = flattened.startPart(this);
      states[flattened.index] = SEEN;
      hold(flattened, part);
    }
    return part;
  }

  private void hold(Slot member, Object value) {
    waiting = waiting != null ? waiting : new Object[states.length];
    waiting[member.index] = value;
  }

  /** Takes what a {@link ValueReader} gave. */
  void accept(ValueMember member, @Nullable Object value) {
    if (value instanceof Pending) {
      hold(member, value);
    } else if (value == ValueReader.FAILED) {
      failed = true;
    } else if (value != DefaultValue.UNTOUCHED) {
      states[member.index] = value == null ? GOT_NULL : SEEN;
      if ((member.late || undo != null) && (end == null || needsInstance(member))) {
        late = late != null ? late : new Object[states.length];
        // As in Gson, a null leaves a primitive as an earlier member of that name has set it.
        if (value != null || !member.field().rawType.isPrimitive()) {
          late[member.index] = value == null ? NULL : value;
        }
      } else {
        store(member, target, value);
      }
    }
  }

  private boolean needsInstance(ValueMember member) {
    return member.argument < 0 && model.construction.takesArguments();
  }

  private void store(ValueMember member, Object owner, @Nullable Object value) {
    try {
      member.store(owner, value);
    } catch (IllegalAccessException e) {
      throw ReflectionHelper.createExceptionForUnexpectedIllegalAccess(e);
    } catch (MethodAccess.Failure e) {
      fail(member.field().errors(), e.fault, "." + member.path);
    }
  }

  /** Reports a fault of the object, or of a member, once the object has ended. */
  public void fail(Errors errors, Fault fault, String member) {
    failed = true;
    handler.handle(
        errors.reading(fault, null, (end == null ? "$" : end.getPreviousPath()) + member));
  }

  // For a Construction, which counts the fields that are read in the order of their shape.

  /** Whether the field's member was present, or something has stood in for it. */
  public boolean sawField(int field) {
    return hasSeen(model.values[field].index);
  }

  public boolean gotNull(int field) {
    return states[model.values[field].index] == GOT_NULL;
  }

  /** The path of the field's member from the object on, for {@link #fail}. */
  public String pathOf(int field) {
    return "." + model.values[field].path;
  }

  /** Sets the field in an instance, and reports what a setter throws. */
  public void set(int field, Object instance, @Nullable Object value) {
    FieldModel target = model.values[field].field();
    try {
      target.access.set(instance, value);
    } catch (IllegalAccessException e) {
      throw ReflectionHelper.createExceptionForUnexpectedIllegalAccess(e);
    } catch (MethodAccess.Failure e) {
      fail(target.errors(), e.fault, pathOf(field));
    }
  }

  /** Sets the late values: with an instance, those that had to wait for it; else the others. */
  void setLate(@Nullable Object instance) {
    for (int i = 0; late != null && i < model.values.length; i++) {
      ValueMember member = model.values[i];
      Object value = late[member.index];
      if (value != null && needsInstance(member) == (instance != null)) {
        late[member.index] = null;
        store(member, instance != null ? instance : target, value == NULL ? null : value);
      }
    }
  }

  /** For a member that was read from a JSON null: whether nothing made a value of that. */
  public boolean stayedNull(Slot member) {
    FieldModel field = member.field();
    if (!(member.leaf() instanceof ValueMember)) {
      return false;
    }
    Filling home = member.home(this);
    if (field.binding != null) {
      return home.states[member.leaf().index] == GOT_NULL
          && !field.binding.allowsNull()
          && !home.model.construction.allowsNull(field);
    }
    return field.rawType.isPrimitive() || home.load((ValueMember) member.leaf()) == null;
  }

  /** Gives the member's field a value, unless it has one. */
  public void setIfNull(Slot member, Object value) {
    Filling home = member.home(this);
    if (member.leaf() instanceof ValueMember && home.load((ValueMember) member.leaf()) == null) {
      byte state = home.states[member.leaf().index];
      home.accept((ValueMember) member.leaf(), value);
      home.states[member.leaf().index] = state;
    }
  }

  /** What the field has so far. */
  @Nullable Object load(ValueMember member) {
    Object value = late == null ? null : late[member.index];
    if (value != null || needsInstance(member)) {
      return value == NULL ? null : value;
    }
    try {
      return member.load(target);
    } catch (IllegalAccessException e) {
      throw ReflectionHelper.createExceptionForUnexpectedIllegalAccess(e);
    }
  }

  /** Adds the paths, from the object on, of the absent members whose absence nothing explains. */
  public void findUnexplained(List<String> paths) {
    for (ValueMember member : model.values) {
      Object part = waiting == null ? null : waiting[member.index];
      if (part instanceof Filling) {
        ((Filling) part).findUnexplained(paths);
      } else if (undo == null
          && !hasSeen(member.index)
          && !member.mayBeMissing()
          && !model.construction.allowsAbsence(member.field())) {
        paths.add(member.path);
      }
    }
  }

  /**
   * Runs the setters, makes the flattened values, deals with absent members, and then runs what
   * waited for its siblings. The reader has just ended the object.
   */
  public void complete(JsonReader in) {
    end = in;
    setLate(null);
    // Before, for conversions that look at their siblings; after, for those that are given null.
    fillOptionals();
    for (ValueMember member : model.noticedIfAbsent) {
      if (!hasSeen(member.index) || member.field().prefix != null) {
        Object part = waiting == null ? null : waiting[member.index];
        if (waiting != null) {
          waiting[member.index] = null;
        }
        if (part == null && undo == null && model.construction.demands(member.field())) {
          part = member.startPart(this);
        }
        accept(member, member.absent(part, in, this));
      }
    }
    // Defaults that name each other come last, in the order of their fields.
    boolean more = waiting != null;
    while (more) {
      more = resolveWaiting(false) || resolveWaiting(true);
    }
    fillOptionals();
  }

  /** Returns whether it resolved any. Unless forced, a default awaits the members that it names. */
  private boolean resolveWaiting(boolean forced) {
    boolean any = false;
    @Nullable Object[] pending = waiting;
    for (int i = 0; pending != null && i < model.values.length; i++) {
      ValueMember member = model.values[i];
      try {
        Object value = pending[member.index];
        if (value != null && (forced || !awaitsAnother(member, pending))) {
          any = true;
          pending[member.index] = null;
          accept(member, model.construction.resolve(member.field(), value, target, this));
        }
      } catch (IllegalStateException | IOException e) {
        // Only what is in memory is read by now.
        throw new JsonSyntaxException(e);
      }
    }
    return any;
  }

  private boolean awaitsAnother(ValueMember member, @Nullable Object[] pending) {
    Object value = pending[member.index];
    for (int i = 0; value instanceof DefaultValue.Waiting && i < model.values.length; i++) {
      ValueMember other = model.values[i];
      if (pending[other.index] != null
          && other.index != member.index
          && ((DefaultValue.Waiting) value).names(other.field().javaName)) {
        return true;
      }
    }
    return false;
  }

  private void fillOptionals() {
    for (ValueMember member : model.optionals) {
      if (undo == null || hasSeen(member.index)) {
        setIfNull(member, Objects.requireNonNull(member.empty));
      }
    }
  }
}
