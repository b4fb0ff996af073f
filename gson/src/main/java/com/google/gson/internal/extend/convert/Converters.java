package com.google.gson.internal.extend.convert;

import com.google.gson.extend.Convertor;
import com.google.gson.extend.FieldConverter;
import com.google.gson.extend.GsonExtensionException;
import com.google.gson.extend.annotations.Convert;
import com.google.gson.internal.extend.error.Errors;
import com.google.gson.internal.extend.error.Fault;
import com.google.gson.internal.extend.error.Problem;
import com.google.gson.internal.extend.expression.Reach;
import com.google.gson.internal.extend.host.HostConverter;
import com.google.gson.internal.extend.reflect.Types;
import com.google.gson.reflect.TypeToken;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Loads, constructs and type-checks the converter classes of one field, each once. */
final class Converters {
  private final FieldSite site;
  private final Map<Class<?>, Object> instances = new HashMap<>();

  Converters(FieldSite site) {
    this.site = site;
  }

  FieldConverter<?, ?> using(Convert convert) {
    return HostConverter.as(instance(convert.using()), FieldConverter.class);
  }

  Conversion toJson(FieldConverter<?, ?> converter, @Nullable Type given, boolean takesNull) {
    Type input = HostConverter.argument(converter, FieldConverter.class, 0);
    return writing(
        body(converter, true),
        converter,
        input,
        HostConverter.argument(converter, FieldConverter.class, 1),
        given,
        takesNull);
  }

  Conversion fromJson(FieldConverter<?, ?> converter, @Nullable Type jsonType, boolean takesNull) {
    Type input = HostConverter.argument(converter, FieldConverter.class, 1);
    return reading(
        body(converter, false),
        converter,
        input,
        HostConverter.argument(converter, FieldConverter.class, 0),
        jsonType,
        takesNull);
  }

  Conversion toJson(String name, @Nullable Type given, boolean takesNull) {
    Convertor<?, ?> convertor = convertor(name);
    Type input = HostConverter.argument(convertor, Convertor.class, 0);
    return writing(
        body(convertor),
        convertor,
        input,
        HostConverter.argument(convertor, Convertor.class, 1),
        given,
        takesNull);
  }

  Conversion fromJson(String name, @Nullable Type jsonType, boolean takesNull) {
    Convertor<?, ?> convertor = convertor(name);
    Type input = HostConverter.argument(convertor, Convertor.class, 0);
    return reading(
        body(convertor),
        convertor,
        input,
        HostConverter.argument(convertor, Convertor.class, 1),
        jsonType,
        takesNull);
  }

  private Conversion writing(
      Conversion.Body body,
      Object converter,
      Type input,
      Type result,
      @Nullable Type given,
      boolean takesNull) {
    Errors errors = errors(HostConverter.classOf(converter).getName());
    if (given != null && !Types.accepts(input, given)) {
      throw mismatch(errors, input, "the value is " + Types.name(given));
    }
    return new Conversion(body, errors, input, result, takesNull);
  }

  private Conversion reading(
      Conversion.Body body,
      Object converter,
      Type input,
      Type result,
      @Nullable Type jsonType,
      boolean nulls) {
    Errors errors = errors(HostConverter.classOf(converter).getName());
    if (jsonType != null && !Types.accepts(input, jsonType)) {
      throw mismatch(errors, input, "jsonType is " + Types.name(jsonType));
    }
    Type declared =
        input instanceof TypeVariable
            ? Types.boxed(((TypeVariable<?>) input).getBounds()[0])
            : input;
    // jsonType cannot have type arguments, so it yields to the same class with them.
    Type read = jsonType == null || jsonType == Types.boxed(declared) ? declared : jsonType;
    return new Conversion(body, errors, read, result, nulls);
  }

  private static GsonExtensionException mismatch(Errors errors, Type input, String actual) {
    return errors.model(Problem.BAD_CONVERTER, "it takes " + Types.name(input) + ", but " + actual);
  }

  private Errors errors(String converter) {
    return site.errors.with("converter " + converter);
  }

  // Its type arguments are checked where it is bound, and it gets null only if it asked for that.
  @SuppressWarnings({"unchecked", "NullAway"})
  private static Conversion.Body body(FieldConverter<?, ?> converter, boolean writing) {
    FieldConverter<Object, Object> untyped = (FieldConverter<Object, Object>) converter;
    return writing
        ? (value, owner) -> untyped.toJson(value)
        : (json, owner) -> untyped.fromJson(json);
  }

  @SuppressWarnings({"unchecked", "NullAway"}) // As above.
  private static Conversion.Body body(Convertor<?, ?> convertor) {
    Convertor<Object, Object> untyped = (Convertor<Object, Object>) convertor;
    return (value, owner) -> untyped.Convert(value);
  }

  private Convertor<?, ?> convertor(String name) {
    Class<?> type = load(name);
    if (!HostConverter.is(type, Convertor.class)) {
      String hint = HostConverter.is(type, FieldConverter.class) ? "; name it with using" : "";
      throw errors(name)
          .model(
              Problem.BAD_CONVERTER, "it does not implement " + Convertor.class.getName() + hint);
    }
    return HostConverter.as(instance(type), Convertor.class);
  }

  private Class<?> load(String name) {
    Class<?> owner = site.declaringClass;
    Throwable first = null;
    for (String candidate : binaryNames(name, owner.getName())) {
      try {
        return Class.forName(candidate, false, owner.getClassLoader());
      } catch (ClassNotFoundException | LinkageError e) {
        first = first == null ? e : first;
      }
    }
    String detail = "the class loader of " + owner.getName() + " cannot load this class";
    throw errors(name).model(new Fault(Problem.BAD_CONVERTER, detail, first));
  }

  /** The name as given, with dots for nesting, or as the owner's source would see it. */
  private static List<String> binaryNames(String name, String owner) {
    List<String> names = new ArrayList<>();
    char[] nested = name.toCharArray();
    names.add(name);
    for (int dot = name.lastIndexOf('.'); dot >= 0; dot = name.lastIndexOf('.', dot - 1)) {
      nested[dot] = '$';
      names.add(new String(nested));
    }
    String relative = new String(nested);
    for (int end = owner.length(); end > 0; end = owner.lastIndexOf('$', end - 1)) {
      names.add(owner.substring(0, end) + '$' + relative);
    }
    names.add(owner.substring(0, owner.lastIndexOf('.') + 1) + relative);
    return names;
  }

  private Object instance(Class<?> type) {
    Reach.note("converter", type, type.getName());
    Object instance = instances.get(type);
    if (instance == null) {
      String detail = "Gson cannot construct it; give it a no-args constructor or InstanceCreator";
      try {
        instance = site.setup.constructors().get(TypeToken.get(type), true).construct();
      } catch (RuntimeException | LinkageError e) {
        throw errors(type.getName()).model(new Fault(Problem.BAD_CONVERTER, detail, e));
      }
      if (!type.isInstance(instance)) {
        throw errors(type.getName()).model(Problem.BAD_CONVERTER, detail);
      }
      instances.put(type, instance);
    }
    return instance;
  }
}
