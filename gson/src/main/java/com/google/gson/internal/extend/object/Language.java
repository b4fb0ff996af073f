package com.google.gson.internal.extend.object;

import com.google.gson.Gson;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.internal.extend.field.FieldAnnotations;
import com.google.gson.reflect.TypeToken;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A registered factory that knows what another JVM language means by its classes. */
public interface Language extends TypeAdapterFactory {
  /** Returns null for a class that has nothing of this language. */
  @Nullable Rules rulesFor(Gson gson, TypeToken<?> type);

  /**
   * The adapter that takes the place of Gson's reflective one, so that each registered factory
   * stands before it. Returns null for a class that is read and written by its members.
   */
  <T> @Nullable TypeAdapter<T> substitute(Gson gson, TypeToken<?> type);

  /** A field that a {@code toString()} of the compiler's shows, and the JSON hides; or null. */
  @Nullable Field maskedInText(Type type);

  /** What the language says about one class. A member is a field, or a property's method. */
  interface Rules {
    /** Whether the member is left out in this direction. {@link #complete} removes it. */
    boolean hides(Member member, boolean writing);

    /** The field's names in the JSON, for which Gson has {@code names}. */
    List<String> namesOf(Field field, List<String> names);

    /** Adds the annotations that the compiler has put elsewhere. */
    void annotate(Member member, FieldAnnotations annotations);

    /** What stands for the owner while the field is read; null unless it is an argument. */
    @Nullable List<String> componentsFor(Field field);

    /** The member's type in the language, for which the JVM has {@code type}. */
    Type typeOf(Member member, Type type);

    /** Returns the model that takes the place of a bound one. */
    FieldModel adapt(FieldModel bound, FieldAnnotations annotations);

    /** Has the last word on the members and the construction. */
    <T> void complete(ClassShape<T> shape);
  }
}
