package com.google.gson.kotlin.internal;

import com.google.gson.internal.extend.error.Errors;
import com.google.gson.internal.extend.error.Problem;
import com.google.gson.internal.extend.field.ClassAnnotations;
import com.google.gson.internal.extend.field.FieldAnnotations;
import com.google.gson.internal.extend.reflect.Lineage;
import java.lang.annotation.Annotation;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import kotlin.metadata.Attributes;
import kotlin.metadata.KmConstructor;
import kotlin.metadata.KmProperty;
import kotlin.metadata.KmValueParameter;
import kotlin.metadata.Modality;
import kotlin.metadata.Visibility;
import kotlin.metadata.jvm.JvmExtensionsKt;
import kotlin.metadata.jvm.JvmMethodSignature;
import org.jspecify.annotations.Nullable;

/**
 * Finds a property's annotations wherever Kotlin has put them, in a class, its parents and its
 * interfaces. It goes by the name alone, since a mask must hold even if the types differ.
 */
final class Targets {
  /** The nearest first. */
  private final List<Declared> types = new ArrayList<>();

  Targets(KotlinLanguage language, Class<?> owner) {
    for (Class<?> each : Lineage.of(owner)) {
      Declared declared = language.declared(each);
      if (declared != null) {
        types.add(declared);
      }
    }
  }

  /**
   * The annotations that count for a member beside its own. The first array is as good as its own;
   * the others are inherited, the nearest first.
   */
  List<Annotation[]> of(Member member) {
    String name = member.getName();
    boolean isPrivate = false;
    for (Declared declared : types) {
      KmProperty property = declared.propertyOf(member);
      if (property != null) {
        name = property.getName();
        isPrivate = isPrivate(property);
      }
    }
    List<Annotation> own = new ArrayList<>();
    List<Annotation[]> all = new ArrayList<>();
    for (Declared declared : types) {
      boolean declares = declared.type == member.getDeclaringClass();
      boolean below = member.getDeclaringClass().isAssignableFrom(declared.type);
      KmProperty property = declared.property(name);
      boolean same = declares || !(isPrivate || (property != null && isPrivate(property)));
      List<Annotation> found = below ? own : new ArrayList<>();
      if (property != null && same) {
        addProperty(declared, property, !declares, found);
      }
      int parameter = declared.constructor == null ? -1 : declared.constructor.indexOf(name);
      if (declared.constructor != null && parameter >= 0 && (same || below)) {
        declared.constructor.addAnnotations(parameter, found);
      }
      if (!below) {
        all.add(found.toArray(new Annotation[0]));
      }
    }
    all.add(0, own.toArray(new Annotation[0]));
    return all;
  }

  private static boolean isPrivate(KmProperty property) {
    return Attributes.getVisibility(property) == Visibility.PRIVATE;
  }

  private static void addProperty(
      Declared declared, KmProperty property, boolean withField, List<Annotation> all) {
    declared.addAnnotations(property, all);
    for (Map.Entry<Field, KmProperty> entry : declared.properties.entrySet()) {
      if (entry.getValue().equals(property) && (withField || Attributes.isDelegated(property))) {
        Collections.addAll(all, entry.getKey().getDeclaredAnnotations());
      }
    }
  }

  /** Fails if a constructor's parameter has an annotation that reaches no member. */
  void refuseLost() {
    for (Declared declared : types) {
      for (KmConstructor constructor : declared.metadata.getConstructors()) {
        boolean isUsed = declared.constructor != null && !Attributes.isSecondary(constructor);
        List<KmValueParameter> parameters = constructor.getValueParameters();
        for (int i = 0; i < parameters.size(); i++) {
          String name = parameters.get(i).getName();
          List<Annotation> all = new ArrayList<>();
          if (declared.constructor == null || !isUsed) {
            addParameter(declared, constructor, i, all);
            all.removeAll(besideField(fieldOf(declared, name)));
          } else if (fieldOf(declared, name) == null) {
            declared.constructor.addAnnotations(i, all);
          }
          for (Annotation annotation : all) {
            if (ClassAnnotations.carries(annotation)) {
              throw new Errors("class " + declared.type.getName())
                  .model(
                      Problem.MISPLACED,
                      "@"
                          + annotation.annotationType().getSimpleName()
                          + " does nothing on the parameter "
                          + name
                          + "; put it on the property");
            }
          }
        }
      }
    }
  }

  /** Fails if a mask is on a property that is not written, while what it is made of may be. */
  void refuseUnstored(Class<?> owner) {
    for (Declared declared : types) {
      for (KmProperty property : declared.metadata.getProperties()) {
        List<Annotation> all = new ArrayList<>();
        addProperty(declared, property, false, all);
        String name = property.getName();
        // A subclass may yet give it a field.
        boolean settled =
            Modifier.isFinal(owner.getModifiers())
                || Attributes.getModality(property) == Modality.FINAL;
        if (settled
            && FieldAnnotations.of(all.toArray(new Annotation[0])).masks()
            && !isMember(name, owner)) {
          throw new Errors("class " + owner.getName())
              .model(
                  Problem.MISPLACED,
                  "the mask of "
                      + name
                      + " does nothing, since that property has no field and no @get:Property."
                      + " Put it on the property that holds the value");
        }
      }
    }
  }

  private boolean isMember(String name, Class<?> owner) {
    for (Declared declared : types) {
      KmProperty property = declared.property(name);
      if (declared.isSingleton() || (property != null && declared.isMember(property))) {
        return true;
      }
    }
    for (Class<?> each : Lineage.of(owner)) {
      for (Field field : each.getDeclaredFields()) {
        if (field.getName().equals(name)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether the field is masked, wherever the annotation stands. */
  boolean masks(Field field) {
    return FieldAnnotations.of(besideField(field).toArray(new Annotation[0])).masks();
  }

  private List<Annotation> besideField(@Nullable Field field) {
    List<Annotation> all = new ArrayList<>();
    if (field != null) {
      Collections.addAll(all, field.getDeclaredAnnotations());
      for (Annotation[] each : of(field)) {
        Collections.addAll(all, each);
      }
    }
    return all;
  }

  private static void addParameter(
      Declared declared, KmConstructor constructor, int index, List<Annotation> all) {
    JvmMethodSignature signature = JvmExtensionsKt.getSignature(constructor);
    for (Constructor<?> candidate : declared.type.getDeclaredConstructors()) {
      Class<?>[] taken = candidate.getParameterTypes();
      if (signature != null
          && KotlinTypes.descriptor(taken).equals(KotlinTypes.parameters(signature))) {
        Annotation[][] annotations = candidate.getParameterAnnotations();
        // The outer instance comes first, where the JVM lists it.
        boolean shifted =
            Attributes.isInner(declared.metadata) && annotations.length == taken.length;
        int place = shifted ? index + 1 : index;
        if (place < annotations.length) {
          Collections.addAll(all, annotations[place]);
        }
      }
    }
  }

  /** The field of this name in the class or a parent, which may be a delegate's. */
  private static @Nullable Field fieldOf(Declared declared, String name) {
    for (Class<?> each : Lineage.of(declared.type)) {
      for (Field field : each.getDeclaredFields()) {
        if (field.getName().equals(name) || field.getName().equals(name + "$delegate")) {
          return field;
        }
      }
    }
    return null;
  }
}
