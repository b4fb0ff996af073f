package com.google.gson.internal.extend.expression.member;

import com.google.gson.internal.extend.expression.arithmetic.Values;
import com.google.gson.internal.extend.reflect.Proxies;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One signature of a method or constructor. */
abstract class Overload {
  final List<Class<?>> parameters;
  final boolean varargs;

  private Overload(List<Class<?>> parameters, boolean varargs) {
    this.parameters = parameters;
    this.varargs = varargs;
  }

  abstract Type result();

  /**
   * The type of the result for arguments of these types.
   *
   * @param spread whether the last arguments are gathered into an array
   */
  abstract Type infer(Type target, List<Type> arguments, boolean spread);

  private static Type infer(
      TypeVariable<?>[] unknown, Type[] wanted, Type result, List<Type> given, boolean spread) {
    if (unknown.length == 0 || (!spread && wanted.length != given.size())) {
      return result;
    }
    Inference inference = new Inference(unknown);
    int last = wanted.length - 1;
    for (int i = 0; i < given.size(); i++) {
      inference.match(
          spread && i >= last ? StaticTypes.element(wanted[last]) : wanted[i], given.get(i));
    }
    return inference.fill(result);
  }

  /**
   * Must come before {@link #invoke}. Whatever publishes this object to other threads follows it.
   */
  abstract void open(Access access);

  abstract @Nullable Object reflect(@Nullable Object target, @Nullable Object[] arguments)
      throws ReflectiveOperationException;

  /** Calls it, and throws what it throws. */
  final @Nullable Object invoke(@Nullable Object target, @Nullable Object[] arguments)
      throws Exception {
    try {
      return reflect(target, arguments);
    } catch (InvocationTargetException e) {
      Throwable thrown = e.getCause();
      if (thrown instanceof Error) {
        throw (Error) thrown;
      }
      throw thrown instanceof Exception ? (Exception) thrown : e;
    }
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder("(");
    for (Class<?> parameter : parameters) {
      text.append(text.length() > 1 ? ", " : "").append(Values.name(parameter));
    }
    return (varargs ? text.substring(0, text.length() - "[]".length()) + "..." : text) + ")";
  }

  static final class OfMethod extends Overload {
    private final Class<?> receiver;

    /** The method itself, then those that it overrides, which may be more accessible. */
    private final List<Method> declarations;

    private Method method;

    OfMethod(Class<?> receiver, List<Class<?>> parameters, List<Method> declarations) {
      super(parameters, declarations.get(0).isVarArgs());
      this.receiver = receiver;
      this.declarations = declarations;
      this.method = declarations.get(0);
    }

    private Method written() {
      for (Method declaration : declarations) {
        if (!declaration.isBridge()) {
          return declaration;
        }
      }
      return method;
    }

    @Override
    Type result() {
      return written().getGenericReturnType();
    }

    @Override
    Type infer(Type target, List<Type> arguments, boolean spread) {
      Method written = written();
      return Overload.infer(
          written.getTypeParameters(),
          written.getGenericParameterTypes(),
          StaticTypes.resolve(target, result()),
          arguments,
          spread);
    }

    @Override
    void open(Access access) {
      method = access.open(receiver, declarations);
    }

    @Override
    @Nullable Object reflect(@Nullable Object target, @Nullable Object[] arguments)
        throws ReflectiveOperationException {
      // A proxy forwards only what it can override. Any other method would see its empty fields.
      boolean forwarded =
          (method.getModifiers() & (Modifier.PUBLIC | Modifier.FINAL)) == Modifier.PUBLIC;
      return method.invoke(
          target == null || forwarded ? target : Proxies.entityOf(target), arguments);
    }
  }

  static final class OfConstructor extends Overload {
    private final Constructor<?> constructor;

    OfConstructor(Constructor<?> constructor) {
      super(Arrays.asList(constructor.getParameterTypes()), constructor.isVarArgs());
      this.constructor = constructor;
    }

    @Override
    Type result() {
      return constructor.getDeclaringClass();
    }

    @Override
    Type infer(Type target, List<Type> arguments, boolean spread) {
      Class<?> made = constructor.getDeclaringClass();
      TypeVariable<?>[] unknown = made.getTypeParameters();
      return Overload.infer(
          unknown,
          constructor.getGenericParameterTypes(),
          unknown.length == 0 ? made : StaticTypes.generic(made, unknown),
          arguments,
          spread);
    }

    @Override
    void open(Access access) {
      access.open(
          constructor.getDeclaringClass(), Collections.<Constructor<?>>singletonList(constructor));
    }

    @Override
    Object reflect(@Nullable Object target, @Nullable Object[] arguments)
        throws ReflectiveOperationException {
      return constructor.newInstance(arguments);
    }
  }
}
