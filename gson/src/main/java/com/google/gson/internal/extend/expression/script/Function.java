package com.google.gson.internal.extend.expression.script;

import com.google.gson.internal.extend.expression.Mistakes;
import com.google.gson.internal.extend.expression.arithmetic.Values;
import com.google.gson.internal.extend.expression.node.Node;
import com.google.gson.internal.extend.expression.node.Terminals;
import org.jspecify.annotations.Nullable;

/** {@code def}. Its value is a closure over the variables around it. */
public final class Function extends Node {
  public final int arity;

  // Bound after the code around it, whose later names it may use, but before any evaluation.
  private Variable[] parameters = {};
  private Node body;
  private int frameSize;

  public Function(int column, int arity) {
    super(column, Object.class);
    this.arity = arity;
    this.body = new Terminals.Constant(column, null);
  }

  public void define(Variable[] parameters, Node body, int frameSize) {
    this.parameters = parameters;
    this.body = body;
    this.frameSize = frameSize;
  }

  @Override
  public @Nullable Object evaluate(
      @Nullable Object field, @Nullable Object owner, @Nullable Object[] locals) {
    return new Closure(this, locals);
  }

  public void checkArity(int column, String name, int given) {
    if (given != arity) {
      throw Mistakes.at(
          column,
          "'"
              + name
              + "' takes "
              + arity
              + (arity == 1 ? " argument" : " arguments")
              + ", not "
              + given);
    }
  }

  /** A call of the function that a variable holds. */
  public static Node call(int column, String name, Node variable, Node[] arguments) {
    return new Node(column, Object.class) {
      @Override
      public @Nullable Object evaluate(
          @Nullable Object field, @Nullable Object owner, @Nullable Object[] locals)
          throws Exception {
        Object callee = variable.evaluate(field, owner, locals);
        if (!(callee instanceof Closure)) {
          throw Mistakes.at(
              column, "'" + name + "' holds " + Values.describe(callee) + ", not a function");
        }
        Function function = ((Closure) callee).function;
        function.checkArity(column, name, arguments.length);
        @Nullable Object[] frame = new Object[function.frameSize];
        frame[Variable.PARENT] = ((Closure) callee).frame;
        for (int i = 0; i < arguments.length; i++) {
          Variable parameter = function.parameters[i];
          parameter.set(
              arguments[i].column,
              frame,
              parameter.level,
              arguments[i].evaluate(field, owner, locals));
        }
        return Returned.unwrap(function.body.evaluate(field, owner, frame));
      }
    };
  }

  static final class Closure {
    final Function function;
    final @Nullable Object[] frame;

    Closure(Function function, @Nullable Object[] frame) {
      this.function = function;
      this.frame = frame;
    }
  }
}
