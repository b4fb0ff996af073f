package com.google.gson.internal.bind;

import com.google.gson.TypeAdapter;
import com.google.gson.internal.extend.object.FieldModel;
import com.google.gson.internal.extend.object.Filling;
import com.google.gson.internal.extend.object.Layout;
import com.google.gson.internal.extend.object.MemberScanner;
import com.google.gson.internal.extend.object.Slot;
import com.google.gson.internal.extend.object.ValueMember;
import com.google.gson.internal.extend.speed.DirectField;
import com.google.gson.internal.extend.speed.NameTable;
import com.google.gson.internal.extend.speed.StreamAccess;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.lang.reflect.Field;
import java.util.Objects;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/**
 * Finds the members of an object without making a string of each name, expecting them in the order
 * of the fields, and sets primitive fields without boxing.
 */
@NullMarked
final class BeanReader extends MemberScanner {
  private final NameTable names;

  /** Null where a member needs the model's own handling. */
  private final @Nullable Direct[] members;

  /** The class that has all the fields that are set directly. */
  private final Class<?> owner;

  private BeanReader(Layout layout) {
    names = new NameTable(layout.names.toArray(new String[0]));
    members = new Direct[layout.names.size()];
    Class<?> lowest = Object.class;
    for (int i = 0; i < members.length; i++) {
      Direct direct = Direct.of(layout.member(i));
      members[i] = direct;
      if (direct != null && direct.owner != null && lowest.isAssignableFrom(direct.owner)) {
        lowest = direct.owner;
      }
    }
    owner = lowest;
  }

  private BeanReader(String[] labels) {
    names = new NameTable(labels);
    members = new Direct[0];
    owner = Object.class;
  }

  static MemberScanner of(Layout layout) {
    return new BeanReader(layout);
  }

  @Override
  public boolean suits(JsonReader in, Object target) {
    // Another target is an InstanceCreator's mistake, for which each setter has its own message.
    return StreamAccess.instance.isUnwatched(in) && owner.isInstance(target);
  }

  @Override
  public int readRun(JsonReader in, int first, Object target, @Nullable Filling filling)
      throws IOException, IllegalAccessException {
    int expected = first;
    while (true) {
      int index = StreamAccess.instance.readFields(in, names, members, expected, target, filling);
      Direct direct = index < 0 ? null : members[index];
      if (direct == null || !direct.read(in, target)) {
        return index;
      } else if (filling != null) {
        direct.noteSet(filling);
      }
      expected = index + 1;
    }
  }

  @Override
  public MemberScanner ofLabels(String[] labels) {
    return new BeanReader(labels);
  }

  @Override
  public int enterLabelled(JsonReader in) {
    return StreamAccess.instance.isUnwatched(in)
        ? StreamAccess.instance.enterLabelled(in, names)
        : DECLINED;
  }

  @Override
  public String unknownName(JsonReader in) {
    return StreamAccess.instance.lastName(in);
  }

  /** A member whose field simply takes any value other than null that its adapter reads. */
  private static final class Direct extends DirectField {
    /** Null for an argument of a constructor. */
    final @Nullable Class<?> owner;

    private final Slot slot;
    private final TypeAdapter<Object> adapter;

    private Direct(ValueMember member, Field field, TypeAdapter<Object> adapter, int scalar) {
      super(
          kindOf(member.field(), adapter, scalar),
          field,
          member.argument,
          member.field().binding == null && !member.field().rawType.isPrimitive(),
          scalar != Scalar.NONE && member.argument < 0 && field.getType().isPrimitive());
      this.slot = member;
      this.adapter = adapter;
      this.owner = member.argument < 0 ? field.getDeclaringClass() : null;
    }

    private static int kindOf(FieldModel field, TypeAdapter<?> adapter, int scalar) {
      switch (scalar) {
        case Scalar.STRING:
          return STRING;
        case Scalar.INT:
          return INT;
        case Scalar.LONG:
          return LONG;
        case Scalar.BOOLEAN:
          return BOOLEAN;
        default:
          return Scalar.nests(adapter) && field.binding == null ? NESTED : OTHER;
      }
    }

    static @Nullable Direct of(Slot member) {
      FieldModel field = member.field();
      if (member.getClass() != ValueMember.class || !ReflectiveAccess.isBare(field.access)) {
        return null;
      }
      TypeAdapter<Object> adapter = null;
      if (field instanceof GsonField && ((GsonField) field).bound.plain) {
        adapter = ((GsonField) field).bound.declaredAdapter;
      } else if (field.binding != null) {
        adapter = field.binding.unconverted();
      }
      if (adapter == null) {
        return null;
      }
      Field reflected = Objects.requireNonNull(field.field);
      return new Direct(
          (ValueMember) member, reflected, adapter, Scalar.of(reflected.getType(), adapter));
    }

    @Override
    public void noteSet(Object filling) {
      ((Filling) filling).noteSet(slot);
    }

    /** Reads a value that the scanner has left; or returns false, having consumed no value. */
    boolean read(JsonReader in, Object target) throws IOException, IllegalAccessException {
      if (takesNull) {
        set(target, adapter.read(in));
      } else if (!unboxed || kind == BOOLEAN || in.peek() != JsonToken.NUMBER) {
        return false;
      } else if (kind == OTHER) {
        field.setDouble(target, in.nextDouble());
      } else {
        setWhole(target, kind == INT ? Scalar.readInt(in) : Scalar.readLong(in));
      }
      return true;
    }
  }
}
