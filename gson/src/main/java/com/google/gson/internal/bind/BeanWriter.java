package com.google.gson.internal.bind;

import com.google.gson.Gson;
import com.google.gson.TypeAdapter;
import com.google.gson.internal.Primitives;
import com.google.gson.internal.extend.convert.ConvertingWriter;
import com.google.gson.internal.extend.field.FieldBinding;
import com.google.gson.internal.extend.object.FieldAccess;
import com.google.gson.internal.extend.object.FieldModel;
import com.google.gson.internal.extend.object.Layout;
import com.google.gson.internal.extend.object.MemberPrinter;
import com.google.gson.internal.extend.object.Slot;
import com.google.gson.internal.extend.object.ValueMember;
import com.google.gson.internal.extend.speed.Creations;
import com.google.gson.internal.extend.speed.PlainText;
import com.google.gson.internal.extend.speed.StreamAccess;
import com.google.gson.internal.extend.speed.TextBuffer;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.ParameterizedType;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/**
 * Writes the members of an object straight into a {@link TextBuffer}: names quoted in advance, and
 * scalars without boxing or a call to Gson's adapter. A user's adapter is called as ever.
 */
@NullMarked
final class BeanWriter extends MemberPrinter implements Layout.LabelPrinter {
  private static final int MAX_NAME_LENGTH = 256;

  private final Gson gson;
  private final List<Slot> slots;

  /** Each is made once its member has been written in the usual way. Racy, but they are final. */
  private final @Nullable Printed[] members;

  /** The last label's name and value; then, unless one needs an escape, the text of each. */
  private volatile Object[] lastLabel = {"", ""};

  private BeanWriter(Gson gson, Layout layout) {
    this.gson = gson;
    this.slots = layout.written;
    this.members = new Printed[slots.size()];
  }

  static MemberPrinter of(Gson gson, Layout layout) {
    return new BeanWriter(gson, layout);
  }

  @Override
  public boolean suits(JsonWriter out) {
    return StreamAccess.instance.output(out) instanceof TextBuffer;
  }

  @Override
  public void write(JsonWriter out, Object source) throws IOException, IllegalAccessException {
    // Not null while the writer is known to be compact and ready for a name.
    TextBuffer ready = StreamAccess.instance.compactText(out);
    for (int i = 0; i < members.length; i++) {
      Printed member = members[i];
      if (member == null) {
        writeFirst(i, out, source);
      } else if (member.unboxed) {
        if (member.writePrimitive(out, ready, source)) {
          continue;
        }
        member.slot.write(out, source);
      } else if (member.declaredAdapter != null) {
        Object value = member.get(source);
        if (value == source
            || (value == null
                ? member.omitsNull(out, ready)
                : member.writeScalar(out, ready, member.scalar, value))
            || (member.isEmptyList(value) && member.writeEmptyList(out, ready))) {
          continue;
        }
        if (member.opensAtOnce(value) && StreamAccess.instance.writeName(out, member.prefix)) {
          member.declaredAdapter.write(out, value);
        } else {
          out.name(member.slot.name);
          Objects.requireNonNull(member.writeAdapter).write(out, value);
        }
      } else if (member.conversion != null) {
        member.writeConverted(out, ready, member.conversion, source);
      } else {
        WriteBatch.writeOutside(member.slot, out, source);
      }
      ready = StreamAccess.instance.compactText(out);
    }
  }

  @Override
  public boolean writeLabel(JsonWriter out, String name, String label) throws IOException {
    if (!suits(out)) {
      return false;
    }
    Object[] last = lastLabel;
    if (!name.equals(last[0]) || !label.equals(last[1])) {
      lastLabel = last = spell(name, label);
    }
    TextBuffer text =
        last.length > 2 ? StreamAccess.instance.beginMember(out, (char[]) last[2]) : null;
    if (text != null) {
      char[] quoted = (char[]) last[3];
      text.write(quoted, 0, quoted.length);
    }
    return text != null;
  }

  private static Object[] spell(String name, String label) {
    return Printed.needsNoEscape(name) && Printed.needsNoEscape(label)
        ? new Object[] {
          name, label, (",\"" + name + "\":").toCharArray(), ('"' + label + '"').toCharArray()
        }
        : new Object[] {name, label};
  }

  /** After this the adapter of a primitive's wrapper is cached, so no factory runs out of turn. */
  private void writeFirst(int index, JsonWriter out, Object source)
      throws IOException, IllegalAccessException {
    WriteBatch.writeOutside(slots.get(index), out, source);
    if (Creations.none()) {
      members[index] = new Printed(gson, slots.get(index));
    }
  }

  private static final class Printed {
    final Gson gson;
    final Slot slot;
    final Field field;
    final FieldAccess access;

    /** Whether its value is got from the field itself. */
    final boolean fromField;

    /** Null unless the member is written as Gson writes a field without annotations. */
    final @Nullable TypeAdapter<Object> declaredAdapter;

    final @Nullable TypeAdapter<Object> writeAdapter;
    final @Nullable ConvertingWriter conversion;

    /** The kind of result last seen to have Gson's own adapter. Racy, but any value is true. */
    int ownResult = Scalar.NONE;

    final char[] prefix;
    final int scalar;
    final boolean unboxed;

    /** Whether the adapter is Gson's own, and so writes a null as it is. */
    final boolean plainNull;

    /** Whether the adapter is a collection's or array's, and Gson never prefers another. */
    final boolean alwaysOpens;

    /** The class of values for which Gson picks the declared adapter, if that opens at once. */
    final @Nullable Class<?> opensFor;

    @SuppressWarnings("NullAway") // A property has no field, but is not direct either.
    Printed(Gson gson, Slot slot) {
      FieldModel model = slot.field();
      this.gson = gson;
      this.slot = slot;
      field = model.field;
      access = model.access;
      boolean direct =
          slot.getClass() == ValueMember.class
              && needsNoEscape(slot.name)
              && ReflectiveAccess.isBare(access);
      fromField = direct && ((ReflectiveAccess) access).accessor == null;
      FieldBinding binding = direct ? model.binding : null;
      if (direct && model instanceof GsonField && ((GsonField) model).bound.plain) {
        declaredAdapter = ((GsonField) model).bound.declaredAdapter;
        writeAdapter = ((GsonField) model).bound.writeAdapter;
      } else {
        declaredAdapter = binding != null && binding.writesAsGson() ? binding.unconverted() : null;
        writeAdapter =
            declaredAdapter == null
                ? null
                : new TypeAdapterRuntimeTypeWrapper<>(gson, declaredAdapter, model.type);
      }
      conversion = binding == null ? null : binding.soleConversion();
      prefix = direct ? (",\"" + slot.name + "\":").toCharArray() : new char[0];
      TypeAdapter<?> adapter = declaredAdapter;
      scalar = adapter == null ? Scalar.NONE : scalarOf(gson, field.getType(), adapter);
      unboxed = scalar != Scalar.NONE && fromField && field.getType().isPrimitive();
      boolean opens = Scalar.nests(adapter);
      plainNull = opens || scalar != Scalar.NONE;
      alwaysOpens = opens && model.type instanceof ParameterizedType;
      opensFor = opens && model.type instanceof Class ? (Class<?>) model.type : null;
    }

    /** Under either setting of {@code htmlSafe}. */
    private static boolean needsNoEscape(@Nullable String name) {
      return name != null
          && name.length() <= MAX_NAME_LENGTH
          && PlainText.isPlain(name, PlainText.WRITING_HTML_SAFE);
    }

    private static int scalarOf(Gson gson, Class<?> type, TypeAdapter<?> adapter) {
      int scalar = Scalar.of(type, adapter);
      // Gson writes a primitive with the adapter of its wrapper, which may be another.
      Class<?> wrapper = Primitives.wrap(type);
      boolean same =
          scalar == Scalar.NONE || wrapper == type || gson.getAdapter(wrapper) == adapter;
      return same ? scalar : Scalar.NONE;
    }

    @Nullable Object get(Object source) throws IllegalAccessException {
      return fromField ? field.get(source) : access.get(source);
    }

    /** Whether the first thing that Gson would do with the value is to begin an array or object. */
    boolean opensAtOnce(@Nullable Object value) {
      return value != null && (alwaysOpens || value.getClass() == opensFor);
    }

    void writeConverted(
        JsonWriter out, @Nullable TextBuffer ready, ConvertingWriter converter, Object source)
        throws IOException, IllegalAccessException {
      Object result = converter.convert(get(source), source);
      int kind = Scalar.ofValue(result);
      if (result != null && kind == ownResult && writeScalar(out, ready, kind, result)) {
        return;
      }
      WriteBatch.writeOutside(converter.results(), out.name(slot.name), result, source);
      if (result != null
          && kind != ownResult
          && kind != Scalar.NONE
          && converter.writesScalarsByClass()) {
        ownResult = Scalar.of(result.getClass(), gson.getAdapter(result.getClass()));
      }
    }

    /** Writes the name, as {@link StreamAccess#beginMember} does. */
    private @Nullable TextBuffer begin(JsonWriter out, @Nullable TextBuffer ready)
        throws IOException {
      if (ready == null) {
        return StreamAccess.instance.beginMember(out, prefix);
      }
      ready.writePrefix(prefix, StreamAccess.instance.addMember(out) ? 1 : 0);
      return ready;
    }

    boolean isEmptyList(@Nullable Object value) {
      return alwaysOpens
          && declaredAdapter instanceof CollectionTypeAdapterFactory.Adapter
          && value != null
          && value.getClass() == ArrayList.class
          && ((ArrayList<?>) value).isEmpty();
    }

    boolean writeEmptyList(JsonWriter out, @Nullable TextBuffer ready) throws IOException {
      TextBuffer text = begin(out, ready);
      if (text != null) {
        text.write('[');
        text.write(']');
      }
      return text != null;
    }

    boolean omitsNull(JsonWriter out, @Nullable TextBuffer ready) {
      return plainNull
          && !out.getSerializeNulls()
          && (ready != null || StreamAccess.instance.takesName(out));
    }

    /** Returns false, having written nothing, if the member needs Gson's own handling. */
    boolean writePrimitive(JsonWriter out, @Nullable TextBuffer ready, Object source)
        throws IOException, IllegalAccessException {
      switch (scalar) {
        case Scalar.INT:
          return write(out, ready, field.getInt(source));
        case Scalar.LONG:
          return write(out, ready, field.getLong(source));
        case Scalar.BOOLEAN:
          return write(out, ready, field.getBoolean(source));
        default:
          return write(out, ready, field.getDouble(source));
      }
    }

    /** As {@link #writePrimitive}, for a value of any type. */
    boolean writeScalar(JsonWriter out, @Nullable TextBuffer ready, int kind, Object value)
        throws IOException {
      if (kind == Scalar.NONE) {
        return false;
      }
      switch (kind) {
        case Scalar.STRING:
          return write(out, ready, (String) value);
        case Scalar.INT:
          return write(out, ready, ((Integer) value).longValue());
        case Scalar.LONG:
          return write(out, ready, ((Long) value).longValue());
        case Scalar.BOOLEAN:
          return write(out, ready, ((Boolean) value).booleanValue());
        default:
          return write(out, ready, ((Double) value).doubleValue());
      }
    }

    private boolean write(JsonWriter out, @Nullable TextBuffer ready, String value)
        throws IOException {
      TextBuffer text = begin(out, ready);
      if (text != null) {
        text.writeQuoted(value, StreamAccess.instance.escapes(out));
      }
      return text != null;
    }

    private boolean write(JsonWriter out, @Nullable TextBuffer ready, long value)
        throws IOException {
      TextBuffer text = begin(out, ready);
      if (text != null) {
        text.writeLong(value);
      }
      return text != null;
    }

    private boolean write(JsonWriter out, @Nullable TextBuffer ready, boolean value)
        throws IOException {
      TextBuffer text = begin(out, ready);
      if (text != null) {
        text.writeBoolean(value);
      }
      return text != null;
    }

    private boolean write(JsonWriter out, @Nullable TextBuffer ready, double value)
        throws IOException {
      boolean finite = Math.abs(value) <= Double.MAX_VALUE;
      TextBuffer text = finite ? begin(out, ready) : null;
      if (text != null) {
        text.writeDouble(value);
      }
      return text != null;
    }
  }
}
