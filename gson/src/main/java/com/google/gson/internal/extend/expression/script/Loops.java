package com.google.gson.internal.extend.expression.script;

import com.google.gson.internal.extend.expression.ExpressionException;
import com.google.gson.internal.extend.expression.Mistakes;
import com.google.gson.internal.extend.expression.arithmetic.ElementAccess;
import com.google.gson.internal.extend.expression.member.StaticTypes;
import com.google.gson.internal.extend.expression.node.Node;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Loops and projections. A loop's value is null, unless a {@code return} ends it. */
public final class Loops {
  private Loops() {}

  /** {@code foreach}. */
  public static Node each(int column, Variable item, Node source, Node body) {
    return new Node(column, Object.class) {
      @Override
      public @Nullable Object evaluate(
          @Nullable Object field, @Nullable Object owner, @Nullable Object[] locals)
          throws Exception {
        for (Object next : items(source, source.evaluate(field, owner, locals), false)) {
          item.set(body.column, locals, item.level, next);
          Object result = body.evaluate(field, owner, locals);
          if (result instanceof Returned) {
            return result;
          }
        }
        return null;
      }
    };
  }

  /** {@code for}, {@code while}, {@code until}; or {@code do}, whose first round is not tested. */
  public static Node repeat(int column, Node condition, Node body, boolean testFirst) {
    return new Node(column, Object.class) {
      @Override
      public @Nullable Object evaluate(
          @Nullable Object field, @Nullable Object owner, @Nullable Object[] locals)
          throws Exception {
        for (boolean test = testFirst; !test || condition.test(field, owner, locals); test = true) {
          Object result = body.evaluate(field, owner, locals);
          if (result instanceof Returned) {
            return result;
          }
        }
        return null;
      }
    };
  }

  /** {@code (element in source if filter)}. */
  public static Node projection(int column, Variable item, Node source, Node filter, Node element) {
    return new Node(column, StaticTypes.generic(ArrayList.class, element.type)) {
      @Override
      public Object evaluate(
          @Nullable Object field, @Nullable Object owner, @Nullable Object[] locals)
          throws Exception {
        List<@Nullable Object> elements = new ArrayList<>();
        for (Object next : items(source, source.evaluate(field, owner, locals), true)) {
          item.set(column, locals, item.level, next);
          if (filter.test(field, owner, locals)) {
            elements.add(element.evaluate(field, owner, locals));
          }
        }
        return elements;
      }
    };
  }

  private static Iterable<?> items(Node source, @Nullable Object container, boolean projects) {
    try {
      return projects ? ElementAccess.projected(container) : ElementAccess.iterable(container);
    } catch (ExpressionException e) {
      throw Mistakes.at(source.column, e);
    }
  }
}
