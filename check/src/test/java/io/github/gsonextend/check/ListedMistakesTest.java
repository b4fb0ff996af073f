package io.github.gsonextend.check;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

public final class ListedMistakesTest {
  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private CheckedSource check(String source) throws IOException {
    return CheckedSource.of(folder.newFolder().toPath(), source);
  }

  @Test
  public void everyFieldAndEveryExpressionOfOne() throws IOException {
    CheckedSource checked =
        check(
            """
            class A {
              @Convert(toJsonExpression = "field.lenght()", fromJsonExpression = "field +") String a;
              @Convert(toJsonExpression = "field.lenght()") String b;
              @Convert(toJsonExpression = "field * 2") int fine;
              @Default("nope") @OmitIf("feld == 0") int c;
              @Convert(toJsonConvertor = "Gone") int d;
              Inner inner;
              static class Inner { @DatePattern("yyyy") int e; }
              record Point(@Convert(fromJsonExpression = "object.z") int x, @Default("(") int y) {}
            }
            """);
    checked.hasMistakes(
        "field app.A.a with toJson.*column 7",
        "field app.A.a with fromJson",
        "field app.A.b with toJson.*column 7",
        "field app.A.c .*'nope'",
        "field app.A.c .*'feld'",
        "field app.A.d with converter Gone",
        "field app.A.Inner.e",
        "field app.A.Point.x",
        "field app.A.Point.y");
    assertThat(Files.exists(checked.out())).isFalse();
  }

  @Test
  public void everyMethodAndTheClass() throws IOException {
    check(
            """
            @MemberOrder({"a", "b"})
            class A {
              long big = 1L << 40;
              @Property @Convert(toJsonExpression = "field.x") String getA() { return ""; }
              @Property @Convert(toJsonExpression = "field.y") String getB() { return ""; }
              @AfterRead void check(int argument) {}
              @Required int stray() { return 0; }
              @Convert(toJsonExpression = "field.z") String c;
            }
            @MemberOrder("nmae") class B { String name; @Default("+") int i; }
            class C { int a; @Required @SerializedName("a") int b; @Default("*") int c; }
            """)
        .hasMistakes(
            "method app.A.getA",
            "method app.A.getB",
            "method app.A.check",
            "method app.A.stray",
            "field app.A.c",
            "class app.B: @MemberOrder names nmae",
            "field app.B.i",
            "app.C declares multiple JSON fields",
            "field app.C.c");
  }

  @Test
  public void genericAndAbstractClassesAreJudgedAsTheyAreUsed() throws IOException {
    check(
            """
            class Box<T> { @DatePattern("yyyy-MM-dd") T when; @Convert(toJsonExpression = "1 +") T t; }
            class Good { Box<LocalDate> box; @Required int i; }
            abstract class Base { @Convert(toJsonExpression = "object.unit()") int size; }
            class Metres extends Base { String unit() { return "m"; } }
            class Feet extends Base {}
            class Held<T> { @Convert(toJsonExpression = "field.length()") T held; }
            class Bad extends Held<Integer> {}
            abstract class Alone { @Convert(toJsonExpression = "object.gone") int i; }
            """)
        .hasMistakes(
            "field app.Box.t",
            "field app.Base.size .*Feet has no",
            "field app.Held.held .*Integer has no",
            "field app.Alone.i");
  }

  @Test
  public void whatTheProgramRegistersIsNoMistake() throws IOException {
    check(
            """
            class Twice { int a; @SerializedName("a") int b; }
            class Wired implements FieldConverter<Integer, String> {
              Wired() { throw new IllegalStateException("needs a database"); }
              public String toJson(Integer value) { return ""; }
              public Integer fromJson(String json) { return 0; }
            }
            interface Injected extends FieldConverter<Integer, String> {}
            class Money { long cents; }
            class A extends Exception {
              @Required Thread thread;
              List<java.io.File> files;
              Optional<String> note;
              @Default("'x'") Optional<String> other;
              @Default("'5 EUR'") Money money;
              @Convert(fromJsonExpression = "field.trim()") java.io.File file;
              @Convert(toJsonExpression = "new java.io.File(field)") String path;
              @OmitIf("field == null") Twice twice;
              @Convert(using = Wired.class) int wired;
              @Convert(using = Injected.class) int injected;
              @Convert(using = Wired.class) boolean wrong;
            }
            """)
        .hasMistakes("field app.A.wrong with converter app.Wired: it takes java.lang.Integer");
  }

  @Test
  public void patternsThatNobodyMeans() throws IOException {
    check(
            """
            class A {
              @DatePattern("yyyy-MM-DD") LocalDate a;
              @DatePattern(value = "yyyy-MM-dd", alternates = "dd.MM.YYYY") LocalDate b;
              @DatePattern("YYYY-'W'ww-e") LocalDate week;
              @DatePattern("yyyy-DDD") LocalDate ordinal;
              @DatePattern("'DAY' yyyy-MM-dd (DDD)") LocalDate both;
            }
            record R(@DatePattern("YYYY-MM-dd") LocalDate c) {}
            """)
        .hasMistakes(
            "unmeant: field app.A.a .*'D'.*column 9",
            "unmeant: field app.A.b .*'Y'.*column 7",
            "unmeant: field app.R.c");
  }

  @Test
  public void annotationsOfTheUsersThatWouldBeLost() throws IOException {
    check(
            """
            @Exclude @interface Unseen {}
            @Retention(RetentionPolicy.RUNTIME) @Exclude @interface Secret {}
            @Retention(RetentionPolicy.RUNTIME) @Target(ElementType.RECORD_COMPONENT) @Secret
            @interface Hidden {}
            @Retention(RetentionPolicy.RUNTIME) @Target(ElementType.METHOD) @AfterRead
            @interface Validates {}
            @Retention(RetentionPolicy.RUNTIME) @Convert(toJsonExpression = "field.nope")
            @interface Odd {}
            record R(@Hidden String a, @Unseen String b, @Odd String c) { @Validates void v() {} }
            """)
        .hasMistakes(
            "annotation app.Unseen carries @Exclude.*RUNTIME",
            "annotation app.Hidden carries @Exclude.*FIELD",
            "field app.R.c .*'nope'");
  }

  @Test
  public void anAnnotationForMethodsIsJudgedWhereItStands() throws IOException {
    check(
            """
            @Retention(RetentionPolicy.RUNTIME) @Target(ElementType.METHOD)
            @Convert(toJsonExpression = "'***'") @interface Masked {}
            class Good { @Property @Masked String getPin() { return ""; } }
            @Retention(RetentionPolicy.RUNTIME) @Exclude @interface Hidden {}
            @Hidden class Whole { String pin; }
            record Fine(@Masked String pin) {}
            class Bad { String pin; @Masked String getPin() { return pin; } }
            """)
        .hasMistakes("method app.Bad.getPin.*@Masked does nothing", "unmeant: class app.Whole has");
  }

  @Test
  public void wrappersAndContainersAreCheckedToo() throws IOException {
    check(
            """
            class Patch { List<OptionalField<String>> names; }
            class Bag extends HashMap<String, String> {
              @Exclude int cached;
              @Property int getTotal() { return 1; }
            }
            """)
        .hasMistakes("app.Patch.names", "unmeant: method app.Bag.getTotal.. has @Property");
  }

  @Test
  public void aModelThatDoesNotLoadIsReportedAndAnotherClassIsNot() throws IOException {
    Path root = folder.newFolder().toPath();
    Path classes =
        CheckedSource.compile(
            root,
            """
            class Gone {}
            class Model { @Required Gone gone; }
            class Service { Gone gone; }
            class Tolerated { @Required int i; void use(Gone gone) {} }
            """);
    Files.delete(classes.resolve("app/Gone.class"));

    CheckedSource.run(root, classes.toString()).hasMistakes("class app.Model: .*app/Gone");
  }

  @Test
  public void aLongRingOfModels() throws IOException {
    StringBuilder source = new StringBuilder();
    for (int i = 0; i < 500; i++) {
      source.append(
          "class M%d { @Default(\"%s\") int i; M%d next; }"
              .formatted(i, i == 250 ? "nope" : "1", (i + 1) % 500));
    }
    check(source.toString()).hasMistakes("field app.M250.i");
  }

  @Test
  public void aWrongPathIsNoSuccess() throws IOException {
    CheckedSource checked = CheckedSource.run(folder.newFolder().toPath(), "no-such-folder");

    assertThat(checked.status()).isEqualTo(2);
    assertThat(checked.output()).contains("no-such-folder");
  }
}
