package com.google.gson.internal.extend.expression.node;

import com.google.gson.internal.extend.expression.ExpressionException;
import com.google.gson.internal.extend.expression.Mistakes;
import com.google.gson.internal.extend.expression.arithmetic.Comparison;
import com.google.gson.internal.extend.expression.arithmetic.ElementAccess;
import com.google.gson.internal.extend.expression.arithmetic.Missing;
import com.google.gson.internal.extend.expression.member.CallSite;
import com.google.gson.internal.extend.expression.member.PropertySite;
import com.google.gson.internal.extend.expression.member.StaticTypes;
import com.google.gson.internal.extend.expression.syntax.Syntax;
import com.google.gson.internal.extend.expression.syntax.Syntax.Kind;
import java.lang.reflect.Array;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One step of a chain such as {@code a.b[c].d()}, which needs its target not to be null. */
public abstract class Step extends Node {
  private final Node target;
  private final Syntax syntax;

  Step(Syntax syntax, Type type, Node target) {
    super(syntax.column, type);
    this.target = target;
    this.syntax = syntax;
  }

  abstract @Nullable Object from(
      Object value, @Nullable Object field, @Nullable Object owner, @Nullable Object[] locals)
      throws Exception;

  @Override
  public final @Nullable Object evaluate(
      @Nullable Object field, @Nullable Object owner, @Nullable Object[] locals) throws Exception {
    Object value = target.evaluate(field, owner, locals);
    if (value == null) {
      if (syntax.nullSafe) {
        return null;
      }
      throw Mistakes.at(
          column,
          syntax.kind == Kind.INDEX
              ? "cannot index null; test for null first"
              : "cannot reach '"
                  + syntax.name
                  + "' of null; test for null first, or write '.?"
                  + syntax.name
                  + "'");
    }
    try {
      return from(value, field, owner, locals);
    } catch (ExpressionException e) {
      throw Mistakes.at(column, e);
    }
  }

  /** {@code a.b}. */
  public static final class Read extends Step {
    private final PropertySite site;

    private Read(Syntax syntax, Type type, Node target, PropertySite site) {
      super(syntax, type, target);
      this.site = site;
    }

    public static Node of(Syntax syntax, Type type, Node target, PropertySite site) {
      return new Read(syntax, type, target, site);
    }

    @Override
    @Nullable Object from(
        Object value, @Nullable Object field, @Nullable Object owner, @Nullable Object[] locals)
        throws Exception {
      return site.get(value);
    }
  }

  /** {@code a[b]}. */
  public static final class Index extends Step {
    private final Node key;

    private Index(Syntax syntax, Node target, Node key) {
      super(syntax, StaticTypes.indexed(target.type), target);
      this.key = key;
    }

    public static Node of(Syntax syntax, Node target, Node key) {
      return new Index(syntax, target, key);
    }

    @Override
    @Nullable Object from(
        Object value, @Nullable Object field, @Nullable Object owner, @Nullable Object[] locals)
        throws Exception {
      return ElementAccess.get(value, key.evaluate(field, owner, locals));
    }
  }

  /** {@code a.b(c)}. */
  public static final class Call extends Step {
    private final CallSite site;
    private final Node[] arguments;

    private Call(Syntax syntax, Type type, Node target, CallSite site, Node[] arguments) {
      super(syntax, type, target);
      this.site = site;
      this.arguments = arguments;
    }

    public static Node of(Syntax syntax, Type type, Node target, CallSite site, Node[] arguments) {
      return new Call(syntax, type, target, site, arguments);
    }

    @Override
    @Nullable Object from(
        Object value, @Nullable Object field, @Nullable Object owner, @Nullable Object[] locals)
        throws Exception {
      return site.invoke(value, evaluateAll(arguments, field, owner, locals));
    }
  }

  /** {@code a.size()}, which in MVEL an array has too. */
  public static final class Size extends Step {
    private static final @Nullable Object[] NO_ARGUMENTS = {};

    private final CallSite site;

    private Size(Syntax syntax, Type type, Node target, CallSite site) {
      super(syntax, type, target);
      this.site = site;
    }

    public static Node of(Syntax syntax, Type type, Node target, CallSite site) {
      return new Size(syntax, type, target, site);
    }

    @Override
    @Nullable Object from(
        Object value, @Nullable Object field, @Nullable Object owner, @Nullable Object[] locals)
        throws Exception {
      return value.getClass().isArray()
          ? (Object) Array.getLength(value)
          : site.invoke(value, NO_ARGUMENTS);
    }
  }

  /** {@code a.equals(b)}, to which neither a number's width nor being a {@code char} matters. */
  public static final class Equals extends Step {
    private final CallSite site;
    private final Node argument;

    private Equals(Syntax syntax, Type type, Node target, CallSite site, Node argument) {
      super(syntax, type, target);
      this.site = site;
      this.argument = argument;
    }

    public static Node of(Syntax syntax, Type type, Node target, CallSite site, Node argument) {
      return new Equals(syntax, type, target, site, argument);
    }

    @Override
    @Nullable Object from(
        Object value, @Nullable Object field, @Nullable Object owner, @Nullable Object[] locals)
        throws Exception {
      Object other = argument.evaluate(field, owner, locals);
      if (value instanceof String && !(other instanceof Character)) {
        return value.equals(other);
      }
      // Nor does the scale of a literal: 1.5 is written for 1.50 too.
      boolean literal =
          argument instanceof Terminals.Constant
              && value instanceof Number
              && other instanceof Number;
      if (literal || Comparison.differInWidth(value, other)) {
        return Comparison.equal(value, other);
      }
      return site.invoke(value, new @Nullable Object[] {other});
    }
  }

  /**
   * A method that looks for its first argument in a collection or map. It finds what {@code ==}
   * would, since nobody can tell which width a number in an expression has.
   */
  public static final class Search extends Step {
    private final CallSite site;
    private final Node[] arguments;
    private final boolean inValues;
    private final boolean isIndexing;

    private Search(Syntax syntax, Type type, Node target, CallSite site, Node[] arguments) {
      super(syntax, type, target);
      this.site = site;
      this.arguments = arguments;
      this.inValues = syntax.name.equals("containsValue");
      this.isIndexing = syntax.name.equals("get");
    }

    public static Node of(Syntax syntax, Type type, Node target, CallSite site, Node[] arguments) {
      return new Search(syntax, type, target, site, arguments);
    }

    @Override
    @Nullable Object from(
        Object value, @Nullable Object field, @Nullable Object owner, @Nullable Object[] locals)
        throws Exception {
      @Nullable Object[] values = evaluateAll(arguments, field, owner, locals);
      Object member = Missing.VALUE;
      if (value instanceof Map) {
        member =
            ElementAccess.find(
                inValues ? ((Map<?, ?>) value).values() : ((Map<?, ?>) value).keySet(), values[0]);
      } else if (value instanceof Collection && !isIndexing) {
        member = ElementAccess.find((Collection<?>) value, values[0]);
      }
      if (member != Missing.VALUE) {
        values[0] = member;
      }
      return site.invoke(value, values);
    }
  }
}
