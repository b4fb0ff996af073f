package com.google.gson.internal.extend.expression;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.Assert.assertThrows;

import com.google.common.truth.Expect;
import com.google.gson.Gson;
import com.google.gson.extend.annotations.Convert;
import com.google.gson.extend.annotations.Convert.Dialect;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.junit.Rule;
import org.junit.Test;
import org.mvel2.MVEL;

/** {@code dialect = MVEL} gives the answers of {@code MVEL.eval}, and none of its side effects. */
public class MvelDialectTest {
  @Rule public final Expect expect = Expect.create();

  private static Expression compile(String source) {
    return Expressions.compile(source, Plain.SCOPE, Dialect.MVEL);
  }

  private void agree(String source) {
    String theirs = Plain.mvel(source, 10);
    String ours = Plain.dialect(source, 10);
    if (!(theirs.equals(Plain.ERROR) && ours.equals(Plain.REFUSED))) {
      expect.withMessage(source).that(ours).isEqualTo(theirs);
    }
  }

  @Test
  public void answersAreMvelsFaultsIncluded() throws Exception {
    Fixtures.lines("agreed.mvel").forEach(this::agree);
    for (String table : List.of("## Differences from plain MVEL", "### Refused in `getAdapter`")) {
      CookbookTest.table(table).forEach(row -> agree(row.get(1)));
    }
    agree("x = 1; x = true; x && !x");
    agree("x = 'a'; x = 1; -x");
    RandomPrograms programs = new RandomPrograms(new Random(20261221));
    for (int i = 0; i < 300; i++) {
      agree(i % 2 == 0 ? programs.script() : programs.expression());
    }
  }

  record Price(
      int scale,
      @Convert(
              dialect = Dialect.MVEL,
              toJsonExpression = "field * 19.99",
              fromJsonExpression = "field == null ? 7 : field * object.scale()")
          int amount) {}

  record Broken(@Convert(dialect = Dialect.MVEL, toJsonExpression = "(field") int amount) {}

  record Secret(
      @Convert(dialect = Dialect.MVEL, toJsonExpression = "Math.abs(field)") String pin) {}

  @Test
  public void onAField() {
    Gson gson = new Gson();
    assertThat(gson.toJson(new Price(2, 100))).contains("\"amount\":1998.9999999999998");
    assertThat(gson.fromJson("{amount: 4, scale: 3}", Price.class)).isEqualTo(new Price(3, 12));
    assertThat(gson.fromJson("{amount: null}", Price.class)).isEqualTo(new Price(0, 7));
    assertThat(assertThrows(RuntimeException.class, () -> gson.getAdapter(Broken.class)))
        .hasMessageThat()
        .contains("MVEL rejects it");
    String failure =
        assertThrows(RuntimeException.class, () -> gson.toJson(new Secret("hunter2"))).getMessage();
    assertThat(failure).contains("pin");
    assertThat(failure).doesNotContain("hunter2");
  }

  @Test
  public void badSyntaxIsRefusedBeforeAnyData() {
    for (String source :
        List.of(
            "field +",
            "(field",
            "'open",
            "if (field) {",
            "true || 1 +* 2",
            "1 2",
            "[1, 2",
            "foreach (e field) { e }",
            "if (true) { 1 + }")) {
      expect.withMessage(source).that(Plain.dialect(source, 10)).isEqualTo(Plain.REFUSED);
    }
  }

  /** In MVEL, the first of these would make {@code abs(int)} serve the second. */
  @Test
  public void noAnswerDependsOnAnEarlierOne() throws Exception {
    Expression abs = compile("Math.abs(field)");
    assertThat(abs.evaluate(-1, null)).isEqualTo(1);
    assertThat(abs.evaluate(-2.5, null)).isEqualTo(2.5);
    assertThat(MVEL.eval("Math.abs(field)", Map.<String, Object>of("field", -1))).isEqualTo(1);
    assertThat(abs.evaluate(-2.5, null)).isEqualTo(2.5);

    Expression script = compile("seen = isdef x; x = 1; seen");
    assertThat(script.evaluate(1, null)).isEqualTo(false);
    assertThat(script.evaluate(1, null)).isEqualTo(false);
  }

  @Test
  public void norOnAnotherThreads() throws Exception {
    Expression abs = compile("Math.abs(field)");
    List<Callable<Void>> tasks = new ArrayList<>();
    for (Number number : List.<Number>of(1, 2.5, 3L << 40, 4.5f)) {
      tasks.add(
          () -> {
            for (int i = 0; i < 1000; i++) {
              assertThat(abs.evaluate(number, null)).isEqualTo(number);
            }
            return null;
          });
    }
    ExecutorService threads = Executors.newFixedThreadPool(tasks.size());
    try {
      for (Future<Void> done : threads.invokeAll(tasks)) {
        done.get();
      }
    } finally {
      threads.shutdown();
    }
  }

  @Test
  public void dataIsNeitherEvaluatedNorLogged() throws Exception {
    assertThat(compile("field").evaluate("1 + 1", null)).isEqualTo("1 + 1");

    String failing = "foreach (e : [field]) { Math.abs(e) }";
    List<LogRecord> records = new ArrayList<>();
    Handler handler =
        new Handler() {
          @Override
          public void publish(LogRecord record) {
            records.add(record);
          }

          @Override
          public void flush() {}

          @Override
          public void close() {}
        };
    Logger mvel = Logger.getLogger("org.mvel2");
    mvel.addHandler(handler);
    mvel.setUseParentHandlers(false);
    try {
      assertThrows(RuntimeException.class, () -> compile(failing).evaluate("secret", null));
      assertThat(records).isEmpty();
      assertThrows(
          RuntimeException.class,
          () -> MVEL.eval(failing, Map.<String, Object>of("field", "secret")));
      assertThat(records).isNotEmpty();
    } finally {
      mvel.removeHandler(handler);
      mvel.setUseParentHandlers(true);
    }
  }

  @Test
  public void aFailedAssertionFailsOneValue() {
    Expression checked = compile("assert field > 0; field");
    assertThrows(ExpressionException.class, () -> checked.evaluate(-1, null));
  }

  @Test
  public void aRecordThatIsBeingReadHasItsComponents() throws Exception {
    Scope record =
        new Scope(
            Object.class,
            Object.class,
            Object.class,
            List.of("size", "name"),
            List.of(),
            new Gson(),
            false);
    Expression expression =
        Expressions.compile(
            "'object.size' + object.size + object.name().toUpperCase() + field",
            record,
            Dialect.MVEL);
    assertThat(expression.usesOwner()).isTrue();
    assertThat(expression.evaluate("!", new Object[] {7, "ada"})).isEqualTo("object.size7ADA!");
    for (String source : List.of("object", "object.nmae")) {
      assertThrows(
          ExpressionException.class, () -> Expressions.compile(source, record, Dialect.MVEL));
    }
  }

  @Test
  public void itTellsOfItsVariablesWhatExactDoes() {
    for (String source :
        List.of(
            "field",
            "'field' + \"object\" // field",
            "object.name",
            "field == null ? 1 : 2",
            "null != field",
            "field == empty",
            "field or 1",
            "true ? field : 1",
            "true ?field : 1",
            "field.?class",
            "?field.class",
            "x = field; x == null",
            "object.spouse == null ? field : 1",
            "['field': 1].field",
            "java.util.Objects.isNull(field)",
            "java.util.Objects.isNull(field.class)")) {
      Expression exact = Plain.compile(source);
      Expression mvel = compile(source);
      expect
          .withMessage(source)
          .that(
              List.of(mvel.usesField(), mvel.usesOwner(), mvel.testsForNull(), mvel.passesField()))
          .isEqualTo(
              List.of(
                  exact.usesField(), exact.usesOwner(), exact.testsForNull(), exact.passesField()));
    }
  }
}
