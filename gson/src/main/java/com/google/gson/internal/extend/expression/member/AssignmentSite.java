package com.google.gson.internal.extend.expression.member;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.google.gson.internal.extend.expression.ExpressionException;
import com.google.gson.internal.extend.expression.Mistakes;
import com.google.gson.internal.extend.expression.Reach;
import com.google.gson.internal.extend.expression.arithmetic.Casts;
import com.google.gson.internal.extend.expression.arithmetic.ElementAccess;
import com.google.gson.internal.extend.expression.arithmetic.Missing;
import com.google.gson.internal.extend.expression.arithmetic.Values;
import com.google.gson.internal.extend.reflect.Proxies;
import com.google.gson.internal.extend.reflect.Types;
import com.google.gson.internal.extend.setup.LazyValues;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Collections;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One {@code a.b} that a script assigns to: a key of a map, else a setter, else a field. */
public final class AssignmentSite {
  private final Access access;
  private final String name;

  /** The class of a static member; null if the target tells it. */
  private final @Nullable Class<?> owner;

  private final PropertySite reader;
  private final CallSite setter;

  /** The field to set, or {@link Missing#VALUE} where there is a setter. */
  private final ClassCache<Object> fields;

  public AssignmentSite(Access access, @Nullable Class<?> owner, String name) {
    String method = "set" + Readout.capitalized(name);
    this.access = access;
    this.name = name;
    this.owner = owner;
    this.reader = new PropertySite(access, name);
    this.setter =
        owner == null
            ? CallSite.ofMethod(access, method)
            : CallSite.ofStatic(access, owner, method);
    this.fields = new ClassCache<>(access);
  }

  /** Checks, before any data, that the member can be assigned to. */
  public void check(Type target) {
    Reach.note("assignment", target, name);
    if (Types.boxed(target) != Object.class && !Types.isMap(target)) {
      field(Types.boxed(target));
    }
  }

  public @Nullable Object get(@Nullable Object target) throws Exception {
    Class<?> type = classOf(target);
    if (target != null) {
      return reader.get(target);
    }
    Readout property = Readout.findStatic(access, type, name);
    if (property == null) {
      throw Mistakes.noMember(type, "static member", name, Members.propertyNames(type, true));
    }
    return property.get(null);
  }

  public void set(@Nullable Object target, @Nullable Object value) throws Exception {
    if (target instanceof Map) {
      ElementAccess.set(target, name, value);
      return;
    }
    Object unused = LazyValues.touch(target, "");
    Field field = field(classOf(target));
    if (field == null) {
      setter.invoke(target, new @Nullable Object[] {value});
    } else {
      field.set(
          target == null ? null : Proxies.entityOf(target), Casts.assign(value, field.getType()));
    }
  }

  private Class<?> classOf(@Nullable Object target) {
    Class<?> type = target == null ? owner : target.getClass();
    if (type == null) {
      throw new ExpressionException("cannot assign to '" + name + "' of null");
    }
    return type;
  }

  @CanIgnoreReturnValue
  private @Nullable Field field(Class<?> type) {
    Object found = fields.get(type, ClassCache.NO_ARGUMENTS);
    if (found == null) {
      found = setter.existsIn(type) ? Missing.VALUE : find(type);
      fields.put(type, new Class<?>[0], found);
    }
    return found instanceof Field ? (Field) found : null;
  }

  private Field find(Class<?> type) {
    Field field = Members.field(type, name, owner != null);
    if (field == null) {
      throw Mistakes.noMember(
          type, "setter or field", name, Members.propertyNames(type, owner != null));
    } else if (Modifier.isFinal(field.getModifiers())) {
      throw new ExpressionException("'" + name + "' of " + Values.name(type) + " is final");
    }
    return access.open(type, Collections.singletonList(field));
  }
}
