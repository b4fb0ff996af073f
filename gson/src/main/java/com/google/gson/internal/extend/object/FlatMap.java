package com.google.gson.internal.extend.object;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.ToNumberPolicy;
import com.google.gson.ToNumberStrategy;
import com.google.gson.TypeAdapter;
import com.google.gson.internal.LazilyParsedNumber;
import com.google.gson.internal.NumberLimits;
import com.google.gson.internal.ObjectConstructor;
import com.google.gson.internal.bind.ObjectTypeAdapter;
import com.google.gson.internal.bind.TypeAdapters;
import com.google.gson.internal.extend.convert.DefaultValue;
import com.google.gson.internal.extend.convert.KeepNull;
import com.google.gson.internal.extend.convert.PlainValue;
import com.google.gson.internal.extend.convert.ValueReader;
import com.google.gson.internal.extend.convert.ValueWriter;
import com.google.gson.internal.extend.error.Fault;
import com.google.gson.internal.extend.error.Messages;
import com.google.gson.internal.extend.error.Problem;
import com.google.gson.internal.extend.field.FieldBinding;
import com.google.gson.internal.extend.reflect.Types;
import com.google.gson.internal.extend.setup.LazyValues;
import com.google.gson.internal.extend.setup.Setup;
import com.google.gson.internal.extend.stream.KeptNulls;
import com.google.gson.internal.extend.tape.ReplayReader;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A field whose map takes the members that no other field claims. Its name is their prefix. */
final class FlatMap extends ValueMember {
  /** The entries of one object that is being read. */
  private static final class Entries {
    final Map<String, @Nullable Object> values = new LinkedHashMap<>();
  }

  /** Keeps every digit of a numeral, in the most usual class that can. */
  private enum ExactNumbers implements ToNumberStrategy {
    INSTANCE;

    @Override
    public Number readNumber(JsonReader in) throws IOException {
      String text = in.nextString();
      try {
        boolean whole = text.indexOf('.') < 0;
        Number usual = whole ? (Number) Long.valueOf(text) : NumberLimits.parseBigDecimal(text);
        return usual.toString().equals(text) ? usual : new LazilyParsedNumber(text);
      } catch (NumberFormatException e) {
        return new LazilyParsedNumber(text);
      }
    }
  }

  private final OtherNames names;

  private final @Nullable LazyValues lazy;
  private final PlainValue plain;
  private final ValueWriter writer;
  private final @Nullable TypeAdapter<Object> untyped;
  private final boolean keepsInnerNulls;
  private final @Nullable ObjectConstructor<?> constructor;

  FlatMap(
      FieldModel field,
      String prefix,
      String path,
      int index,
      ClassShape<?> owner,
      OtherNames around) {
    super(field, prefix, path, index, owner);
    Setup setup = Setup.of(owner.gson);
    boolean isTree = field.rawType == JsonObject.class;
    Type values = isTree ? JsonElement.class : Objects.requireNonNull(Types.element(field.type));
    this.names = around;
    this.lazy = LazyValues.of(owner.gson);
    this.plain = new PlainValue(setup, values, null);
    this.writer = KeepNull.when(true, plain);
    boolean isObject = Types.raw(values) == Object.class;
    this.keepsInnerNulls = isObject || JsonElement.class.isAssignableFrom(Types.raw(values));
    this.untyped =
        isObject && setup.untypedNumbers() == ToNumberPolicy.DOUBLE
            ? ObjectTypeAdapter.getFactory(ExactNumbers.INSTANCE)
                .create(owner.gson, TypeToken.get(Object.class))
            : null;
    this.constructor = isTree ? null : setup.constructors().get(TypeToken.get(field.type), false);
  }

  @Override
  Slot named(String member) {
    String key = member.substring(name.length());
    return new Slot(member, index, field()) {
      @Override
      public boolean isSeen(Filling filling) {
        return filling.hasSeen(index) && entries(filling).containsKey(key);
      }

      @Override
      void fill(JsonReader in, Filling filling) throws IOException {
        boolean exact = untyped != null && ReplayReader.made(in) == null;
        Object value =
            exact ? Objects.requireNonNull(untyped).read(in) : plain.read(in, filling.handler);
        entries(filling).put(key, value);
      }
    };
  }

  private Map<String, @Nullable Object> entries(Filling filling) {
    return ((Entries) filling.part(this)).values;
  }

  @Override
  Object startPart(Filling filling) {
    return new Entries();
  }

  @Override
  @SuppressWarnings("unchecked") // The values were read as the map's type.
  @Nullable Object absent(@Nullable Object part, JsonReader in, Filling filling) {
    if (part == null) {
      Object value = super.absent(null, in, filling);
      if (value != DefaultValue.UNTOUCHED
          || filling.updates()
          || Objects.requireNonNull(field().binding).allowsNull()) {
        return value;
      }
    }
    Object container = constructor == null ? new JsonObject() : constructor.construct();
    Object existing = filling.updates() ? filling.load(this) : null;
    if (existing != null && existing.getClass() == TreeMap.class) {
      // Its comparator decides which keys are the same.
      container = new TreeMap<>(((TreeMap<?, ?>) existing).comparator());
    }
    Map<String, @Nullable Object> map = (Map<String, @Nullable Object>) asMap(container);
    try {
      if (existing != null) {
        map.putAll((Map<String, ?>) asMap(existing));
      }
      if (part != null) {
        map.putAll(((Entries) part).values);
      }
    } catch (RuntimeException e) {
      Fault fault = Fault.thrown(Problem.DOES_NOT_FIT, "the " + container.getClass().getName(), e);
      filling.handler.handle(field().errors().reading(fault, null, in.getPreviousPath()));
      return ValueReader.FAILED;
    }
    return container;
  }

  private static Map<?, ?> asMap(Object container) {
    return container instanceof JsonObject
        ? ((JsonObject) container).asMap()
        : (Map<?, ?>) container;
  }

  @Override
  public void write(JsonWriter out, Object owner) throws IOException, IllegalAccessException {
    Object container = field().access.get(owner);
    if (container == null || Objects.requireNonNull(field().binding).omits(container, owner)) {
      return;
    } else if (lazy != null && !lazy.prepare(out, container)) {
      return;
    }
    FieldBinding binding = Objects.requireNonNull(field().binding);
    // A factory for all fields may change the map as a whole.
    OtherNames around = names.outermost();
    boolean adapted = binding.unconverted() == null;
    for (Map.Entry<?, ?> entry :
        asMap(adapted ? binding.toTree(out, true, container, owner) : container).entrySet()) {
      String member = name + entry.getKey();
      if (entry.getKey() == null) {
        throw field()
            .errors()
            .writing(new Fault(Problem.UNWRITABLE, "it is flattened, and has a null key"));
      } else if (around.claims(member) || !name.equals(around.prefixOf(member))) {
        // The name is a field's, so it is no secret.
        String known = around.claims(member) ? Messages.quote(member) : "of another flattened map";
        throw field()
            .errors()
            .writing(
                new Fault(
                    Problem.NAME_CLASH,
                    "it has the key " + known + ", which another field claims"));
      }
      if (adapted && (keepsInnerNulls || entry.getValue() instanceof JsonNull)) {
        KeptNulls.write(
            out.name(member),
            same -> TypeAdapters.JSON_ELEMENT.write(same, (JsonElement) entry.getValue()));
      } else if (adapted) {
        TypeAdapters.JSON_ELEMENT.write(out.name(member), (JsonElement) entry.getValue());
      } else {
        write(out.name(member), entry.getValue(), owner);
      }
    }
  }

  private void write(JsonWriter out, @Nullable Object value, Object owner) throws IOException {
    if (keepsInnerNulls
        && (value instanceof JsonElement || value instanceof Map || value instanceof Collection)) {
      KeptNulls.write(out, same -> plain.write(same, value, owner));
    } else {
      writer.write(out, value, owner);
    }
  }

  @Override
  void collect(Object owner, Map<String, @Nullable Object> values) throws IllegalAccessException {
    Object container = field().access.get(owner);
    for (Map.Entry<?, ?> entry :
        (container == null ? Collections.emptyMap() : asMap(container)).entrySet()) {
      values.put(name + entry.getKey(), entry.getValue());
    }
  }
}
