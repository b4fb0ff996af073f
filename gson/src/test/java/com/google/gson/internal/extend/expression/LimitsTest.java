package com.google.gson.internal.extend.expression;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static com.google.gson.internal.extend.expression.Fixtures.check;
import static com.google.gson.internal.extend.expression.Fixtures.eval;
import static com.google.gson.internal.extend.expression.Fixtures.failure;
import static com.google.gson.internal.extend.expression.Fixtures.refusal;
import static org.junit.Assert.assertThrows;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import com.google.gson.extend.GsonExtensionException;
import com.google.gson.extend.annotations.Convert;
import com.google.gson.internal.LazilyParsedNumber;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import org.junit.Test;
import org.junit.runner.JUnitCore;

public class LimitsTest {
  /** Runs the cases in a JVM whose heap is too small for any of them to be tried in earnest. */
  @Test
  public void holdInASmallHeap() throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(
                java,
                "-Xmx64m",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                JUnitCore.class.getName(),
                Cases.class.getName())
            .redirectErrorStream(true)
            .start();
    boolean ended = process.waitFor(2, TimeUnit.MINUTES);
    if (!ended) {
      process.destroyForcibly();
    }
    assertWithMessage("ended").that(ended).isTrue();
    assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
        .contains("OK (");
  }

  static class Model {
    @Convert(fromJsonExpression = "field * 100")
    long cents;

    @Convert(fromJsonExpression = "if (field != '') { (long) field }")
    long script;

    @Convert(fromJsonExpression = "field.toBigInteger()", jsonType = BigDecimal.class)
    BigInteger typed;

    @Convert(fromJsonExpression = "field == [] ? 0 : ('' + field).length()")
    int nested;

    @Convert(fromJsonExpression = "field.text ~= field.pattern && field[field.text] == null")
    boolean matches;

    @Convert(toJsonExpression = "String.format('%f', field)")
    BigDecimal formatted;
  }

  public static class Cases {
    private static final String DIGITS = "limit of 10,000 digits";

    @Test
    public void numbersInTheExpression() {
      for (String source :
          List.of("1e999999999", "1e-999999999", "1e99999999999", "9".repeat(10_001))) {
        assertThat(refusal(source)).contains(DIGITS);
      }
      for (String source :
          List.of(
              "2 ** 999999999",
              "2 ** -999999999",
              "0.1 ** 999999999",
              "10 ** 10000",
              "9 ** (9 ** 99)",
              "1 << 999999999",
              "10 ** 9999 * 10",
              "x = 2; while (true) { x *= x }",
              "BigInteger.TEN.pow(999999999)",
              "BigInteger.ONE.shiftLeft(2000000000)",
              "1.5.setScale(999999999)",
              "1.5.movePointRight(999999999)",
              "1.5.scaleByPowerOfTen(999999999)",
              "1.0.divide(3, new MathContext(999999999))",
              "BigDecimal.valueOf(1, -999999999)")) {
        assertWithMessage(source).that(failure(source, null)).contains(DIGITS);
      }
    }

    @Test
    public void numbersInTheData() {
      List<Object> numbers =
          List.of(
              "1e999999999",
              "1e-999999999",
              "7".repeat(2_000_000),
              new BigDecimal("1e999999999"),
              new LazilyParsedNumber("1e999999999"));
      for (Object number : numbers) {
        for (String source :
            List.of(
                "field - 1",
                "field > 1",
                "(long) field",
                "Math.abs(field)",
                "new BigDecimal(field.toString())")) {
          assertWithMessage(source).that(failure(source, number)).contains(DIGITS);
        }
      }
    }

    @Test
    public void anExponentAddsAtMostAThousandDigits() {
      for (String source :
          List.of(
              "(BigInteger) field",
              "BigInteger n = field; n",
              "BigInteger.ONE.add(field)",
              "field * 1",
              "field - 1",
              "-field",
              "Math.round(field)",
              "Math.floor(field)",
              "'' + (BigDecimal) field",
              "((BigDecimal) field).toBigInteger()",
              "((BigDecimal) field).toBigIntegerExact",
              "((BigDecimal) field).toPlainString()",
              "((BigDecimal) field).setScale(0)",
              "BigDecimal.ONE.add(field)")) {
        assertWithMessage(source).that(eval(source, new BigDecimal("1e1000"))).isNotNull();
        for (Object number :
            List.of(new BigDecimal("1e1001"), "1e1001", new LazilyParsedNumber("1.5e9000"))) {
          assertWithMessage(source).that(failure(source, number)).contains("1,000 added digits");
        }
      }
      assertThat(eval("1 / field", new BigDecimal("1e-1000"))).isEqualTo(BigDecimal.TEN.pow(1000));
      assertThat(failure("1 / field", new BigDecimal("1e-1001"))).contains("1,000 added digits");
    }

    @Test
    public void anExponentThatIsNotWrittenOutMayBeLarger() {
      BigDecimal large = new BigDecimal("1e5000");
      assertThat(eval("field > 1 && field == '1e5000' && field.signum() == 1", large))
          .isEqualTo(true);
      assertThat(eval("field convertable_to Long", large)).isEqualTo(false);
      assertThat(eval("field.toString()", large)).isEqualTo("1E+5000");
      assertThat(eval("(long) field", new BigDecimal("0e5000"))).isEqualTo(0L);
      assertThat(eval("(10 ** 2000 / 3).toBigInteger() > 10 ** 1999", null)).isEqualTo(true);
    }

    @Test
    public void numbersInADocument() {
      Gson gson = new Gson();
      for (String number :
          List.of(
              "1e999999999",
              "-1e-999999999",
              "1e99999999999",
              "7".repeat(10_001),
              "7".repeat(2_000_000),
              "0." + "7".repeat(2_000_000))) {
        for (String json : List.of(number, '"' + number + '"')) {
          for (String name : List.of("cents", "script", "typed")) {
            String message =
                assertThrows(
                        GsonExtensionException.class,
                        () -> gson.fromJson("{\"" + name + "\":" + json + "}", Model.class))
                    .getMessage();
            assertThat(message).contains("$." + name);
            assertThat(message.length()).isLessThan(1000);
            if (!name.equals("typed")) {
              assertThat(message).contains("10,000 digits");
            }
          }
        }
      }
      Model model = new Model();
      model.formatted = new BigDecimal("1e999999999");
      assertThat(assertThrows(GsonExtensionException.class, () -> gson.toJson(model)))
          .hasMessageThat()
          .contains(DIGITS);
    }

    @Test
    public void nestingInADocument() {
      IntFunction<String> nested =
          depth -> "{'nested':" + "[".repeat(depth) + "]".repeat(depth) + "}";
      assertThat(new Gson().fromJson(nested.apply(254), Model.class).nested).isEqualTo(508);
      assertThat(
              assertThrows(
                  JsonParseException.class,
                  () -> new Gson().fromJson(nested.apply(1_000_000), Model.class)))
          .hasMessageThat()
          .contains("Nesting limit 255");
    }

    /** Together the keys, and the patterns, are each larger than the heap. */
    @Test
    public void noCacheGrowsWithTheData() {
      Gson gson = new Gson();
      String padding = "中".repeat(20_000);
      for (int i = 0; i < 2000; i++) {
        String json =
            "{'matches':{'text':'" + i + padding + "','pattern':'.*|" + i + padding + "'}}";
        assertThat(gson.fromJson(json, Model.class).matches).isTrue();
      }
    }

    @Test
    public void numbersAtTheLimit() {
      check("10 ** 9999", "1" + "0".repeat(9999));
      check("field * 1", "9".repeat(10_000), "9".repeat(10_000));
      check("1 ** 999999999", "1");
      check("5 >> 999999999", "0");
    }

    @Test
    public void nesting() {
      String[][] shapes = {
        {"(", ")"},
        {"[", "]"},
        {"- ", ""},
        {"", "+1"},
        {"", ".abs()"},
        {"Math.abs(", ")"},
        {"if (true) {", "}"},
        {"true ? 1 : ", ""},
        {"x = ", ""},
        {"(int) ", ""}
      };
      for (String[] shape : shapes) {
        assertThat(eval(shape[0].repeat(120) + "1.0" + shape[1].repeat(120))).isNotNull();
        assertThat(refusal(shape[0].repeat(20_000) + "1.0" + shape[1].repeat(20_000)))
            .contains("limit of 255 levels");
      }
    }

    @Test
    public void endlessRecursion() {
      assertThat(failure("def f(n) { if (true) { f(n) } } f(1)", null))
          .contains("stack overflowed");
      assertThat(failure("a = []; a.add(a); a == [a]", null)).contains("stack overflowed");
    }
  }
}
