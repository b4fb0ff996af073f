package com.google.gson.internal.extend.expression.mvel;

import com.google.gson.internal.extend.expression.Expression;
import com.google.gson.internal.extend.expression.ExpressionException;
import com.google.gson.internal.extend.expression.Scope;
import com.google.gson.internal.extend.expression.syntax.Parser;
import com.google.gson.internal.extend.reflect.Proxies;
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

  /** The variables that are the same for each value. */
  private final Map<String, @Nullable Object> fixed = new HashMap<>();

  private MvelExpression(MvelRuntime runtime, MvelSource source, Scope scope) {
    this.runtime = runtime;
    this.source = source;
    this.components = scope.components;
    this.usesField = source.mentions(Scope.FIELD);
    this.usesOwner = source.mentions(Scope.OBJECT);
    this.calls = source.mayCall();
    if (source.mentions(Scope.GSON) && !source.definesFunction(Scope.GSON)) {
      fixed.put(Scope.GSON, scope.gson);
      fixed.put(MvelSource.WRITING_GSON, scope.writingGson());
    }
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
      if (!isAboutTypesOnly(e, text)) {
        throw new ExpressionException("MVEL rejects it: " + e.getMessage(), e);
      }
    }
    return new MvelExpression(runtime, new MvelSource(text, scope.components), scope);
  }

  /** MVEL's compiler gives a variable the type of its first value, and its interpreter does not. */
  private static boolean isAboutTypesOnly(Exception refusal, String text) {
    String types = "(?s).*(was expecting type|cannot be applied to).*";
    if (!String.valueOf(refusal.getMessage()).matches(types)) {
      return false;
    }
    try {
      Parser.parse(text);
      return true;
    } catch (ExpressionException badSyntax) {
      return false;
    }
  }

  @Override
  public @Nullable Object evaluate(@Nullable Object field, @Nullable Object owner)
      throws Exception {
    Map<String, @Nullable Object> variables = new HashMap<>(fixed);
    variables.put(Scope.FIELD, usesField ? entityOf(field) : field);
    if (components == null) {
      variables.put(Scope.OBJECT, usesOwner ? entityOf(owner) : owner);
    } else if (usesOwner) {
      Object[] values = (Object[]) Objects.requireNonNull(owner);
      for (int i = 0; i < components.size(); i++) {
        variables.put(MvelSource.variableFor(components.get(i)), values[i]);
      }
    }
    return runtime.evaluate(source.text, variables, calls);
  }

  private static @Nullable Object entityOf(@Nullable Object value) {
    return value == null ? null : Proxies.entityOf(value);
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
