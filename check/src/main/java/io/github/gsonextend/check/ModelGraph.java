package io.github.gsonextend.check;

import java.lang.annotation.Annotation;
import java.lang.invoke.MethodType;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Follows the models to every class that Gson reads or writes, and to what expressions name. */
final class ModelGraph {
  private static final Pattern WORDS =
      Pattern.compile("\\p{javaJavaIdentifierStart}[\\p{javaJavaIdentifierPart}.]*");

  private static final Set<String> NONE = Collections.emptySet();

  final Kept kept = new Kept();

  private final Application application;
  private final Set<Type> seen = new HashSet<>();
  private final Set<Class<?>> data = new HashSet<>();
  private final Deque<Class<?>> waiting = new ArrayDeque<>();

  /** The expressions that the binder has bound to their end. */
  private final Set<String> bound = new HashSet<>();

  ModelGraph(Application application) {
    this.application = application;
  }

  void addRoot(Class<?> type) {
    addData(type);
    // A label can choose any of a model's sealed siblings.
    for (Class<?> parent : Marks.lineage(type)) {
      if (Marks.permitted(parent).length > 0) {
        addType(parent);
      }
    }
  }

  /** A class that Gson reads or writes and that has not been returned yet, or null. */
  @Nullable Class<?> next() {
    return waiting.poll();
  }

  /** Adds a declared type, with its arguments and the subtypes that a value may have. */
  private void addType(Type type) {
    if (!seen.add(type)) {
      return;
    } else if (type instanceof ParameterizedType) {
      addType(((ParameterizedType) type).getRawType());
      addTypes(((ParameterizedType) type).getActualTypeArguments());
    } else if (type instanceof GenericArrayType) {
      addType(((GenericArrayType) type).getGenericComponentType());
    } else if (type instanceof WildcardType) {
      addTypes(((WildcardType) type).getUpperBounds());
    } else if (type instanceof TypeVariable) {
      addTypes(((TypeVariable<?>) type).getBounds());
    } else if (((Class<?>) type).isArray()) {
      kept.entry((Class<?>) type);
      addType(((Class<?>) type).getComponentType());
    } else if (!Application.isLibrary((Class<?>) type)) {
      addData((Class<?>) type);
      addTypes(Marks.permitted((Class<?>) type));
      application.subtypes((Class<?>) type).forEach(this::addData);
    } else {
      addLibraryType((Class<?>) type);
    }
  }

  private void addTypes(Type[] types) {
    Arrays.stream(types).forEach(this::addType);
  }

  /** Gson reflects on the constants of any enum, and on the constructor of any collection. */
  private void addLibraryType(Class<?> type) {
    if (type.isEnum()) {
      addConstants(type);
    } else if (Collection.class.isAssignableFrom(type) || Map.class.isAssignableFrom(type)) {
      addConstructors(type, false);
    }
  }

  private void addData(Class<?> type) {
    boolean unnamed = type.isAnonymousClass() || type.isSynthetic();
    if (unnamed || !Application.isReadable(type) || !data.add(type)) {
      return;
    }
    waiting.add(type);
    kept.entry(type).allocated = !Modifier.isAbstract(type.getModifiers()) && !type.isEnum();
    if (type.isEnum()) {
      addConstants(type);
    } else {
      addConstructors(type, Marks.isRecord(type) || Marks.isKotlin(type));
    }
    for (Class<?> each : Marks.lineage(type)) {
      kept.entry(each);
      if (each.getGenericSuperclass() instanceof ParameterizedType) {
        addTypes(((ParameterizedType) each.getGenericSuperclass()).getActualTypeArguments());
      }
      for (Field field : type.isEnum() ? new Field[0] : each.getDeclaredFields()) {
        addField(type, field);
      }
      if (Marks.isKotlin(each)) {
        addKotlin(each);
      }
    }
    for (AnnotatedElement place : Marks.places(type)) {
      addAnnotations(type, place);
    }
  }

  private void addField(Class<?> type, Field field) {
    if (field.isSynthetic() || Modifier.isStatic(field.getModifiers())) {
      return;
    }
    kept.entry(field.getDeclaringClass()).fields.add(field);
    boolean excluded =
        Marks.on(field).stream()
            .anyMatch(
                ours ->
                    Marks.is(ours, "Exclude")
                        && (Boolean) Marks.value(ours, "serialize")
                        && (Boolean) Marks.value(ours, "deserialize"));
    if (!excluded && !Modifier.isTransient(field.getModifiers())) {
      try {
        addType(field.getGenericType());
      } catch (TypeNotPresentException missing) {
        addType(field.getType());
      }
    } else if (!Marks.isRecord(type)) {
      return;
    }
    // Any module may call preferAccessors(), and without them Gson would silently take the field.
    for (Class<?> each : Marks.lineage(type)) {
      for (Method method : Marks.methods(each)) {
        if (method.getParameterCount() <= 1
            && Kept.accessors(field.getName()).contains(method.getName())
            && (Marks.isRecord(type) || !method.getName().equals(field.getName()))) {
          kept.entry(each).methods.add(method);
        }
      }
    }
  }

  /** The Kotlin module goes by the class's metadata, which names these. */
  private void addKotlin(Class<?> type) {
    Kept.Entry entry = kept.entry(type);
    Collections.addAll(entry.fields, type.getDeclaredFields());
    for (Method method : Marks.methods(type)) {
      if (method.getName().endsWith("$annotations") || method.getName().endsWith("-impl")) {
        entry.methods.add(method);
      }
    }
    for (Method holder : Marks.annotationHolders(type)) {
      kept.entry(holder.getDeclaringClass()).methods.add(holder);
    }
    for (Constructor<?> constructor : Marks.constructors(type)) {
      for (Class<?> parameter : constructor.getParameterTypes()) {
        if (!Application.isPlatform(parameter)) {
          kept.entry(parameter);
        }
      }
    }
    // A companion object is a field of the class around it.
    if (type.getEnclosingClass() != null) {
      kept.members(type.getEnclosingClass(), Collections.singleton(type.getSimpleName()), NONE);
    }
    Class<?> metadata = Objects.requireNonNull(application.find("kotlin.Metadata"));
    kept.entry(metadata).methods.addAll(Marks.methods(metadata));
  }

  private void addAnnotations(Class<?> type, AnnotatedElement place) {
    for (Annotation annotation : Marks.all(place)) {
      Class<?> kind = annotation.annotationType();
      if (kind.getName().endsWith(".gson.annotations.JsonAdapter")) {
        addConverter((Class<?>) Marks.value(annotation, "value"));
      } else if (!Application.isLibrary(kind) && !Marks.on(kind).isEmpty()) {
        kept.entry(kind).methods.addAll(Marks.methods(kind));
      }
    }
    List<Annotation> ours = Marks.on(place);
    for (Annotation annotation : ours) {
      if (Marks.is(annotation, "Convert")) {
        addType((Class<?>) Marks.value(annotation, "jsonType"));
      }
    }
    if (place instanceof Method && !ours.isEmpty()) {
      Method method = (Method) place;
      kept.members(type, NONE, Collections.singleton(method.getName()));
      if (ours.stream().anyMatch(annotation -> Marks.is(annotation, "Property"))) {
        addType(method.getGenericReturnType());
        addTypes(method.getGenericParameterTypes());
      }
    }
  }

  private void addConstants(Class<?> type) {
    for (Field field : type.getDeclaredFields()) {
      if (field.isEnumConstant()) {
        kept.entry(type).fields.add(field);
      }
    }
    kept.members(type, NONE, Collections.singleton("values"));
  }

  private void addConstructors(Class<?> type, boolean all) {
    for (Constructor<?> constructor : Marks.constructors(type)) {
      boolean open = !Application.isPlatform(type) || Modifier.isPublic(constructor.getModifiers());
      if (open && (all || constructor.getParameterCount() == 0)) {
        kept.entry(type).methods.add(constructor);
      }
    }
  }

  /** Its type arguments, and so the signatures of its parents, say what the JSON is. */
  private void addConverter(Class<?> type) {
    kept.entry(type).allocated = !Modifier.isAbstract(type.getModifiers());
    addConstructors(type, false);
    for (Class<?> each : Marks.lineage(type)) {
      kept.entry(each);
      List<Type> parents = new ArrayList<>(Arrays.asList(each.getGenericInterfaces()));
      parents.add(each.getGenericSuperclass());
      for (Type parent : parents) {
        if (parent instanceof ParameterizedType) {
          addTypes(((ParameterizedType) parent).getActualTypeArguments());
        }
      }
    }
  }

  /** Adds what the binder noted while it bound a model: a kind, a type and a name each. */
  void addNotes(List<Object[]> notes) {
    // Of the expression at hand: the classes that it may use as values, and what its members give.
    Set<Class<?>> named = new LinkedHashSet<>();
    Set<Class<?>> owners = new HashSet<>();
    List<Type> given = new ArrayList<>();
    for (Object[] note : notes) {
      String kind = String.valueOf(note[0]);
      Type type = note[1] == null ? Object.class : (Type) note[1];
      Class<?> raw = raw(type);
      String name = String.valueOf(note[2]);
      if (kind.equals("converter")) {
        addConverter(raw);
      } else if (kind.equals("result")) {
        addType(type);
      } else if (kind.equals("class")) {
        kept.entry(raw);
        named.add(raw);
      } else if (kind.equals("new")) {
        addConstructors(raw, true);
        owners.add(raw);
        given.add(raw);
      } else if (kind.equals("end")) {
        bound.add(name);
        named.removeAll(owners);
        named.forEach(this::addType);
        addType(type);
        if (type.getTypeName().matches(".*(java\\.lang\\.Object|\\?).*")) {
          given.forEach(this::addType);
        }
        named.clear();
        owners.clear();
        given.clear();
      } else if (kind.equals("start")) {
        // The constants of a table, which is no expression and has no end.
        given.forEach(this::addType);
        given.clear();
      } else {
        if (kind.equals("static")) {
          owners.add(raw);
        }
        addMember(kind, raw, name, given);
      }
    }
    given.forEach(this::addType);
  }

  private void addMember(String kind, Class<?> owner, String name, List<Type> given) {
    boolean call = kind.equals("call");
    if (!call && !kind.equals("static") && Map.class.isAssignableFrom(owner)) {
      return;
    }
    Set<String> fields = call ? NONE : Collections.singleton(name);
    Set<String> methods =
        call
            ? Collections.singleton(name)
            : kind.equals("assignment") ? Kept.accessors(name) : Kept.getters(name);
    List<Member> found = kept.members(owner, fields, methods);
    for (Member member : found) {
      if (member instanceof Field) {
        given.add(((Field) member).getGenericType());
      } else {
        given.add(((Method) member).getGenericReturnType());
        // A string may be given for an enum.
        Arrays.stream(((Method) member).getParameterTypes())
            .filter(Class::isEnum)
            .forEach(this::addType);
      }
    }
    if (!kind.equals("static") && (owner.isEnum() || !Modifier.isFinal(owner.getModifiers()))) {
      kept.guess(found.isEmpty() ? Object.class : owner, fields, methods);
    }
  }

  /** MVEL finds everything at run time, so each word of such an expression may be anything. */
  void addUnbound(Class<?> model) {
    for (AnnotatedElement place : Marks.places(model)) {
      for (Annotation ours : Marks.on(place)) {
        boolean convert = Marks.is(ours, "Convert");
        boolean mvel = convert && Marks.value(ours, "dialect").toString().equals("MVEL");
        List<String> attributes =
            convert
                ? Arrays.asList("toJsonExpression", "fromJsonExpression")
                : Collections.singletonList("value");
        if (convert || Marks.is(ours, "Default") || Marks.is(ours, "OmitIf")) {
          for (String attribute : attributes) {
            String source = (String) Marks.value(ours, attribute);
            if (mvel || !bound.contains(source)) {
              addWords(model, source);
            }
          }
        }
      }
    }
  }

  private void addWords(Class<?> model, String source) {
    String home = model.getName().substring(0, model.getName().lastIndexOf('.') + 1);
    for (Matcher words = WORDS.matcher(source); words.find(); ) {
      String path = "";
      Class<?> named = null;
      for (String word : words.group().split("\\.+", -1)) {
        if (word.isEmpty() || (path.isEmpty() && word.matches("field|object"))) {
          path += word + ".";
          continue;
        }
        kept.guess(Object.class, Collections.singleton(word), Kept.accessors(word));
        if (named != null) {
          kept.members(named, Collections.singleton(word), Kept.getters(word));
        }
        String outer = named == null ? model.getName() : named.getName();
        named =
            Stream.of(path, outer + "$", home, "java.lang.")
                .map(prefix -> application.find(prefix + word))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        if (named != null) {
          addConstructors(named, true);
          addType(named);
        }
        path += word + ".";
      }
    }
  }

  private static Class<?> raw(Type type) {
    if (type instanceof ParameterizedType) {
      return raw(((ParameterizedType) type).getRawType());
    } else if (type instanceof TypeVariable) {
      return raw(((TypeVariable<?>) type).getBounds()[0]);
    } else if (type instanceof WildcardType) {
      return raw(((WildcardType) type).getUpperBounds()[0]);
    }
    return type instanceof Class
        ? MethodType.methodType((Class<?>) type).wrap().returnType()
        : Object[].class;
  }
}
