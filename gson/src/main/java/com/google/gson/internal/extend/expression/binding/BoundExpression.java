package com.google.gson.internal.extend.expression.binding;

import com.google.gson.internal.extend.expression.Expression;
import com.google.gson.internal.extend.expression.ExpressionException;
import com.google.gson.internal.extend.expression.member.StaticTypes;
import com.google.gson.internal.extend.expression.node.Node;
import com.google.gson.internal.extend.reflect.Types;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/** The root of the nodes, and what binding them has shown. */
final class BoundExpression implements Expression {
  private static final @Nullable Object[] NO_LOCALS = {};

  private final Node root;
  private final boolean usesField;
  private final boolean usesOwner;
  private final boolean testsForNull;
  private final @Nullable Type resultType;
  private final boolean passesField;
  private final boolean mayChangeInput;

  BoundExpression(Node root, Context context) {
    this.root = root;
    this.usesField = context.usesField;
    this.usesOwner = context.usesOwner;
    this.testsForNull = context.testsForNull;
    Type type = StaticTypes.withoutNull(context.results.typeOf(root));
    this.resultType = Types.boxed(type) == Object.class ? null : type;
    this.passesField = context.results.holdsField(root);
    this.mayChangeInput = context.mayChangeInput;
  }

  @Override
  public @Nullable Object evaluate(@Nullable Object field, @Nullable Object owner)
      throws Exception {
    try {
      return root.evaluate(field, owner, NO_LOCALS);
    } catch (StackOverflowError e) {
      throw new ExpressionException(
          "the stack overflowed; look for endless recursion, a value that holds itself, or a regular expression that repeats a group over long text");
    }
  }

  @Override
  public boolean usesField() {
    return usesField;
  }

  @Override
  public boolean usesOwner() {
    return usesOwner;
  }

  @Override
  public boolean testsForNull() {
    return testsForNull;
  }

  @Override
  public @Nullable Type resultType() {
    return resultType;
  }

  @Override
  public boolean passesField() {
    return passesField;
  }

  @Override
  public boolean mayChangeInput() {
    return mayChangeInput;
  }
}
