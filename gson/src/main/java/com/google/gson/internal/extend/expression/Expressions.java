package com.google.gson.internal.extend.expression;

import com.google.gson.extend.annotations.Convert.Dialect;
import com.google.gson.internal.extend.expression.binding.Binder;
import com.google.gson.internal.extend.expression.mvel.MvelExpression;
import com.google.gson.internal.extend.expression.syntax.Parser;

/** Compiles expressions and scripts. */
public final class Expressions {
  private Expressions() {}

  /**
   * Parses the source and binds its names. No code of the user's runs until it is evaluated.
   *
   * @throws ExpressionException for a mistake that can be seen before any data
   */
  public static Expression compile(String source, Scope scope, Dialect dialect) {
    try {
      return dialect == Dialect.MVEL
          ? MvelExpression.compile(source, scope)
          : Reach.end(source, Binder.bind(Parser.parse(Reach.start(source)), scope));
    } catch (LinkageError | TypeNotPresentException e) {
      throw new ExpressionException("a class that the expression needs cannot be loaded: " + e, e);
    } catch (StackOverflowError e) {
      throw new ExpressionException(
          "the expression nests too deeply for this thread's stack; move it into a FieldConverter");
    }
  }
}
