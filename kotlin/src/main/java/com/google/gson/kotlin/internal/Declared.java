package com.google.gson.kotlin.internal;

import com.google.gson.extend.GsonExtensionException;
import com.google.gson.extend.annotations.Property;
import com.google.gson.internal.extend.error.Errors;
import com.google.gson.internal.extend.error.Fault;
import com.google.gson.internal.extend.error.Problem;
import com.google.gson.internal.extend.field.ClassAnnotations;
import com.google.gson.internal.extend.field.FieldAnnotations;
import java.lang.annotation.Annotation;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import kotlin.Metadata;
import kotlin.metadata.Attributes;
import kotlin.metadata.ClassKind;
import kotlin.metadata.KmClass;
import kotlin.metadata.KmConstructor;
import kotlin.metadata.KmFunction;
import kotlin.metadata.KmProperty;
import kotlin.metadata.KmType;
import kotlin.metadata.KmValueParameter;
import kotlin.metadata.MemberKind;
import kotlin.metadata.jvm.JvmExtensionsKt;
import kotlin.metadata.jvm.JvmFieldSignature;
import kotlin.metadata.jvm.JvmMethodSignature;
import kotlin.metadata.jvm.KotlinClassMetadata;
import org.jspecify.annotations.Nullable;

/** What one Kotlin class declares, joined to its JVM members. Immutable. */
final class Declared {
  final Class<?> type;
  final KmClass metadata;

  /** The properties that have an instance field, a delegate's too. */
  final Map<Field, KmProperty> properties = new LinkedHashMap<>();

  /** Null if there is none, or if it needs more than its parameters. */
  final @Nullable PrimaryConstructor constructor;

  private final Map<String, Method> methods = new HashMap<>();

  Declared(Class<?> type, KmClass metadata) {
    this.type = type;
    this.metadata = metadata;
    for (Method method : ClassAnnotations.withHolders(type)) {
      methods.put(method.getName() + KotlinTypes.descriptor(method.getParameterTypes()), method);
    }
    for (KmProperty property : metadata.getProperties()) {
      JvmFieldSignature signature = JvmExtensionsKt.getFieldSignature(property);
      if (signature != null && !isSingleton()) {
        try {
          properties.put(type.getDeclaredField(signature.getName()), property);
        } catch (NoSuchFieldException e) {
          throw mismatch(type, "field " + signature.getName());
        }
      }
    }
    PrimaryConstructor primary = null;
    if (!isSingleton() && !isValue() && !Attributes.isInner(metadata) && !type.isEnum()) {
      for (KmConstructor candidate : metadata.getConstructors()) {
        if (!Attributes.isSecondary(candidate)) {
          primary = new PrimaryConstructor(type, candidate);
        }
      }
    }
    this.constructor = primary;
  }

  /** Returns null unless Kotlin declared the class. */
  static @Nullable KmClass metadataOf(Class<?> type) {
    Metadata annotation = type.getAnnotation(Metadata.class);
    if (annotation == null || annotation.k() != KotlinClassMetadata.CLASS_KIND) {
      return null;
    }
    try {
      return ((KotlinClassMetadata.Class) KotlinClassMetadata.readLenient(annotation)).getKmClass();
    } catch (IllegalArgumentException e) {
      throw new Errors("class " + type.getName())
          .model(new Fault(Problem.KOTLIN_METADATA, "its Kotlin metadata cannot be read", e));
    }
  }

  static GsonExtensionException mismatch(Class<?> type, String what) {
    return new Errors("class " + type.getName())
        .model(Problem.KOTLIN_METADATA, "the " + what + " of its Kotlin metadata is not there");
  }

  boolean isValue() {
    return metadata.getInlineClassUnderlyingType() != null;
  }

  boolean isSingleton() {
    ClassKind kind = Attributes.getKind(metadata);
    return kind == ClassKind.OBJECT || kind == ClassKind.COMPANION_OBJECT;
  }

  /** The field that holds the instance of an {@code object}. */
  Field instanceField() {
    boolean companion = Attributes.getKind(metadata) == ClassKind.COMPANION_OBJECT;
    try {
      return companion
          ? type.getEnclosingClass().getDeclaredField(type.getSimpleName())
          : type.getDeclaredField("INSTANCE");
    } catch (NoSuchFieldException e) {
      throw mismatch(type, "instance");
    }
  }

  /** The property of a field, a getter or a setter of this class; null if it has none. */
  @Nullable KmProperty propertyOf(Member member) {
    if (member instanceof Field) {
      return properties.get(member);
    }
    for (KmProperty property : metadata.getProperties()) {
      if (member.equals(method(JvmExtensionsKt.getGetterSignature(property)))
          || member.equals(method(JvmExtensionsKt.getSetterSignature(property)))) {
        return property;
      }
    }
    return null;
  }

  /** The type that a field holds, or that a method gets or sets; null if it is not declared. */
  @Nullable KmType typeOf(Member member) {
    KmProperty property = propertyOf(member);
    if (property != null) {
      return property.getReturnType();
    }
    for (KmFunction function : metadata.getFunctions()) {
      if (member.equals(method(JvmExtensionsKt.getSignature(function)))) {
        List<KmValueParameter> parameters = function.getValueParameters();
        return parameters.isEmpty() ? function.getReturnType() : parameters.get(0).getType();
      }
    }
    return null;
  }

  /** Whether it is a data class whose {@code toString()} is the compiler's. */
  boolean printsProperties() {
    for (KmFunction function : metadata.getFunctions()) {
      if (function.getName().equals("toString") && function.getValueParameters().isEmpty()) {
        return Attributes.getKind(function) == MemberKind.SYNTHESIZED;
      }
    }
    return false;
  }

  /** Whether an accessor of the property has {@code @Property}. */
  boolean isMember(KmProperty property) {
    for (Method accessor :
        Arrays.asList(
            method(JvmExtensionsKt.getGetterSignature(property)),
            method(JvmExtensionsKt.getSetterSignature(property)))) {
      if (accessor != null && FieldAnnotations.of(accessor).has(Property.class)) {
        return true;
      }
    }
    return false;
  }

  /** The field of the property of this name, unless it is a delegate's. */
  @Nullable Field fieldOf(String name) {
    for (Map.Entry<Field, KmProperty> entry : properties.entrySet()) {
      if (entry.getValue().getName().equals(name) && !Attributes.isDelegated(entry.getValue())) {
        return entry.getKey();
      }
    }
    return null;
  }

  @Nullable KmProperty property(String name) {
    for (KmProperty property : metadata.getProperties()) {
      if (property.getName().equals(name) && property.getReceiverParameterType() == null) {
        return property;
      }
    }
    return null;
  }

  /**
   * Adds the annotations on the property itself, and on accessors that have no job of their own.
   */
  void addAnnotations(KmProperty property, List<Annotation> all) {
    Method holder = method(JvmExtensionsKt.getSyntheticMethodForAnnotations(property));
    if (holder != null) {
      Collections.addAll(all, holder.getDeclaredAnnotations());
    }
    Method setter = method(JvmExtensionsKt.getSetterSignature(property));
    if (setter != null) {
      Collections.addAll(all, setter.getParameterAnnotations()[0]);
    }
    for (Method accessor :
        Arrays.asList(method(JvmExtensionsKt.getGetterSignature(property)), setter)) {
      if (accessor != null && !FieldAnnotations.of(accessor).has(Property.class)) {
        for (Annotation annotation : accessor.getDeclaredAnnotations()) {
          // The core refuses our own there, unless the field has them too.
          if (annotation.annotationType().getPackage() != Property.class.getPackage()) {
            all.add(annotation);
          }
        }
      }
    }
  }

  private @Nullable Method method(@Nullable JvmMethodSignature signature) {
    return signature == null
        ? null
        : methods.get(signature.getName() + KotlinTypes.parameters(signature));
  }
}
