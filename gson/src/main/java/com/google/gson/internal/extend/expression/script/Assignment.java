package com.google.gson.internal.extend.expression.script;

import com.google.gson.internal.extend.expression.ExpressionException;
import com.google.gson.internal.extend.expression.Mistakes;
import com.google.gson.internal.extend.expression.arithmetic.ElementAccess;
import com.google.gson.internal.extend.expression.arithmetic.Operator;
import com.google.gson.internal.extend.expression.member.AssignmentSite;
import com.google.gson.internal.extend.expression.node.Node;
import com.google.gson.internal.extend.expression.node.Terminals;
import com.google.gson.internal.extend.expression.syntax.Syntax;
import com.google.gson.internal.extend.expression.syntax.Syntax.Kind;
import org.jspecify.annotations.Nullable;

/** {@code =}, {@code +=} and the like, {@code ++} and {@code --}. A place is evaluated once. */
public abstract class Assignment extends Node {
  private final @Nullable Operator operator;
  private final boolean postfix;
  private final Node target;
  private final Node key;
  private final Node operand;

  private Assignment(Syntax syntax, Node target, Node key, Node operand) {
    super(syntax.column, Object.class);
    this.operator = (Operator) syntax.value;
    this.postfix = syntax.kind == Kind.POSTFIX;
    this.target = target;
    this.key = key;
    this.operand = operand;
  }

  abstract @Nullable Object get(
      @Nullable Object target, @Nullable Object key, @Nullable Object[] locals) throws Exception;

  /** Returns the value as it was stored, where that is known. */
  abstract @Nullable Object set(
      @Nullable Object target,
      @Nullable Object key,
      @Nullable Object[] locals,
      @Nullable Object value)
      throws Exception;

  @Override
  public final @Nullable Object evaluate(
      @Nullable Object field, @Nullable Object owner, @Nullable Object[] locals) throws Exception {
    Object holder = target.evaluate(field, owner, locals);
    Object index = key.evaluate(field, owner, locals);
    try {
      Object before = operator == null ? null : get(holder, index, locals);
      Object value = operand.evaluate(field, owner, locals);
      Object after =
          set(holder, index, locals, operator == null ? value : operator.apply(before, value));
      return postfix ? before : after;
    } catch (ExpressionException e) {
      throw Mistakes.at(column, e);
    }
  }

  /** A plain {@code =} to a variable, from code that {@code from} functions enclose. */
  public static Node store(int column, Variable variable, int from, Node operand) {
    return new Node(column, Object.class) {
      @Override
      public @Nullable Object evaluate(
          @Nullable Object field, @Nullable Object owner, @Nullable Object[] locals)
          throws Exception {
        return variable.set(column, locals, from, operand.evaluate(field, owner, locals));
      }
    };
  }

  public static Node toVariable(Syntax syntax, Variable variable, int from, Node operand) {
    Node none = new Terminals.Constant(syntax.column, null);
    return new Assignment(syntax, none, none, operand) {
      @Override
      @Nullable Object get(
          @Nullable Object target, @Nullable Object key, @Nullable Object[] locals) {
        return variable.get(column, locals, from);
      }

      @Override
      @Nullable Object set(
          @Nullable Object target,
          @Nullable Object key,
          @Nullable Object[] locals,
          @Nullable Object value) {
        return variable.set(column, locals, from, value);
      }
    };
  }

  public static Node toElement(Syntax syntax, Node container, Node index, Node operand) {
    return new Assignment(syntax, container, index, operand) {
      @Override
      @Nullable Object get(
          @Nullable Object target, @Nullable Object key, @Nullable Object[] locals) {
        return ElementAccess.get(target, key);
      }

      @Override
      @Nullable Object set(
          @Nullable Object target,
          @Nullable Object key,
          @Nullable Object[] locals,
          @Nullable Object value) {
        ElementAccess.set(target, key, value);
        return value;
      }
    };
  }

  /** The holder evaluates to null if the member is static. */
  public static Node toMember(Syntax syntax, Node holder, AssignmentSite site, Node operand) {
    return new Assignment(syntax, holder, new Terminals.Constant(syntax.column, null), operand) {
      @Override
      @Nullable Object get(@Nullable Object target, @Nullable Object key, @Nullable Object[] locals)
          throws Exception {
        return site.get(target);
      }

      @Override
      @Nullable Object set(
          @Nullable Object target,
          @Nullable Object key,
          @Nullable Object[] locals,
          @Nullable Object value)
          throws Exception {
        site.set(target, value);
        return value;
      }
    };
  }
}
