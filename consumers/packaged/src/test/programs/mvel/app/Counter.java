package app;

import com.google.gson.extend.annotations.Convert;

final class Counter {
  @Convert(toJsonExpression = "next = field + 1; next")
  long count = Long.MAX_VALUE;

  @Convert(dialect = Convert.Dialect.MVEL, toJsonExpression = "next = field + 1; next")
  long stuck = Long.MAX_VALUE;

  /** Long enough for MVEL to turn to its bytecode generator, where it has one. */
  @Convert(
      dialect = Convert.Dialect.MVEL,
      toJsonExpression = "n = 0; foreach (i : field) { n += Math.abs(i) }; n")
  int sum = 1000;
}
