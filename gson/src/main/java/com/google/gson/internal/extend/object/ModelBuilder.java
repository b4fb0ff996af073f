package com.google.gson.internal.extend.object;

import com.google.gson.extend.GsonExtensionException;
import com.google.gson.internal.extend.error.Problem;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Arranges the fields of a class as the members of its model, and refuses a clash of names. */
public final class ModelBuilder<T> {
  private final ClassShape<T> shape;

  /** What the names of the class's own object start with. */
  private final String prefix;

  /** The path from the object in the document to where the members stand, with its last dot. */
  private final String base;

  private final Level root;
  private final List<ValueMember> values = new ArrayList<>();
  private int size;

  private ModelBuilder(ClassShape<T> shape, String prefix, String base) {
    this.shape = shape;
    this.prefix = prefix;
    this.base = base;
    this.root = new Level(null, "");
  }

  public static <T> ObjectModel<T> build(ClassShape<T> shape) {
    return new ModelBuilder<>(shape, "", "").build();
  }

  private ObjectModel<T> build() {
    Set<String> writtenNames = new HashSet<>();
    for (FieldModel field : shape.written) {
      writtenNames.add(field.javaName);
    }
    for (Map.Entry<FieldModel, List<String>> entry : shape.read.entrySet()) {
      FieldModel field = entry.getKey();
      ValueMember member = levelOf(field, true).addRead(field, entry.getValue());
      member.isWritten = !(field.source instanceof Method) || writtenNames.contains(field.javaName);
      values.add(member);
    }
    for (FieldModel field : shape.written) {
      levelOf(field, false).addWritten(field);
    }
    for (List<String> path : shape.hidden) {
      root.hide(path);
    }
    return new ObjectModel<>(shape, root.finish(), values, size, null, null);
  }

  private Level levelOf(FieldModel field, boolean reading) {
    Level level = root;
    for (String name : field.within) {
      level = level.child(name, field, reading);
    }
    return level;
  }

  /** One JSON object: the class's own, or one that {@code @Within} names. */
  private final class Level {
    final @Nullable Group group;
    final String path;
    final OtherNames others = new OtherNames(shape);
    final Map<String, Slot> read = new LinkedHashMap<>();
    final List<Slot> written = new ArrayList<>();
    final List<Slot> writtenLast = new ArrayList<>();
    final Map<String, Slot> writtenNames = new LinkedHashMap<>();
    final Map<String, Level> children = new LinkedHashMap<>();

    Level(@Nullable Group group, String path) {
      this.group = group;
      this.path = path;
    }

    String named(String name) {
      return group != null || prefix.isEmpty() ? name : prefix + name;
    }

    Level child(String own, FieldModel field, boolean reading) {
      String name = named(own);
      Level child = children.get(name);
      if (child == null) {
        child = new Level(new Group(name, size++, field), path + name + ".");
        children.put(name, child);
        // Also if it is only written: what is written must be known when it is read back.
        claim(read, name, Objects.requireNonNull(child.group));
      }
      if (!reading && !written.contains(child.group)) {
        claim(writtenNames, name, Objects.requireNonNull(child.group));
        written.add(child.group);
      }
      return child;
    }

    /** Hides an excluded member, or else the outermost object around it that no field shares. */
    void hide(List<String> steps) {
      String name = named(steps.get(0));
      Level child = steps.size() > 1 ? children.get(name) : null;
      if (child != null) {
        child.hide(steps.subList(1, steps.size()));
      } else {
        others.hidden.add(others.key(name));
      }
    }

    ValueMember member(FieldModel field, int index) {
      String name = named(field.prefix != null ? field.prefix : field.name);
      String place = base + path + named(field.name);
      if (field.prefix == null) {
        return new ValueMember(field, name, place, index, shape);
      } else if (field.flattened == null) {
        return new FlatMap(field, name, place, index, shape, others);
      }
      ObjectModel<?> bean = new ModelBuilder<>(field.flattened, name, base + path).build();
      bean.layout.others.outer = others;
      others.hidden.addAll(bean.layout.others.hidden);
      for (FlatMap map : bean.layout.others.maps.values()) {
        addMap(map);
      }
      return new FlatBean(field, name, place, index, shape, bean, others);
    }

    ValueMember addRead(FieldModel field, List<String> names) {
      ValueMember member = member(field, size++);
      if (member instanceof FlatBean) {
        Layout inner = ((FlatBean) member).model.layout;
        for (int i = 0; i < inner.names.size(); i++) {
          claim(read, inner.names.get(i), ((FlatBean) member).hold(inner.member(i)));
        }
        for (Slot map : inner.others.takers.values()) {
          claim(others.takers, map.name, ((FlatBean) member).hold(map));
        }
      } else if (member instanceof FlatMap) {
        addMap((FlatMap) member);
        claim(others.takers, member.name, member);
      } else {
        for (String name : names) {
          claim(read, named(name), member);
        }
      }
      return member;
    }

    void addWritten(FieldModel field) {
      ValueMember member = member(field, -1);
      if (member instanceof FlatBean) {
        Layout inner = ((FlatBean) member).model.layout;
        for (Map.Entry<String, Slot> entry : inner.writtenNames.entrySet()) {
          claim(writtenNames, entry.getKey(), entry.getValue());
        }
        others.beans.add((FlatBean) member);
      } else if (member instanceof FlatMap) {
        addMap((FlatMap) member);
      } else {
        claim(writtenNames, member.name, member);
      }
      (member instanceof FlatMap ? writtenLast : written).add(member);
    }

    void addMap(FlatMap map) {
      FlatMap other = others.maps.put(map.name, map);
      if (other != null && !other.path.equals(map.path)) {
        throw clash("the members that no field claims", map, other);
      }
    }

    void claim(Map<String, Slot> names, String name, Slot member) {
      Slot other = names.put(name, member);
      if (other != null) {
        throw clash(
            name.isEmpty()
                ? "the members that no field claims"
                : "the name \"" + path + name + "\"",
            member,
            other);
      }
    }

    Layout finish() {
      for (Level child : children.values()) {
        Objects.requireNonNull(child.group).layout = child.finish();
      }
      for (Map.Entry<String, Slot> entry : writtenNames.entrySet()) {
        FieldModel field = entry.getValue().field();
        if (field.source instanceof Method && !read.containsKey(entry.getKey())) {
          // A computed member is known, so that the strictest reading takes what was written.
          read.put(entry.getKey(), new Slot(entry.getKey(), size++, field));
        }
        others.written.add(others.key(entry.getKey()));
      }
      for (Map.Entry<String, Slot> entry : read.entrySet()) {
        others.addRead(entry.getKey(), entry.getValue());
      }
      written.addAll(writtenLast);
      return new Layout(
          read,
          written,
          writtenNames,
          others,
          group == null && prefix.isEmpty() ? shape.lookup : null);
    }
  }

  private GsonExtensionException clash(String what, Slot member, Slot other) {
    String rival = other.field().errors().subject();
    return member
        .field()
        .errors()
        .model(
            Problem.NAME_CLASH,
            "in " + shape.type.getName() + ", it and the " + rival + " both want " + what);
  }
}
