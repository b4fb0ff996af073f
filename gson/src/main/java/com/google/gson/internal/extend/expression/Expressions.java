package com.google.gson.internal.extend.expression;

import com.google.gson.extend.annotations.Convert.Dialect;
import com.google.gson.internal.extend.expression.binding.Binder;
import com.google.gson.internal.extend.expression.mvel.MvelExpression;
import com.google.gson.internal.extend.expression.syntax.Parser;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Compiles expressions and scripts. */
public final class Expressions {
  private Expressions() {}

  /**
   * The keys and values, in turn, of a map whose parts are literals or constants. A bare name as a
   * key is a constant of the scope's field type.
   *
   * @throws ExpressionException if the source is anything else
   */
  public static List<@Nullable Object> table(String source, Scope scope) {
    return Binder.constants(Parser.parse(source), scope);
  }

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
