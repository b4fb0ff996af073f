package com.google.gson.internal.bind;

import com.google.gson.TypeAdapter;
import com.google.gson.internal.extend.object.FieldModel;
import com.google.gson.internal.extend.object.Filling;
import com.google.gson.internal.extend.object.Layout;
import com.google.gson.internal.extend.object.MemberScanner;
import com.google.gson.internal.extend.object.Slot;
import com.google.gson.internal.extend.object.ValueMember;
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

  /** The class that has all the fields that are set without boxing. */
  private final Class<?> owner;

  private BeanReader(Layout layout) {
    names = new NameTable(layout.names.toArray(new String[0]));
    members = new Direct[layout.names.size()];
    Class<?> lowest = Object.class;
    for (int i = 0; i < members.length; i++) {
      Direct direct = Direct.of(layout.member(i));
      members[i] = direct;
      if (direct != null
          && direct.unboxed
          && lowest.isAssignableFrom(direct.field.getDeclaringClass())) {
        lowest = direct.field.getDeclaringClass();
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
      int index = StreamAccess.instance.nextName(in, names, expected);
      Direct direct = index < 0 ? null : members[index];
      if (direct == null || !direct.read(in, target)) {
        return index;
      } else if (filling != null) {
        filling.noteSet(direct.slot);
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
        ? StreamAccess.instance.nextName(in, names, -1)
        : DECLINED;
  }

  @Override
  public String unknownName(JsonReader in) {
    return StreamAccess.instance.lastName(in);
  }

  /** A member whose field simply takes any value other than null that its adapter reads. */
  private static final class Direct {
    final Slot slot;
    final Field field;
    final TypeAdapter<Object> adapter;

    /** The place among the arguments of a constructor, or -1. */
    final int argument;

    /** Whether the field takes a null in the same way. */
    final boolean takesNull;

    final int scalar;
    final boolean unboxed;
    final long max;

    private Direct(ValueMember member, TypeAdapter<Object> adapter) {
      this.field = Objects.requireNonNull(member.field().field);
      this.slot = member;
      this.adapter = adapter;
      this.argument = member.argument;
      this.takesNull = member.field().binding == null && !member.field().rawType.isPrimitive();
      this.scalar = Scalar.of(field.getType(), adapter);
      this.unboxed = scalar != Scalar.NONE && argument < 0 && field.getType().isPrimitive();
      this.max = scalar == Scalar.INT ? Integer.MAX_VALUE : Long.MAX_VALUE;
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
      return adapter == null ? null : new Direct((ValueMember) member, adapter);
    }

    boolean read(JsonReader in, Object target) throws IOException, IllegalAccessException {
      if (unboxed) {
        return readPrimitive(in, target);
      }
      Object value = scanScalar(in);
      if (value == null) {
        if (!takesNull) {
          return false;
        }
        value =
            scalar != Scalar.NONE && StreamAccess.instance.nullValue(in) ? null : adapter.read(in);
      }
      if (argument >= 0) {
        ((Object[]) target)[argument] = value;
      } else {
        field.set(target, value);
      }
      return true;
    }

    /** Returns null, having done nothing, unless the value is a scalar in its commonest form. */
    private @Nullable Object scanScalar(JsonReader in) {
      if (scalar == Scalar.STRING) {
        return StreamAccess.instance.stringValue(in);
      } else if (scalar == Scalar.BOOLEAN) {
        return StreamAccess.instance.booleanValue(in);
      } else if (scalar == Scalar.INT || scalar == Scalar.LONG) {
        long value = StreamAccess.instance.naturalValue(in, max);
        if (value != StreamAccess.DECLINED) {
          return scalar == Scalar.INT ? (Object) (int) value : (Object) value;
        }
      }
      return null;
    }

    private boolean readPrimitive(JsonReader in, Object target)
        throws IOException, IllegalAccessException {
      if (scalar == Scalar.BOOLEAN) {
        Boolean value = StreamAccess.instance.booleanValue(in);
        if (value != null) {
          field.setBoolean(target, value);
        }
        return value != null;
      }
      long value =
          scalar == Scalar.DOUBLE
              ? StreamAccess.DECLINED
              : StreamAccess.instance.naturalValue(in, max);
      boolean scanned = value != StreamAccess.DECLINED;
      if (!scanned && in.peek() != JsonToken.NUMBER) {
        return false;
      } else if (scalar == Scalar.INT) {
        field.setInt(target, scanned ? (int) value : Scalar.readInt(in));
      } else if (scalar == Scalar.LONG) {
        field.setLong(target, scanned ? value : Scalar.readLong(in));
      } else {
        field.setDouble(target, in.nextDouble());
      }
      return true;
    }
  }
}
