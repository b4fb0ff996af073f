package com.google.gson.kotlin.internal;

import com.google.gson.extend.annotations.Convert;
import com.google.gson.extend.annotations.Default;
import com.google.gson.extend.annotations.OmitIf;
import com.google.gson.internal.GsonTypes;
import com.google.gson.internal.extend.error.Errors;
import com.google.gson.internal.extend.error.Problem;
import com.google.gson.internal.extend.object.FieldModel;
import com.google.gson.internal.extend.reflect.Lineage;
import com.google.gson.internal.extend.reflect.Types;
import java.lang.annotation.Annotation;
import java.lang.reflect.Field;
import java.lang.reflect.Type;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kotlin.metadata.KmProperty;
import org.jspecify.annotations.Nullable;

/** Refuses the expressions of one member that would mistake the JVM's form of a value class. */
final class BareValues {
  private static final Pattern TEXT =
      Pattern.compile("'(?:[^'\\\\]|\\\\.)*+'|\"(?:[^\"\\\\]|\\\\.)*+\"");
  private static final Pattern PATH =
      Pattern.compile("(?<![\\w.])(?:object|field)(?:\\s*(?:\\?\\.|\\.\\??)\\s*\\w++(?!\\s*\\())+");
  private static final Pattern COMPARED =
      Pattern.compile(
          "(?<![\\w.])field\\s*(?:[=!]=|[<>]=?)\\s*(?:[-\\d']|true\\b|false\\b|empty\\b)"
              + "|(?:\\b\\d[\\w.]*|'|\\btrue|\\bfalse)\\s*(?:[=!]=|[<>]=?)\\s*field\\b(?!\\s*[.?\\[])");

  private final KotlinLanguage language;
  private final Type owner;
  private final FieldModel member;
  private final Set<Class<?>> visited = new HashSet<>();

  BareValues(KotlinLanguage language, Type owner, FieldModel member) {
    this.language = language;
    this.owner = owner;
    this.member = member;
  }

  void check(Annotation[] annotations) {
    for (Annotation annotation : annotations) {
      Class<?> kind = annotation.annotationType();
      if (annotation instanceof Convert) {
        Convert convert = (Convert) annotation;
        Type part =
            convert.on() == Convert.On.VALUE
                ? member.type
                : convert.on() == Convert.On.ELEMENTS ? Types.element(member.type) : null;
        check(convert.toJsonExpression(), part);
        check(convert.fromJsonExpression(), null);
      } else if (annotation instanceof Convert.List) {
        check(((Convert.List) annotation).value());
      } else if (annotation instanceof OmitIf) {
        check(((OmitIf) annotation).value(), member.type);
      } else if (annotation instanceof Default) {
        check(((Default) annotation).value(), null);
      } else if (!kind.getName().matches("(java|kotlin)\\..*") && visited.add(kind)) {
        check(kind.getDeclaredAnnotations());
      }
    }
  }

  /** The type is that of {@code field}, or null where that is JSON. */
  private void check(String expression, @Nullable Type type) {
    String code = TEXT.matcher(expression).replaceAll("''");
    Declared box = type == null ? null : language.valueClass(Types.raw(type));
    if (box != null && COMPARED.matcher(code).find()) {
      throw refusal(
          "field is the box of a value class, which equals no literal; compare its content, or"
              + " field.toString() for an unsigned number");
    }
    for (Matcher path = PATH.matcher(code); path.find(); ) {
      String[] names = path.group().split("\\W+", -1);
      Type current = names[0].equals("object") ? owner : type;
      for (int i = 1; current != null && i < names.length; i++) {
        current = step(current, names[i]);
      }
    }
  }

  /** The type of a member, or null if it is no field. */
  private @Nullable Type step(Type type, String name) {
    for (Class<?> each : Lineage.of(Types.raw(type))) {
      for (Field field : each.getDeclaredFields()) {
        if (field.getName().equals(name)) {
          Declared declared = language.declared(each);
          if (declared != null && field.getType().isPrimitive() && isEncoded(declared, field)) {
            throw refusal(
                "the JVM holds the Duration or unsigned "
                    + name
                    + " as another number; call a function that returns a Long or a text for it");
          }
          return GsonTypes.resolve(type, Types.raw(type), field.getGenericType());
        }
      }
    }
    return null;
  }

  private boolean isEncoded(Declared declared, Field field) {
    KmProperty property = declared.propertyOf(field);
    Declared value =
        property == null ? null : language.valueClassOf(property.getReturnType(), declared);
    while (value != null && !value.metadata.getName().matches("kotlin/(U.*|time/Duration)")) {
      value =
          language.valueClassOf(
              Objects.requireNonNull(value.metadata.getInlineClassUnderlyingType()), value);
    }
    return value != null;
  }

  private RuntimeException refusal(String detail) {
    return Errors.of(member.source).model(Problem.BAD_EXPRESSION, detail);
  }
}
