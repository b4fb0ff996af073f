package io.github.gsonextend.metrics;

import com.google.gson.Gson;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.results.RunResult;

/**
 * Times our jar beside the jars that {@code metrics/drop-each-patch} builds, and beside a second
 * copy of itself, which shows the noise.
 */
@State(Scope.Thread)
@Warmup(iterations = 24, time = 200, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 75, time = 20, timeUnit = TimeUnit.MILLISECONDS)
@SuppressWarnings("NullAway.Init")
public class Patches extends Timed {
  /** Each patch in {@code patches/perf}, with a workload that it is there for; numbered if two. */
  public enum Patch {
    TOKEN_SCAN(Workload.CANADA, "read"),
    STRING_SCAN(Workload.STRINGS, "read"),
    DOUBLE_PARSE(Workload.CANADA, "read"),
    BUFFER_SIZE(Workload.SMALL, "read"),
    BUFFER_SIZE_2(Workload.TWITTER, "read"),
    BEAN_READ(Workload.TWITTER, "read"),
    STRING_OUTPUT(Workload.SMALL, "write"),
    DIRECT_VALUES(Workload.STRINGS, "write"),
    DOUBLE_PRINT(Workload.CANADA, "write"),
    LINE_BREAK(Workload.PRETTY, "write"),
    NUMBER_CHECK(Workload.TREE, Workload.CANADA, "canada.json as a tree", "write"),
    ADAPTER_CHOICE(Workload.POLYMORPHIC, "write"),
    BEAN_WRITE(Workload.TWITTER, "write"),
    ARRAYS(Workload.CANADA, "read"),
    UNTYPED_READ(Workload.TREE, "read"),
    MAP_WRITE(Workload.UNTYPED, "write"),
    TREE_WRITE(Workload.TREE, "write"),
    WRITE_BATCH(Workload.STREAM, "write");

    final Workload workload;

    /** The workload whose document it takes. */
    final Workload text;

    final String title;
    final String direction;

    Patch(Workload workload, String direction) {
      this(workload, workload, workload.title, direction);
    }

    Patch(Workload workload, Workload text, String title, String direction) {
      this.workload = workload;
      this.text = text;
      this.title = title;
      this.direction = direction;
    }

    String fileName() {
      return name().replaceAll("_[0-9]", "").toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  @Param public Patch patch;

  @Override
  protected List<Callable<?>> contestants() throws Exception {
    Path without = GsonLoader.stockJar().resolveSibling("without/" + patch.fileName() + ".jar");
    if (!Files.exists(without)) {
      throw new IllegalStateException(without + " is missing. Run metrics/drop-each-patch first.");
    }
    Path whole = GsonLoader.locationOf(Gson.class);
    return List.of(operation(whole), operation(without), operation(whole));
  }

  private Callable<?> operation(Path jar) throws Exception {
    String document = patch.text.document(new Documents(corpus));
    return Operations.in(new GsonLoader(jar), Library.EXTEND, patch.workload, document)
        .get(patch.direction);
  }

  static String table(Collection<RunResult> results) {
    return Ratios.format(
        results,
        Patches.class,
        2,
        "patch | measured on | without it, times as long | the whole jar again",
        run -> {
          Patch patch = Patch.valueOf(run.getParam("patch"));
          return "`%s` | %s: %s".formatted(patch.fileName(), patch.title, patch.direction);
        });
  }
}
