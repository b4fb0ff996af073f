package com.google.gson.laws;

import com.google.gson.FieldNamingPolicy;
import com.google.gson.FormattingStyle;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.InstanceCreator;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializer;
import com.google.gson.LongSerializationPolicy;
import com.google.gson.ReflectionAccessFilter;
import com.google.gson.Strictness;
import com.google.gson.ToNumberPolicy;
import com.google.gson.extend.FieldConverter;
import com.google.gson.extend.JpaTransientExclusion;
import com.google.gson.extras.HibernateProxies;
import com.google.gson.extras.IsoTime;
import com.google.gson.extras.OptionalAdapters;
import com.google.gson.extras.SerializerRegistry;
import com.google.gson.extras.StrictJson;
import com.google.gson.laws.Parts.Answer;
import com.google.gson.laws.Parts.Box;
import com.google.gson.laws.Parts.Card;
import com.google.gson.laws.Parts.Labelled;
import com.google.gson.laws.Parts.Masking;
import com.google.gson.laws.Parts.Pair;
import com.google.gson.laws.Parts.PairAdapter;
import com.google.gson.laws.Parts.Pet;
import com.google.gson.laws.UserCode.BoxSerializer;
import com.google.gson.laws.UserCode.DelegatingFactory;
import com.google.gson.laws.UserCode.ForwardingFactory;
import com.google.gson.laws.UserCode.ForwardingFields;
import com.google.gson.laws.UserCode.HidingFields;
import com.google.gson.laws.UserCode.SkippingStrategy;
import com.google.gson.laws.UserCode.TokenMask;
import com.google.gson.typeadapters.RuntimeTypeAdapterFactory;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** One call on the builder. A new setting is a new constant, and mixes with all the others. */
@SuppressWarnings("ImmutableEnumChecker")
enum Setting {
  SERIALIZE_NULLS(4, GsonBuilder::serializeNulls),
  PRETTY(8, GsonBuilder::setPrettyPrinting),
  SPACED(12, b -> b.setFormattingStyle(FormattingStyle.COMPACT.withSpaceAfterSeparators(true))),
  NO_HTML_ESCAPES(8, GsonBuilder::disableHtmlEscaping),
  NON_EXECUTABLE(12, GsonBuilder::generateNonExecutableJson),
  COMPLEX_KEYS(5, GsonBuilder::enableComplexMapKeySerialization),
  LONGS_AS_STRINGS(6, b -> b.setLongSerializationPolicy(LongSerializationPolicy.STRING)),
  NON_FINITE(8, GsonBuilder::serializeSpecialFloatingPointValues),
  SNAKE_CASE(6, b -> b.setFieldNamingPolicy(FieldNamingPolicy.LOWER_CASE_WITH_UNDERSCORES)),
  DATE_FORMAT(6, b -> b.setDateFormat("yyyy-MM-dd HH:mm:ss Z")),
  STRICT_SYNTAX(8, b -> b.setStrictness(Strictness.STRICT)),
  LENIENT_SYNTAX(12, b -> b.setStrictness(Strictness.LENIENT)),
  OBJECT_NUMBERS(12, b -> b.setObjectToNumberStrategy(ToNumberPolicy.LONG_OR_DOUBLE)),
  NUMBER_NUMBERS(12, b -> b.setNumberToNumberStrategy(ToNumberPolicy.BIG_DECIMAL)),
  NO_INNER_CLASSES(12, GsonBuilder::disableInnerClassSerialization),
  NO_UNSAFE(12, GsonBuilder::disableJdkUnsafe),
  ACCESS_FILTER(
      12, b -> b.addReflectionAccessFilter(ReflectionAccessFilter.BLOCK_INACCESSIBLE_JAVA)),
  VERSION(12, b -> b.setVersion(2)),
  EXPOSED_ONLY(12, GsonBuilder::excludeFieldsWithoutExposeAnnotation),
  MODIFIERS(
      12,
      b -> b.excludeFieldsWithModifiers(Modifier.STATIC, Modifier.TRANSIENT, Modifier.VOLATILE)),
  STRATEGY(12, b -> b.setExclusionStrategies(new SkippingStrategy())),
  JPA(12, b -> b.setExclusionStrategies(new JpaTransientExclusion())),
  PREFER_ACCESSORS(4, GsonBuilder::preferAccessors),
  IGNORE_NAME_CASE(5, GsonBuilder::ignoreNameCase),
  REJECT_UNKNOWN(5, GsonBuilder::rejectUnknownMembers),

  STRICT(3, StrictJson::configure),
  ISO_TIME(3, b -> b.registerTypeAdapterFactory(IsoTime.FACTORY)),
  OPTIONALS(4, b -> b.registerTypeAdapterFactory(OptionalAdapters.FACTORY)),
  REGISTRY(
      4, b -> b.registerTypeAdapterFactory(new SerializerRegistry().register(new TokenMask()))),
  LABELS(6, Setting::labels),
  GENERIC_LABELS(12, Setting::genericLabels),
  FIELD_CONVERTERS(1, Setting::fieldConverters),
  FIELD_FACTORY(8, b -> b.registerFieldAdapterFactory(new HidingFields())),
  CARD_MASK(12, b -> b.registerFieldConverter(Card.class, "pin", new Masking())),

  PAIR_ADAPTER(2, b -> b.registerTypeAdapter(Pair.class, new PairAdapter().nullSafe())),
  BOX_SERIALIZER(2, b -> b.registerTypeHierarchyAdapter(Box.class, new BoxSerializer())),
  PET_CREATOR(8, b -> b.registerTypeAdapter(Pet.class, (InstanceCreator<Pet>) type -> new Pet())),
  PET_SERIALIZER(
      12,
      b ->
          b.registerTypeAdapter(
              Pet.class,
              (JsonSerializer<Pet>)
                  (pet, type, context) -> UserCode.member("name", new JsonPrimitive(pet.name)))),

  // No model holds a proxy, so these only forward.
  LOAD(12, b -> b.registerTypeAdapterFactory(HibernateProxies.LOAD)),
  LOADED_ONLY(8, b -> b.registerTypeAdapterFactory(HibernateProxies.LOADED_ONLY)),
  FORWARDING(8, b -> b.registerTypeAdapterFactory(new ForwardingFactory())),
  DELEGATING(8, b -> b.registerTypeAdapterFactory(new DelegatingFactory())),
  FORWARDING_FIELDS(8, b -> b.registerFieldAdapterFactory(new ForwardingFields()));

  static final List<Setting> FORWARDERS =
      List.of(LOAD, LOADED_ONLY, FORWARDING, DELEGATING, FORWARDING_FIELDS);

  private final int odds;
  private final BiConsumer<GsonBuilder, CompiledModel> call;

  Setting(int odds, Consumer<GsonBuilder> call) {
    this(odds, (builder, model) -> call.accept(builder));
  }

  Setting(int odds, BiConsumer<GsonBuilder, CompiledModel> call) {
    this.odds = odds;
    this.call = call;
  }

  /** What the model needs and some more, in any order. */
  static List<Setting> choose(Chance chance, Plan plan) {
    Set<Setting> chosen =
        EnumSet.copyOf(plan.needs.isEmpty() ? Set.of(FIELD_CONVERTERS) : plan.needs);
    Arrays.stream(values()).filter(each -> chance.oneIn(each.odds)).forEach(chosen::add);
    if (chosen.contains(STRICT) || chosen.contains(STRICT_SYNTAX)) {
      // These ask for what RFC 8259 forbids.
      chosen.removeAll(List.of(NON_EXECUTABLE, NON_FINITE, LENIENT_SYNTAX));
    }
    if (chosen.contains(PRETTY)) {
      chosen.remove(SPACED);
    }
    return chance.shuffled(chosen);
  }

  static Gson gson(List<Setting> settings, CompiledModel model) {
    GsonBuilder builder = new GsonBuilder();
    Route.prepare(builder);
    settings.forEach(each -> each.call.accept(builder, model));
    return builder.create();
  }

  private static void labels(GsonBuilder builder, CompiledModel model) {
    RuntimeTypeAdapterFactory<Labelled> labels = inForm(Labelled.class, "type", model.plan().seed);
    for (ModelClass bean : model.plan().beans) {
      if (bean.isLabelled) {
        labels.registerSubtype(model.nested(bean.name).asSubclass(Labelled.class));
      }
    }
    builder.registerTypeAdapterFactory(
        model.plan().seed % 3 == 0 ? labels.recognizeSubtypes() : labels);
  }

  private static void genericLabels(GsonBuilder builder, CompiledModel model) {
    builder.registerTypeAdapterFactory(
        inForm(Answer.class, "is", model.plan().seed / 5).registerSealedSubtypes());
  }

  private static <T> RuntimeTypeAdapterFactory<T> inForm(Class<T> base, String label, long seed) {
    return switch (Math.floorMod(seed, 5)) {
      case 0 -> RuntimeTypeAdapterFactory.of(base).wrapInLabel();
      case 1 -> RuntimeTypeAdapterFactory.of(base, label).contentIn("data");
      case 2 -> RuntimeTypeAdapterFactory.of(base).deduceSubtypes();
      default -> RuntimeTypeAdapterFactory.of(base, label);
    };
  }

  private static void fieldConverters(GsonBuilder builder, CompiledModel model) {
    for (Plan.Registration each : model.plan().registrations) {
      try {
        Object converter = model.nested(each.converter()).getConstructor().newInstance();
        builder.registerFieldConverter(
            model.nested(each.owner()), each.field(), (FieldConverter<?, ?>) converter);
      } catch (ReflectiveOperationException e) {
        throw new LinkageError(each.toString(), e);
      }
    }
  }
}
