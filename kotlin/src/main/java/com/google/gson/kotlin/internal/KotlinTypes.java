package com.google.gson.kotlin.internal;

import com.google.gson.internal.GsonTypes;
import com.google.gson.internal.Primitives;
import com.google.gson.internal.extend.reflect.Types;
import java.lang.reflect.Array;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import kotlin.metadata.KmClass;
import kotlin.metadata.KmClassifier;
import kotlin.metadata.KmType;
import kotlin.metadata.KmTypeParameter;
import kotlin.metadata.jvm.JvmMethodSignature;
import org.jspecify.annotations.Nullable;

/** From the names and types of Kotlin's metadata to the JVM's. */
final class KotlinTypes {
  private static final Map<String, Class<?>> MAPPED = new HashMap<>();
  private static final Map<Class<?>, String> CODES = new HashMap<>();

  static {
    primitive("Boolean", boolean.class, "Z");
    primitive("Byte", byte.class, "B");
    primitive("Char", char.class, "C");
    primitive("Short", short.class, "S");
    primitive("Int", int.class, "I");
    primitive("Long", long.class, "J");
    primitive("Float", float.class, "F");
    primitive("Double", double.class, "D");
    MAPPED.put("kotlin/Any", Object.class);
    for (Class<?> type : new Class<?>[] {String.class, CharSequence.class, Number.class}) {
      MAPPED.put("kotlin/" + type.getSimpleName(), type);
    }
    for (Class<?> type :
        new Class<?>[] {Iterable.class, Collection.class, List.class, Set.class, Map.class}) {
      MAPPED.put("kotlin/collections/" + type.getSimpleName(), type);
      MAPPED.put("kotlin/collections/Mutable" + type.getSimpleName(), type);
    }
  }

  private KotlinTypes() {}

  private static void primitive(String name, Class<?> type, String code) {
    MAPPED.put("kotlin/" + name, Primitives.wrap(type));
    MAPPED.put("kotlin/" + name + "Array", Array.newInstance(type, 0).getClass());
    CODES.put(type, code);
  }

  /** The name of the type's class, such as {@code kotlin/Int}; empty for a type parameter. */
  static String nameOf(KmType type) {
    KmClassifier classifier = type.getClassifier();
    return classifier instanceof KmClassifier.Class
        ? ((KmClassifier.Class) classifier).getName()
        : "";
  }

  /** The place of the type among the parameters of the class, or -1 if it is none of them. */
  static int parameterOf(KmType type, KmClass owner) {
    KmClassifier classifier = type.getClassifier();
    List<KmTypeParameter> parameters = owner.getTypeParameters();
    for (int i = 0;
        classifier instanceof KmClassifier.TypeParameter && i < parameters.size();
        i++) {
      if (parameters.get(i).getId() == ((KmClassifier.TypeParameter) classifier).getId()) {
        return i;
      }
    }
    return -1;
  }

  /** The class of this name as {@code user} sees it, or null if the JVM has none. */
  static @Nullable Class<?> load(String name, Class<?> user) {
    Class<?> mapped = MAPPED.get(name);
    if (mapped != null || name.isEmpty()) {
      return mapped;
    }
    // The name of a local class starts with a dot.
    String binary =
        name.substring(name.startsWith(".") ? 1 : 0).replace('.', '$').replace('/', '.');
    try {
      return Class.forName(binary, false, user.getClassLoader());
    } catch (ClassNotFoundException e) {
      return null;
    }
  }

  /** A type that {@code user} mentions, with the type arguments that {@code owner} gives it. */
  static Type toJava(@Nullable KmType type, Declared user, Type owner) {
    if (type == null) {
      return Object.class;
    }
    int parameter = parameterOf(type, user.metadata);
    if (parameter >= 0) {
      return Types.argument(owner, user.type, parameter);
    }
    Type[] arguments = new Type[type.getArguments().size()];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = toJava(type.getArguments().get(i).getType(), user, owner);
    }
    if (nameOf(type).equals("kotlin/Array")) {
      return GsonTypes.arrayOf(arguments[0]);
    }
    Class<?> raw = load(nameOf(type), user.type);
    if (raw == null) {
      return Object.class;
    }
    return arguments.length == 0 || arguments.length != raw.getTypeParameters().length
        ? raw
        : GsonTypes.newParameterizedTypeWithOwner(raw.getEnclosingClass(), raw, arguments);
  }

  /** The part of a signature that is in parentheses, with them. */
  static String parameters(JvmMethodSignature signature) {
    return signature.getDescriptor().substring(0, signature.getDescriptor().indexOf(')') + 1);
  }

  /** What {@link #parameters} gives for a method with these. */
  static String descriptor(Class<?>[] parameters) {
    StringBuilder text = new StringBuilder("(");
    for (Class<?> type : parameters) {
      String name = type.getName().replace('.', '/');
      text.append(type.isPrimitive() ? CODES.get(type) : type.isArray() ? name : "L" + name + ";");
    }
    return text.append(')').toString();
  }
}
