package com.google.gson.kotlin.internal;

import com.google.gson.Gson;
import com.google.gson.TypeAdapter;
import com.google.gson.annotations.JsonAdapter;
import com.google.gson.internal.extend.error.Errors;
import com.google.gson.internal.extend.error.Fault;
import com.google.gson.internal.extend.error.Problem;
import com.google.gson.internal.extend.field.FieldAnnotations;
import com.google.gson.internal.extend.setup.Setup;
import com.google.gson.internal.extend.stream.PartReader;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.lang.annotation.Annotation;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import kotlin.metadata.Attributes;
import org.jspecify.annotations.Nullable;

/** Writes and reads a value class as its content. */
final class ContentAdapter extends TypeAdapter<@Nullable Object> {
  private final Boxing boxing;

  /** Set if the content is itself of a value class, and this one holds it bare. */
  private final @Nullable Boxing inner;

  private final Type type;
  private final TypeAdapter<@Nullable Object> content;
  private final Nulls nulls;
  private final NullableReader reader;
  private final Errors errors;

  ContentAdapter(Gson gson, KotlinLanguage language, Declared declared, Type owner) {
    Setup setup = Setup.of(gson);
    errors = new Errors("class " + declared.type.getName());
    boxing = new Boxing(declared, setup);
    Field field =
        Objects.requireNonNull(
            declared.fieldOf(
                Objects.requireNonNull(declared.metadata.getInlineClassUnderlyingPropertyName())));
    List<Annotation> all = new ArrayList<>(Arrays.asList(field.getDeclaredAnnotations()));
    declared.addAnnotations(Objects.requireNonNull(declared.propertyOf(field)), all);
    for (Method method : declared.type.getDeclaredMethods()) {
      if (method.getName().equals("constructor-impl") && method.getParameterCount() == 1) {
        Collections.addAll(all, method.getParameterAnnotations()[0]);
      }
    }
    FieldAnnotations own = FieldAnnotations.of(all.toArray(new Annotation[0]));
    if (own.hasFeatures() || own.excludes(true) || own.excludes(false)) {
      throw errors.model(
          Problem.MISPLACED,
          "the content of a value class is no member; annotate the properties that hold the class");
    }
    Declared nested = language.valueClassOf(boxing.content(), declared);
    inner = nested == null || nested.type == boxing.bareType() ? null : new Boxing(nested, setup);
    type =
        nested != null || !declared.metadata.getTypeParameters().isEmpty()
            ? KotlinTypes.toJava(boxing.content(), declared, owner)
            : field.getGenericType();
    content = setup.adapter(type, field.getAnnotation(JsonAdapter.class));
    nulls = new Nulls(language, declared, boxing.content(), null);
    reader = new NullableReader(gson, type, nulls);
  }

  @Override
  public void write(JsonWriter out, @Nullable Object value) throws IOException {
    if (value == null) {
      out.nullValue();
      return;
    }
    Object bare = boxing.unbox(value);
    content.write(out, inner == null ? bare : inner.box(bare, nulls.allowed));
  }

  @Override
  public @Nullable Object read(JsonReader in) throws IOException {
    Object value;
    if (in.peek() == JsonToken.NULL && !Attributes.isNullable(boxing.content())) {
      in.nextNull();
      return null;
    } else if (reader.takes(in)) {
      value = reader.read(in);
    } else {
      value =
          in instanceof PartReader ? ((PartReader) in).readPart(type, content) : content.read(in);
    }
    String place = nulls.find(value, reader.gson);
    if (place != null) {
      throw errors.reading(Nulls.fault(), null, in.getPreviousPath() + place);
    }
    try {
      return boxing.construct(inner == null ? value : inner.unbox(value));
    } catch (Fault fault) {
      throw errors.reading(fault, null, in.getPreviousPath());
    }
  }
}
