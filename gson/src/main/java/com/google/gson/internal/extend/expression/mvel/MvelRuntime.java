package com.google.gson.internal.extend.expression.mvel;

import com.google.gson.internal.extend.expression.ExpressionException;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * MVEL's interpreter. It is reached by reflection, so that neither the module system, a verifier
 * nor a shrinker misses it where it is absent. The relocated jar has these names rewritten.
 */
final class MvelRuntime {
  private final ClassLoader names;
  private final Constructor<?> newConfiguration;
  private final Method setClassLoader;
  private final Constructor<?> newContext;
  private final Constructor<?> newVariables;
  private final Constructor<?> newInterpreter;
  private final Method interpret;
  private final Method compile;
  private final MvelGlobals globals;

  /** Classes in expressions are found through the loader of {@code home}. */
  MvelRuntime(Class<?> home) {
    ClassLoader loader = home.getClassLoader();
    this.names = loader == null ? ClassLoader.getSystemClassLoader() : loader;
    try {
      Class<?> configuration = load("org.mvel2.ParserConfiguration");
      Class<?> context = load("org.mvel2.ParserContext");
      Class<?> variables = load("org.mvel2.integration.VariableResolverFactory");
      Class<?> interpreter = load("org.mvel2.MVELInterpretedRuntime");
      newConfiguration = configuration.getConstructor();
      setClassLoader = configuration.getMethod("setClassLoader", ClassLoader.class);
      newContext = context.getConstructor(configuration);
      newVariables =
          load("org.mvel2.integration.impl.CachingMapVariableResolverFactory")
              .getConstructor(Map.class);
      newInterpreter = interpreter.getConstructor(String.class, Object.class, variables, context);
      interpret = interpreter.getMethod("parse");
      compile = load("org.mvel2.MVEL").getMethod("compileExpression", String.class, context);
      globals =
          new MvelGlobals(
              load("org.mvel2.PropertyAccessor"), load("org.mvel2.optimizers.OptimizerFactory"));
    } catch (ReflectiveOperationException e) {
      throw new ExpressionException("dialect = MVEL needs MVEL, which cannot be loaded", e);
    }
  }

  /** Gson's own loader comes first; a plug-in may bring MVEL to a host that has none. */
  private Class<?> load(String name) throws ClassNotFoundException {
    try {
      return Class.forName(name, false, MvelRuntime.class.getClassLoader());
    } catch (ClassNotFoundException e) {
      return Class.forName(name, false, names);
    }
  }

  /** Throws what MVEL's compiler throws for the source, and keeps nothing of its work. */
  void check(String source) throws Exception {
    call(compile, null, source, context());
  }

  /**
   * What {@code MVEL.eval(source, variables)} gives in a fresh JVM.
   *
   * @param calls whether the source may call a method or loop
   */
  @Nullable Object evaluate(String source, Map<String, @Nullable Object> variables, boolean calls)
      throws Exception {
    Object interpreter =
        newInterpreter.newInstance(source, null, newVariables.newInstance(variables), context());
    return calls
        ? globals.isolate(() -> call(interpret, interpreter))
        : call(interpret, interpreter);
  }

  /** A context gathers a script's imports and functions, so none is used twice. */
  private Object context() throws ReflectiveOperationException {
    Object configuration = newConfiguration.newInstance();
    setClassLoader.invoke(configuration, names);
    return newContext.newInstance(configuration);
  }

  private static @Nullable Object call(
      Method method, @Nullable Object target, @Nullable Object... arguments) throws Exception {
    boolean muted = MvelLog.mute();
    try {
      return method.invoke(target, arguments);
    } catch (InvocationTargetException e) {
      Throwable thrown = e.getCause();
      if (thrown instanceof AssertionError || thrown instanceof StackOverflowError) {
        // MVEL's 'assert', and endless recursion, fail one value and not the program.
        throw new ExpressionException("MVEL threw " + thrown.getClass().getName(), thrown);
      } else if (thrown instanceof Error) {
        throw (Error) thrown;
      }
      throw thrown instanceof Exception ? (Exception) thrown : e;
    } finally {
      MvelLog.restore(muted);
    }
  }
}
