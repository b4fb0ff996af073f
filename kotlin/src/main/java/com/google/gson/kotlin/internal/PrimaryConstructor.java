package com.google.gson.kotlin.internal;

import java.lang.annotation.Annotation;
import java.lang.reflect.Constructor;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import kotlin.Metadata;
import kotlin.jvm.internal.DefaultConstructorMarker;
import kotlin.metadata.Attributes;
import kotlin.metadata.KmConstructor;
import kotlin.metadata.KmValueParameter;
import kotlin.metadata.jvm.JvmExtensionsKt;
import kotlin.metadata.jvm.JvmMethodSignature;
import org.jspecify.annotations.Nullable;

/** A primary constructor, and the twin that the compiler adds to fill in defaults. */
final class PrimaryConstructor {
  final List<KmValueParameter> parameters;

  /** The one that takes every argument. After them it may take a marker, which is null. */
  final Constructor<?> full;

  /** Takes the arguments, a bit for each that is absent, and a marker. Null without defaults. */
  final @Nullable Constructor<?> defaulting;

  PrimaryConstructor(Class<?> type, KmConstructor metadata) {
    parameters = metadata.getValueParameters();
    JvmMethodSignature signature = JvmExtensionsKt.getSignature(metadata);
    Constructor<?> found = null;
    for (Constructor<?> candidate : type.getDeclaredConstructors()) {
      if (signature != null
          && KotlinTypes.descriptor(candidate.getParameterTypes())
              .equals(KotlinTypes.parameters(signature))) {
        found = candidate;
      }
    }
    if (found == null) {
      throw Declared.mismatch(type, "primary constructor");
    }
    full = found;
    boolean hasDefaults = false;
    for (int i = 0; i < parameters.size(); i++) {
      hasDefaults |= hasDefault(i);
    }
    defaulting = hasDefaults ? findDefaulting(type) : null;
  }

  private Constructor<?> findDefaulting(Class<?> type) {
    int count = parameters.size();
    Class<?>[] own = full.getParameterTypes();
    for (Constructor<?> candidate : type.getDeclaredConstructors()) {
      Class<?>[] types = candidate.getParameterTypes();
      boolean matches =
          types.length == count + masks() + 1
              && types[types.length - 1] == DefaultConstructorMarker.class;
      for (int i = 0; matches && i < types.length - 1; i++) {
        // The twin takes some value classes in their boxes.
        matches =
            i >= count
                ? types[i] == int.class
                : types[i] == own[i]
                    || (types[i].isAnnotationPresent(Metadata.class)
                        && types[i]
                            == KotlinTypes.load(
                                KotlinTypes.nameOf(parameters.get(i).getType()), type));
      }
      if (matches) {
        return candidate;
      }
    }
    throw Declared.mismatch(type, "constructor for defaults");
  }

  /** How many ints hold a bit for each parameter. */
  int masks() {
    return (parameters.size() + Integer.SIZE - 1) / Integer.SIZE;
  }

  boolean hasDefault(int parameter) {
    return Attributes.getDeclaresDefaultValue(parameters.get(parameter));
  }

  int indexOf(String name) {
    for (int i = 0; i < parameters.size(); i++) {
      if (parameters.get(i).getName().equals(name)) {
        return i;
      }
    }
    return -1;
  }

  /** Adds a parameter's annotations. Behind a constructor with a marker stands one without. */
  void addAnnotations(int parameter, List<Annotation> all) {
    Class<?>[] own = Arrays.copyOf(full.getParameterTypes(), parameters.size());
    for (Constructor<?> candidate : full.getDeclaringClass().getDeclaredConstructors()) {
      if (candidate.equals(full) || Arrays.equals(candidate.getParameterTypes(), own)) {
        Annotation[][] annotations = candidate.getParameterAnnotations();
        if (parameter < annotations.length) {
          Collections.addAll(all, annotations[parameter]);
        }
      }
    }
  }
}
