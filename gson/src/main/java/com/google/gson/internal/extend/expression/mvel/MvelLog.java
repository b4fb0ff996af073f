package com.google.gson.internal.extend.expression.mvel;

import java.util.ArrayList;
import java.util.List;
import java.util.logging.Filter;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Keeps MVEL from logging while it works for us. It logs exceptions before it throws them, and
 * their messages quote values. What it logs for the application passes as before.
 */
final class MvelLog implements Filter {
  private static final ThreadLocal<Boolean> MUTED = new ThreadLocal<>();

  /** Held here, since a logger that nobody holds is collected with its filter. */
  private static final List<Logger> LOGGERS = new ArrayList<>();

  static {
    String[] names = {
      "org.mvel2.MVELInterpretedRuntime",
      "org.mvel2.ast.NewObjectNode",
      "org.mvel2.conversion.UnitConversion",
      "org.mvel2.optimizers.impl.refl.ReflectiveAccessorOptimizer",
      "org.mvel2.util.ErrorUtil"
    };
    for (String name : names) {
      Logger logger = Logger.getLogger(name);
      logger.setFilter(new MvelLog(logger.getFilter()));
      LOGGERS.add(logger);
    }
  }

  private final @Nullable Filter earlier;

  private MvelLog(@Nullable Filter earlier) {
    this.earlier = earlier;
  }

  /** Mutes MVEL on this thread, and returns what {@link #restore} must be given. */
  static boolean mute() {
    boolean muted = MUTED.get() != null;
    MUTED.set(true);
    return muted;
  }

  static void restore(boolean muted) {
    if (!muted) {
      MUTED.remove();
    }
  }

  @Override
  public boolean isLoggable(LogRecord record) {
    return MUTED.get() == null && (earlier == null || earlier.isLoggable(record));
  }
}
