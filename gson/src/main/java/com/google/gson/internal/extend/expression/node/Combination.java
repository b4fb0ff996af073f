package com.google.gson.internal.extend.expression.node;

import com.google.gson.internal.extend.expression.ExpressionException;
import com.google.gson.internal.extend.expression.Mistakes;
import com.google.gson.internal.extend.expression.arithmetic.Casts;
import com.google.gson.internal.extend.expression.arithmetic.Comparison;
import com.google.gson.internal.extend.expression.arithmetic.ElementAccess;
import com.google.gson.internal.extend.expression.member.CallSite;
import java.lang.reflect.Array;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An operation on any number of values: a static call, or something new. */
public abstract class Combination extends Node {
  private final Node[] operands;

  Combination(int column, Type type, Node[] operands) {
    super(column, type);
    this.operands = operands;
  }

  abstract @Nullable Object apply(@Nullable Object[] values) throws Exception;

  @Override
  public final @Nullable Object evaluate(
      @Nullable Object field, @Nullable Object owner, @Nullable Object[] locals) throws Exception {
    @Nullable Object[] values = evaluateAll(operands, field, owner, locals);
    try {
      return apply(values);
    } catch (ExpressionException e) {
      throw Mistakes.at(column, e);
    }
  }

  /** A call of a static method or a constructor. */
  public static Node call(int column, Type type, CallSite site, Node[] arguments) {
    return new Combination(column, type, arguments) {
      @Override
      @Nullable Object apply(@Nullable Object[] values) throws Exception {
        return site.invoke(null, values);
      }
    };
  }

  /** {@code Objects.equals}, which like {@link Step.Equals} ignores a number's width. */
  public static Node objectsEqual(int column, Node[] pair) {
    return new Combination(column, Boolean.class, pair) {
      @Override
      Object apply(@Nullable Object[] values) {
        return Comparison.differInWidth(values[0], values[1])
            ? Comparison.equal(values[0], values[1])
            : Objects.equals(values[0], values[1]);
      }
    };
  }

  public static Node list(int column, Node[] elements) {
    return new Combination(column, ArrayList.class, elements) {
      @Override
      Object apply(@Nullable Object[] values) {
        return listOf(values);
      }
    };
  }

  public static Node map(int column, Node[] keysAndValues) {
    return new Combination(column, LinkedHashMap.class, keysAndValues) {
      @Override
      Object apply(@Nullable Object[] values) {
        return mapOf(values);
      }
    };
  }

  public static Object listOf(@Nullable Object[] elements) {
    return new ArrayList<@Nullable Object>(Arrays.asList(elements));
  }

  public static Object mapOf(@Nullable Object[] keysAndValues) {
    Map<@Nullable Object, @Nullable Object> map = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      map.put(keysAndValues[i], keysAndValues[i + 1]);
    }
    return map;
  }

  public static Node array(int column, Class<?> type, Node[] elements) {
    Class<?> component = type.getComponentType();
    return new Combination(column, type, elements) {
      @Override
      Object apply(@Nullable Object[] values) {
        Object array = Array.newInstance(component, values.length);
        for (int i = 0; i < values.length; i++) {
          Array.set(array, i, Casts.assign(values[i], component));
        }
        return array;
      }
    };
  }

  public static Node emptyArray(int column, Class<?> arrayType, Node[] lengths) {
    return new Combination(column, arrayType, lengths) {
      @Override
      Object apply(@Nullable Object[] values) {
        Class<?> component = arrayType;
        int[] sizes = new int[values.length];
        for (int i = 0; i < sizes.length; i++) {
          sizes[i] = ElementAccess.position(values[i]);
          if (sizes[i] < 0) {
            throw new ExpressionException("the length of an array cannot be negative");
          }
          component = component.getComponentType();
        }
        return Array.newInstance(component, sizes);
      }
    };
  }
}
