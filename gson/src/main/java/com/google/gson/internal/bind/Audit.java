package com.google.gson.internal.bind;

import com.google.gson.Gson;
import com.google.gson.TypeAdapter;
import com.google.gson.annotations.JsonAdapter;
import com.google.gson.extend.ReadPolicy;
import com.google.gson.extend.annotations.Property;
import com.google.gson.internal.Excluder;
import com.google.gson.internal.GsonTypes;
import com.google.gson.internal.UnsafeAllocator;
import com.google.gson.internal.extend.expression.Reach;
import com.google.gson.internal.extend.field.FieldAnnotations;
import com.google.gson.internal.extend.host.HostAnnotations;
import com.google.gson.internal.extend.reflect.Lineage;
import com.google.gson.internal.extend.setup.Setup;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/** Finds the classes whose annotations a Gson would not apply. */
@NullMarked
public final class Audit {
  /** A generic class may refer to ever longer types of itself. */
  private static final int MAX_TYPE_LENGTH = 2000;

  private final Gson gson;
  private final Excluder excluder;
  private final Set<Type> seen = new HashSet<>();
  private final List<String> findings = new ArrayList<>();

  private Audit(Gson gson) {
    this.gson = gson;
    this.excluder = Setup.of(gson).excluder();
  }

  /** Returns a line for each such class among these and those that their members reach. */
  public static List<String> bypassed(Gson gson, Class<?>... models) {
    // Only a new Gson binds the classes again, and so tells what their conversions give.
    Audit audit = new Audit(gson.newBuilder().create());
    List<@Nullable Object[]> notes = new ArrayList<>();
    Reach.observe(notes, Collections.emptySet());
    try {
      for (Class<?> model : models) {
        audit.visit(model, "");
      }
      for (int i = 0; i < notes.size(); i++) {
        @Nullable Object[] note = notes.get(i);
        if ("result".equals(note[0]) && note[1] != null) {
          audit.visit((Type) note[1], " as the result of " + note[2]);
        }
      }
    } finally {
      Reach.observe(null, Collections.emptySet());
    }
    return audit.findings;
  }

  private void visit(Type declared, String from) {
    Type type =
        declared instanceof WildcardType ? ((WildcardType) declared).getUpperBounds()[0] : declared;
    Class<?> raw = GsonTypes.getRawType(type);
    if (!seen.add(type)
        || type.toString().length() > MAX_TYPE_LENGTH
        || (excluder.excludeClass(raw, true) && excluder.excludeClass(raw, false))) {
      return;
    } else if (type instanceof TypeVariable) {
      for (Type bound : ((TypeVariable<?>) type).getBounds()) {
        visit(bound, from);
      }
      return;
    } else if (raw.isArray()) {
      visit(GsonTypes.getArrayComponentType(type), from);
      return;
    }
    visitArguments(type, from);
    List<Class<?>> lineage = Lineage.of(raw);
    if (raw.isPrimitive() || lineage.isEmpty() || FieldSeam.isWrapper(raw)) {
      return;
    }
    check(type, null, from);
    for (Class<?> each : raw.isEnum() ? lineage.subList(0, 0) : lineage) {
      if (each.getGenericSuperclass() != null) {
        visitArguments(GsonTypes.resolve(type, raw, each.getGenericSuperclass()), from);
      }
      visitMembers(type, raw, each);
    }
  }

  private void visitArguments(Type type, String from) {
    if (type instanceof ParameterizedType) {
      for (Type argument : ((ParameterizedType) type).getActualTypeArguments()) {
        visit(argument, from);
      }
    }
  }

  private void visitMembers(Type type, Class<?> raw, Class<?> declaring) {
    for (Field field : declaring.getDeclaredFields()) {
      if (isUsed(field, true) || isUsed(field, false)) {
        Type held = GsonTypes.resolve(type, raw, field.getGenericType());
        String from = " in " + declaring.getName() + "." + field.getName();
        JsonAdapter own = HostAnnotations.find(field, JsonAdapter.class);
        if (own != null) {
          check(held, own, from);
        } else if (!FieldAnnotations.of(field).masks()
            && Setup.of(gson).fields().converter(raw, field) == null
            && !Setup.of(gson).complexMapKeys()) {
          checkKeys(held, false, from);
        }
        visit(held, from);
      }
    }
    for (Method method : Lineage.methodsOf(declaring)) {
      if (FieldAnnotations.of(method).has(Property.class)) {
        Type[] parameters = method.getGenericParameterTypes();
        Type held = parameters.length == 0 ? method.getGenericReturnType() : parameters[0];
        String from = " in " + declaring.getName() + "." + method.getName() + "()";
        visit(GsonTypes.resolve(type, raw, held), from);
      }
    }
  }

  /** Gson writes a key by {@code toString()}, which may show what the key's JSON would hide. */
  private void checkKeys(Type type, boolean inKey, String from) {
    Class<?> raw = GsonTypes.getRawType(type);
    if (inKey && !raw.isEnum() && hasMask(raw)) {
      findings.add(raw.getName() + from + " is in a map's key, and is written by its toString()");
    } else if (type instanceof ParameterizedType) {
      Type[] arguments = ((ParameterizedType) type).getActualTypeArguments();
      for (int i = 0; i < arguments.length; i++) {
        boolean isKey = i == 0 && arguments.length == 2 && Map.class.isAssignableFrom(raw);
        checkKeys(arguments[i], inKey || isKey, from);
      }
    }
  }

  private boolean hasMask(Class<?> raw) {
    boolean found = Setup.of(gson).maskedInText(raw) != null;
    for (Class<?> each : Lineage.of(raw)) {
      for (Field field : each.getDeclaredFields()) {
        found |= FieldAnnotations.of(field).masks();
      }
    }
    return found;
  }

  private boolean isUsed(Field field, boolean writing) {
    return !excluder.excludeField(field, writing) && !FieldSeam.excludes(field, writing);
  }

  private boolean isAnnotated(Class<?> raw) {
    boolean found = false;
    for (Class<?> each : Lineage.of(raw)) {
      found |= FieldAnnotations.of(each).hasFeatures();
      for (Field field : each.getDeclaredFields()) {
        found |=
            FieldAnnotations.of(field).hasFeatures()
                || FieldSeam.excludes(field, true)
                || FieldSeam.excludes(field, false)
                || FieldSeam.mentionsWrapper(field.getGenericType())
                || Setup.of(gson).fields().converter(raw, field) != null;
      }
      for (Method method : Lineage.methodsOf(each)) {
        found |= FieldAnnotations.of(method).hasFeatures();
      }
    }
    return found;
  }

  private void check(Type type, @Nullable JsonAdapter own, String from) {
    Class<?> raw = GsonTypes.getRawType(type);
    boolean annotated = isAnnotated(raw);
    // This also brings out the mistakes of the model.
    if (annotated && gson.getAdapter(TypeToken.get(type)) instanceof ObjectSeam && own == null) {
      return;
    }
    List<Type> subtypes = new ArrayList<>();
    boolean reads = applies(type, own, false, annotated, subtypes);
    boolean writes = !annotated || applies(type, own, true, true, subtypes);
    if (!reads || !writes) {
      String verb = reads ? "written" : writes ? "read" : "written and read";
      TypeAdapter<?> real = own == null ? gson.getAdapter(TypeToken.get(type)) : null;
      String by = real == null ? "the field's @JsonAdapter" : real.getClass().getName();
      findings.add(raw.getName() + from + " is " + verb + " by " + by);
    }
    for (Type subtype : subtypes) {
      visit(subtype, " as a " + raw.getName());
    }
  }

  /** Each direction gets a Gson of its own, since an adapter may forward in only one. */
  private boolean applies(
      Type type,
      @Nullable JsonAdapter own,
      boolean writing,
      boolean annotated,
      List<Type> subtypes) {
    Class<?> raw = GsonTypes.getRawType(type);
    Tracer tracer = new Tracer(raw, subtypes);
    Gson traced = gson.newBuilder().registerTypeAdapterFactory(tracer).create();
    try {
      TypeAdapter<?> adapter =
          own == null
              ? traced.getAdapter(TypeToken.get(type))
              : Setup.of(traced).adapter(type, own);
      return !annotated || excluder.excludeClass(raw, writing) || tracer.reaches(adapter, writing);
    } catch (RuntimeException unusable) {
      if (annotated) {
        throw unusable;
      }
      // A class without annotations may be one that only a conversion handles.
      return true;
    } finally {
      tracer.thread = null;
    }
  }

  /**
   * An adapter does not tell whether it forwards. So in a copy of the Gson this marks the adapters
   * that apply the annotations, and sees whether a blank value or an empty object gets to them.
   */
  private static final class Tracer implements ReadPolicy {
    /** The subclasses that were asked for, as they are for labels. */
    private final List<Type> subtypes;

    /** Null once the check is over, since a factory may keep a marked adapter. */
    volatile @Nullable Thread thread = Thread.currentThread();

    private final Class<?> model;
    private boolean made;
    private boolean reached;

    Tracer(Class<?> model, List<Type> subtypes) {
      this.subtypes = subtypes;
      this.model = model;
    }

    @SuppressWarnings("unchecked") // The value is of the adapter's type.
    boolean reaches(TypeAdapter<?> adapter, boolean writing) {
      try {
        if (!writing) {
          return (adapter.fromJson(model.isEnum() ? "\"\"" : "{}") == null && made) || reached;
        } else if (Modifier.isAbstract(model.getModifiers()) && !model.isEnum()) {
          return made;
        }
        Object blank =
            model.isEnum()
                ? model.getEnumConstants()[0]
                : UnsafeAllocator.INSTANCE.newInstance(model);
        String unused = ((TypeAdapter<Object>) adapter).toJson(blank);
        return reached;
      } catch (Exception stopped) {
        // Either a mark stopped it, or an adapter refused the blank before it could forward.
        return reached || made;
      }
    }

    @Override
    public <T> TypeAdapter<T> enforce(
        Gson gson, TypeToken<T> type, TypeAdapter<T> adapter, boolean builtIn) {
      if (thread == null || !model.isAssignableFrom(type.getRawType())) {
        return adapter;
      } else if (type.getRawType() != model) {
        subtypes.add(type.getType());
      }
      if (!(adapter instanceof ObjectSeam || (builtIn && model.isEnum()))) {
        return adapter;
      }
      made = true;
      return new TypeAdapter<T>() {
        @Override
        public void write(JsonWriter out, T value) throws IOException {
          stop();
          adapter.write(out, value);
        }

        @Override
        public T read(JsonReader in) throws IOException {
          stop();
          return adapter.read(in);
        }
      };
    }

    private void stop() throws IOException {
      if (Thread.currentThread().equals(thread)) {
        reached = true;
        throw new IOException("GsonExtend.verify has seen enough");
      }
    }

    @Override
    public <T> @Nullable TypeAdapter<T> create(Gson gson, TypeToken<T> type) {
      return null;
    }

    @Override
    public boolean allowsEmptyDocument() {
      return true;
    }
  }
}
