package io.github.gsonextend.metrics;

import static java.util.stream.Collectors.joining;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import io.github.gsonextend.metrics.model.Married;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.results.RunResult;

/** Reads a document and writes it back, at two sizes. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init")
public class Growth extends Timed {
  /** What there is more of. */
  public enum Kind {
    CONVERTED_RECORDS,
    DOUBLES,
    ESCAPES_IN_ONE_STRING,
    MEMBERS_OF_ONE_TREE
  }

  @Param public Kind kind;

  private final Gson gson = new Gson();

  @Override
  protected List<Callable<?>> contestants() throws Exception {
    return List.of(roundTrip(5_000), roundTrip(50_000));
  }

  /** Returns the operation, having checked its result once. */
  Callable<String> roundTrip(int size) throws Exception {
    IntStream each = IntStream.range(size, 2 * size);
    return switch (kind) {
      case CONVERTED_RECORDS ->
          roundTrip(
              Documents.people(size, '"' + Married.YES + '"', '"' + Married.NO + '"'),
              Married.AsRecord[].class);
      case DOUBLES ->
          roundTrip(
              each.mapToObj(i -> "" + Math.log(i)).collect(joining(",", "[", "]")), double[].class);
      case ESCAPES_IN_ONE_STRING -> roundTrip('"' + "one line\\n".repeat(size) + '"', String.class);
      case MEMBERS_OF_ONE_TREE ->
          roundTrip(
              each.mapToObj(i -> "\"" + (100_000 + i) + "\":1").collect(joining(",", "{", "}")),
              JsonElement.class);
    };
  }

  private Callable<String> roundTrip(String document, Class<?> type) throws Exception {
    Callable<String> operation = () -> gson.toJson(gson.fromJson(document, type));
    if (!operation.call().equals(document)) {
      throw new IllegalStateException(kind + " came back changed");
    }
    return operation;
  }

  static String table(Collection<RunResult> results) {
    return Ratios.format(
        results,
        Growth.class,
        1,
        "ten times the | takes times as long",
        run -> run.getParam("kind").toLowerCase(Locale.ROOT).replace('_', ' '));
  }
}
