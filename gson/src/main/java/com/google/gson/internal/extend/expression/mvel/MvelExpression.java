package com.google.gson.internal.extend.expression.mvel;

import com.google.gson.internal.extend.expression.Expression;
import com.google.gson.internal.extend.expression.ExpressionException;
import com.google.gson.internal.extend.expression.Scope;
import java.lang.reflect.Type;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An expression that MVEL interprets anew for each value. */
public final class MvelExpression implements Expression {
  private final MvelRuntime runtime;
  private final MvelSource source;
  private final @Nullable List<String> components;
  private final boolean usesField;
  private final boolean usesOwner;
  private final boolean calls;

  private MvelExpression(MvelRuntime runtime, MvelSource source, Scope scope) {
    this.runtime = runtime;
    this.source = source;
    this.components = scope.components;
    this.usesField = source.mentions("field");
    this.usesOwner = source.mentions("object");
    this.calls = source.mayCall();
  }

  /**
   * Has MVEL check the syntax.
   *
   * @throws ExpressionException if it is bad, or MVEL is absent
   */
  public static Expression compile(String text, Scope scope) {
    MvelRuntime runtime = new MvelRuntime(scope.declaringClass);
    try {
      runtime.check(text);
    } catch (Exception e) {
      throw new ExpressionException("MVEL rejects it: " + e.getMessage(), e);
    }
    return new MvelExpression(runtime, new MvelSource(text, scope.components), scope);
  }

  @Override
  public @Nullable Object evaluate(@Nullable Object field, @Nullable Object owner)
      throws Exception {
    Map<String, @Nullable Object> variables = new HashMap<>();
    variables.put("field", field);
    if (components == null) {
      variables.put("object", owner);
    } else if (usesOwner) {
      Object[] values = (Object[]) Objects.requireNonNull(owner);
      for (int i = 0; i < components.size(); i++) {
        variables.put(MvelSource.variableFor(components.get(i)), values[i]);
      }
    }
    return runtime.evaluate(source.text, variables, calls);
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
    return source.testsForNull();
  }

  @Override
  public @Nullable Type resultType() {
    return null;
  }

  @Override
  public boolean passesField() {
    return source.passesField();
  }

  @Override
  public boolean mayChangeInput() {
    return !source.isOnlyField();
  }
}
