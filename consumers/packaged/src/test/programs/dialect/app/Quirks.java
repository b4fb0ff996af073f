package app;

import com.google.gson.extend.annotations.Convert;

final class Quirks {
  @Convert(dialect = Convert.Dialect.MVEL, toJsonExpression = "19.99 * field")
  int price = 100;

  /** Long enough for MVEL to turn to its bytecode generator, where it has one. */
  @Convert(
      dialect = Convert.Dialect.MVEL,
      toJsonExpression = "n = 0; foreach (i : field) { n += Math.abs(i) }; n")
  int sum = 1000;
}
