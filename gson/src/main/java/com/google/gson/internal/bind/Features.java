package com.google.gson.internal.bind;

import com.google.gson.Gson;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.internal.bind.ReflectiveTypeAdapterFactory.Adapter;
import com.google.gson.internal.bind.ReflectiveTypeAdapterFactory.BoundField;
import com.google.gson.internal.extend.error.Errors;
import com.google.gson.internal.extend.error.Problem;
import com.google.gson.internal.extend.field.FieldAnnotations;
import com.google.gson.internal.extend.field.WrapperAdapters;
import com.google.gson.internal.extend.object.ClassShape;
import com.google.gson.internal.extend.object.Language;
import com.google.gson.internal.extend.object.ObjectLoops;
import com.google.gson.internal.extend.reflect.Lineage;
import com.google.gson.internal.extend.setup.Setup;
import com.google.gson.internal.extend.stream.PartReader;
import com.google.gson.internal.extend.tape.ReplayReader;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonReader;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/**
 * The one way from Gson's hooks to the code of the features and of the objects' models. A shrinker
 * sees no call of {@link #create} from there, so it removes that code unless a rule in {@code
 * proguard.cfg} keeps the method or the program reaches {@link #keep}.
 */
@NullMarked
public abstract class Features {
  /** The features of one class. */
  interface OfClass {
    /** Returns null if the field turns out to have no feature. */
    @Nullable BoundField bind(
        ReflectiveAccess access, List<String> names, Type type, boolean writes, boolean reads);

    /** Binds what no field has led to. Returns whether the model must be made now, to check it. */
    boolean finish();

    /** Adds the properties and hooks to the fields, and puts the written members in order. */
    void complete(ClassShape<?> shape);
  }

  /** An {@link AdapterModel}. */
  interface OfAdapter<T> {
    ObjectLoops<T> loops();

    boolean describesReading();

    boolean describesWriting();

    boolean hasPrinter();
  }

  private static volatile @Nullable Features kept;
  private static volatile boolean searched;

  abstract OfClass of(FieldSeam seam);

  abstract <T> OfAdapter<T> modelOf(Adapter<T, ?> adapter);

  abstract <T> TypeAdapter<T> wrapperAdapter(Gson gson, TypeToken<T> type);

  /** See {@link Language#substitute}. */
  abstract <T> @Nullable TypeAdapter<T> substitute(FieldSeam seam);

  abstract boolean isMade(JsonReader in);

  abstract <T> T exactly(JsonReader in, Class<T> type) throws IOException;

  /** See {@link Reflected#viewOf}. */
  abstract @Nullable ObjectLoops<?> viewOf(Class<?> subclass, ObjectSeam<?, ?> parent);

  /** For what turns a feature on by a call, and not by an annotation. */
  public static void keep() {
    if (kept == null) {
      kept = create();
    }
  }

  /** Whether the next value is one that a conversion made. */
  static boolean atMadeValue(JsonReader in) {
    Features features = in instanceof PartReader ? find() : null;
    return features != null && features.isMade(in);
  }

  /** Reads such a value, which must fit the type exactly. */
  static <T> T readMadeValue(JsonReader in, Class<T> type) throws IOException {
    return Objects.requireNonNull(find()).exactly(in, type);
  }

  private static Features create() {
    return new Features() {
      @Override
      OfClass of(FieldSeam seam) {
        return new ClassBinder(seam);
      }

      @Override
      <T> OfAdapter<T> modelOf(Adapter<T, ?> adapter) {
        return new AdapterModel<>(adapter);
      }

      @Override
      <T> TypeAdapter<T> wrapperAdapter(Gson gson, TypeToken<T> type) {
        return WrapperAdapters.create(gson, type);
      }

      @Override
      <T> @Nullable TypeAdapter<T> substitute(FieldSeam seam) {
        for (TypeAdapterFactory factory : Setup.of(seam.gson).registered()) {
          if (factory instanceof Language) {
            return ((Language) factory).substitute(seam.gson, seam.owner);
          }
        }
        return null;
      }

      @Override
      boolean isMade(JsonReader in) {
        return ReplayReader.made(in) != null;
      }

      @Override
      <T> T exactly(JsonReader in, Class<T> type) throws IOException {
        return ReplayReader.exactly(in, type);
      }

      @Override
      @Nullable ObjectLoops<?> viewOf(Class<?> subclass, ObjectSeam<?, ?> parent) {
        return Reflected.viewOf(subclass, parent);
      }
    };
  }

  /** Returns null if a shrinker has removed them, and the class and its methods need none. */
  static @Nullable Features forClass(Class<?> type) {
    Features features = find();
    if (features == null) {
      for (Class<?> each : Lineage.of(type)) {
        boolean needed =
            FieldAnnotations.of(each).hasFeatures() || Lineage.hidesAnnotatedMethods(each);
        for (Method method : Lineage.methodsOf(each)) {
          needed |= FieldAnnotations.of(method).hasFeatures();
        }
        if (needed) {
          throw removed(new Errors("class " + each.getName()));
        }
      }
    }
    return features;
  }

  static RuntimeException removed(Errors where) {
    return where.model(Problem.SHRUNK, "it needs code of gson-extend that a shrinker has removed");
  }

  /** Shrinkers would follow a look-up by name. */
  static @Nullable Features find() {
    if (kept == null && !searched) {
      for (Method method : Features.class.getDeclaredMethods()) {
        if (method.getName().equals("create")) {
          try {
            kept = (Features) method.invoke(null);
          } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
          }
        }
      }
      searched = true;
    }
    return kept;
  }
}
