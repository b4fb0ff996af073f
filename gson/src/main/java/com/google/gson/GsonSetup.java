package com.google.gson;

import com.google.gson.annotations.JsonAdapter;
import com.google.gson.internal.ConstructorConstructor;
import com.google.gson.internal.Excluder;
import com.google.gson.internal.bind.DeclaredTypes;
import com.google.gson.internal.bind.Features;
import com.google.gson.internal.extend.field.RecordText;
import com.google.gson.internal.extend.object.Language;
import com.google.gson.internal.extend.setup.Bean;
import com.google.gson.internal.extend.setup.FieldRegistrations;
import com.google.gson.internal.extend.setup.Setup;
import com.google.gson.reflect.TypeToken;
import java.lang.reflect.Field;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/** The one implementation of {@link Setup}. It is in this package to see a Gson's state. */
@NullMarked
final class GsonSetup extends Setup {
  private final Gson gson;

  private GsonSetup(Gson gson) {
    this.gson = gson;
  }

  @SuppressWarnings("NullAway") // The prototype only makes views.
  static void install() {
    prototype = new GsonSetup(null);
  }

  @Override
  protected Setup viewOf(Gson other) {
    return new GsonSetup(other);
  }

  @Override
  protected void reachFeatures() {
    Features.keep();
  }

  @Override
  public List<TypeAdapterFactory> factories() {
    return gson.factories;
  }

  @Override
  public List<TypeAdapterFactory> registered() {
    return gson.builderFactories;
  }

  @Override
  public List<TypeAdapterFactory> registeredForHierarchies() {
    return gson.builderHierarchyFactories;
  }

  @Override
  public FieldRegistrations fields() {
    return gson.fieldRegistrations;
  }

  @Override
  public ConstructorConstructor constructors() {
    return gson.constructorConstructor;
  }

  @Override
  public List<ReflectionAccessFilter> filters() {
    return gson.reflectionFilters;
  }

  @Override
  public boolean complexMapKeys() {
    return gson.complexMapKeySerialization;
  }

  @Override
  @SuppressWarnings("unchecked") // It is only given values of the type.
  public TypeAdapter<@Nullable Object> adapter(Type type, @Nullable JsonAdapter annotation) {
    TypeToken<?> token = TypeToken.get(type);
    TypeAdapter<?> adapter =
        annotation == null
            ? null
            : DeclaredTypes.annotated(gson, gson.jsonAdapterFactory, token, annotation);
    return (TypeAdapter<@Nullable Object>)
        (adapter != null ? adapter : DeclaredTypes.adapter(gson, token));
  }

  @Override
  public @Nullable Bean bean(TypeAdapter<?> adapter) {
    return DeclaredTypes.model(adapter);
  }

  @Override
  public Excluder excluder() {
    return gson.excluder;
  }

  @Override
  public FieldNamingStrategy naming() {
    return gson.fieldNamingStrategy;
  }

  @Override
  public @Nullable String nameOf(String property) {
    if (!(naming() instanceof FieldNamingPolicy)) {
      return null;
    } else if (naming() == FieldNamingPolicy.IDENTITY) {
      return property;
    } else if (naming() == FieldNamingPolicy.UPPER_CAMEL_CASE) {
      return FieldNamingPolicy.upperCaseFirstLetter(property);
    } else if (naming() == FieldNamingPolicy.UPPER_CAMEL_CASE_WITH_SPACES) {
      return FieldNamingPolicy.upperCaseFirstLetter(
          FieldNamingPolicy.separateCamelCase(property, ' '));
    } else if (naming() == FieldNamingPolicy.UPPER_CASE_WITH_UNDERSCORES) {
      return FieldNamingPolicy.separateCamelCase(property, '_').toUpperCase(Locale.ENGLISH);
    }
    char separator =
        naming() == FieldNamingPolicy.LOWER_CASE_WITH_DASHES
            ? '-'
            : naming() == FieldNamingPolicy.LOWER_CASE_WITH_DOTS ? '.' : '_';
    return FieldNamingPolicy.separateCamelCase(property, separator).toLowerCase(Locale.ENGLISH);
  }

  @Override
  public ToNumberStrategy untypedNumbers() {
    return gson.objectToNumberStrategy;
  }

  @Override
  public @Nullable Field maskedInText(Type type) {
    Field masked = RecordText.maskedComponent(type);
    for (TypeAdapterFactory factory : registered()) {
      if (masked == null && factory instanceof Language) {
        masked = ((Language) factory).maskedInText(type);
      }
    }
    return masked;
  }
}
