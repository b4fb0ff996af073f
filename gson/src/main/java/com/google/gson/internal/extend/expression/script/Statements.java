package com.google.gson.internal.extend.expression.script;

import com.google.gson.internal.extend.expression.ExpressionException;
import com.google.gson.internal.extend.expression.Mistakes;
import com.google.gson.internal.extend.expression.node.Condition;
import com.google.gson.internal.extend.expression.node.Node;
import org.jspecify.annotations.Nullable;

/** The statements that neither branch nor loop. */
public final class Statements {
  private Statements() {}

  /** The whole script, which has fresh variables for each value. */
  public static Node script(Node body, int frameSize) {
    return new Node(body.column, body.type) {
      @Override
      public @Nullable Object evaluate(
          @Nullable Object field, @Nullable Object owner, @Nullable Object[] locals)
          throws Exception {
        @Nullable Object[] frame = new Object[frameSize];
        Object result = Returned.unwrap(body.evaluate(field, owner, frame));
        if (result instanceof Function.Closure) {
          throw new ExpressionException("the script ends in a function; call it");
        }
        return result;
      }
    };
  }

  /** Has the value of its last statement. */
  public static Node sequence(int column, Node... statements) {
    if (statements.length == 1) {
      return statements[0];
    }
    return new Node(
        column, statements.length == 0 ? Object.class : statements[statements.length - 1].type) {
      @Override
      public @Nullable Object evaluate(
          @Nullable Object field, @Nullable Object owner, @Nullable Object[] locals)
          throws Exception {
        Object result = null;
        for (int i = 0; i < statements.length && !(result instanceof Returned); i++) {
          result = statements[i].evaluate(field, owner, locals);
        }
        return result;
      }
    };
  }

  public static Node returning(int column, Node value) {
    return new Node(column, Object.class) {
      @Override
      public @Nullable Object evaluate(
          @Nullable Object field, @Nullable Object owner, @Nullable Object[] locals)
          throws Exception {
        return new Returned(value.evaluate(field, owner, locals));
      }
    };
  }

  public static Node asserting(int column, Node condition) {
    return new Condition(column) {
      @Override
      public boolean test(@Nullable Object field, @Nullable Object owner, @Nullable Object[] locals)
          throws Exception {
        if (!condition.test(field, owner, locals)) {
          throw Mistakes.at(column, "the assertion does not hold");
        }
        return true;
      }
    };
  }
}
