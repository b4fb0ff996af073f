package com.google.gson.internal.extend.convert;

import com.google.gson.extend.annotations.Convert;
import com.google.gson.internal.extend.error.Errors;
import com.google.gson.internal.extend.error.Fault;
import com.google.gson.internal.extend.error.Problem;
import com.google.gson.internal.extend.expression.Expression;
import com.google.gson.internal.extend.expression.ExpressionException;
import com.google.gson.internal.extend.expression.Expressions;
import com.google.gson.internal.extend.expression.Scope;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An expression, converter or table, for one direction. */
final class Conversion {
  /** The user's code. */
  interface Body {
    @Nullable Object apply(@Nullable Object value, @Nullable Object owner) throws Exception;
  }

  // One of these is null. A lambda in place of the second would slow down the first use.
  private final @Nullable Body body;
  private final @Nullable Expression expression;

  final Errors errors;

  /** The type of what it takes; {@code Object} for JSON as it stands. */
  final Type input;

  final boolean takesNull;
  final boolean usesOwner;

  private final @Nullable Type resultType;
  private final boolean passesField;

  /** Whether it may change the lists and maps that it is given. */
  final boolean mayChangeInput;

  /** Whether a null result stands for a value: it must be written, or is taken as it is read. */
  boolean keepsNull;

  /** Whether code other than our own expressions runs it. Set before it is shared. */
  boolean isForeign;

  /** The conversion of a converter or table, which takes and gives these types. */
  Conversion(Body body, Errors errors, Type input, Type result, boolean takesNull) {
    this.body = body;
    this.expression = null;
    this.errors = errors;
    this.input = input;
    this.takesNull = takesNull;
    this.usesOwner = false;
    this.resultType = result instanceof TypeVariable ? null : result;
    this.passesField = false;
    this.mayChangeInput = true;
    this.isForeign = true;
  }

  Conversion(Expression expression, Errors errors, Type input, boolean convertsNull) {
    this.body = null;
    this.expression = expression;
    this.errors = errors;
    this.input = input;
    this.takesNull = convertsNull || !expression.usesField() || expression.testsForNull();
    this.usesOwner = expression.usesOwner();
    this.resultType = expression.resultType();
    this.passesField = expression.passesField();
    this.mayChangeInput = expression.mayChangeInput();
  }

  /**
   * Compiles the expression of an annotation other than {@code @Convert}.
   *
   * @param input the type of {@code field}, or null if there is no such value
   */
  static Conversion compile(
      FieldSite site, String annotation, String source, @Nullable Type input, boolean reading) {
    Errors errors = site.errors.with(annotation + "(\"" + source + "\")");
    Type type = input == null ? Object.class : input;
    Expression expression =
        compile(site.scope(input, reading), source, Convert.Dialect.EXACT, errors);
    if (input == null && expression.usesField()) {
      throw errors.model(Problem.BAD_EXPRESSION, "it uses field, but there is no value yet");
    }
    return new Conversion(expression, errors, type, false);
  }

  static Expression compile(Scope scope, String source, Convert.Dialect dialect, Errors errors) {
    try {
      return Expressions.compile(source, scope, dialect);
    } catch (ExpressionException e) {
      throw errors.model(new Fault(Problem.BAD_EXPRESSION, String.valueOf(e.getMessage()), e));
    }
  }

  /** The type that a converter declares for its result, or an expression's; null if unknown. */
  @Nullable Type resultType() {
    return resultType;
  }

  /** See {@link Expression#passesField}. False for a converter. */
  boolean passesField() {
    return passesField;
  }

  @Nullable Object apply(@Nullable Object value, @Nullable Object owner) throws Fault {
    if (value == null && !takesNull) {
      return null;
    }
    try {
      return expression != null
          ? expression.evaluate(value, owner)
          : Objects.requireNonNull(body).apply(value, owner);
    } catch (Fault fault) {
      throw fault;
    } catch (ExpressionException e) {
      throw new Fault(Problem.CONVERSION_FAILED, String.valueOf(e.getMessage()), e);
    } catch (Exception e) {
      if (e instanceof InterruptedException) {
        Thread.currentThread().interrupt();
      }
      throw Fault.thrown(Problem.CONVERSION_FAILED, "it", e);
    }
  }
}
