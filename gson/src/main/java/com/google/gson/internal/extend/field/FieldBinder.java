package com.google.gson.internal.extend.field;

import com.google.gson.JsonElement;
import com.google.gson.TypeAdapter;
import com.google.gson.annotations.JsonAdapter;
import com.google.gson.extend.FieldAdapterFactory;
import com.google.gson.extend.FieldConverter;
import com.google.gson.extend.FieldMustBeNull;
import com.google.gson.extend.GsonExtensionException;
import com.google.gson.extend.IgnoredField;
import com.google.gson.extend.OptionalField;
import com.google.gson.extend.annotations.DatePattern;
import com.google.gson.extend.annotations.Default;
import com.google.gson.extend.annotations.OmitIf;
import com.google.gson.extend.annotations.SerializeNull;
import com.google.gson.internal.GsonTypes;
import com.google.gson.internal.Primitives;
import com.google.gson.internal.extend.convert.CheckedReader;
import com.google.gson.internal.extend.convert.Declarations;
import com.google.gson.internal.extend.convert.DefaultValue;
import com.google.gson.internal.extend.convert.FieldSite;
import com.google.gson.internal.extend.convert.OmitRule;
import com.google.gson.internal.extend.convert.PlainValue;
import com.google.gson.internal.extend.convert.ValueCodec;
import com.google.gson.internal.extend.convert.ValueReader;
import com.google.gson.internal.extend.convert.ValueWriter;
import com.google.gson.internal.extend.convert.WrapperCodecs;
import com.google.gson.internal.extend.convert.Wrappers;
import com.google.gson.internal.extend.error.Problem;
import com.google.gson.internal.extend.field.FieldBinding.Presence;
import com.google.gson.internal.extend.host.HostAnnotations;
import com.google.gson.internal.extend.reflect.Types;
import com.google.gson.internal.extend.setup.FieldRegistrations;
import com.google.gson.reflect.TypeToken;
import java.lang.reflect.Field;
import java.lang.reflect.Type;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Binds the features of one field. From the outside in they are: presence and null, the adapters of
 * field adapter factories, the conversion, the date pattern, the type's adapter.
 */
public final class FieldBinder {
  private final FieldSite site;
  private final FieldAnnotations annotations;
  private final List<FieldAdapterFactory> factories;
  private final @Nullable FieldConverter<?, ?> registered;
  private final @Nullable JsonAdapter jsonAdapter;
  private final boolean reads;

  /** The type's own adapter, if nothing takes its place. */
  private @Nullable PlainValue needed;

  /** The type's adapter, if there is no rule but one about null or absence. */
  private @Nullable TypeAdapter<?> unconverted;

  private boolean mayMask;
  private boolean convertsNull;

  /** Whether it has {@code @Flatten}, and nothing else that says how it looks. */
  private boolean flattens;

  private FieldBinder(FieldSite site, FieldAnnotations annotations, Class<?> owner, boolean reads) {
    FieldRegistrations registrations = site.setup.fields();
    Field field = site.field;
    this.site = site;
    this.annotations = annotations;
    this.factories = registrations.factories;
    this.registered = field == null ? null : registrations.converter(owner, field);
    this.jsonAdapter =
        field == null || registered != null ? null : HostAnnotations.find(field, JsonAdapter.class);
    this.reads = reads;
  }

  /**
   * Returns the binding of a field or property, or null if it turns out to have no feature.
   *
   * @param reads whether it is read at all
   * @param evenIfPlain whether to return a binding in any case
   */
  public static @Nullable FieldBinding bind(
      FieldSite site, FieldAnnotations annotations, boolean reads, boolean evenIfPlain) {
    Class<?> owner = GsonTypes.getRawType(site.ownerType);
    // Gson may write a subclass with its parent's adapter, and the subclass's mask must hold then.
    List<Class<?>> subclasses =
        site.field == null
            ? Collections.<Class<?>>emptyList()
            : site.setup.fields().ownersBelow(owner, site.field);
    FieldBinding binding =
        new FieldBinder(site, annotations, owner, reads)
            .bind(evenIfPlain || annotations.hasFeatures() || !subclasses.isEmpty());
    for (Class<?> subclass : subclasses) {
      FieldBinding own = new FieldBinder(site, annotations, subclass, false).bind(true);
      Objects.requireNonNull(binding).writeSubclass(subclass, Objects.requireNonNull(own));
    }
    return binding;
  }

  private @Nullable FieldBinding bind(boolean evenIfPlain) {
    Type type = Types.bound(site.type);
    // With only conversions nothing can clash, and the class need not be loaded.
    if (annotations.hasSingles() || annotations.repeated != null) {
      Combinations.check(annotations, type, site.errors);
    }
    FieldBinding wrapped = Types.isSimple(type) ? null : bindWrapper(type);
    if (wrapped != null) {
      return wrapped;
    }
    Default fallback = annotations.fallback();
    // Left out, such a null would come back as the default.
    boolean keepsNull =
        (annotations.hasSingles() && annotations.has(SerializeNull.class))
            || (fallback != null && !fallback.forNull() && annotations.flatten() == null);
    PlainValue plain = plain(type);
    ValueCodec codec = value(type, plain, keepsNull);
    annotations.leaveReading |= reads && codec.reader == plain && jsonAdapter == null;
    if (codec.reader == plain && codec.writer == plain) {
      if (!evenIfPlain) {
        return null;
      }
      unconverted = jsonAdapter == null ? site.gson.getAdapter(TypeToken.get(type)) : null;
    }
    if (annotations.isRequired()) {
      return binding(
          codec.with(codec.writer, CheckedReader.required(codec.reader, site.errors)),
          Presence.REQUIRED,
          type);
    }
    boolean needsValue = Primitives.isPrimitive(type) && site.isArgument();
    return binding(
        needsValue
            ? codec.with(codec.writer, CheckedReader.primitive(codec.reader, site.errors))
            : codec,
        Presence.ANY,
        type);
  }

  /** Returns null if the type is no wrapper. */
  private @Nullable FieldBinding bindWrapper(Type type) {
    if (Wrappers.is(type, IgnoredField.class)) {
      return binding(valueless(type, WrapperCodecs.ignoredReader()), Presence.IGNORED, type);
    }
    if (Wrappers.is(type, OptionalField.class)) {
      return binding(optional(Wrappers.inside(type)), Presence.OPTIONAL, Wrappers.inside(type));
    }
    Wrappers.refuseVanishing(type, site.errors);
    return Combinations.isAlwaysThere(type)
        ? binding(alwaysThere(type), Presence.REQUIRED, type)
        : null;
  }

  private FieldBinding binding(ValueCodec codec, Presence presence, Type valueType) {
    if (annotations.flatten() != null && !flattens) {
      throw conflict(
          "@Flatten decides how it looks, so it takes no wrapper, conversion, pattern, @SerializeNull or adapter");
    } else if (needed != null) {
      // A type without an adapter fails now, as in Gson.
      needed.adapter();
    }
    Default fallback = annotations.fallback();
    DefaultValue value =
        fallback == null ? null : new DefaultValue(site, fallback.value(), valueType, pattern());
    OmitIf omitIf = annotations.hasSingles() ? annotations.get(OmitIf.class) : null;
    OmitRule omit = omitIf == null ? null : new OmitRule(site, omitIf.value(), valueType);
    ValueReader reader = codec.reader;
    if (value != null && fallback != null && (fallback.forNull() || staysNull(valueType))) {
      reader = value.forNull(reader, fallback.forNull());
    }
    return new FieldBinding(
        codec.with(codec.writer, reader),
        fallback == null ? presence : Presence.NULLABLE,
        value,
        omit,
        unconverted,
        mayMask,
        site.errors);
  }

  /** Whether nothing makes a value of a null, so that a strict adapter need not be asked. */
  private boolean staysNull(Type type) {
    Class<?> raw = Types.raw(type);
    return !convertsNull
        && !raw.isPrimitive()
        && !Combinations.isAlwaysThere(type)
        && !JsonElement.class.isAssignableFrom(raw)
        && !raw.getName().startsWith("java.util.Optional");
  }

  private ValueCodec optional(Type inside) {
    Wrappers.refuseVanishing(inside, site.errors);
    ValueCodec codec =
        Combinations.isAlwaysThere(inside)
            ? alwaysThere(inside)
            : value(inside, plain(inside), false);
    ValueWriter writer = codec.writer;
    return codec.with(
        (out, value, owner) ->
            writer.write(out, Objects.requireNonNull((OptionalField<?>) value).get(), owner),
        WrapperCodecs.optionalReader(
            codec.reader, codec.convertsOnRead || Combinations.isAlwaysThere(inside), site.errors));
  }

  private ValueCodec alwaysThere(Type type) {
    if (Wrappers.is(type, FieldMustBeNull.class)) {
      return valueless(type, WrapperCodecs.nullReader(site.errors));
    }
    Type inside = WrapperAdapters.insideNullable(type, site.errors);
    ValueCodec codec = value(inside, plain(inside), true);
    return codec.with(
        WrapperCodecs.nullableWriter(codec.writer),
        WrapperCodecs.nullableReader(codec.reader, codec.convertsOnRead, site.errors));
  }

  private ValueCodec valueless(Type type, ValueReader reader) {
    if (isConverted() || jsonAdapter != null) {
      String name = GsonTypes.getRawType(type).getSimpleName();
      throw site.errors.model(Problem.MISPLACED, name + " has no value to convert or adapt");
    }
    return new ValueCodec(WrapperCodecs.nullWriter(), reader, false, false, false);
  }

  /** The codec of the value inside any wrappers. */
  private ValueCodec value(Type type, PlainValue plain, boolean keepNull) {
    Declarations declared = new Declarations(site, annotations.converts, registered);
    Default fallback = annotations.fallback();
    if ((annotations.isRequired() || (fallback != null && fallback.forNull()))
        && declared.standsForNull(type)) {
      throw conflict(
          "its table has a value that is written as null, which @Required or @Default would not read back");
    }
    declared.nullStays = fallback != null && staysNull(type);
    mayMask = declared.writesAny();
    ValueCodec codec = ValueCodec.of(site, type, declared, pattern(), plain, keepNull, reads);
    convertsNull = fallback != null && DefaultValue.convertsNull(declared);
    flattens =
        annotations.flatten() != null
            && type.equals(Types.bound(site.type))
            && codec.reader == plain
            && codec.writer == plain
            && jsonAdapter == null
            && !FactoryAdapted.isSingledOut(site, type, codec, factories);
    ValueCodec adapted =
        factories.isEmpty() ? null : FactoryAdapted.around(site, type, codec, factories, keepNull);
    if (adapted != null) {
      mayMask = true;
      return adapted;
    }
    needed = isConverted() ? null : plain;
    return codec;
  }

  private PlainValue plain(Type type) {
    if (jsonAdapter != null && isConverted()) {
      String other = annotations.converts.isEmpty() ? "@DatePattern" : "@Convert";
      throw conflict("@JsonAdapter and " + other + " both decide how it looks");
    }
    return new PlainValue(site.setup, type, jsonAdapter);
  }

  private boolean isConverted() {
    return registered != null || !annotations.converts.isEmpty() || !annotations.patterns.isEmpty();
  }

  private @Nullable DatePattern pattern() {
    if (registered != null || annotations.patterns.isEmpty()) {
      return null;
    } else if (annotations.patterns.size() > 1) {
      throw conflict("it has two different @DatePatterns");
    }
    return annotations.patterns.iterator().next();
  }

  private GsonExtensionException conflict(String detail) {
    return site.errors.model(Problem.CONFLICT, detail);
  }
}
