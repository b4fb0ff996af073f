package com.google.gson.internal.extend.expression.mvel;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/**
 * The two JVM-wide states of MVEL that would let one answer depend on others, or on the clock.
 *
 * <p>It remembers the overload that it first chose for a class and the text of the arguments, and
 * forces later values into it. And in a loop that runs fast it turns to generated classes, whose
 * loader is whichever context class loader it saw first. Neither has a switch for one evaluation.
 */
final class MvelGlobals {
  private static final Object LOCK = new Object();
  private static final String REFLECTIVE = "reflective";

  private final Method forgetOverloads;
  private final Field defaultOptimizer;
  private final Field threadOptimizer;

  MvelGlobals(Class<?> propertyAccessor, Class<?> optimizerFactory)
      throws ReflectiveOperationException {
    forgetOverloads = propertyAccessor.getMethod("clearPropertyResolverCache");
    // The setters would replace the loader of the application's own generated classes.
    defaultOptimizer = optimizerFactory.getDeclaredField("defaultOptimizer");
    defaultOptimizer.setAccessible(true);
    threadOptimizer = optimizerFactory.getDeclaredField("threadOptimizer");
    threadOptimizer.setAccessible(true);
  }

  /** Runs it with no remembered overload and no generated class, and then puts back the rest. */
  @Nullable Object isolate(Callable<@Nullable Object> evaluation) throws Exception {
    synchronized (LOCK) {
      @SuppressWarnings("unchecked") // It is only given back what it held.
      ThreadLocal<Object> ofThread = (ThreadLocal<Object>) threadOptimizer.get(null);
      Object chosenForThread = ofThread.get();
      Object chosen = defaultOptimizer.get(null);
      try {
        forgetOverloads.invoke(null);
        defaultOptimizer.set(null, REFLECTIVE);
        ofThread.remove();
        return evaluation.call();
      } finally {
        if (REFLECTIVE.equals(defaultOptimizer.get(null))) {
          defaultOptimizer.set(null, chosen);
        }
        ofThread.set(chosenForThread);
        // For an evaluation around this one, and for the application's own use of MVEL.
        forgetOverloads.invoke(null);
      }
    }
  }
}
