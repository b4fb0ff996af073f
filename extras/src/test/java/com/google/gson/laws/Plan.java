package com.google.gson.laws;

import static java.util.stream.Collectors.joining;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A model before it is compiled: a few classes, a root type, and the settings that they need. */
final class Plan {
  /** A converter that {@link Setting#FIELD_CONVERTERS} registers. */
  record Registration(String owner, String field, String converter) {}

  private static final Pattern LAST_FIELD = Pattern.compile("(?s).*[._](?:a|some_?[nN]ame)(\\d+)");

  final long seed;
  final Chance chance;
  final ValueType root;
  final List<ModelClass> beans = new ArrayList<>();
  final Set<Setting> needs = EnumSet.noneOf(Setting.class);
  final List<Registration> registrations = new ArrayList<>();

  /** Whether a flattened map has no prefix. */
  boolean takesAnyName;

  private final List<String> converters = new ArrayList<>();
  private boolean twoWay = true;
  private boolean variable;
  private int depth;
  private int names;

  Plan(long seed) {
    this.seed = seed;
    chance = new Chance(seed);
    for (int i = chance.pick(1, 1, 2, 2, 3, 4); i > 0; i--) {
      beans.add(newBean());
    }
    variable = false;
    ValueType last = use(beans.get(beans.size() - 1));
    root =
        chance.pick(
            last, last, last, ValueTypes.list(last), ValueTypes.map(ValueTypes.STRING, last));
  }

  private ModelClass newBean() {
    ModelClass bean = new ModelClass("B" + beans.size(), chance.oneIn(2), chance.oneIn(4));
    variable = bean.isGeneric;
    List<ModelClass> classes = beans.stream().filter(each -> !each.isRecord).toList();
    if (!bean.isRecord && !classes.isEmpty() && !chance.oneIn(3)) {
      bean.parent = chance.from(classes);
      bean.argument = bean.parent.isGeneric ? ValueTypes.solid(this) : null;
    }
    bean.isLabelled =
        (bean.parent != null && bean.parent.isLabelled) || (!bean.isGeneric && chance.oneIn(2));
    for (int i = chance.pick(1, 1, 2, 3, 4); i > 0; i--) {
      Features.choose(this, slot(bean));
    }
    if (chance.oneIn(5)) {
      ObjectFeatures.order(this, bean);
    }
    return bean;
  }

  ModelField slot(ModelClass owner) {
    ModelField slot = new ModelField(owner, chance.pick("a", "someName") + names++);
    owner.slots.add(slot);
    return slot;
  }

  /** Adds a plain {@code int}, which is always written. */
  @CanIgnoreReturnValue
  ModelField number(ModelClass owner) {
    ModelField slot = slot(owner);
    slot.kind = ValueTypes.INT;
    return slot;
  }

  /** One of the classes that are complete. */
  ValueType bean() {
    return beans.isEmpty() ? ValueTypes.STRING : use(chance.from(beans));
  }

  ValueType use(ModelClass bean) {
    if (bean.parent != null && !bean.isGeneric && chance.oneIn(2)) {
      return bean.asParent();
    }
    return bean.kind(bean.isGeneric ? withoutVariable(() -> ValueTypes.solid(this)) : null);
  }

  ValueType labelled() {
    List<ModelClass> subtypes =
        beans.stream().filter(each -> each.isLabelled && !each.isGeneric).toList();
    if (subtypes.isEmpty()) {
      return bean();
    }
    return needing(
        Setting.LABELS,
        ValueType.of("Labelled", draw -> draw.chance().from(subtypes).kind(null).make(draw)));
  }

  /** Declares a converter, whose two bodies are expressions of {@code v}, and returns its name. */
  String converter(String field, String json, String toJson, String fromJson) {
    String name = "C" + converters.size();
    converters.add(
        "  public static class %s implements FieldConverter<%s, %s> {\n"
                .formatted(name, field, json)
            + "    public %s toJson(%s v) { return %s; }\n".formatted(json, field, toJson)
            + "    public %s fromJson(%s v) { return %s; }\n  }\n"
                .formatted(field, json, fromJson));
    return name;
  }

  /** Returns a comment that shows the registration in the source. */
  String register(ModelField slot, String converter) {
    registrations.add(new Registration(slot.owner.name, slot.name, converter));
    return needing(Setting.FIELD_CONVERTERS, "/* registered: " + converter + " */");
  }

  <T> T needing(Setting setting, T result) {
    needs.add(setting);
    return result;
  }

  /** Says that the model is not meant to read what it writes. */
  void oneWay() {
    twoWay = false;
  }

  boolean isTwoWay() {
    return twoWay;
  }

  /** Whether {@code T} may be used here. */
  boolean variable() {
    return variable;
  }

  ValueType withoutVariable(Supplier<ValueType> choice) {
    boolean before = variable;
    variable = false;
    ValueType kind = choice.get();
    variable = before;
    return kind;
  }

  boolean isDeep() {
    return depth > 2;
  }

  ValueType deeper(Supplier<ValueType> choice) {
    depth++;
    ValueType kind = choice.get();
    depth--;
    return kind;
  }

  /** Whether the twin converts the last generated field on this path. */
  boolean isHandedOn(String path) {
    Matcher last = LAST_FIELD.matcher(path);
    return last.find()
        && beans.stream()
            .flatMap(bean -> bean.slots.stream())
            .anyMatch(
                slot -> slot.name.matches("\\D+" + last.group(1)) && !slot.identity.isEmpty());
  }

  /** A snapshot with Java's null for each {@code JsonNull} that the twin's converters skip. */
  String withNullsSkipped(String snapshot) {
    String text = snapshot;
    for (ModelClass bean : beans) {
      for (ModelField slot : bean.slots) {
        if (slot.losesJsonNull()) {
          text = text.replace(slot.name + "=JsonNull(null)", slot.name + "=null");
        }
      }
    }
    return text;
  }

  String name() {
    return "M" + Long.toUnsignedString(seed);
  }

  /** The twin differs only in having conversions that return their input. */
  String source(boolean twin) {
    String classes = beans.stream().map(bean -> bean.source(twin)).collect(joining());
    StringBuilder source = new StringBuilder("public class " + name() + " {\n");
    source.append("  public ").append(root.source()).append(" root;\n").append(classes);
    for (int i = 0; i < converters.size(); i++) {
      if (classes.contains("C" + i + ".class") || classes.contains("C" + i + " */")) {
        source.append(converters.get(i));
      }
    }
    return source.append("}\n").toString();
  }
}
