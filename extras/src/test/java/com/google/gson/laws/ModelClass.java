package com.google.gson.laws;

import static java.util.stream.Collectors.joining;

import com.google.gson.laws.Draw.Liberty;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;

/** A generated class or record. */
final class ModelClass {
  final String name;
  final boolean isRecord;
  final boolean isGeneric;
  final List<ModelField> slots = new ArrayList<>();

  /** The source of methods and of further annotations, for features that need them. */
  String methods = "";

  String annotations = "";
  boolean isLabelled;
  ModelClass parent;

  /** What the parent's {@code T} stands for, if it has one. */
  ValueType argument;

  ModelClass(String name, boolean isRecord, boolean isGeneric) {
    this.name = name;
    this.isRecord = isRecord;
    this.isGeneric = isGeneric;
  }

  /** This class, with {@code T} standing for the given type, or for nothing if that is null. */
  ValueType kind(ValueType variable) {
    String source = name + (variable == null ? "" : "<" + variable.boxed() + ">");
    return ValueType.of(source, draw -> make(draw.binding(variable)));
  }

  /** The parent's type, with values of this class where the law allows. */
  ValueType asParent() {
    ValueType declared = parent.kind(argument);
    Liberty liberty = parent.isGeneric ? Liberty.GENERIC_SUBCLASSES : Liberty.SUBCLASSES;
    return ValueType.of(
        declared.source(), draw -> draw.may(liberty) ? make(draw) : declared.make(draw));
  }

  private Object make(Draw draw) {
    try {
      Constructor<?> constructor = draw.nested(name).getConstructors()[0];
      if (isRecord) {
        return constructor.newInstance(
            slots.stream().map(slot -> slot.kind.makeOrNull(draw.in(slot))).toArray());
      }
      Object bean = constructor.newInstance();
      fill(bean, draw);
      return bean;
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(name, e);
    }
  }

  private void fill(Object bean, Draw draw) throws ReflectiveOperationException {
    for (ModelField slot : slots) {
      Field field = draw.nested(name).getDeclaredField(slot.name);
      field.setAccessible(true);
      field.set(bean, slot.kind.makeOrNull(draw.in(slot)));
    }
    if (parent != null) {
      parent.fill(bean, draw.binding(argument));
    }
  }

  String source(boolean twin) {
    String head = name + (isGeneric ? "<T>" : "");
    String label = isLabelled ? " implements Labelled" : "";
    if (isRecord) {
      String components =
          slots.stream().map(slot -> "\n    " + slot.source(twin)).collect(joining(","));
      return "  %spublic record %s(%s)%s {%s}\n"
          .formatted(annotations, head, components, label, methods);
    }
    String fields =
        slots.stream().map(slot -> "    " + slot.source(twin) + ";\n").collect(joining());
    String supertype = parent == null ? "" : " extends " + parent.kind(argument).source();
    return "  %spublic static class %s%s%s {\n%s%s  }\n"
        .formatted(annotations, head, supertype, label, fields, methods);
  }
}
