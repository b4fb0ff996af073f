package com.google.gson.extend.differential;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.Assume.assumeFalse;

import com.google.gson.extend.differential.Differential.Tally;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.BeforeClass;
import org.junit.ClassRule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/**
 * For classes that use no extension, every result, exception and message is that of Gson 2.14.0, or
 * of 2.15.0 where a backport applies.
 */
public final class DifferentialTest {
  @ClassRule public static final TemporaryFolder FOLDER = new TemporaryFolder();

  @BeforeClass
  public static void generateClasses() throws IOException {
    BeanSource.compile(new Dice(Differential.SEED), 40, FOLDER.getRoot().toPath());
  }

  @Test
  public void readingBeans() {
    assertMixed(Differential.compare(Reading.class, 1500, FOLDER.getRoot().getPath()));
  }

  @Test
  public void writingBeans() {
    assertMixed(Differential.compare(Writing.class, 1500, FOLDER.getRoot().getPath()));
  }

  @Test
  public void bytes() {
    assertMixed(Differential.compare(Bytes.class, 300, FOLDER.getRoot().getPath()));
  }

  @Test
  public void similarObjects() {
    assertMixed(Differential.compare(SimilarObjects.class, 200));
  }

  @Test
  public void untypedMaps() {
    assertThat(Differential.compare(UntypedMaps.class, 200).returned()).isGreaterThan(400);
  }

  @Test
  public void warmBeans() {
    assertMixed(Differential.compare(WarmBeans.class, 600));
  }

  @Test
  public void memberValues() {
    assertMixed(Differential.compare(MemberValues.class, 1000));
  }

  @Test
  public void memberRuns() {
    assertMixed(Differential.compare(MemberRuns.class, 600));
  }

  @Test
  public void primitiveArrays() {
    assertMixed(Differential.compare(PrimitiveArrays.class, 800));
  }

  @Test
  public void runtimeClasses() {
    assertMixed(Differential.compare(RuntimeClasses.class, 400));
  }

  @Test
  public void longTokens() {
    assertMixed(Differential.compare(LongTokens.class, 800));
  }

  @Test
  public void shortTexts() {
    assertMixed(Differential.compare(ShortTexts.class, 1500));
  }

  @Test
  public void valuesAcrossOutputBuffers() {
    assertThat(Differential.compare(Spills.class, 5).threw()).isEqualTo(0);
  }

  @Test
  public void lazyValues() {
    assertThat(Differential.compare(LazyValues.class, 30).threw()).isEqualTo(0);
  }

  @Test
  public void spies() {
    Differential.compare(Spies.class, 12);
  }

  @Test
  public void replacedFields() {
    assertThat(Differential.compare(ReplacedFields.class, 200).threw()).isGreaterThan(0);
  }

  @Test
  public void mocks() {
    assertThat(Differential.compare(Mocks.class, 20).threw()).isEqualTo(0);
  }

  @Test
  public void readerCalls() {
    assertMixed(Differential.compare(ReaderCalls.class, 2000));
  }

  @Test
  public void writerCalls() {
    assertMixed(Differential.compare(WriterCalls.class, 1500));
  }

  @Test
  public void numbers() {
    assertMixed(Differential.compare(Numbers.class, 6000));
  }

  @Test
  public void tokensAcrossBoundaries() {
    assertThat(Differential.compare(Boundaries.class, 200).returned()).isGreaterThan(0);
  }

  @Test
  public void nesting() {
    assertMixed(Differential.compare(Nesting.class, 150));
  }

  @Test
  public void buffering() {
    assertMixed(Differential.compare(Buffering.class, 400));
  }

  @Test
  public void threads() {
    assertMixed(Differential.compare(Threads.class, 20, FOLDER.getRoot().getPath()));
  }

  @Test
  public void descriptions() {
    assertThat(Differential.compare(Descriptions.class, 100).returned()).isGreaterThan(0);
  }

  @Test
  public void backports() {
    assertMixed(Differential.compare(Backported.class, 200));
  }

  @Test
  public void corpus() throws IOException {
    String corpus = System.getProperty("corpus", "");
    assumeFalse("The system property corpus is empty", corpus.isEmpty());
    List<Path> documents;
    try (Stream<Path> files = Files.walk(Path.of(corpus), FileVisitOption.FOLLOW_LINKS)) {
      documents = files.filter(file -> file.toString().endsWith(".json")).sorted().toList();
    }
    assertThat(documents).isNotEmpty();
    for (Path document : documents) {
      int cases = Files.size(document) > 100_000 ? 1 : 5;
      Tally tally = Differential.compare(Corpus.class, cases, document.toString());
      assertWithMessage("%s", document).that(tally.returned()).isGreaterThan(tally.threw());
    }
  }

  /** A generator that made only valid input, or only invalid input, would prove little. */
  private static void assertMixed(Tally tally) {
    if (Differential.ONLY_CASE == null) {
      assertThat(tally.returned()).isGreaterThan(tally.threw() / 5);
      assertThat(tally.threw()).isGreaterThan(tally.returned() / 50);
    }
  }
}
