package com.google.gson.kotlin.internal;

import com.google.gson.Gson;
import com.google.gson.JsonIOException;
import com.google.gson.JsonParseException;
import com.google.gson.ReflectionAccessFilter;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.annotations.JsonAdapter;
import com.google.gson.internal.ReflectionAccessFilterHelper;
import com.google.gson.internal.extend.object.Language;
import com.google.gson.internal.extend.reflect.Lineage;
import com.google.gson.internal.extend.reflect.Types;
import com.google.gson.internal.extend.setup.Setup;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import kotlin.Metadata;
import kotlin.metadata.KmClass;
import kotlin.metadata.KmType;
import org.jspecify.annotations.Nullable;

/** The registered factory. It adapts value classes, and gives the core the rules for the others. */
public final class KotlinLanguage implements Language {
  static {
    Setup.keepFeatures();
  }

  /** No factory can mean this class. */
  private static final class Unmeant {}

  /** A value class has come to Gson's reflection, past an adapter of the user's. */
  private static final class PassedOn extends JsonParseException {
    private static final long serialVersionUID = 1L;

    final Class<?> type;

    PassedOn(Class<?> type) {
      super(
          "A factory asks for the next adapter of the value class "
              + type.getName()
              + ". Register it after KotlinClasses.configure(builder).");
      this.type = type;
    }
  }

  private final Map<Class<?>, Declared> classes = new ConcurrentHashMap<>();

  public KotlinLanguage() {}

  /** Returns null unless Kotlin declared the class. */
  @Nullable Declared declared(Class<?> type) {
    Declared known = classes.get(type);
    KmClass metadata = known != null ? null : Declared.metadataOf(type);
    if (metadata != null) {
      known = new Declared(type, metadata);
      classes.put(type, known);
    }
    return known;
  }

  /** Returns null unless the class is a value class. It reads no other class's metadata. */
  private @Nullable Declared valueClass(@Nullable Class<?> type) {
    if (type != null && type.isAnnotationPresent(Metadata.class)) {
      for (Method method : Lineage.methodsOf(type)) {
        if (method.getName().equals("box-impl")) {
          return declared(type);
        }
      }
    }
    return null;
  }

  /** The value class of a type that {@code user} mentions; null if it is of another kind. */
  @Nullable Declared valueClassOf(KmType type, Declared user) {
    int parameter = KotlinTypes.parameterOf(type, user.metadata);
    if (parameter < 0) {
      return valueClass(KotlinTypes.load(KotlinTypes.nameOf(type), user.type));
    }
    // A type parameter is erased to its bound, and so is bare if that is.
    List<KmType> bounds = user.metadata.getTypeParameters().get(parameter).getUpperBounds();
    return bounds.isEmpty() ? null : valueClassOf(bounds.get(0), user);
  }

  /** Makes a member accessible, if it has to be and the Gson's filters permit that. */
  static <M extends AccessibleObject & Member> void open(M member, Setup setup) {
    Class<?> owner = member.getDeclaringClass();
    boolean permitted =
        ReflectionAccessFilterHelper.getFilterResult(setup.filters(), owner)
            == ReflectionAccessFilter.FilterResult.ALLOW;
    try {
      if (permitted) {
        member.setAccessible(true);
      }
    } catch (RuntimeException closed) {
      if (!Modifier.isPublic(member.getModifiers() & owner.getModifiers())) {
        throw new JsonIOException(
            "Cannot make " + member + " accessible; open its package", closed);
      }
    }
  }

  @Override
  public @Nullable Rules rulesFor(Gson gson, TypeToken<?> type) {
    List<Declared> lineage = new ArrayList<>();
    for (Class<?> each = type.getRawType(); each != null; each = each.getSuperclass()) {
      Declared declared = each.isInterface() ? null : declared(each);
      if (declared != null && declared.isValue()) {
        throw new PassedOn(each);
      } else if (declared != null) {
        lineage.add(declared);
      }
    }
    return lineage.isEmpty() ? null : new KotlinRules(gson, this, type, lineage);
  }

  @Override
  @SuppressWarnings("unchecked") // Each adapter is made for this type.
  public <T> @Nullable TypeAdapter<T> create(Gson gson, TypeToken<T> type) {
    Setup setup = Setup.of(gson);
    Declared declared = valueClass(type.getRawType());
    boolean keyed =
        declared == null
            && Types.isMap(type.getType())
            && !setup.complexMapKeys()
            && valueClass(Types.raw(Types.key(type.getType()))) != null;
    if ((declared == null && !keyed) || !isFirst(setup)) {
      return null;
    }
    List<TypeAdapterFactory> registered = setup.registered();
    boolean claimed =
        isClaimed(gson, type, registered.subList(0, Math.max(0, registered.indexOf(this))));
    if (declared == null) {
      return claimed
          ? null
          : (TypeAdapter<T>) new ContentKeys(setup, type.getType(), next(gson, type));
    }
    return (TypeAdapter<T>)
        (claimed ? behind(next(gson, type), gson, declared, type) : adapter(gson, declared, type));
  }

  /** Of several calls of {@code configure}, the first counts. */
  private boolean isFirst(Setup setup) {
    for (TypeAdapterFactory factory : setup.registered()) {
      if (factory instanceof KotlinLanguage) {
        return factory == this;
      }
    }
    return true;
  }

  @SuppressWarnings("unchecked") // It is only given values of the type.
  private TypeAdapter<@Nullable Object> next(Gson gson, TypeToken<?> type) {
    return (TypeAdapter<@Nullable Object>) gson.getDelegateAdapter(this, type);
  }

  private TypeAdapter<@Nullable Object> adapter(Gson gson, Declared declared, TypeToken<?> type) {
    TypeAdapter<@Nullable Object> unsigned = UnsignedAdapter.of(gson, declared);
    return unsigned != null ? unsigned : new ContentAdapter(gson, this, declared, type.getType());
  }

  /**
   * Whether the user has an adapter for just this type: its own, a hierarchy's, or one of these.
   */
  static boolean isClaimed(Gson gson, TypeToken<?> type, List<TypeAdapterFactory> registered) {
    List<TypeAdapterFactory> users = new ArrayList<>(Setup.of(gson).registeredForHierarchies());
    users.addAll(registered);
    for (TypeAdapterFactory factory : users) {
      if (!(factory instanceof KotlinLanguage)
          && factory.create(gson, TypeToken.get(Unmeant.class)) == null
          && factory.create(gson, type) != null) {
        return true;
      }
    }
    return type.getRawType().isAnnotationPresent(JsonAdapter.class);
  }

  /** The user's adapter. A lone serializer or deserializer passes the other direction on. */
  private TypeAdapter<@Nullable Object> behind(
      TypeAdapter<@Nullable Object> users, Gson gson, Declared declared, TypeToken<?> type) {
    return new TypeAdapter<@Nullable Object>() {
      private volatile TypeAdapter<@Nullable Object> writer = users;
      private volatile TypeAdapter<@Nullable Object> reader = users;

      @Override
      public void write(JsonWriter out, @Nullable Object value) throws IOException {
        try {
          writer.write(out, value);
        } catch (PassedOn e) {
          writer = instead(e);
          writer.write(out, value);
        }
      }

      @Override
      public @Nullable Object read(JsonReader in) throws IOException {
        try {
          return reader.read(in);
        } catch (PassedOn e) {
          reader = instead(e);
          return reader.read(in);
        }
      }

      private TypeAdapter<@Nullable Object> instead(PassedOn passed) {
        if (passed.type != declared.type) {
          throw passed;
        }
        return adapter(gson, declared, type);
      }
    };
  }

  @Override
  public String toString() {
    return "KotlinClasses";
  }
}
