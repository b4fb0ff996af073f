package io.github.gsonextend.metrics.scaling;

import static java.util.stream.Collectors.joining;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.extend.FieldConverter;
import com.google.gson.extend.annotations.Convert;
import com.google.gson.extras.OptionalAdapters;
import com.google.gson.extras.StrictJson;
import com.google.gson.reflect.TypeToken;
import com.google.gson.typeadapters.RuntimeTypeAdapterFactory;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The tasks on values whose conversions nest. */
final class ConvertedChains {
  private static final String SAME = "field";

  record Document<T>(@Convert(toJsonExpression = SAME, fromJsonExpression = SAME) List<T> all) {}

  /** The end of its chain is a missing member, which {@code StrictJson} allows an optional. */
  record Expressed(
      int width,
      @Convert(toJsonExpression = SAME, fromJsonExpression = SAME) Optional<Expressed> inner) {}

  record Listed(
      int width,
      @Convert(fromJsonExpression = "field instanceof List ? field : [field]")
          @Nullable List<Listed> inner) {}

  record Typed(int width, @Convert(using = HandOn.class) @Nullable Typed inner) {}

  static final class HandOn implements FieldConverter<Typed, Typed> {
    @Override
    public Typed toJson(Typed value) {
      return value;
    }

    @Override
    public Typed fromJson(Typed json) {
      return json;
    }
  }

  sealed interface Tagged {}

  record Link(int width, @Convert(fromJsonExpression = SAME) @Nullable Tagged inner)
      implements Tagged {}

  /** Makes one level of a chain; the innermost holds null. */
  private interface Level<T> {
    T around(int width, @Nullable T inner);
  }

  private ConvertedChains() {}

  static Supplier<Object> prepare(Task task, int chains, int depth) {
    return switch (task) {
      case WRITE_CONVERTER, READ_CONVERTER -> prepare(task, chains, depth, Typed.class, Typed::new);
      case READ_EXPRESSION_LABEL_LAST -> prepare(task, chains, depth, Tagged.class, Link::new);
      case READ_ONE_OR_MANY ->
          prepare(
              task,
              chains,
              depth,
              Listed.class,
              (width, inner) -> new Listed(width, inner == null ? null : List.of(inner)));
      default ->
          prepare(
              task,
              chains,
              depth,
              Expressed.class,
              (width, inner) -> new Expressed(width, Optional.ofNullable(inner)));
    };
  }

  private static <T> Supplier<Object> prepare(
      Task task, int chains, int depth, Class<T> element, Level<T> level) {
    Document<T> value =
        new Document<>(
            IntStream.range(0, chains).mapToObj(i -> chain(level, width(i), depth)).toList());
    String end = task == Task.READ_EXPRESSION_LABEL_LAST ? ",\"type\":\"Link\"}" : "}";
    String json =
        IntStream.range(0, chains)
            .mapToObj(i -> "{\"width\":" + width(i))
            .map(start -> (start + ",\"inner\":").repeat(depth - 1) + start + end.repeat(depth))
            .collect(joining(",", "{\"all\":[", "]}"));
    TypeToken<?> type = TypeToken.getParameterized(Document.class, element);
    Gson gson = gson(task);
    return task == Task.WRITE_EXPRESSION || task == Task.WRITE_CONVERTER
        ? task.checked(() -> gson.toJson(value, type.getType()), json)
        : task.checked(() -> gson.fromJson(json, type), value);
  }

  private static Gson gson(Task task) {
    GsonBuilder builder =
        new GsonBuilder()
            .registerTypeAdapterFactory(OptionalAdapters.FACTORY)
            .registerTypeAdapterFactory(
                RuntimeTypeAdapterFactory.of(Tagged.class).registerSealedSubtypes());
    return (task == Task.READ_EXPRESSION_STRICTLY ? StrictJson.configure(builder) : builder)
        .create();
  }

  private static <T> T chain(Level<T> level, int width, int depth) {
    return level.around(width, depth == 1 ? null : chain(level, width, depth - 1));
  }

  /** Four digits, so that the text too grows exactly with the values. */
  private static int width(int index) {
    return 1000 + index % 9000;
  }
}
