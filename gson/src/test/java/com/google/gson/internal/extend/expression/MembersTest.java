package com.google.gson.internal.extend.expression;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static com.google.gson.internal.extend.expression.Fixtures.check;
import static com.google.gson.internal.extend.expression.Fixtures.compile;
import static com.google.gson.internal.extend.expression.Fixtures.eval;
import static com.google.gson.internal.extend.expression.Fixtures.failure;
import static com.google.gson.internal.extend.expression.Fixtures.run;
import static org.junit.Assert.assertThrows;

import com.google.gson.Gson;
import com.google.gson.ReflectionAccessFilter.FilterResult;
import com.google.gson.extend.annotations.Convert.Dialect;
import com.google.gson.internal.extend.expression.Fixtures.Color;
import com.google.gson.internal.extend.expression.Fixtures.Point;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.Test;

public class MembersTest {
  record Range(int low, List<String> tags) {}

  static class Account {
    private String name = "field";
    private boolean open = true;

    private String getName() {
      return "getter";
    }
  }

  @Test
  public void privateMembers() {
    check("object.first + ' ' + object.last", "Ada Byron");
    check("object.initials() + Person.LIMIT", "AB3");
    check("object.points[1].y", "4");
    check("new Point(field, 0).x", 5L, "5");
    check("field.name + field.open", new Account(), "gettertrue");
    check("field.low + field.low()", new Range(2, List.of()), "4");
  }

  @Test
  public void platformClassesThroughTheirPublicApi() {
    check("field.epochSecond", Instant.ofEpochSecond(17), "17");
    check("field.size + field.size()", List.of(1), "2");
    check("field.fileName", Path.of("a", "b"), "b");
    check("field.entrySet().iterator().next().key", new HashMap<>(Map.of("k", 1)), "k");
    check("new StringBuilder(field).reverse().substring(1).length", "abc", "2");
    check("field.length", new int[3], "3");
    check("field.class.simpleName + String.class.simpleName", 1, "IntegerString");
    assertThat(failure("field.hash", "a")).contains("String has no member 'hash'");
  }

  @Test
  public void onMapsTheNameIsTheKey() {
    check("field.size", Map.of("size", 40), "40");
    check("field.size()", Map.of("size", 40), "1");
    check("field.class", Map.of(), "null");
    check("field.empty", Map.of(), "null");
  }

  @Test
  public void nullSafety() {
    check("?field.length()", null, "null");
    check("object.?spouse.first", "null");
    assertThat(failure("object.spouse.first", null))
        .startsWith("column 15: cannot reach 'first' of null");
  }

  @Test
  public void classNames() {
    check("Color.RED.ordinal() + RoundingMode.UP.ordinal() + Month.MAY.value", "5");
    check("java.util.List.of(field).size()", 4, "1");
    check("field instanceof Map.Entry", Map.entry(1, 2), "true");
    check("Enum.valueOf(Color, field)", "RED", "RED");
    check("MembersTest.Range.class.simpleName", "Range");
  }

  @Test
  public void overloadFollowsEachCall() {
    Expression abs = compile("Math.abs(field)", Object.class);
    Expression text = compile("String.valueOf(field)", Object.class);
    for (int round = 0; round < 100; round++) {
      assertThat(run(abs, -1L)).isInstanceOf(Long.class);
      assertThat(run(abs, -2.5)).isEqualTo(2.5);
      assertThat(run(abs, new BigDecimal("-2.5"))).isEqualTo(new BigDecimal("2.5"));
      assertThat(run(text, 1L)).isEqualTo("1");
      assertThat(run(text, new char[] {'s'})).isEqualTo("s");
      assertThat(run(text, null)).isEqualTo("null");
    }
  }

  @Test
  public void argumentsNarrowOnlyIfExact() {
    check("'abc'.substring(field)", new BigDecimal("1.0"), "bc");
    check("Math.max(field, 0)", 2.5, "2.5");
    check("Math.max(field, 0)", 0.1f, "0.1");
    check("Math.max(field, 0)", 9007199254740993L, "9007199254740993");
    check("field.compareTo(1)", new BigDecimal("0.5"), "-1");
    check("new BigDecimal(field)", new BigDecimal("19.90"), "19.90");
    check("BigDecimal.valueOf(field, object.scale)", 1999L, "19.99");
    check("field.setScale(1, 'HALF_UP')", new BigDecimal("0.25"), "0.3");
    assertThat(failure("'abc'.substring(field)", 1.5)).contains("do not fit");
    assertThat(failure("'abc'.substring(field)", 1L << 32)).contains("do not fit");
  }

  @Test
  public void containersConvertWithoutLoss() {
    check("Arrays.toString(field)", List.of(9007199254740993L, 0.5), "[9007199254740993, 0.5]");
    check("new String(field)", List.of("1", "2"), "12");
    check("new String(field)", List.of(104L, 105L), "hi");
    assertThat(failure("Collections.sort(field)", new String[] {"b", "a"}))
        .contains("takes (List)");
    assertThat(failure("Arrays.sort(field)", List.of("b", "a"))).contains("Arrays.sort takes");
  }

  static String words(String... words) {
    return Arrays.toString(words);
  }

  @Test
  public void nullForVariableArgumentsIsAsInJava() {
    String words = MembersTest.class.getName() + ".words";
    check(words + "(null)", "null");
    check(words + "((String[]) null)", "null");
    check(words + "((String) null)", "[null]");
    check(words + "(field)", null, "[null]");
    check(words + "('a', null)", "[a, null]");
  }

  @Test
  public void variableArity() {
    check("String.format('%05d', field)", 42, "00042");
    check("String.format('%s|%s', field, null)", List.of(1), "[1]|null");
    check("String.format('x')", "x");
    check("String.join(',', field)", List.of("a", "b"), "a,b");
    check("Arrays.asList(field.split(',')).size()", "a,b", "2");
    check("List.of(field.split(',')).size()", "a,b", "2");
    check("Arrays.asList(field).size()", List.of(1, 2), "1");
  }

  @Test
  public void searchesIgnoreWidth() {
    check("[1, 2].contains(field)", 2L, "true");
    check("[5, 6].indexOf(field)", 6L, "1");
    check("[1, 0].get(field)", 0L, "1");
    check("[1: 'a'].getOrDefault(field, '?')", 1L, "a");
    check("[1: 'a'].getOrDefault(field, '?')", 2L, "?");
    check("field.equals(1)", 1L, "true");
    check("field.equals('Y')", 'Y', "true");
    check("field.equals('1')", 1L, "false");
    check("field.equals(Color.RED)", Color.RED, "true");
  }

  @Test
  public void largeTablesAreSearchedLikeSmallOnes() {
    StringBuilder rest = new StringBuilder(", 2.50: 'decimal', 'GREEN': 'name'");
    for (int i = 0; i < 50; i++) {
      rest.append(", ").append(i).append(": 'int'");
    }
    for (String first : List.of("3000000000", "'a'", "0.5", "-1")) {
      String source = "[" + first + ": 'first'" + rest + "][field]";
      check(source, 7L, "int");
      check(source, new BigDecimal("7.0"), "int");
      check(source, new BigDecimal("2.5"), "decimal");
      check(source, Color.GREEN, "name");
      check(source, 99L, "null");
    }
  }

  @Test
  public void inlineCollectionsAreNotShared() {
    Expression expression = compile("[1, 2]", Object.class);
    assertThat(run(expression, null)).isNotSameInstanceAs(run(expression, null));
  }

  @Test
  public void instanceofStandsForACast() {
    Expression expression =
        compile("field instanceof BigDecimal ? field.scale() : 0", Number.class);
    assertThat(run(expression, new BigDecimal("1.50"))).isEqualTo(2);
  }

  @Test
  public void whatAMethodThrowsIsNotWrapped() {
    assertThrows(DateTimeParseException.class, () -> eval("LocalDate.parse(field)", "2023-02-29"));
  }

  @Test
  public void recordBeingRead() throws Exception {
    Scope scope =
        new Scope(
            Range.class,
            Range.class,
            Object.class,
            List.of("low", "tags"),
            List.of(),
            new Gson(),
            false);
    Expression expression =
        Expressions.compile("field + object.low() + object.tags.size()", scope, Dialect.EXACT);
    assertThat(expression.evaluate(1, new Object[] {2, List.of("a")})).isEqualTo(4);
    for (String source :
        List.of("object", "object.lo", "object.hashCode()", "object.tags.sise()")) {
      assertThrows(
          source,
          ExpressionException.class,
          () -> Expressions.compile(source, scope, Dialect.EXACT));
    }
  }

  @Test
  public void filtersAreObeyed() throws Exception {
    for (FilterResult verdict : List.of(FilterResult.BLOCK_ALL, FilterResult.BLOCK_INACCESSIBLE)) {
      Scope scope =
          new Scope(
              Point.class,
              Point.class,
              Object.class,
              null,
              List.of(type -> verdict),
              new Gson(),
              false);
      for (String source : List.of("object.x", "new Point(1, 2)", "Person.LIMIT")) {
        assertThat(
                assertThrows(
                    ExpressionException.class,
                    () -> Expressions.compile(source, scope, Dialect.EXACT)))
            .hasMessageThat()
            .contains("ReflectionAccessFilter");
      }
      Expression late = Expressions.compile("field.x", scope, Dialect.EXACT);
      assertThrows(ExpressionException.class, () -> late.evaluate(new Point(1, 2), null));
      assertThat(Expressions.compile("field.trim()", scope, Dialect.EXACT).evaluate(" a", null))
          .isEqualTo("a");
    }
  }

  @Test
  public void tellsWhatItUses() {
    for (String source :
        List.of("field == null", "null != field", "field != empty", "?field.x", "field or 1")) {
      assertWithMessage(source).that(compile(source, Object.class).testsForNull()).isTrue();
    }
    for (String source :
        List.of("field.x == null", "object.first == null ? field : 1", "field + '== null'")) {
      assertWithMessage(source).that(compile(source, Object.class).testsForNull()).isFalse();
    }
    assertThat(compile("object.first + 'field'", Object.class).usesField()).isFalse();
    assertThat(compile("field.object", Object.class).usesOwner()).isFalse();
    assertThat(compile("object.first", Object.class).usesOwner()).isTrue();
  }
}
