package com.google.gson.internal.extend.expression;

import static com.google.common.truth.Truth.assertThat;
import static com.google.gson.internal.extend.expression.Fixtures.compile;
import static com.google.gson.internal.extend.expression.Fixtures.run;

import com.google.gson.Gson;
import com.google.gson.extend.annotations.Convert;
import com.google.gson.extend.annotations.Convert.Dialect;
import com.google.gson.internal.extend.expression.Fixtures.Point;
import java.lang.ref.WeakReference;
import java.lang.reflect.Constructor;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import org.junit.Test;
import org.mvel2.MVEL;

/** What expressions load, and what they hold on to. */
public class IsolationTest {
  private static final String SCRIPT =
      "def f(p) { p.x } s = 0; foreach (n : (f($) in [field])) { if (n > 0) { while (s < n) s++ } } s + String.valueOf(field).length()";

  /** A copy of the library, of MVEL and of the tests, which notes what is loaded. */
  private static final class Copy extends URLClassLoader {
    final List<String> loaded = new CopyOnWriteArrayList<>();

    Copy() {
      super(
          new URL[] {place(Expressions.class), place(MVEL.class), place(Fixtures.class)},
          ClassLoader.getPlatformClassLoader());
    }

    private static URL place(Class<?> type) {
      return type.getProtectionDomain().getCodeSource().getLocation();
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
      loaded.add(name);
      return super.findClass(name);
    }

    Object point() throws Exception {
      Constructor<?> constructor = loadClass(Point.class.getName()).getDeclaredConstructors()[0];
      constructor.setAccessible(true);
      return constructor.newInstance(1, 2);
    }

    void evaluate(String source) throws Exception {
      Class<?> scope = loadClass(Scope.class.getName());
      Class<?> dialect = loadClass(Dialect.class.getName());
      Object point = point();
      Object expression =
          loadClass(Expressions.class.getName())
              .getMethod("compile", String.class, scope, dialect)
              .invoke(
                  null,
                  source,
                  scope.getConstructors()[0].newInstance(
                      point.getClass(),
                      point.getClass(),
                      Object.class,
                      null,
                      List.of(),
                      loadClass(Gson.class.getName()).getConstructor().newInstance(),
                      false),
                  dialect.getField("EXACT").get(null));
      loadClass(Expression.class.getName())
          .getMethod("evaluate", Object.class, Object.class)
          .invoke(expression, point, point);
    }

    List<String> ofMvel() {
      return loaded.stream().filter(name -> name.startsWith("org.mvel2.")).toList();
    }
  }

  @Test
  public void singleExpressionsLoadNoMvel() throws Exception {
    try (Copy copy = new Copy()) {
      copy.evaluate("field.x > 0 ? (int) (object.y / 3) + Math.abs(-1) : ['a': [1]].a[0]");
      copy.evaluate(
          "field instanceof Point && new Point(1, 2).toString() ~= '.*' || Color.RED == empty");
      assertThat(copy.ofMvel()).isEmpty();
      assertThat(copy.loaded.stream().filter(name -> name.contains(".script."))).isEmpty();
    }
  }

  static class Person implements Supplier<String> {
    @Convert(toJsonExpression = "field ? 'yes' : 'no'", fromJsonExpression = "field == 'yes'")
    boolean married;

    @Override
    public String get() {
      return new Gson().toJson(new Gson().fromJson("{'married': 'yes'}", Person.class));
    }
  }

  @Test
  public void gsonLoadsNoMvelForSingleExpressions() throws Exception {
    try (Copy copy = new Copy()) {
      Constructor<?> constructor = copy.loadClass(Person.class.getName()).getDeclaredConstructor();
      constructor.setAccessible(true);
      assertThat(((Supplier<?>) constructor.newInstance()).get())
          .isEqualTo("{\"married\":\"yes\"}");
      assertThat(copy.loaded).contains(Expressions.class.getName());
      assertThat(copy.ofMvel()).isEmpty();
    }
  }

  @Test
  public void scriptsLoadNoMvel() throws Exception {
    try (Copy copy = new Copy()) {
      copy.evaluate(SCRIPT);
      assertThat(copy.loaded.stream().filter(name -> name.contains(".script."))).isNotEmpty();
      assertThat(copy.ofMvel()).isEmpty();
    }
  }

  @Test
  public void expressionDoesNotKeepTheLoaderOfAValue() throws Exception {
    Expression expression = compile(SCRIPT, Object.class);
    assertCollected(discarded(copy -> run(expression, copy.point())));
    assertThat(run(expression, new Point(1, 2))).isNotNull();
  }

  @Test
  public void libraryDoesNotKeepTheLoaderOfAModel() throws Exception {
    assertCollected(
        discarded(
            copy -> {
              Object point = copy.point();
              Scope scope =
                  new Scope(
                      point.getClass(),
                      point.getClass(),
                      point.getClass(),
                      null,
                      List.of(),
                      new Gson(),
                      false);
              Expressions.compile(SCRIPT, scope, Dialect.EXACT).evaluate(point, point);
            }));
  }

  @Test
  public void threadDoesNotKeepTheLoaderOfTheLibrary() throws Exception {
    assertCollected(discarded(copy -> copy.evaluate(SCRIPT)));
  }

  private interface Use {
    void of(Copy copy) throws Exception;
  }

  private static WeakReference<ClassLoader> discarded(Use use) throws Exception {
    ClassLoader before = Thread.currentThread().getContextClassLoader();
    try (Copy copy = new Copy()) {
      Thread.currentThread().setContextClassLoader(copy);
      use.of(copy);
      return new WeakReference<>(copy);
    } finally {
      Thread.currentThread().setContextClassLoader(before);
    }
  }

  private static void assertCollected(WeakReference<ClassLoader> loader) {
    for (int i = 0; i < 10 && loader.get() != null; i++) {
      System.gc();
    }
    assertThat(loader.get()).isNull();
  }
}
