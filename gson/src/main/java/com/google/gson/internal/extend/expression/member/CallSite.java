package com.google.gson.internal.extend.expression.member;

import com.google.gson.internal.extend.expression.ExpressionException;
import com.google.gson.internal.extend.expression.Mistakes;
import com.google.gson.internal.extend.expression.Reach;
import com.google.gson.internal.extend.expression.arithmetic.BigCalls;
import com.google.gson.internal.extend.expression.arithmetic.ExactMath;
import com.google.gson.internal.extend.expression.arithmetic.Values;
import com.google.gson.internal.extend.reflect.Types;
import com.google.gson.internal.extend.setup.LazyValues;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** One call in an expression. It chooses the overload anew for each call's runtime classes. */
public final class CallSite {
  private static final String CONSTRUCTOR = "new";

  private final Access access;
  private final String name;

  /** The class of a static method or constructor; null if the target tells it. */
  private final @Nullable Class<?> owner;

  private final boolean nullIsArray;
  private final ClassCache<Candidate[]> cache;

  private CallSite(Access access, @Nullable Class<?> owner, String name, boolean nullIsArray) {
    this.nullIsArray = nullIsArray;
    this.access = access;
    this.owner = owner;
    this.name = name;
    this.cache = new ClassCache<>(access);
  }

  public static CallSite ofMethod(Access access, String name) {
    return new CallSite(access, null, name, false);
  }

  public static CallSite ofStatic(Access access, Class<?> owner, String name) {
    return new CallSite(access, owner, name, false);
  }

  public static CallSite ofConstructor(Access access, Class<?> owner) {
    if (Modifier.isAbstract(owner.getModifiers()) || owner.isEnum()) {
      throw new ExpressionException(Values.name(owner) + " cannot be created with 'new'");
    }
    return new CallSite(access, owner, CONSTRUCTOR, false);
  }

  /**
   * The same call with arguments of these types. As in Java, null for variable arguments is no
   * array at all if it is the literal or is declared as an array, and else is one argument.
   */
  public CallSite given(List<Type> arguments) {
    Type last = arguments.isEmpty() ? Object.class : arguments.get(arguments.size() - 1);
    boolean array = last == StaticTypes.NULL || Object[].class.isAssignableFrom(Types.boxed(last));
    return array ? new CallSite(access, owner, name, true) : this;
  }

  /** Whether the class has a method of this name. */
  public boolean existsIn(Class<?> type) {
    return !overloads(type).isEmpty();
  }

  /**
   * Checks, before any data, that the call can succeed.
   *
   * @return the type of its result
   */
  public Type check(Type target, List<Type> arguments) {
    Type result = null;
    for (Candidate candidate : candidates(Types.boxed(target), knownClasses(arguments, true))) {
      Type declared = StaticTypes.resolve(target, candidate.overload.result());
      result = result == null ? declared : StaticTypes.either(result, declared);
    }
    return result == null || result == void.class ? Object.class : result;
  }

  /** The type of the result with the type arguments that the call implies; else {@code Object}. */
  public Type infer(Type target, List<Type> arguments) {
    Reach.note(isConstructor() ? "new" : owner == null ? "call" : "static", target, name);
    List<Overload> overloads = overloads(Types.boxed(target));
    List<Candidate> declared =
        Candidate.rank(overloads, knownClasses(arguments, false), nullIsArray);
    // These two are answered by exact arithmetic, whatever they declare.
    if (declared.isEmpty() || owner == Math.class || owner == StrictMath.class) {
      return Object.class;
    }
    Candidate best = declared.get(0);
    // Each value chooses anew, and one of a subtype may choose an overload with another result.
    for (Candidate other : Candidate.rank(overloads, knownClasses(arguments, true), nullIsArray)) {
      if (Types.boxed(other.overload.result()) != Types.boxed(best.overload.result())) {
        return Object.class;
      }
    }
    Type result = best.overload.infer(target, arguments, best.spread);
    return result == void.class ? StaticTypes.NULL : result;
  }

  /**
   * The classes of the types, with {@code void} for one that is not known.
   *
   * @param exactly whether a class that has subclasses counts as not known
   */
  private static Class<?>[] knownClasses(List<Type> types, boolean exactly) {
    Class<?>[] classes = new Class<?>[types.size()];
    for (int i = 0; i < classes.length; i++) {
      Class<?> type = Types.boxed(types.get(i));
      boolean known =
          exactly ? Modifier.isFinal(type.getModifiers()) && !type.isArray() : type != Object.class;
      classes[i] = known && type != StaticTypes.NULL ? type : void.class;
    }
    return classes;
  }

  /** Makes the call. The target is null for a static method or a constructor, and only then. */
  public @Nullable Object invoke(@Nullable Object target, @Nullable Object[] arguments)
      throws Exception {
    for (Object argument : arguments) {
      Object unused = LazyValues.touch(argument, "");
    }
    Object id = LazyValues.touch(target, arguments.length == 0 ? name : "");
    return id != null ? id : LazyValues.hold(call(target, arguments));
  }

  private @Nullable Object call(@Nullable Object target, @Nullable Object[] arguments)
      throws Exception {
    Class<?> type = target != null ? target.getClass() : Objects.requireNonNull(owner);
    Candidate[] candidates = cache.get(type, arguments);
    if (candidates == null) {
      @Nullable Class<?>[] classes = classesOf(arguments);
      candidates = candidates(type, classes).toArray(new Candidate[0]);
      cache.put(type, classes, candidates);
    }
    for (Object argument : arguments) {
      BigCalls.checked(argument);
    }
    Number exact = ExactMath.call(type, name, arguments);
    if (exact != null) {
      return exact;
    }
    for (Candidate candidate : candidates) {
      @Nullable Object[] fitted = candidate.fit(arguments);
      if (fitted == null) {
        continue;
      } else if (type == BigDecimal.class || type == BigInteger.class) {
        BigCalls.check(target, name, fitted);
        return BigCalls.checked(candidate.overload.invoke(target, fitted));
      }
      return candidate.overload.invoke(target, fitted);
    }
    throw new ExpressionException(
        describe(type)
            + " takes "
            + candidates[0].overload
            + ", and these values of "
            + describe(classesOf(arguments))
            + " do not fit; cast to convert or truncate");
  }

  private List<Overload> overloads(Class<?> type) {
    return isConstructor()
        ? Members.constructors(type)
        : Members.methods(type, name, owner != null);
  }

  private boolean isConstructor() {
    return owner != null && name.equals(CONSTRUCTOR);
  }

  /** The ways to call that are open to us, best first; never none. */
  private List<Candidate> candidates(Class<?> type, @Nullable Class<?>[] arguments) {
    List<Overload> overloads = overloads(type);
    if (overloads.isEmpty()) {
      throw unknown(type);
    }
    List<Candidate> open = new ArrayList<>();
    ExpressionException firstClosed = null;
    for (Candidate candidate : Candidate.rank(overloads, arguments, nullIsArray)) {
      if (spoilsDecimal(candidate.overload, arguments)
          || changesACopy(candidate.overload, arguments)) {
        continue;
      }
      try {
        candidate.overload.open(access);
        open.add(candidate);
      } catch (ExpressionException closed) {
        // A lesser overload never stands in for the one that was meant.
        if (open.isEmpty() && !Arrays.asList(arguments).contains(void.class)) {
          throw closed;
        }
        firstClosed = firstClosed == null ? closed : firstClosed;
      }
    }
    if (open.isEmpty()) {
      throw firstClosed != null ? firstClosed : mismatch(type, overloads, arguments);
    }
    return open;
  }

  /** {@code new BigDecimal(19.99)} keeps its digits by way of a string, not a double. */
  private boolean spoilsDecimal(Overload overload, @Nullable Class<?>[] arguments) {
    if (!isConstructor() || owner != BigDecimal.class || arguments[0] != BigDecimal.class) {
      return false;
    }
    Class<?> first = overload.parameters.get(0);
    return first != String.class && (first != BigInteger.class || arguments.length == 1);
  }

  /** {@code Collections.sort(array)} would sort the list that the array is converted to. */
  private boolean changesACopy(Overload overload, @Nullable Class<?>[] arguments) {
    if ((owner != Collections.class && owner != Arrays.class) || overload.result() != void.class) {
      return false;
    }
    Class<?> given = arguments[0];
    return given != null
        && given != void.class
        && !overload.parameters.get(0).isAssignableFrom(given);
  }

  private ExpressionException mismatch(
      Class<?> type, List<Overload> overloads, @Nullable Class<?>[] arguments) {
    Set<String> signatures = new TreeSet<>();
    for (Overload overload : overloads) {
      signatures.add(overload.toString());
    }
    StringBuilder known = new StringBuilder();
    for (String signature : signatures) {
      known.append(known.length() > 0 ? " or " : "").append(signature);
    }
    return new ExpressionException(
        describe(type) + " takes " + known + ", not " + describe(arguments));
  }

  private ExpressionException unknown(Class<?> type) {
    if (isConstructor()) {
      return new ExpressionException(Values.name(type) + " has no public constructor");
    }
    return Mistakes.noMember(
        type,
        owner == null ? "method" : "static method",
        name,
        Members.methodNames(type, owner != null));
  }

  private String describe(Class<?> type) {
    return isConstructor() ? "new " + Values.name(type) : Values.name(type) + "." + name;
  }

  private static String describe(@Nullable Class<?>[] classes) {
    StringBuilder text = new StringBuilder("(");
    for (Class<?> type : classes) {
      text.append(text.length() > 1 ? ", " : "")
          .append(type == null ? "null" : type == void.class ? "?" : Values.name(type));
    }
    return text + ")";
  }

  private static @Nullable Class<?>[] classesOf(@Nullable Object[] values) {
    @Nullable Class<?>[] classes = new Class<?>[values.length];
    for (int i = 0; i < values.length; i++) {
      Object value = values[i];
      classes[i] = value == null ? null : value.getClass();
    }
    return classes;
  }
}
