package com.google.gson.internal.extend.expression;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.Assert.assertThrows;

import com.google.common.truth.Expect;
import java.util.List;
import java.util.Random;
import org.junit.Rule;
import org.junit.Test;

/** Where MVEL's interpreter is right we agree with it, and the manual says where we do not. */
public class MvelAgreementTest {
  private static final int FIELD = 10;
  private static final int PROGRAMS = Integer.getInteger("programs", 1500);

  @Rule public final Expect expect = Expect.create();

  private void agree(String source, int field) throws Exception {
    String theirs = Plain.mvel(source, field);
    expect.withMessage("MVEL on %s", source).that(theirs).isNotEqualTo(Plain.ERROR);
    expect.withMessage("%s on %s", source, field).that(Plain.ours(source, field)).isEqualTo(theirs);
  }

  @Test
  public void acrossTheLanguage() throws Exception {
    List<String> sources = Fixtures.lines("agreed.mvel");
    assertThat(sources.size()).isGreaterThan(500);
    for (String source : sources) {
      agree(source, FIELD);
    }
  }

  @Test
  public void onRandomExpressionsAndScripts() throws Exception {
    Random random = new Random(20260102);
    RandomPrograms programs = new RandomPrograms(random);
    int compared = 0;
    for (int i = 0; i < PROGRAMS; i++) {
      String source = i % 4 == 0 ? programs.script() : programs.expression();
      int field = random.nextInt(41) - 20;
      // Its parser trips over a few, such as a filtered projection inside another.
      if (!Plain.mvel(source, field).equals(Plain.ERROR)) {
        agree(source, field);
        compared++;
      }
    }
    assertThat(compared).isGreaterThan(PROGRAMS * 9 / 10);
  }

  /** MVEL is not asked: among tied overloads it takes whichever the JVM happens to list first. */
  @Test
  public void whereMvelVariesWeDoNot() throws Exception {
    assertThat(Plain.ours("Math.max(1, 2.5)", FIELD)).isEqualTo("2.5");
    assertThat(Plain.ours("Math.round(123456789)", FIELD)).isEqualTo("123456789");
    assertThat(Plain.ours("new StringBuilder().append(null).toString()", FIELD))
        .isEqualTo("'null'");
  }

  @Test
  public void differencesAreAsTheManualSays() throws Exception {
    List<List<String>> rows = CookbookTest.table("## Differences from plain MVEL");
    assertThat(rows).isNotEmpty();
    for (List<String> row : rows) {
      String source = row.get(1);
      expect
          .withMessage("MVEL on %s", source)
          .that(Plain.mvel(source, FIELD))
          .isEqualTo(row.get(2));
      expect.withMessage(source).that(Plain.ours(source, FIELD)).isEqualTo(row.get(3));
      expect.withMessage(source).that(row.get(3)).isNotEqualTo(row.get(2));
    }
  }

  @Test
  public void whatIsRefusedIsValidMvelAndItsRewriteWorks() throws Exception {
    List<List<String>> rows = CookbookTest.table("### Refused in `getAdapter`");
    assertThat(rows).isNotEmpty();
    for (List<String> row : rows) {
      String source = row.get(1);
      String theirs = Plain.mvel(source, FIELD);
      ExpressionException refusal =
          assertThrows(source, ExpressionException.class, () -> Plain.compile(source));
      expect
          .withMessage("advice on %s", source)
          .that(refusal.getMessage())
          .containsMatch("; \\w|\\(cast ");
      expect.withMessage("MVEL on %s", source).that(theirs).isNotEqualTo(Plain.ERROR);
      expect.withMessage(row.get(2)).that(Plain.ours(row.get(2), FIELD)).isEqualTo(theirs);
    }
  }
}
