package com.google.gson.kotlin.internal;

import java.util.ArrayList;
import java.util.List;
import kotlin.metadata.KmClass;

/** The subclasses of a sealed class, which only the metadata lists below JVM target 17. */
public final class SealedClasses {
  private SealedClasses() {}

  /** The direct subclasses; none unless the class is sealed. The extras call this by its name. */
  public static Class<?>[] subclassesOf(Class<?> type) {
    KmClass metadata = Declared.metadataOf(type);
    List<Class<?>> subclasses = new ArrayList<>();
    if (metadata != null) {
      for (String name : metadata.getSealedSubclasses()) {
        Class<?> subclass = KotlinTypes.load(name, type);
        if (subclass == null) {
          throw Declared.mismatch(type, "subclass " + name);
        }
        subclasses.add(subclass);
      }
    }
    return subclasses.toArray(new Class<?>[0]);
  }
}
