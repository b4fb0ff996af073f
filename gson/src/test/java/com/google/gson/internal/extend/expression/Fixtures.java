package com.google.gson.internal.extend.expression;

import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.Assert.assertThrows;

import com.google.gson.Gson;
import com.google.gson.extend.annotations.Convert.Dialect;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Type;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/** Compiles and runs expressions as if they were on a field of {@link Person}. */
final class Fixtures {
  private Fixtures() {}

  enum Color {
    RED,
    GREEN {
      @Override
      public String toString() {
        return "green";
      }
    }
  }

  static class Point {
    private int x;
    private int y;

    Point(int x, int y) {
      this.x = x;
      this.y = y;
    }
  }

  static class Person {
    private static final int LIMIT = 3;

    private String first = "Ada";
    private String last = "Byron";
    private int scale = 2;
    private int size = 7;
    private Person spouse;
    private List<Point> points = List.of(new Point(1, 2), new Point(3, 4));

    private String initials() {
      return "" + first.charAt(0) + last.charAt(0);
    }
  }

  /** The lines of a resource, but for comments and blank ones. */
  static List<String> lines(String resource) throws IOException {
    try (InputStream in = Fixtures.class.getResourceAsStream("/expressions/" + resource)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .toList();
    }
  }

  static Expression compile(String source, Type fieldType) {
    return Expressions.compile(
        source,
        new Scope(Person.class, Person.class, fieldType, null, List.of(), new Gson(), false),
        Dialect.EXACT);
  }

  /** Unchecked exceptions pass through as they are. */
  static Object run(Expression expression, Object field) {
    try {
      return expression.evaluate(field, new Person());
    } catch (RuntimeException e) {
      throw e;
    } catch (Exception e) {
      throw new AssertionError(e);
    }
  }

  /** The value for a field whose type only the data tells. */
  static Object eval(String source, Object field) {
    return run(compile(source, Object.class), field);
  }

  static Object eval(String source) {
    return eval(source, null);
  }

  /** Asserts on the text of the value, so that a number's digits count and its width does not. */
  static void check(String source, Object field, String expected) {
    Object value = eval(source, field);
    String text =
        value instanceof Object[] array ? Arrays.deepToString(array) : String.valueOf(value);
    assertWithMessage(source).that(text).isEqualTo(expected);
  }

  static void check(String source, String expected) {
    check(source, null, expected);
  }

  /** The message with which it is refused before any data. */
  static String refusal(String source, Type fieldType) {
    return assertThrows(source, ExpressionException.class, () -> compile(source, fieldType))
        .getMessage();
  }

  static String refusal(String source) {
    return refusal(source, Object.class);
  }

  /** The message with which it compiles, but fails on this value. */
  static String failure(String source, Object field) {
    Expression expression = compile(source, Object.class);
    return assertThrows(source, ExpressionException.class, () -> run(expression, field))
        .getMessage();
  }
}
